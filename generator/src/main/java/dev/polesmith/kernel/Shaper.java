package dev.polesmith.kernel;

import dev.polesmith.spec.Saturation;

/** The saturators, and the solution of u + weight shaper(u) = target, which zero-delay feedback through one needs. */
final class Shaper {
    /** A saturator's input and its output. */
    record Point(Expr input, Expr output) {}

    private Shaper() {}

    static Expr apply(Saturation saturation, Expr x) {
        return saturation == Saturation.TANH ? Op.TANH.of(x) : x.over(Expr.ONE.plus(Op.ABS.of(x)));
    }

    /** The weight is not negative, and at most {@code heaviest}. */
    static Point solve(Scope scope, Saturation saturation, Expr weight, Expr target, double heaviest) {
        return saturation == Saturation.TANH
                ? tanh(scope, weight, target, heaviest)
                : hyperbolic(scope, weight, target);
    }

    /** A quadratic in the output, solved in the form that does not cancel. */
    private static Point hyperbolic(Scope scope, Expr weight, Expr target) {
        Expr size = scope.let("size", Op.ABS.of(target));
        Expr apart = scope.let("apart", size.minus(weight));
        Expr sum = scope.let("sum", size.plus(weight));
        Expr root = Op.SQRT.of(apart.squared().plus(sum.doubled()).plus(Expr.ONE));
        Expr shaped =
                scope.let("shaped", target.doubled().over(sum.plus(Expr.ONE).plus(root)));
        return new Point(shaped.over(Op.MAX.of(Expr.ONE.minus(Op.ABS.of(shaped)), Expr.of(1e-7))), shaped);
    }

    /** Halley's method, from the solution for a hard clipper. That lies nearer zero, from where it always converges. */
    private static Point tanh(Scope scope, Expr weight, Expr target, double heaviest) {
        Expr onePlus = scope.let("onePlusWeight", Expr.ONE.plus(weight));
        Expr linear = target.over(onePlus);
        Expr u = scope.let("guess", Op.MIN.of(Op.MAX.of(linear, target.minus(weight)), target.plus(weight)));
        for (int round = 1; round <= rounds(heaviest, scope.dialect().single()); round++) {
            Scope part = scope.round(round);
            Expr shaped = part.let("shaped", Op.TANH.of(u));
            Expr bend = part.let("bend", weight.times(Expr.ONE.minus(shaped.squared())));
            Expr error = part.let("error", u.plus(weight.times(shaped)).minus(target));
            Expr slope = part.let("slope", Expr.ONE.plus(bend));
            u = part.let(
                    "guess",
                    u.minus(error.times(slope)
                            .over(slope.squared().plus(error.times(bend).times(shaped)))));
        }
        return new Point(u, scope.let("shaped", Op.TANH.of(u)));
    }

    /** The knee is the slowest place, and lies further out for a heavier weight, at about ln(weight) / 2. */
    static int rounds(double heaviest, boolean single) {
        return (single ? 2 : 3) + (int) Math.ceil(Math.max(0, StrictMath.log(heaviest) / 2 - 0.9));
    }
}

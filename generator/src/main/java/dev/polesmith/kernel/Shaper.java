package dev.polesmith.kernel;

import dev.polesmith.spec.Saturation;
import java.util.List;

/** The saturators, and the solution of u + weight shaper(u) = target, which zero-delay feedback through one needs. */
final class Shaper {
    /** The share of the target by which a solution may miss it. It is a few roundings of a double. */
    private static final double TOLERANCE = 1e-15;

    /** A saturator's input and its output. */
    record Point(Expr input, Expr output) {}

    /** How far a guess misses the equation, and a better one. */
    private record Round(Var error, Expr next) {}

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
        Expr start = Op.MIN.of(Op.MAX.of(linear, target.minus(weight)), target.plus(weight));
        int rounds = rounds(heaviest, scope.dialect().single());
        if (scope.dialect().iterates()) {
            Var guess = scope.bind("guess", start);
            Var shaped = scope.bind("shaped", Op.TANH.of(guess));
            Round round = round(scope, weight, target, new Point(guess, shaped));
            scope.iterate(
                    round.error(),
                    Expr.of(TOLERANCE).times(Op.ABS.of(target)),
                    rounds,
                    List.of(new Equation(guess, round.next()), new Equation(shaped, Op.TANH.of(guess))));
            return new Point(guess, shaped);
        }
        Expr u = scope.let("guess", start);
        for (int number = 1; number <= rounds; number++) {
            Scope part = scope.round(number);
            u = part.let(
                    "guess",
                    round(part, weight, target, new Point(u, part.let("shaped", Op.TANH.of(u))))
                            .next());
        }
        return new Point(u, scope.let("shaped", Op.TANH.of(u)));
    }

    private static Round round(Scope scope, Expr weight, Expr target, Point at) {
        Var error =
                scope.bind("error", at.input().plus(weight.times(at.output())).minus(target));
        Expr bend = scope.let("bend", weight.times(Expr.ONE.minus(at.output().squared())));
        Expr slope = scope.let("slope", Expr.ONE.plus(bend));
        return new Round(
                error,
                at.input()
                        .minus(error.times(slope)
                                .over(slope.squared().plus(error.times(bend).times(at.output())))));
    }

    /** The knee is the slowest place, and lies further out for a heavier weight, at about ln(weight) / 2. */
    static int rounds(double heaviest, boolean single) {
        return (single ? 2 : 3) + (int) Math.ceil(Math.max(0, StrictMath.log(heaviest) / 2 - 0.9));
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import java.util.List;

/** The shapers, and the solution of u + weight shaper(u) = target, which zero-delay feedback through one needs. */
final class Shaper {
    /** The share of the target by which a solution may miss it. It is a few roundings of a double. */
    private static final double TOLERANCE = 1e-15;

    /** Beyond this level a sinh overflows in 32 bits. */
    private static final double STEEPEST = 80;

    /** A saturator's input and its output. */
    record Point(Expr input, Expr output) {}

    /** The bounds of a weight. Below -1 the equation would have more than one solution. */
    record Range(double lightest, double heaviest) {
        Range {
            if (!(lightest > -1)) {
                throw new IllegalArgumentException("a weight of " + lightest + " has no one solution");
            }
        }
    }

    private Shaper() {}

    /** A shaper's output, whose parts are named after its signal. */
    static Expr apply(Labels labels, String name, Block.Kind kind, Expr input) {
        Expr x = kind == Block.Kind.TANH || kind == Block.Kind.SINH ? input : labels.let(name + " level", input);
        return switch (kind) {
            case TANH, CHEAP_TANH -> Op.TANH.of(x);
            case HYPERBOLIC, CHEAP_HYPERBOLIC -> x.over(Expr.ONE.plus(Op.ABS.of(x)));
            case SINH -> Op.SINH.of(Op.CLAMP.of(x, Expr.of(-STEEPEST), Expr.of(STEEPEST)));
            case SINH_EXCESS -> Op.SINH.of(x).minus(x);
            case ASINH -> asinh(labels, name, x);
            default -> throw new IllegalArgumentException(kind + " has no formula");
        };
    }

    /** No host has it. The logarithm loses a small value, which one step of Newton's method gives back. */
    private static Expr asinh(Labels labels, String name, Expr x) {
        Expr size = labels.let(name + " height", Op.MAX.of(Op.ABS.of(x), Expr.of(1e-20)));
        Expr root = labels.let(name + " root", Op.SQRT.of(Expr.ONE.plus(x.squared())));
        Expr rough = labels.let(name + " rough", Op.LOG.of(size.plus(root)).times(x.over(size)));
        return rough.plus(x.minus(Op.SINH.of(rough)).over(root));
    }

    /** The slope at a point of a shaper. */
    static Expr slope(Block.Kind kind, Expr input, Expr output) {
        return switch (kind) {
            case TANH -> Expr.ONE.minus(output.squared());
            case HYPERBOLIC -> Expr.ONE.minus(Op.ABS.of(output)).squared();
            case ASINH -> Expr.ONE.over(Op.SQRT.of(Expr.ONE.plus(input.squared())));
            case SINH -> Op.SQRT.of(Expr.ONE.plus(output.squared()));
            case SINH_EXCESS ->
                Op.SQRT.of(Expr.ONE.plus(input.plus(output).squared())).minus(Expr.ONE);
            default -> throw new IllegalArgumentException(kind + " is in no loop with others");
        };
    }

    /** Whether a loop with this shaper alone has a solver of its own, which is known to converge. */
    static boolean isSolvable(Block.Kind kind) {
        return kind == Block.Kind.TANH || kind == Block.Kind.HYPERBOLIC || kind.isInverse();
    }

    /** For an inverse shaper it is the saturator that is solved. */
    static Point solve(Scope scope, Block.Kind kind, Expr weight, Expr target, Range range) {
        Expr onePlus = scope.let("quietSlope", Expr.ONE.plus(weight));
        return kind == Block.Kind.TANH || kind == Block.Kind.INVERSE_TANH
                ? tanh(scope, weight, onePlus, target, range)
                : hyperbolic(scope, onePlus, target);
    }

    /** A quadratic in the output, solved in the form that does not cancel. */
    private static Point hyperbolic(Scope scope, Expr onePlus, Expr target) {
        Expr size = scope.let("size", Op.ABS.of(target));
        Expr apart = scope.let("apart", onePlus.minus(size));
        Expr root = Op.SQRT.of(apart.squared().plus(Expr.of(4).times(size)));
        Expr shaped =
                scope.let("shaped", target.doubled().over(onePlus.plus(size).plus(root)));
        return new Point(shaped.over(Op.MAX.of(Expr.ONE.minus(Op.ABS.of(shaped)), Expr.of(1e-7))), shaped);
    }

    /** Halley's method, from the solution for a hard clipper. That lies on the side from which it always converges. */
    private static Point tanh(Scope scope, Expr weight, Expr onePlus, Expr target, Range range) {
        Expr reach = range.lightest() < 0
                ? scope.let("reach", Op.ABS.of(weight.isNegative() ? weight.negated() : weight))
                : weight;
        Expr start =
                scope.let("start", Op.MIN.of(Op.MAX.of(target.over(onePlus), target.minus(reach)), target.plus(reach)));
        List<Expr> solution = scope.iterate(
                List.of("guess", "shaped"),
                List.of(start, Op.TANH.of(start)),
                rounds(range, scope.dialect().single()),
                target.rate(),
                Expr.of(TOLERANCE).times(Op.ABS.of(target)),
                (part, at) -> halley(part, weight, target, new Point(at.get(0), at.get(1))));
        return new Point(solution.get(0), solution.get(1));
    }

    private static Scope.Round halley(Scope scope, Expr weight, Expr target, Point at) {
        Expr error =
                scope.let("error", at.input().plus(weight.times(at.output())).minus(target));
        return new Scope.Round(Op.ABS.of(error), () -> {
            Expr bend =
                    scope.let("bend", weight.times(Expr.ONE.minus(at.output().squared())));
            Expr slope = scope.let("slope", Expr.ONE.plus(bend));
            Expr divisor = slope.squared().plus(error.times(bend).times(at.output()));
            Expr better =
                    scope.let("better", at.input().minus(error.times(slope).over(divisor)));
            return List.of(better, Op.TANH.of(better));
        });
    }

    /**
     * The knee is the slowest place, and lies further out for a heavier weight, at about ln(weight) / 2. Near -1 the
     * equation is nearly a cube, whose root each round only halves.
     */
    private static int rounds(Range range, boolean single) {
        double heavy = StrictMath.log(Math.max(1, range.heaviest())) / 2 - 0.9;
        double light = range.lightest() < 0 ? 0.5 - StrictMath.log(1 + range.lightest()) / 1.4 : 0;
        return (single ? 2 : 3) + (int) Math.ceil(Math.max(0, Math.max(heavy, light)));
    }
}

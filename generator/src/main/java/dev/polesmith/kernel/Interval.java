package dev.polesmith.kernel;

import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Bounds that a value keeps in every host. They are rounded outward to 32 bits, and further where hosts are not exact, so
 * a limit that only keeps rounding in check is never taken for idle.
 */
record Interval(double least, double most) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The share by which a host's function, or its product with a reciprocal, may be off. */
    private static final double ROUGH = 1e-4;

    static Interval of(Expr value) {
        if (value instanceof Expr.Apply apply) {
            return of(apply.op(), Lists.map(apply.operands(), Interval::of));
        }
        return value instanceof Var variable ? variable.interval() : around(0, value.constant());
    }

    /** The operand that a minimum, a maximum, a size or a clamp is bound to give. */
    static Optional<Expr> outcome(Op op, List<Expr> x) {
        return switch (op) {
            case MIN, MAX -> {
                Interval first = of(x.get(0));
                Interval second = of(x.get(1));
                boolean below = first.most <= second.least;
                yield below || second.most <= first.least
                        ? Optional.of(x.get(below == (op == Op.MIN) ? 0 : 1))
                        : Optional.empty();
            }
            case ABS -> Optional.of(x.get(0)).filter(value -> of(value).least >= 0);
            case CLAMP ->
                Optional.of(x.get(0))
                        .filter(value -> of(x.get(1)).most <= of(value).least && of(value).most <= of(x.get(2)).least);
            default -> Optional.empty();
        };
    }

    private static Interval of(Op op, List<Interval> x) {
        Interval a = x.get(0);
        Interval b = x.get(x.size() - 1);
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, MIN, MAX ->
                around(
                        0,
                        op.apply(a.least, b.least),
                        op.apply(a.least, b.most),
                        op.apply(a.most, b.least),
                        op.apply(a.most, b.most));
            case DIVIDE -> b.least > 0 || b.most < 0 ? of(Op.MULTIPLY, List.of(a, reciprocal(b))) : ALL;
            case NEGATE -> new Interval(-a.most, -a.least);
            case ABS -> new Interval(Math.max(0, Math.max(a.least, -a.most)), Math.max(-a.least, a.most));
            case CLAMP -> of(Op.MIN, List.of(of(Op.MAX, x.subList(0, 2)), b));
            case AT_MOST -> new Interval(0, 1);
            case SQRT, EXP -> around(ROUGH, op.apply(a.least), op.apply(a.most));
            case TAN -> a.least >= 0 && a.most < 1.5 ? around(ROUGH, op.apply(a.least), op.apply(a.most)) : ALL;
            default -> ALL;
        };
    }

    /** Only that of a power of two is exact. */
    private static Interval reciprocal(Interval divisor) {
        DoubleFunction<Interval> inverse =
                end -> around(Math.abs(end) == Math.scalb(1.0, Math.getExponent(end)) ? 0 : ROUGH, 1 / end);
        return new Interval(inverse.apply(divisor.most).least, inverse.apply(divisor.least).most);
    }

    /** What holds all the values, each give or take a share of itself. */
    private static Interval around(double share, double... values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value * (1 - Math.signum(value) * share));
            most = Math.max(most, value * (1 + Math.signum(value) * share));
        }
        return Double.isNaN(least) ? ALL : new Interval(-ceiling(-least), ceiling(most));
    }

    private static double ceiling(double value) {
        float near = (float) value;
        return near < value ? Math.nextUp(near) : near;
    }
}

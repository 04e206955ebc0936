package dev.polesmith.kernel;

import java.util.List;
import java.util.stream.Stream;

/** The operations of an expression, with their meaning. */
public enum Op {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    TAN,
    ATAN,
    TANH,
    SINH,
    SQRT,
    EXP,
    LOG,
    /** The base is not negative. */
    POW,
    SIN,
    COS,
    ABS,
    FLOOR,
    MIN,
    MAX,
    /** 1 if the first is not above the second, and else 0. */
    AT_MOST,
    /** A value, then constant lower and upper bounds. */
    CLAMP,
    /** The value, or zero if it is infinite or NaN. */
    FINITE,
    /** The value, or a constant if it is NaN. */
    NUMBER_OR,
    /** A whole number within one size of the range 0 to size - 1, brought into it. */
    WRAP,
    /** A delay line's value at an index, or at an age in ms where the host reads by time. */
    READ;

    public boolean isInfix() {
        return compareTo(DIVIDE) <= 0;
    }

    /** StrictMath, so that folded constants are the same on every machine. */
    public double apply(double... x) {
        return switch (this) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case NEGATE -> -x[0];
            case TAN -> StrictMath.tan(x[0]);
            case ATAN -> StrictMath.atan(x[0]);
            case TANH -> StrictMath.tanh(x[0]);
            case SINH -> StrictMath.sinh(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case EXP -> StrictMath.exp(x[0]);
            case LOG -> StrictMath.log(x[0]);
            case POW -> StrictMath.pow(x[0], x[1]);
            case COS -> StrictMath.cos(x[0]);
            case AT_MOST -> x[0] <= x[1] ? 1 : 0;
            case SIN -> StrictMath.sin(x[0]);
            case ABS -> Math.abs(x[0]);
            case FLOOR -> Math.floor(x[0]);
            case WRAP -> (x[0] + x[1]) % x[1];
            case READ -> throw new IllegalStateException("a delay line has no value outside its loop");
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case CLAMP -> Math.min(Math.max(x[0], x[1]), x[2]);
            case FINITE -> Double.isFinite(x[0]) ? x[0] : 0;
            case NUMBER_OR -> Double.isNaN(x[0]) ? x[1] : x[0];
        };
    }

    /** This operation on expressions, folded if they are all constant or their bounds decide it. */
    public Expr of(Expr... operands) {
        if (Rate.fastest(List.of(operands)) == Rate.CONSTANT) {
            return Expr.of(apply(Stream.of(operands).mapToDouble(Expr::constant).toArray()));
        }
        return Interval.outcome(this, List.of(operands)).orElseGet(() -> new Expr.Apply(this, List.of(operands)));
    }
}

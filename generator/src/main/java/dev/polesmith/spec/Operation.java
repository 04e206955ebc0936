package dev.polesmith.spec;

import java.util.List;
import java.util.stream.Stream;

/** What a {@link Term} can do with one or two numbers. */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    NEGATE,
    ABS,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    /** Of an angle within a quarter turn of zero. */
    TAN,
    TANH;

    /** An operation on one number ignores the second. A root takes what rounding left below zero as zero. */
    public double apply(double x, double y) {
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case POWER -> StrictMath.pow(y == Math.rint(y) ? x : Math.max(x, 0), y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case NEGATE -> -x;
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(Math.max(x, 0));
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(Math.max(x, 0));
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case TANH -> StrictMath.tanh(x);
        };
    }

    /** A range that holds every result for operands in these ranges. */
    Range apply(Range x, Range y) {
        return switch (this) {
            case DIVIDE -> y.holds(0) ? Range.ANY : corners(x, y);
            case ABS -> x.holds(0) ? corners(x, y).with(0) : corners(x, y);
            case POWER ->
                !x.holds(0)
                        ? corners(x, y)
                        : y.least() < 0 ? Range.ANY : corners(x, y).with(0);
            case SIN -> crests(x, Math.PI / 2);
            case COS -> crests(x, 0);
            default -> corners(x, y);
        };
    }

    private Range corners(Range x, Range y) {
        Range range = Range.of(apply(x.least(), y.least()))
                .with(apply(x.most(), y.most()))
                .with(apply(x.least(), y.most()))
                .with(apply(x.most(), y.least()));
        return Double.isNaN(range.least()) ? Range.ANY : range;
    }

    /** Of a wave that has a crest at this angle. */
    private Range crests(Range x, double crest) {
        if (!(x.most() - x.least() < 2 * Math.PI)) {
            return new Range(-1, 1);
        }
        Range range = corners(x, x);
        range = passes(x, crest) ? range.with(1) : range;
        return passes(x, crest + Math.PI) ? range.with(-1) : range;
    }

    private static boolean passes(Range x, double angle) {
        return angle + 2 * Math.PI * Math.ceil((x.least() - angle) / (2 * Math.PI)) <= x.most();
    }

    /** This operation on terms, folded if they are all constant. */
    public Term of(Term... operands) {
        Term term = new Term.Applied(this, List.of(operands));
        return Stream.of(operands).allMatch(Term.Constant.class::isInstance)
                ? Term.Constant.folding(term.at(Setting.defaults(Spec.DEFAULT_RATE)), term)
                : term;
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * How well a 32-bit host can know a delay's count of samples.
 *
 * @param loss how many roundings its expression is out by at most, when that is worked out in 32 bits
 * @param swept whether a signal moves it, so that it is rounded another way on every sample
 */
public record DelayCount(Kind kind, double loss, boolean swept) {
    public static final DelayCount FIXED = new DelayCount(Kind.EXACT, 0, false);

    /** The share of the loss that is left in two floats: by plain arithmetic, and by functions. */
    private static final double LEFT_BY_ARITHMETIC = 0x1p-12;

    private static final double LEFT_BY_FUNCTIONS = 0x1p-7;

    /** The settings at which the loss is sought. */
    private static final int TRIED = 64;

    /** From the best known to the worst. */
    public enum Kind {
        /** It is a constant, or can be worked out in exact pieces. */
        EXACT,
        /** The same, but it glides there as a signal. */
        SMOOTHED,
        /** It is a signal just as the host gets it, or plain arithmetic on controls. It is exact at some cost. */
        SIGNAL,
        /** It needs a function or a smoothed signal, of which some cost keeps all but the last bits. */
        CURVED,
        /** It comes from a follower, or from a value of {@code each}. */
        ROUNDED
    }

    static DelayCount of(Value length, Spec spec) {
        boolean swept = length.term().movers().stream().anyMatch(Control::audioRate);
        if (!(length instanceof Value.Computed computed)) {
            return length instanceof Value.Controlled given
                    ? new DelayCount(kind(given.control(), spec), 0, swept)
                    : FIXED;
        }
        Term term = length.term();
        Kind best = term.followsARow()
                ? Kind.ROUNDED
                : term.all().stream().allMatch(DelayCount::isPlain) ? Kind.SIGNAL : Kind.CURVED;
        Kind kind = term.movers().stream()
                .map(control -> kind(control, spec))
                .reduce(best, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return new DelayCount(kind, loss(computed, spec.nominal()), swept);
    }

    private static Kind kind(Control control, Spec spec) {
        if (spec.followers().stream().anyMatch(follower -> follower.control().equals(control))) {
            return Kind.ROUNDED;
        }
        if (control.smoothSeconds() > 0) {
            return control.audioRate() ? Kind.CURVED : Kind.SMOOTHED;
        }
        return control.audioRate() ? Kind.SIGNAL : Kind.EXACT;
    }

    /** Whether the host can find all that it loses in rounding the term. */
    private static boolean isPlain(Term term) {
        if (term instanceof Term.Applied applied) {
            return switch (applied.operation()) {
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, MIN, MAX, ABS -> true;
                default -> false;
            };
        }
        return !(term instanceof Term.Table table && table.logarithmic());
    }

    /** The ends of the ranges are left out, since a root there makes much of a last bit that the user cannot set. */
    private static double loss(Value.Computed length, Setting nominal) {
        DoubleUnaryOperator duration = value -> length.unit() == Unit.HERTZ ? 1 / value : value;
        Random random = new Random(1);
        double error = 0;
        double longest = Double.MIN_NORMAL;
        for (int i = 0; i < TRIED; i++) {
            Setting setting = nominal;
            for (Control control : length.term().movers()) {
                double share = 0.01 + 0.98 * random.nextDouble();
                setting = setting.with(control, (float) (control.min() + share * (control.max() - control.min())));
            }
            double exact = duration.applyAsDouble(length.at(setting));
            double off = Math.abs(duration.applyAsDouble(rounded(length.term(), setting)) - exact);
            // Where rounding takes an operand out of its function's domain, generated code holds it there.
            error = off > error ? off : error;
            longest = Math.max(longest, exact);
        }
        return Math.scalb(Math.min(1, error / longest), 24);
    }

    private static float rounded(Term term, Setting setting) {
        List<Float> x = Lists.map(term.operands(), operand -> rounded(operand, setting));
        if (term instanceof Term.Applied applied) {
            return (float) applied.operation().apply(x.get(0), x.size() > 1 ? x.get(1) : 0);
        }
        if (term instanceof Term.Table table) {
            return (float) table.lookUp(x.get(0));
        }
        return term instanceof Term.Named ? x.get(0) : (float) term.at(setting);
    }

    /** The same for a pitch whose loop is tuned by a signal. */
    DelayCount gliding() {
        return kind == Kind.EXACT ? new DelayCount(Kind.SMOOTHED, loss, swept) : this;
    }

    /** Whether it changes only with a control at control rate, if at all. */
    public boolean isStepped() {
        return kind == Kind.EXACT || glides();
    }

    public boolean glides() {
        return kind == Kind.SMOOTHED;
    }

    /** How far it is out, as a multiple of a plain count's rounding, if it is counted in pieces or if not. */
    public double rounding(boolean inPieces) {
        double whole = StrictMath.hypot(1, loss);
        if (!inPieces || kind == Kind.ROUNDED) {
            return whole;
        }
        return kind == Kind.CURVED ? LEFT_BY_FUNCTIONS * whole : LEFT_BY_ARITHMETIC * loss;
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Bounds the terms of one spec, and refuses operations that some setting would leave without a result. */
final class Bounds {
    /** Beyond this a 32-bit host overflows. */
    static final double LARGEST = 1e30;

    private static final long MOST_WORK = 30_000_000;
    /** A value this small beside the term's largest is zero, but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final Messages messages;
    private long work;

    Bounds(Messages messages) {
        this.messages = messages;
    }

    /** Counts work, in operations, and says whether the spec is still within its limit. */
    boolean afford(int operations, Place place) {
        boolean reported = work == Long.MAX_VALUE;
        if (!reported && work + operations <= MOST_WORK) {
            work += operations;
            return true;
        }
        if (!reported) {
            messages.error(
                    place,
                    "the expressions of this spec are too many or too intricate to check",
                    "use fewer rows of `each`, or simpler expressions");
        }
        work = Long.MAX_VALUE;
        return false;
    }

    private void count(int operations) {
        work = Math.max(work, work + operations);
    }

    Extreme least(Term term) {
        return ExtremeSearch.least(term, Setting.defaults(Spec.DEFAULT_RATE), free(term), this::count);
    }

    Extreme most(Term term) {
        return ExtremeSearch.most(term, Setting.defaults(Spec.DEFAULT_RATE), free(term), this::count);
    }

    private static List<Control> free(Term term) {
        return Stream.concat(term.movers().stream(), Stream.of(Term.RATE).filter(rate -> term.followsTheRate()))
                .toList();
    }

    /** The operation on terms that have passed this check themselves. */
    Optional<Term> checked(Place place, Operation operation, Term... operands) {
        Term first = operands[0];
        Term last = operands[operands.length - 1];
        Term result = operation.of(operands);
        boolean defined = afford(3 * result.size(), place)
                && switch (operation) {
                    case DIVIDE -> isNeverZero(last, place);
                    case SQRT -> isNeverNegative(first, place, "the root of");
                    case LOG -> isPositive(first, place);
                    case POWER -> hasPower(first, last, place);
                    default -> true;
                };
        return defined && isNeverHuge(result, place) ? Optional.of(result) : Optional.empty();
    }

    private boolean isNeverZero(Term divisor, Place place) {
        Optional<Extreme> zero = zero(divisor);
        zero.ifPresent(found -> messages.error(
                place, "this divides by zero" + found.where(), "keep the divisor away from zero" + narrowing(found)));
        return zero.isEmpty();
    }

    private Optional<Extreme> zero(Term term) {
        if (!term.range().holds(0)) {
            return Optional.empty();
        }
        Extreme below = least(term);
        Extreme above = most(term);
        double tiny = ROUNDING * Math.max(-below.value(), above.value());
        if (below.value() > tiny || above.value() < -tiny) {
            return Optional.empty();
        }
        while (below.value() < -tiny && above.value() > tiny) {
            Setting middle = below.setting().toward(above.setting(), 0.5);
            if (middle.equals(below.setting()) || middle.equals(above.setting())) {
                break;
            }
            Extreme between = new Extreme(term.at(middle), middle, below.followsTheRate());
            below = between.value() <= 0 ? between : below;
            above = between.value() <= 0 ? above : between;
        }
        return Optional.of(Math.abs(below.value()) <= Math.abs(above.value()) ? below : above);
    }

    private boolean isNeverNegative(Term term, Place place, String what) {
        if (term.range().least() >= 0) {
            return true;
        }
        Extreme least = least(term);
        if (least.value() >= -ROUNDING * Math.abs(most(term).value())) {
            return true;
        }
        messages.error(
                place,
                "this takes " + what + " " + Numbers.brief(least.value()) + least.where(),
                "keep it from going below zero, as with `abs`" + narrowing(least));
        return false;
    }

    private boolean isPositive(Term term, Place place) {
        if (term.range().least() > 0) {
            return true;
        }
        Extreme least = least(term);
        if (least.value() > ROUNDING * Math.abs(most(term).value())) {
            return true;
        }
        messages.error(
                place,
                "this takes the logarithm of " + Numbers.brief(Math.min(0, least.value())) + least.where(),
                "keep it above zero" + narrowing(least));
        return false;
    }

    private boolean hasPower(Term base, Term exponent, Place place) {
        if (exponent instanceof Term.Constant fixed && fixed.value() == Math.rint(fixed.value())) {
            return fixed.value() >= 0 || isNeverZero(base, place);
        }
        if (!isNeverNegative(base, place, "a fractional or moving power of")) {
            return false;
        }
        Term larger = Operation.MAX.of(base, exponent);
        if (larger.range().least() > 0) {
            return true;
        }
        Extreme least = least(larger);
        if (least.value() > ROUNDING * Math.abs(most(base).value())) {
            return true;
        }
        messages.error(
                place,
                "this raises zero to a power that is not above zero" + least.where(),
                "keep the base above zero" + narrowing(least));
        return false;
    }

    private boolean isNeverHuge(Term term, Place place) {
        if (term instanceof Term.Constant fixed
                ? Double.isFinite(fixed.value())
                : Operation.ABS.of(term).range().most() <= LARGEST) {
            return true;
        }
        Extreme most = most(Operation.ABS.of(term));
        if (most.value() <= LARGEST) {
            return true;
        }
        messages.error(
                place,
                "this is too large to compute" + most.where(),
                "keep every part of the expression below " + Numbers.brief(LARGEST) + narrowing(most));
        return false;
    }

    /** The end of a cure. */
    static String narrowing(Extreme extreme) {
        List<String> names = extreme.setting().values().keySet().stream()
                .filter(control -> !Instrument.isOfTheNote(control))
                .map(Control::name)
                .toList();
        return names.isEmpty() ? "" : ", or narrow the range of " + Words.choices(names);
    }
}

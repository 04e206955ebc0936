package dev.polesmith.spec;

import java.util.Optional;

/**
 * A term with what is known of its unit. A bare number has none, and suits any.
 *
 * @param scaled whether a bare number has multiplied or divided it, and so may have taken its unit away
 * @param text the expression as it is shown
 */
record Measured(Term term, Optional<Unit> unit, boolean scaled, String text) {
    /** The unit of a percentage, and of any other number that is known to be plain. */
    static final Unit PLAIN = Unit.NUMBER;

    static Measured bare(Term term) {
        return new Measured(term, Optional.empty(), false, "");
    }

    static Measured in(Unit unit, Term term) {
        return new Measured(term, Optional.of(kind(unit)), false, "");
    }

    /** The unit that stands for all that share this one's symbol. */
    static Unit kind(Unit unit) {
        return switch (unit) {
            case LOSS -> Unit.GAIN;
            case INTERVAL -> Unit.OCTAVES;
            case QUALITY, RATIO, WEIGHT -> PLAIN;
            default -> unit;
        };
    }

    Measured with(Term other) {
        return new Measured(other, unit, scaled, text);
    }

    Measured shown(String other) {
        return new Measured(term, unit, scaled, other);
    }

    /** Whether it can stand where this unit is wanted, as {@code pitch / 440} can for a ratio. */
    boolean suits(Unit wanted) {
        return unit.isEmpty() || unit.get() == kind(wanted) || (scaled && kind(wanted) == PLAIN);
    }

    /** Whether the two can be added or compared. */
    boolean agreesWith(Measured other) {
        return unit.isEmpty() || other.unit.isEmpty() || suits(other.unit.get()) || other.suits(unit.get());
    }

    /** The result of adding or comparing the two. */
    Measured beside(Measured other, Term result) {
        return (unit.isEmpty() || (scaled && other.unit.isPresent()) ? other : this).with(result);
    }

    /** The result of multiplying or dividing by the other. Two units give a number whose unit is not followed. */
    Measured by(Measured other, boolean divided, Term result) {
        if (hasSymbol() == other.hasSymbol() || (divided && other.hasSymbol())) {
            return bare(result);
        }
        return new Measured(
                result,
                hasSymbol() ? unit : other.unit,
                scaled || other.scaled || unit.isEmpty() || other.unit.isEmpty(),
                "");
    }

    boolean hasSymbol() {
        return unit.filter(known -> known != PLAIN).isPresent();
    }

    String noun() {
        return hasSymbol() ? unit.orElseThrow().noun() : "a plain number";
    }

    /** The cure for a unit that does not belong. */
    String unitCure() {
        return hasSymbol()
                ? "check the units; dividing by `" + unit.orElseThrow().show(1) + "` makes a plain number of it"
                : "multiply by a percentage, as in `pitch * 105%`";
    }
}

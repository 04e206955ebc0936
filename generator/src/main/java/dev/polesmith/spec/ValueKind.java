package dev.polesmith.spec;

import java.util.List;

/** The kind of value that a key takes. */
public sealed interface ValueKind {
    /** The values that need no further description. */
    enum Plain implements ValueKind {
        /** Any scalar. */
        TEXT,
        /** A number whose unit is that of a control. */
        AMOUNT,
        /** Nothing at all after the key. */
        BLANK,
        /** A mapping with the keys of its {@code type}. */
        STAGE
    }

    /** A number with a unit. If it is playable, it may follow controls and LFOs. */
    record Quantity(Unit unit, boolean playable) implements ValueKind {}

    record Whole(int least, int most) implements ValueKind {}

    /**
     * One of some words. Where the key may be left out, the first is the default.
     *
     * @param known the usable words, and those that a reader recognises only to say why they do not apply
     */
    record Choice(List<? extends Spelled> usable, List<? extends Spelled> known) implements ValueKind {}

    /** Any of the words, in a list or with commas between them. */
    record Choices(Choice choice) implements ValueKind {}

    record ListOf(ValueKind item) implements ValueKind {}

    /** A list whose length is fixed. */
    record Tuple(ValueKind item, int size) implements ValueKind {}

    record Either(List<ValueKind> options) implements ValueKind {}

    /** A mapping whose keys are names of the user's. */
    record Named(ValueKind value) implements ValueKind {}

    record Keys(KeyGroup group) implements ValueKind {}

    static Quantity fixed(Unit unit) {
        return new Quantity(unit, false);
    }

    static Choice choice(Spelled... words) {
        return new Choice(List.of(words), List.of(words));
    }

    static Either either(ValueKind... options) {
        return new Either(List.of(options));
    }

    static Either oneOrMore(ValueKind item) {
        return either(item, new ListOf(item));
    }

    /** Stages in series. */
    static Either chain() {
        return either(new ListOf(Plain.STAGE), Plain.BLANK);
    }
}

package dev.polesmith.spec;

import java.util.List;

/** The kind of value that a key takes. */
public sealed interface Content {
    /** The values that need no further description. */
    enum Plain implements Content {
        /** Any scalar. */
        TEXT,
        /** A number whose unit is that of a control. */
        AMOUNT,
        /** Nothing at all after the key. */
        BLANK,
        /** A mapping with the keys of its {@code type}. */
        STAGE
    }

    /** A number with a unit. If it is playable, the name of a control or an LFO may stand in its place. */
    record Quantity(Unit unit, boolean playable) implements Content {}

    record Whole(int least, int most) implements Content {}

    /**
     * One of some words. Where the key may be left out, the first is the default.
     *
     * @param known the usable words, and those that a reader recognises only to say why they do not apply
     */
    record Choice(List<? extends Spelled> usable, List<? extends Spelled> known) implements Content {}

    /** Any of the words, in a list or with commas between them. */
    record Choices(Choice choice) implements Content {}

    record ListOf(Content item) implements Content {}

    /** A list whose length is fixed. */
    record Tuple(Content item, int size) implements Content {}

    record Either(List<Content> options) implements Content {}

    /** A mapping whose keys are names of the user's. */
    record Named(Content value) implements Content {}

    record Keys(Group group) implements Content {}

    static Quantity fixed(Unit unit) {
        return new Quantity(unit, false);
    }

    static Quantity playable(Unit unit) {
        return new Quantity(unit, true);
    }

    static Choice choice(Spelled... words) {
        return new Choice(List.of(words), List.of(words));
    }

    static Either either(Content... options) {
        return new Either(List.of(options));
    }

    static Either oneOrMore(Content item) {
        return either(item, new ListOf(item));
    }

    /** Stages in series. */
    static Either chain() {
        return either(new ListOf(Plain.STAGE), Plain.BLANK);
    }
}

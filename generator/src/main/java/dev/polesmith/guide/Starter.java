package dev.polesmith.guide;

import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyTable;
import java.util.List;
import java.util.Optional;

/**
 * The values of a starter spec, whose comments come from the stage type's table.
 *
 * @param lines the keys of the working stage
 * @param extras keys that may be added to it
 */
record Starter(List<Knob> controls, List<Line> lines, List<Line> extras, List<Variant> variants) {
    /** A control. The fields are the text between its braces. */
    record Knob(String name, String fields, String meaning) {}

    /**
     * A key of a {@link KeyTable} and its value.
     *
     * @param items the items of a list that takes a line for each
     * @param rival the key that must go if this one is used
     */
    record Line(Key key, String value, List<String> items, Optional<Key> rival) {
        Line insteadOf(Key other) {
            return new Line(key, value, items, Optional.of(other));
        }
    }

    /** Lines that work together, once the replaced keys are gone. A fixed one needs a rate and uses no control. */
    record Variant(String purpose, List<Key> replaced, boolean fixed, List<Line> lines) {}

    static Line line(Key key, String value) {
        return new Line(key, value, List.of(), Optional.empty());
    }

    static Line line(Key key) {
        return line(key, key.sample());
    }

    static Variant variant(String purpose, List<Key> replaced, Line... lines) {
        return new Variant(purpose, replaced, false, List.of(lines));
    }
}

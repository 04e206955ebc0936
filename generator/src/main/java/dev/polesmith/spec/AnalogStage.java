package dev.polesmith.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A transfer function in s. */
final class AnalogStage extends StageType {
    private static final Key NUMERATOR = new Key("numerator", "[1]");
    private static final Key DENOMINATOR = new Key("denominator", "[1, 1.414, 1]");

    AnalogStage() {
        super("analog analogue", "analog filter", "A transfer function in s, from a textbook or a circuit");
    }

    @Override
    List<Row> rows() {
        return List.of(
                NUMERATOR.takes(Polynomials.KIND, "The numerator, in falling powers of s"),
                DENOMINATOR.takes(Polynomials.KIND, "The denominator, in falling powers of s"),
                Key.CUTOFF.playable(Unit.HERTZ, "The frequency at which s is 1"),
                Row.METHOD);
    }

    @Override
    public Starter starter() {
        return Starter.of(List.of(Starter.FREQ), NUMERATOR.line(), DENOMINATOR.line(), Starter.CUTOFF)
                .optional(Key.METHOD.line());
    }

    @Override
    Filter read(StageFields fields) {
        List<Double> above = rising(fields, NUMERATOR);
        List<Double> below = rising(fields, DENOMINATOR);
        Filter filter = new Filter.Analog(above, below, fields.value(Key.CUTOFF), fields.method(Key.CUTOFF));
        if (fields.isComplete() && above.size() > below.size()) {
            fields.fail(
                    fields.place(NUMERATOR),
                    "the numerator has a higher degree than the denominator, so the gain rises without end",
                    "add poles to the denominator, and check that both are in falling powers of s");
        }
        return filter;
    }

    private static List<Double> rising(StageFields fields, Key key) {
        Optional<List<Double>> falling = Polynomials.read(fields, key, Polynomials.MAX_ORDER + 1);
        List<Double> rising = new ArrayList<>(fields.need(falling, List.of(1.0)));
        Collections.reverse(rising);
        return Polynomials.trimmed(rising);
    }
}

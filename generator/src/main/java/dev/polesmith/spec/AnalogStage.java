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
                Key.MODE.choice("What a low-pass prototype is turned into", Mode.values()),
                Key.CUTOFF.playable(Unit.HERTZ, "The frequency at which s is 1"),
                TuningKeys.LOW_ROW,
                TuningKeys.HIGH_ROW,
                Row.CENTER,
                Row.Q,
                Row.BANDWIDTH,
                Row.OCTAVES,
                Row.DECAY,
                Row.METHOD,
                AnalogMethod.TOLERANCE);
    }

    @Override
    public Starter starter() {
        return TuningKeys.withBands(Starter.of(
                                List.of(Starter.FREQ),
                                NUMERATOR.line(),
                                DENOMINATOR.line(),
                                Key.MODE.line(),
                                Starter.CUTOFF)
                        .optional(Key.METHOD.line()))
                .variant(AnalogMethod.variant(Key.CUTOFF.line("8 kHz")));
    }

    @Override
    Filter read(StageFields fields) {
        List<Double> above = rising(fields, NUMERATOR);
        List<Double> below = rising(fields, DENOMINATOR);
        Optional<Mode> written =
                fields.has(Key.MODE) ? fields.requiredWord(Key.MODE, Mode.class) : Optional.of(Mode.LOWPASS);
        Mode mode = fields.need(written, Mode.LOWPASS);
        Optional<Tuning> tuning = written.isPresent() ? TuningKeys.read(fields, mode) : TuningKeys.asWritten(fields);
        Filter filter = AnalogMethod.apply(
                fields,
                new Filter.Analog(
                        above,
                        below,
                        mode,
                        fields.need(tuning, new Tuning.Cutoff(StageFields.UNKNOWN)),
                        TuningKeys.method(fields)));
        if (fields.isComplete()
                && above.size() > below.size()
                && !(filter instanceof Filter.Fitted && mode == Mode.LOWPASS)) {
            fields.fail(
                    fields.place(NUMERATOR),
                    "the numerator has a higher degree than the denominator, so the gain rises without end",
                    "add poles to the denominator" + (mode == Mode.LOWPASS ? " or use `method: fit`" : "")
                            + ", and check that both are in falling powers of s");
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

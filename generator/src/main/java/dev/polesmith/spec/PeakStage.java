package dev.polesmith.spec;

import java.util.List;

/** A band of an equaliser. */
final class PeakStage extends StageType {

    PeakStage() {
        super("peak bell peaking", "peak", "A band of an equaliser: boosts or cuts around one frequency");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Row.CENTER,
                Row.GAIN,
                Row.Q,
                Row.BANDWIDTH,
                Row.OCTAVES,
                Row.DECAY,
                Row.CONVENTION,
                AnalogMethod.ROW,
                AnalogMethod.TOLERANCE);
    }

    @Override
    public Starter starter() {
        List<Starter.Knob> knobs = List.of(Starter.FREQ, Starter.BOOST);
        return Starter.of(knobs, Key.CENTER.line("freq"), Key.GAIN.line("boost"), Key.Q.line())
                .optional(
                        Starter.BANDWIDTH,
                        Starter.OCTAVES,
                        Starter.DECAY,
                        Key.CONVENTION.line(),
                        Key.METHOD.line("matched"))
                .variant(AnalogMethod.variant(Key.CENTER.line("12 kHz"), Key.GAIN.line()));
    }

    @Override
    Filter read(StageFields fields) {
        return AnalogMethod.apply(
                fields,
                new Filter.Peak(
                        fields.anyFrequency(Key.CENTER),
                        fields.value(Key.GAIN),
                        fields.width(),
                        fields.is(Key.CONVENTION, Word.CORNER)));
    }
}

package dev.polesmith.spec;

import java.util.List;

/** A change of level. */
final class GainStage extends StageType {

    GainStage() {
        super("gain preamp", "gain", "A change of level, or the drive before a saturating stage");
    }

    @Override
    List<Row> rows() {
        return List.of(Row.GAIN);
    }

    @Override
    public Starter starter() {
        Starter.Knob level = new Starter.Knob("level", "default: -6, min: -60, max: 12, smooth: 10 ms", "In dB");
        return Starter.of(List.of(level), Key.GAIN.line("level"));
    }

    @Override
    Filter read(StageFields fields) {
        return new Filter.Gain(fields.value(Key.GAIN), Unit.GAIN);
    }
}

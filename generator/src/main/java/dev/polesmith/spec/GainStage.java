package dev.polesmith.spec;

import java.util.List;
import java.util.Optional;

/** A change of level. */
final class GainStage extends StageType {

    private static final Key FACTOR = new Key("factor", "0.5");

    GainStage() {
        super("gain preamp", "gain", "A change of level, or the drive before a saturating stage");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Row.GAIN,
                FACTOR.playable(Unit.WEIGHT, "The gain as a plain factor, of either sign"),
                Key.INVERT.choice("Flips the polarity", Word.FALSE, Word.TRUE));
    }

    @Override
    public Starter starter() {
        Starter.Knob level = new Starter.Knob("level", "default: -6, min: -60, max: 12, smooth: 10 ms", "In dB");
        return Starter.of(List.of(level), Key.GAIN.line("level"))
                .optional(FACTOR.line("amp(level)").insteadOf(Key.GAIN), Key.INVERT.line());
    }

    @Override
    Filter read(StageFields fields) {
        boolean invert = fields.is(Key.INVERT, Word.TRUE);
        Optional<Key> given = fields.oneOf(Key.GAIN, FACTOR);
        if (given.isEmpty() && fields.has(Key.INVERT)) {
            return new Filter.Gain(new Value.Fixed(0), Unit.GAIN, invert);
        }
        Key key = given.orElse(fields.mentions(FACTOR) ? FACTOR : Key.GAIN);
        return new Filter.Gain(fields.value(key), fields.unit(key), invert);
    }
}

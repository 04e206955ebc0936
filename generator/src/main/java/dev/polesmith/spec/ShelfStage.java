package dev.polesmith.spec;

import java.util.List;

/** A low or high shelf of order 1 or 2. */
final class ShelfStage extends StageType {

    ShelfStage() {
        super("shelf shelving", "shelf", "Bass or treble: boosts or cuts everything to one side of a frequency");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Key.MODE.choice("The side that is boosted or cut", Word.LOW, Word.HIGH),
                Row.CUTOFF,
                Row.GAIN,
                Key.ORDER.whole(1, 2, "The default, 2, is the steeper"),
                Key.Q.playable(Unit.QUALITY, "Higher is steeper, and overshoots above 0.707"),
                Row.CONVENTION,
                AnalogMethod.ROW,
                AnalogMethod.TOLERANCE);
    }

    @Override
    public Starter starter() {
        List<Starter.Knob> knobs = List.of(
                new Starter.Knob("freq", "default: 200, min: 40, max: 16 kHz", "Tunes the filter"), Starter.BOOST);
        return Starter.of(knobs, Key.MODE.line("low"), Starter.CUTOFF, Key.GAIN.line("boost"), Key.Q.line("0.7"))
                .optional(Key.METHOD.line("matched"))
                .variant(AnalogMethod.variant(Key.CUTOFF.line("8 kHz"), Key.GAIN.line()))
                .variant("a gentler slope", List.of(Key.Q), Key.ORDER.line("1"), Key.CONVENTION.line());
    }

    @Override
    Filter read(StageFields fields) {
        boolean low = fields.need(fields.requiredWord(Key.MODE, Word.class), Word.LOW) == Word.LOW;
        Value cutoff = fields.anyFrequency(Key.CUTOFF);
        Value gain = fields.value(Key.GAIN);
        Width width = fields.width();
        int order = fields.order().orElse(2);
        boolean corner = fields.is(Key.CONVENTION, Word.CORNER);
        if (order == 1) {
            fields.refuse("does not apply to a shelf of order 1", "remove it, or use `order: 2`", Key.Q);
        } else if (corner) {
            fields.refuse("can be `corner` only on a shelf of order 1", "remove it, or add `order: 1`", Key.CONVENTION);
        }
        return AnalogMethod.apply(fields, new Filter.Shelf(low, order, cutoff, gain, width, corner));
    }
}

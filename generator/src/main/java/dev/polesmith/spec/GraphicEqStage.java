package dev.polesmith.spec;

import dev.polesmith.source.Node;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;

/** A row of sliders, one for each octave or third. */
final class GraphicEqStage extends StageType {
    private static final Key GAINS = new Key("gains", "[3, 2, 0, 0, -2, 0, 0, 1, 2, 3]");

    /** In dB. */
    private static final double MOST_GAIN = 24;

    GraphicEqStage() {
        super(
                "graphic-eq graphic-equaliser graphic-equalizer",
                "graphic equaliser",
                "10 or 31 sliders, whose bands give the levels that they show");
    }

    @Override
    List<Row> rows() {
        ValueKind gain = new ValueKind.Quantity(Unit.GAIN, true);
        return List.of(GAINS.takes(
                ValueKind.either(
                        new ValueKind.Tuple(gain, Filter.GraphicEq.OCTAVES),
                        new ValueKind.Tuple(gain, Filter.GraphicEq.THIRDS)),
                "In dB: 10 octaves from 31.25 Hz, or 31 thirds from 20 Hz"));
    }

    @Override
    public Starter starter() {
        return Starter.of(
                List.of(
                        new Starter.Knob("bass", "default: 4, min: -12, max: 12", "The two lowest bands, in dB"),
                        new Starter.Knob("air", "default: 3, min: -12, max: 12", "The highest band")),
                GAINS.line("[bass, bass, 0, 0, -2, 0, 0, 0, 1, air]"));
    }

    @Override
    Filter read(StageFields fields) {
        return new Filter.GraphicEq(fields.need(fields.required(GAINS).map(node -> gains(node, fields)), List.of()));
    }

    private static List<Value> gains(Node node, StageFields fields) {
        List<Node> items = Fields.items(node);
        if (items.size() != Filter.GraphicEq.OCTAVES && items.size() != Filter.GraphicEq.THIRDS) {
            fields.fail(
                    node.place(),
                    "`gains` has " + Words.count(items.size(), "value") + ", and takes 10 or 31",
                    "give one for each octave from 31.25 Hz, or for each third from 20 Hz; for other bands use a `curve` with `points`");
            return List.of();
        }
        return Lists.map(items, item -> {
            Value gain = fields.need(fields.playable(GAINS, item, Unit.GAIN), StageFields.UNKNOWN);
            if (gain.least() < -MOST_GAIN || gain.most() > MOST_GAIN) {
                fields.fail(
                        item.place(),
                        "this gain goes past " + Unit.GAIN.show(gain.least() < -MOST_GAIN ? -MOST_GAIN : MOST_GAIN)
                                + gain.reaching(gain.least() < -MOST_GAIN),
                        "keep it from -24 dB to 24 dB");
            }
            return gain;
        });
    }
}

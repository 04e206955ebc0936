package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;

/** A chain for each channel. A chain is a list of stages, or one stage alone. */
final class PerChannelStage extends StageType {
    private static final Key CHAINS = new Key("chains", "[[], [{type: gain, gain: -3}]]");

    PerChannelStage() {
        super("per-channel", "per-channel stage", "Other stages for each channel: room correction, a stereo image");
    }

    @Override
    List<Row> rows() {
        ValueKind stage = ValueKind.Plain.STAGE;
        ValueKind chain = ValueKind.either(new ValueKind.ListOf(stage), stage, ValueKind.Plain.BLANK);
        return List.of(
                CHAINS.takes(new ValueKind.ListOf(chain), "One for each channel; an empty one passes its input"));
    }

    @Override
    public Starter starter() {
        return Starter.of(
                List.of(new Starter.Knob(
                        "width", "default: 4, min: 0, max: 12", "In dB: a boost at the left, and a cut at the right")),
                CHAINS.line(
                        "\n[{type: peak, center: 2 kHz, q: 1, gain: width}]\n[{type: peak, center: 2 kHz, q: 1, gain: -width}]"));
    }

    @Override
    Filter read(StageFields fields) {
        Optional<Node> given = fields.required(CHAINS);
        List<Node> items = fields.need(
                given.map(node -> node instanceof Node.Sequence list ? list.items() : List.of()), List.of());
        if (items.isEmpty() || items.size() > KeyGroup.MAX_CHANNELS) {
            given.ifPresent(node -> fields.fail(
                    node.place(),
                    "expected a list of 1 to " + KeyGroup.MAX_CHANNELS + " chains",
                    "give each channel a list of stages, as in " + CHAINS.example()));
            return new Filter.PerChannel(List.of());
        }
        fields.channels().require(items.size(), fields.place(CHAINS));
        return new Filter.PerChannel(items.stream()
                .map(item -> fields.chain(
                        item instanceof Node.Mapping ? new Node.Sequence(item.place(), List.of(item)) : item))
                .toList());
    }
}

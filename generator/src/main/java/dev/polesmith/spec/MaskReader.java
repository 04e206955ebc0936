package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the band edges of a stage that is given by {@code pass} and {@code stop}. */
final class MaskReader {
    private final Fields fields;
    private final Parameters parameters;
    private final Messages messages;

    MaskReader(Fields fields, Parameters parameters) {
        this.fields = fields;
        this.parameters = parameters;
        this.messages = fields.messages();
    }

    Optional<Filter> read(Filter.Family family, Optional<Mode> mode) {
        fields.refuse(
                "conflicts with `pass` and `stop`, which decide the order and the frequencies",
                "remove it, or remove the mask",
                Key.ORDER,
                Key.CUTOFF,
                Key.LOW,
                Key.HIGH,
                Key.CENTER,
                Key.Q,
                Key.BANDWIDTH,
                Key.OCTAVES,
                Key.EDGE);
        Place place = fields.place(fields.has(Key.STOP) ? Key.STOP : Key.PASS);
        boolean hasRate = parameters.requireRate(place, "a mask");
        if (mode.isEmpty()) {
            return Optional.empty();
        }
        Optional<List<Double>> pass = edges(Key.PASS, mode.get());
        Optional<List<Double>> stop = edges(Key.STOP, mode.get());
        if (pass.isEmpty() || stop.isEmpty() || !ordered(mode.get(), pass.get(), stop.get()) || !hasRate) {
            return Optional.empty();
        }
        return Optional.of(new Filter.Masked(family, mode.get(), pass.get(), stop.get()));
    }

    private Optional<List<Double>> edges(Key key, Mode mode) {
        return fields.required(key).flatMap(node -> {
            List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
            if (items.size() != (mode.isBand() ? 2 : 1)) {
                return messages.refuse(
                        node.place(),
                        "a " + mode.title() + " takes " + (mode.isBand() ? "two edges" : "one edge") + " for "
                                + key.quoted(),
                        "write it like " + (mode.isBand() ? "`" + key.word() + ": [300, 3000]`" : key.example()));
            }
            List<Double> edges = items.stream()
                    .flatMap(item -> parameters.fixed(key, item, Unit.HERTZ).stream())
                    .toList();
            return edges.size() == items.size() ? Optional.of(edges) : Optional.empty();
        });
    }

    private boolean ordered(Mode mode, List<Double> pass, List<Double> stop) {
        List<Double> inner = mode.isInverted() ? stop : pass;
        List<Double> outer = mode.isInverted() ? pass : stop;
        List<Double> rising = mode.isBand()
                ? List.of(outer.get(0), inner.get(0), inner.get(1), outer.get(1))
                : List.of(inner.get(0), outer.get(0));
        if (IntStream.range(1, rising.size()).allMatch(i -> rising.get(i - 1) < rising.get(i))) {
            return true;
        }
        String inside = (mode.isInverted() ? Key.STOP : Key.PASS).quoted();
        String outside = (mode.isInverted() ? Key.PASS : Key.STOP).quoted();
        messages.error(
                fields.place(Key.STOP),
                "these edges do not make a " + mode.title() + " mask",
                mode.isBand()
                        ? "write each pair as [low, high], with " + inside + " strictly inside " + outside
                        : "put " + inside + " below " + outside + ", or change `mode`");
        return false;
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads one LFO, in the unit that its use gives it. */
final class LfoReader {

    private LfoReader() {}

    /** The last argument reads an end of its range. */
    static Optional<Lfo> read(Node.Entry entry, Unit unit, Names names, Function<Node, Optional<Double>> end) {
        Messages messages = names.messages();
        if (!(entry.value() instanceof Node.Mapping mapping)) {
            return messages.refuse(
                    entry.value().place(),
                    "expected a frequency and a range, but found "
                            + entry.value().found(),
                    "write it like " + Key.LFOS.example());
        }
        Fields fields = new Fields(
                mapping, KeyGroup.LFO.table(), "the LFO " + entry.key().found(), names);
        Optional<Value> speed = fields.required(Key.FREQUENCY).flatMap(node -> frequency(node, names));
        Optional<Double> min = fields.required(Key.MIN).flatMap(end);
        Optional<Double> max = fields.required(Key.MAX).flatMap(end);
        boolean log = fields.is(Key.SCALE, Word.LOG);
        if (speed.isEmpty() || min.isEmpty() || max.isEmpty()) {
            return Optional.empty();
        }
        if (min.get() >= max.get()) {
            return messages.refuse(fields.place(Key.MIN), "the range is empty", "put `min` below `max`");
        }
        if (log && min.get() <= 0) {
            return messages.refuse(
                    fields.place(Key.MIN),
                    "a logarithmic range lies above zero",
                    "add `scale: linear`, or raise `min`");
        }
        double middle = log ? Math.sqrt(min.get() * max.get()) : (min.get() + max.get()) / 2;
        Control control = new Control(entry.key().text().strip(), unit, middle, min.get(), max.get(), true, 0);
        return Optional.of(new Lfo(control, speed.get(), log));
    }

    private static Optional<Value> frequency(Node node, Names names) {
        Supplier<Optional<Value>> refusal = () -> names.messages()
                .refuse(node.place(), "an LFO's frequency cannot be an LFO", "give a number or a control");
        if (node instanceof Node.Scalar name && names.controls().namesLfo(name)) {
            return refusal.get();
        }
        return new ValueReader(names)
                .read(Key.FREQUENCY, node, Unit.HERTZ)
                .flatMap(value -> names.controls().lfos().stream()
                                .map(Lfo::control)
                                .anyMatch(value.term().movers()::contains)
                        ? refusal.get()
                        : Optional.of(value));
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A spec's controls and LFOs. Each is read when a stage first uses it, because the use gives its unit. */
final class ControlTable {
    private static final int MAX_CONTROLS = 100;

    private final Messages messages;
    private final Map<String, Node.Entry> declared;
    private final List<Node.Entry> lfoEntries;
    private final List<Lfo> lfos = new ArrayList<>();
    private final Map<String, Use> uses = new HashMap<>();

    private record Use(Unit unit, Place place, Optional<Control> control) {}

    ControlTable(Optional<Node> controls, Optional<Node> oscillators, Messages messages) {
        this.messages = messages;
        List<Node.Entry> entries = new ArrayList<>(entries(controls, Key.CONTROLS));
        lfoEntries = entries(oscillators, Key.LFOS);
        entries.addAll(lfoEntries);
        declared = Identifiers.declare(entries, "control", messages);
    }

    private List<Node.Entry> entries(Optional<Node> section, Key key) {
        if (section.filter(node -> !node.isBlank()).isEmpty()) {
            return List.of();
        }
        Node node = section.get();
        if (node instanceof Node.Mapping mapping && mapping.entries().size() <= MAX_CONTROLS) {
            return mapping.entries();
        }
        messages.error(
                node.place(),
                "expected up to " + MAX_CONTROLS + " " + key.word() + " by name, but found "
                        + (node instanceof Node.Mapping ? "more" : node.found()),
                "write them like " + key.example());
        return List.of();
    }

    /** The LFOs that have been used. */
    List<Lfo> lfos() {
        return List.copyOf(lfos);
    }

    private Optional<Control> readLfo(Node.Entry entry, Unit unit) {
        Optional<Lfo> lfo = LfoReader.read(entry, unit, messages, this::lfoFrequency);
        lfo.ifPresent(lfos::add);
        return lfo.map(Lfo::control);
    }

    private Optional<Value> lfoFrequency(Node node) {
        if (!(node instanceof Node.Scalar name && isName(name))) {
            return Quantities.read(node, Unit.HERTZ, messages).map(Value.Fixed::new);
        }
        if (namesLfo(name)) {
            return messages.refuse(name.place(), "an LFO's frequency cannot be an LFO", "give a number or a control");
        }
        return use(name, Unit.HERTZ).map(Value.Controlled::new);
    }

    /** Whether the node is written as a name, known or not. */
    static boolean isName(Node node) {
        return node instanceof Node.Scalar name && name.text().matches("\\p{L}.*");
    }

    boolean namesLfo(Node.Scalar name) {
        return lfoEntries.stream().anyMatch(entry -> key(entry.key()).equals(key(name)));
    }

    boolean names(Node node) {
        return node instanceof Node.Scalar scalar && declared.containsKey(key(scalar));
    }

    private static String key(Node.Scalar name) {
        return name.text().startsWith("-") ? name.text() : Words.normal(name.text());
    }

    /** The control that a stage names, or empty if it is unknown, wrongly declared or used in another unit. */
    Optional<Control> use(Node.Scalar name, Unit unit) {
        Node.Entry entry = declared.get(key(name));
        if (entry == null) {
            List<String> names =
                    declared.values().stream().map(known -> known.key().text()).toList();
            return messages.refuse(
                    name.place(),
                    "unknown control " + name.found(),
                    Words.nearest(name.text(), names)
                            .map(near -> "did you mean " + Words.quoted(near) + "?")
                            .orElse("write " + unit.noun() + " like " + unit.examples()
                                    + ", or declare the name under `controls` with `default`, `min` and `max`"));
        }
        Use use = uses.get(key(name));
        if (use == null) {
            use = new Use(unit, name.place(), lfoEntries.contains(entry) ? readLfo(entry, unit) : read(entry, unit));
            uses.put(key(name), use);
        }
        if (use.unit() != unit) {
            return messages.refuse(
                    name.place(),
                    "the control " + name.found() + " is " + unit.noun() + " here, but "
                            + use.unit().noun() + " on line " + use.place().line(),
                    "declare a control for each use");
        }
        return use.control();
    }

    /** All controls in the order written. Call it after the stages have been read. */
    List<Control> finish() {
        boolean stagesWereRead = !messages.hasErrors();
        List<Control> controls = new ArrayList<>();
        declared.forEach((key, entry) -> {
            Use use = uses.get(key);
            if (use == null && stagesWereRead) {
                messages.warning(
                        entry.key().place(),
                        "no stage uses the " + (lfoEntries.contains(entry) ? "LFO " : "control ")
                                + entry.key().found(),
                        "name it in a stage, as in `cutoff: " + entry.key().text() + "`, or remove it");
            }
            if (!lfoEntries.contains(entry)) {
                (use == null ? read(entry, writtenUnit(entry)) : use.control()).ifPresent(controls::add);
            }
        });
        return List.copyOf(controls);
    }

    private static Unit writtenUnit(Node.Entry entry) {
        List<Node.Entry> fields = entry.value() instanceof Node.Mapping mapping ? mapping.entries() : List.of();
        return fields.stream()
                .filter(field -> !Key.SMOOTH.matches(field.key().text()))
                .flatMap(field -> Quantities.unitOf(field.value()).stream())
                .findFirst()
                .orElse(Unit.WEIGHT);
    }

    private Optional<Control> read(Node.Entry entry, Unit unit) {
        if (!(entry.value() instanceof Node.Mapping mapping)) {
            return messages.refuse(
                    entry.value().place(),
                    "expected a default and a range, but found " + entry.value().found(),
                    "write it like `{default: 1000, min: 20, max: 18000}`");
        }
        Fields fields = new Fields(
                mapping, KeyGroup.CONTROL.table(), "the control " + entry.key().found(), messages);
        Function<Key, Optional<Double>> number =
                key -> fields.required(key).flatMap(node -> Quantities.read(node, unit, messages));
        Optional<Double> initial = number.apply(Key.DEFAULT);
        Optional<Double> min = number.apply(Key.MIN);
        Optional<Double> max = number.apply(Key.MAX);
        boolean audio = fields.is(Key.RATE, Word.AUDIO);
        double smooth = fields.get(Key.SMOOTH)
                .filter(node -> !isNone(node))
                .flatMap(node -> fields.seconds(Key.SMOOTH, 1))
                .orElse(0.0);
        if (initial.isEmpty() || min.isEmpty() || max.isEmpty()) {
            return Optional.empty();
        }
        String range = unit.show(min.get()) + " to " + unit.show(max.get());
        if (min.get() >= max.get()) {
            return messages.refuse(fields.place(Key.MIN), "the range " + range + " is empty", "put `min` below `max`");
        }
        if (initial.get() < min.get() || initial.get() > max.get()) {
            return messages.refuse(
                    fields.place(Key.DEFAULT),
                    "the default " + unit.show(initial.get()) + " is outside the range " + range,
                    "move the default, or widen the range");
        }
        return Optional.of(
                new Control(entry.key().text().strip(), unit, initial.get(), min.get(), max.get(), audio, smooth));
    }

    private static boolean isNone(Node node) {
        return node instanceof Node.Scalar word && Word.NONE.matches(word.text());
    }
}

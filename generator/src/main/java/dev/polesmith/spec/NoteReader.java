package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads an instrument's notes. Each starts where the one before it ends, unless it says otherwise. */
final class NoteReader {

    private static final int MAX_NOTES = 256;
    private static final double USUAL_LENGTH = 0.5;
    private static final double SHORTEST = 0.002;
    private static final double LOUDEST_ACCENT = 24;

    private final NamedControls controls;
    private final List<Spec.Route> outputs;
    private final double usualLength;
    private final Messages messages;
    private final List<Instrument.Note> notes = new ArrayList<>();
    private double time;

    NoteReader(NamedControls controls, List<Spec.Route> outputs, OptionalDouble length, Messages messages) {
        this.controls = controls;
        this.outputs = outputs;
        this.usualLength = length.orElse(USUAL_LENGTH);
        this.messages = messages;
    }

    static Optional<Double> length(Fields fields) {
        return fields.seconds(Key.LENGTH, 20)
                .flatMap(length -> length >= SHORTEST
                        ? Optional.of(length)
                        : fields.refuse(
                                fields.place(Key.LENGTH),
                                "a note lasts at least 2 ms",
                                "write it like `250 ms` or `1.5 s`"));
    }

    List<Instrument.Note> read(Node node) {
        int errors = messages.errorCount();
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of();
        items.forEach(this::add);
        if (notes.size() > MAX_NOTES || (notes.isEmpty() && messages.errorCount() == errors)) {
            messages.error(
                    node.place(),
                    "expected a list of 1 to " + MAX_NOTES + " notes",
                    notes.isEmpty()
                            ? "write it like " + Key.NOTES.example()
                            : "write a longer piece in the host's own score");
        }
        return notes.stream()
                .sorted(Comparator.comparingDouble(Instrument.Note::start))
                .toList();
    }

    /** A pitch or a chord alone stands for a note with no other key. */
    private void add(Node item) {
        Node.Mapping mapping = item instanceof Node.Mapping given
                ? given
                : new Node.Mapping(
                        item.place(), List.of(new Node.Entry(new Node.Scalar(item.place(), Key.PITCH.word()), item)));
        Fields fields = new Fields(mapping, KeyGroup.NOTE.table(), "this note", controls.names());
        double start = fields.seconds(Key.START, 20).orElse(time);
        double length = length(fields).orElse(usualLength);
        double gain = fields.amplitude(Key.LEVEL, LOUDEST_ACCENT).orElse(1.0);
        int output = fields.get(Key.OUTPUT).flatMap(this::output).orElse(0);
        Map<Control, Double> settings = fields.get(Key.SET)
                .map(node -> controls.read(
                        node,
                        Key.SET.example(),
                        (control, value) -> Quantities.within(
                                value,
                                control.unit(),
                                control.min(),
                                control.max(),
                                "the control " + Words.quoted(control.name()),
                                controls.names())))
                .orElse(Map.of());
        for (double pitch : fields.get(Key.PITCH).map(this::pitches).orElse(List.of(Instrument.MIDDLE_C))) {
            notes.add(new Instrument.Note(start, length, pitch, gain, output, settings));
        }
        time = start + length;
    }

    private List<Double> pitches(Node node) {
        if (node instanceof Node.Scalar word && Word.REST.matches(word.text())) {
            return List.of();
        }
        return Fields.items(node).stream()
                .flatMap(item -> Pitches.read(item, controls.names()).stream())
                .toList();
    }

    private Optional<Integer> output(Node node) {
        List<String> names = outputs.stream().map(Spec.Route::name).toList();
        int index = names.stream()
                .map(Words::normal)
                .toList()
                .indexOf(node instanceof Node.Scalar name ? Words.normal(name.text()) : "");
        return index >= 0
                ? Optional.of(index)
                : messages.refuse(
                        node.place(),
                        "unknown output " + node.found(),
                        names.isEmpty() ? "remove it: the spec has no `outputs`" : "use " + Words.choices(names));
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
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
    private static final Range ACCENTS = new Range(Fields.QUIETEST, 24);

    /** MIDI's softest is a little above this, and its 0 ends a note. */
    private static final double SOFTEST = 0.001;

    private final NamedControls controls;
    private final Map<Control, Term> values;
    private final NoteTerms terms;
    private final List<Spec.Route> outputs;
    private final double usualLength;
    private final Messages messages;
    private final List<Instrument.Note> notes = new ArrayList<>();
    private double time;

    NoteReader(
            NamedControls controls,
            Map<Control, Term> values,
            List<Spec.Route> outputs,
            OptionalDouble length,
            NoteTerms terms) {
        this.values = values;
        this.terms = terms;
        this.controls = controls;
        this.outputs = outputs;
        this.usualLength = length.orElse(USUAL_LENGTH);
        this.messages = controls.messages();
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
        double velocity = fields.get(Key.VELOCITY).flatMap(this::velocity).orElse(Instrument.USUAL_VELOCITY);
        int output = fields.get(Key.OUTPUT).flatMap(this::output).orElse(0);
        List<Double> pitches = fields.get(Key.PITCH).map(this::pitches).orElse(List.of(Instrument.MIDDLE_C));
        int errors = messages.errorCount();
        // A rest is checked as a note is, and a chord's fault is reported once.
        for (double pitch : pitches.isEmpty() ? List.of(Instrument.MIDDLE_C) : pitches) {
            if (messages.errorCount() == errors && notes.size() <= MAX_NOTES) {
                Setting note = Setting.defaults(Spec.DEFAULT_RATE)
                        .with(Instrument.NOTE_PITCH, pitch)
                        .with(Instrument.NOTE_VELOCITY, velocity);
                Instrument.Note read = new Instrument.Note(
                        start, length, pitch, velocity, accent(fields, note), output, settings(fields, note));
                if (!pitches.isEmpty()) {
                    checkTuning(pitch, fields.place(Key.PITCH));
                    notes.add(read);
                }
            }
        }
        time = start + length;
    }

    private Optional<Double> velocity(Node node) {
        return Quantities.number(node, Unit.WEIGHT, controls.names())
                .flatMap(velocity -> velocity >= SOFTEST && velocity <= 1
                        ? Optional.of(velocity)
                        : messages.refuse(
                                node.place(),
                                "a velocity lies above 0 and up to 1, but this is " + node.found(),
                                velocity > 1 && velocity <= 127
                                        ? "for MIDI's, write `" + Numbers.brief(velocity) + "/127`"
                                        : "write it like " + Key.VELOCITY.example()));
    }

    private double accent(Fields fields, Setting note) {
        return fields.get(Key.LEVEL)
                .flatMap(node -> terms.at(
                        note,
                        node,
                        Unit.GAIN,
                        ACCENTS,
                        () -> fields.number(Key.LEVEL, Unit.GAIN, ACCENTS.least(), ACCENTS.most())))
                .map(decibels -> StrictMath.pow(10, decibels / 20))
                .orElse(1.0);
    }

    private Map<Control, Double> settings(Fields fields, Setting note) {
        return fields.get(Key.SET)
                .map(node -> controls.read(
                        node,
                        Key.SET.example(),
                        (control, value) -> controls.isOffered(control, values, value.place())
                                ? terms.at(
                                        note,
                                        value,
                                        control.unit(),
                                        new Range(control.min(), control.max()),
                                        () -> terms.number(value, control))
                                : Optional.<Double>empty()))
                .orElse(Map.of());
    }

    /** A control that is the note's pitch would be clamped out of tune. */
    private void checkTuning(double pitch, Place place) {
        values.forEach((control, value) -> {
            if (value.equals(new Term.Mover(Instrument.NOTE_PITCH))
                    && Math.abs(control.clamp(pitch) / pitch - 1) > 1e-4) {
                messages.error(
                        place,
                        "a pitch of " + Unit.HERTZ.show(pitch) + " is out of range for the control "
                                + Words.quoted(control.name()),
                        "widen its range, or play from " + Unit.HERTZ.show(control.min()) + " to "
                                + Unit.HERTZ.show(control.max()));
            }
        });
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

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code instrument} section: its level, envelopes and key tracking. */
final class InstrumentReader {

    private static final Pattern SEMITONES = Pattern.compile("(?i)(.*[\\d.])\\s*(st|semitones?)\\s*");
    private static final double MAX_OCTAVES = 10;
    private static final Term USUAL_DECAY = Term.of(200);
    private static final Range TIMES = new Range(0, Unit.MILLISECONDS.most());

    /** Those above are MIDI's channel mode messages. */
    static final int LAST_CONTROLLER = 119;

    private final NamedControls controls;
    private final List<Spec.Route> outputs;
    private final Messages messages;
    private final NoteTerms terms;
    private final Map<Control, Term> values = new LinkedHashMap<>();

    InstrumentReader(NamedControls controls, List<Spec.Route> outputs, Messages messages) {
        this.controls = controls;
        this.outputs = outputs;
        this.messages = messages;
        this.terms = new NoteTerms(controls.names(), controls.controls());
    }

    Optional<Instrument> read(Node node) {
        return Fields.of(node, Key.INSTRUMENT, KeyGroup.INSTRUMENT.table(), "the instrument", controls.names())
                .flatMap(this::instrument);
    }

    private Optional<Instrument> instrument(Fields fields) {
        Optional<Source> source = new SourceReader(fields, terms).read();
        Instrument.Envelope usual = Instrument.Envelope.AMPLITUDE;
        // An attack would swallow an impulse.
        Term attack = source.filter(found -> found.kind().isStruck()).isPresent() ? Term.of(0) : usual.attack();
        Instrument.Envelope amplitude = fields.get(Key.ENVELOPE)
                .flatMap(node ->
                        Fields.of(node, Key.ENVELOPE, KeyGroup.ENVELOPE.table(), "the envelope", controls.names()))
                .map(envelope -> envelope(envelope, attack, usual.release()))
                .orElse(new Instrument.Envelope(attack, Term.of(0), 1, usual.release(), 1));
        source.filter(found -> !found.kind().isPitched())
                .ifPresent(found -> fields.refuse(
                        "does not apply to " + found.kind().title(),
                        "remove it, or choose a source that has a pitch",
                        Key.PITCH));
        Instrument.Modulation pitch = fields.get(Key.PITCH)
                .flatMap(node -> modulation(node, "the pitch", Optional.empty(), amplitude))
                .orElse(Instrument.Modulation.NONE);
        Map<Control, Instrument.Modulation> moved = fields.get(Key.CONTROLS)
                .map(node -> controls.read(
                        node,
                        "`controls: {freq: {amount: 2 oct, decay: 300 ms}}`",
                        (control, value) -> played(control, value, amplitude)))
                .orElse(Map.of());
        terms.refuseOtherUses(values.keySet());
        Map<Control, Integer> controllers = fields.get(Key.CC)
                .map(node -> controls.read(node, Key.CC.example(), this::controller))
                .orElse(Map.of());
        double noise = fields.amplitude(Key.NOISE, 0).orElse(0.0);
        Optional<Term> level = fields.get(Key.LEVEL)
                .flatMap(node -> terms.ofNote(
                        node,
                        Unit.GAIN,
                        new Range(Fields.QUIETEST, 0),
                        () -> fields.number(Key.LEVEL, Unit.GAIN, Fields.QUIETEST, 0)));
        OptionalDouble length = NoteReader.length(fields).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        List<Instrument.Note> notes = fields.get(Key.NOTES)
                .map(node -> new NoteReader(controls, values, outputs, length, terms).read(node))
                .orElse(List.of());
        return source.map(found -> new Instrument(
                found,
                noise,
                level,
                amplitude,
                pitch,
                Collections.unmodifiableMap(values),
                moved,
                controllers,
                length,
                notes));
    }

    /** An expression or a table gives the control its value. Other keys move it, and may give the value too. */
    private Optional<Instrument.Modulation> played(Control control, Node node, Instrument.Envelope amplitude) {
        if (node instanceof Node.Mapping mapping
                && mapping.entries().stream()
                        .noneMatch(
                                entry -> Spelled.find(entry.key().text(), List.of(TableReader.FROM, TableReader.VALUES))
                                        .isPresent())) {
            return modulation(node, "the movement of " + Words.quoted(control.name()), Optional.of(control), amplitude);
        }
        terms.value(node, control).ifPresent(value -> values.put(control, value));
        return Optional.empty();
    }

    private Optional<Integer> controller(Control control, Node node) {
        String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        if (!text.matches("\\d{1,3}") || Integer.parseInt(text) > LAST_CONTROLLER) {
            return messages.refuse(
                    node.place(),
                    "expected the number of a MIDI controller, but found " + node.found(),
                    "use a whole number from 0 to " + LAST_CONTROLLER + "; the modulation wheel is 1");
        }
        return controls.isOffered(control, values, node.place())
                ? Optional.of(Integer.parseInt(text))
                : Optional.empty();
    }

    /** A decay alone falls to 0, and a sustain level alone is reached in the usual time. */
    private Instrument.Envelope envelope(Fields fields, Term attack, Term release) {
        int errors = messages.errorCount();
        double sustain = fields.number(Key.SUSTAIN, Unit.WEIGHT, 0, 1).orElse(fields.has(Key.DECAY) ? 0.0 : 1.0);
        Instrument.Envelope envelope = new Instrument.Envelope(
                terms.time(fields, Key.ATTACK, TIMES).orElse(attack),
                terms.time(fields, Key.DECAY, TIMES).orElse(sustain == 1 ? Term.of(0) : USUAL_DECAY),
                sustain,
                terms.time(fields, Key.RELEASE, TIMES).orElse(release),
                fields.number(Key.CURVE, Unit.RATIO, 0.25, 8).orElse(1.0));
        if (!envelope.decays() && sustain < 1 && messages.errorCount() == errors) {
            messages.error(
                    fields.place(Key.DECAY),
                    "an envelope needs time to fall to its sustain level",
                    "give a time, as in " + Key.DECAY.example());
        }
        return envelope;
    }

    /** Of a control, or else of the pitch, which follows the key once already. */
    private Optional<Instrument.Modulation> modulation(
            Node node, String subject, Optional<Control> control, Instrument.Envelope amplitude) {
        if (!(node instanceof Node.Mapping mapping)) {
            return messages.refuse(
                    node.place(),
                    "expected an envelope or key tracking, but found " + node.found(),
                    "write it like `{amount: 2 oct, decay: 300 ms}` or `{tracking: 0.5}`; a note's own values go under `notes`");
        }
        KeyGroup keys = control.isPresent() ? KeyGroup.PLAYED : KeyGroup.MODULATION;
        Fields fields = new Fields(mapping, keys.table(), subject, controls.names());
        control.ifPresent(played -> fields.get(Key.VALUE)
                .flatMap(value -> terms.value(value, played))
                .ifPresent(value -> values.put(played, value)));
        Optional<Unit> linear = control.filter(found -> !found.isLogarithmic()).map(Control::unit);
        boolean enveloped = !(fields.mentions(Key.TRACKING) || fields.mentions(Key.VALUE))
                || KeyGroup.ENVELOPE.table().keys().stream().anyMatch(fields::has);
        Term amount = (enveloped ? fields.required(Key.AMOUNT) : fields.get(Key.AMOUNT))
                .flatMap(value -> terms.amount(
                        value,
                        linear.orElse(Unit.INTERVAL),
                        () -> linear.isPresent()
                                ? Quantities.read(value, linear.get(), controls.names())
                                : octaves(value)))
                .orElse(Term.of(0));
        double tracking = (linear.isPresent()
                        ? fields.get(Key.TRACKING)
                                .flatMap(value -> Quantities.read(value, linear.get(), controls.names()))
                        : fields.number(Key.TRACKING, Unit.WEIGHT, -2, 2))
                .map(value -> control.isPresent() ? value : value - 1)
                .orElse(0.0);
        return Optional.of(
                new Instrument.Modulation(amount, envelope(fields, Term.of(0), amplitude.release()), tracking));
    }

    private Optional<Double> octaves(Node node) {
        Matcher semitones = SEMITONES.matcher(
                node instanceof Node.Scalar scalar && scalar.text().length() < 100 ? scalar.text() : "");
        return semitones.matches()
                ? Quantities.within(
                                new Node.Scalar(node.place(), semitones.group(1)),
                                Unit.WEIGHT,
                                -12 * MAX_OCTAVES,
                                12 * MAX_OCTAVES,
                                "an interval in semitones",
                                controls.names())
                        .map(steps -> steps / 12)
                : Quantities.read(node, Unit.INTERVAL, controls.names());
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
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
    private static final double USUAL_DECAY = 0.2;

    private final NamedControls controls;
    private final List<Spec.Route> outputs;
    private final Messages messages;

    InstrumentReader(NamedControls controls, List<Spec.Route> outputs, Messages messages) {
        this.controls = controls;
        this.outputs = outputs;
        this.messages = messages;
    }

    Optional<Instrument> read(Node node) {
        return Fields.of(node, Key.INSTRUMENT, KeyGroup.INSTRUMENT.table(), "the instrument", controls.names())
                .flatMap(this::instrument);
    }

    private Optional<Instrument> instrument(Fields fields) {
        Optional<Source> source = new SourceReader(fields).read();
        Instrument.Envelope usual = Instrument.Envelope.AMPLITUDE;
        // An attack would swallow an impulse.
        double attack =
                source.filter(found -> found.kind() == Source.Kind.IMPULSE).isPresent() ? 0 : usual.attack();
        Instrument.Envelope amplitude = fields.get(Key.ENVELOPE)
                .flatMap(node ->
                        Fields.of(node, Key.ENVELOPE, KeyGroup.ENVELOPE.table(), "the envelope", controls.names()))
                .map(envelope -> envelope(envelope, attack, usual.release()))
                .orElse(new Instrument.Envelope(attack, 0, 1, usual.release(), 1));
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
                        (control, value) -> modulation(
                                value,
                                "the movement of " + Words.quoted(control.name()),
                                Optional.of(control),
                                amplitude)))
                .orElse(Map.of());
        double noise = fields.amplitude(Key.NOISE, 0).orElse(0.0);
        OptionalDouble level = fields.amplitude(Key.LEVEL, 0).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        OptionalDouble length = NoteReader.length(fields).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        List<Instrument.Note> notes = fields.get(Key.NOTES)
                .map(node -> new NoteReader(controls, outputs, length, messages).read(node))
                .orElse(List.of());
        return source.map(found -> new Instrument(found, noise, level, amplitude, pitch, moved, length, notes));
    }

    /** A decay alone falls to 0, and a sustain level alone is reached in the usual time. */
    private Instrument.Envelope envelope(Fields fields, double attack, double release) {
        int errors = messages.errorCount();
        double sustain = fields.number(Key.SUSTAIN, Unit.WEIGHT, 0, 1).orElse(fields.has(Key.DECAY) ? 0.0 : 1.0);
        Instrument.Envelope envelope = new Instrument.Envelope(
                fields.seconds(Key.ATTACK, 1).orElse(attack),
                fields.seconds(Key.DECAY, 1).orElse(sustain == 1 ? 0 : USUAL_DECAY),
                sustain,
                fields.seconds(Key.RELEASE, 1).orElse(release),
                fields.number(Key.CURVE, Unit.RATIO, 0.25, 8).orElse(1.0));
        if (envelope.decay() == 0 && sustain < 1 && messages.errorCount() == errors) {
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
        Fields fields = new Fields(mapping, KeyGroup.MODULATION.table(), subject, controls.names());
        Optional<Unit> linear = control.filter(found -> !found.isLogarithmic()).map(Control::unit);
        boolean enveloped = !fields.mentions(Key.TRACKING)
                || KeyGroup.ENVELOPE.table().keys().stream().anyMatch(fields::has);
        double amount = (enveloped ? fields.required(Key.AMOUNT) : fields.get(Key.AMOUNT))
                .flatMap(value ->
                        linear.isPresent() ? Quantities.read(value, linear.get(), controls.names()) : octaves(value))
                .orElse(0.0);
        double tracking = (linear.isPresent()
                        ? fields.get(Key.TRACKING)
                                .flatMap(value -> Quantities.read(value, linear.get(), controls.names()))
                        : fields.number(Key.TRACKING, Unit.WEIGHT, -2, 2))
                .map(value -> control.isPresent() ? value : value - 1)
                .orElse(0.0);
        return Optional.of(new Instrument.Modulation(amount, envelope(fields, 0, amplitude.release()), tracking));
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

package dev.polesmith.target;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Pitches;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An instrument as the templates of the text languages need it. A number that is absent, or has no effect, is empty.
 *
 * @param source the word for its kind
 * @param tracks whether anything follows the key
 * @param routes whether the notes choose the output that is heard
 */
public record Voice(
        String source,
        String title,
        boolean pitched,
        String width,
        String swing,
        List<Partial> partials,
        String file,
        boolean relative,
        String noise,
        String level,
        String pitch,
        Envelope envelope,
        Movement bend,
        boolean tracks,
        List<Knob> knobs,
        List<String> outputs,
        boolean routes,
        List<Note> notes) {

    /** The time of the one segment of an envelope that starts and stays at its top. */
    private static final double LEVEL_SEGMENT = 0.001;

    /** A sine at a multiple of the pitch. */
    public record Partial(String ratio, String amplitude) {}

    /** Straight lines, to be raised to the power {@code curve}. The last is the release. */
    public record Envelope(List<String> levels, List<String> times, String curve) {}

    /** What a note does to a control or to the pitch. */
    public record Movement(boolean moves, boolean logarithmic, String amount, Envelope envelope, String tracking) {}

    /** A control, by its name in the target. */
    public record Knob(
            String name,
            String label,
            String unit,
            String min,
            String max,
            String initial,
            boolean audioRate,

            Movement movement) {}

    /** {@code gap} is the time to the next note, {@code output} counts from 1, and the lists cover every control. */
    public record Note(
            String start,
            String length,
            String gap,
            String amplitude,
            String pitch,
            String name,
            int output,
            List<String> values,
            List<Boolean> sets) {}

    public static Voice of(Spec spec, Performance performance, Function<Control, String> names) {
        Instrument instrument = spec.instrument();
        Source source = instrument.source();
        return new Voice(
                source.kind().word(),
                performance.sourceTitle(),
                source.kind().isPitched(),
                source instanceof Source.Pulse pulse ? Numbers.brief(pulse.width()) : "",
                Numbers.rounded(performance.swing(), 4),
                source instanceof Source.Partials sum
                        ? sum.partials().stream()
                                .map(partial -> new Partial(
                                        Numbers.brief(partial.ratio()), Numbers.rounded(partial.amplitude(), 4)))
                                .toList()
                        : List.of(),
                source instanceof Source.SoundFile file ? file.path() : "",
                source instanceof Source.SoundFile file && file.isRelative(),
                unless(0, instrument.noise()),
                Numbers.rounded(performance.level(), 4),
                Numbers.brief(performance.notes().get(0).pitch()),
                envelope(instrument.envelope()),
                movement(instrument.pitch(), true),
                Stream.concat(Stream.of(instrument.pitch()), instrument.controls().values().stream())
                        .anyMatch(modulation -> modulation.tracking() != 0),
                spec.controls().stream()
                        .map(control -> knob(control, names.apply(control), performance))
                        .toList(),
                spec.outputs().stream()
                        .map(route -> Words.lowerCamel(route.name()))
                        .toList(),
                performance.routes(),
                IntStream.range(0, performance.notes().size())
                        .mapToObj(index -> note(performance, index, spec.controls()))
                        .toList());
    }

    private static Knob knob(Control control, String name, Performance performance) {
        return new Knob(
                name,
                Words.lowerCamel(control.name()),
                control.unit().symbol(),
                Numbers.exact(control.min()),
                Numbers.exact(control.max()),
                Numbers.exact(control.initial()),
                control.audioRate(),
                movement(performance.instrument().modulationOf(control), control.isLogarithmic()));
    }

    private static Movement movement(Instrument.Modulation modulation, boolean logarithmic) {
        return new Movement(
                modulation.moves(),
                logarithmic,
                unless(0, modulation.amount()),
                envelope(modulation.envelope()),
                unless(0, modulation.tracking()));
    }

    private static Envelope envelope(Instrument.Envelope envelope) {
        List<Double> levels = new ArrayList<>(envelope.attack() > 0 ? List.of(0.0, 1.0) : List.of(1.0));
        List<Double> times = new ArrayList<>(envelope.attack() > 0 ? List.of(envelope.attack()) : List.of());
        if (envelope.decay() > 0 || times.isEmpty()) {
            levels.add(envelope.straightSustain());
            times.add(envelope.decay() > 0 ? envelope.decay() : LEVEL_SEGMENT);
        }
        levels.add(0.0);
        times.add(envelope.release());
        return new Envelope(
                levels.stream().map(Numbers::brief).toList(),
                times.stream().map(Numbers::brief).toList(),
                unless(1, envelope.curve()));
    }

    private static Note note(Performance performance, int index, List<Control> controls) {
        List<Instrument.Note> notes = performance.notes();
        Instrument.Note note = notes.get(index);
        return new Note(
                Numbers.rounded(note.start(), 8),
                Numbers.brief(note.length()),
                Numbers.brief(index + 1 < notes.size() ? notes.get(index + 1).start() - note.start() : note.length()),
                Numbers.rounded(performance.level() * note.gain(), 4),
                Numbers.brief(note.pitch()),
                performance.instrument().source().kind().isPitched()
                        ? Pitches.name(note.pitch()).orElse("")
                        : "",
                note.output() + 1,
                controls.stream()
                        .map(control -> Numbers.exact(note.valueOf(control)))
                        .toList(),
                controls.stream().map(note.settings()::containsKey).toList());
    }

    private static String unless(double neutral, double value) {
        return value == neutral ? "" : Numbers.brief(value);
    }
}

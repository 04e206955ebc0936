package dev.polesmith.target;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Pitches;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the templates of the text languages share of an instrument. A value that is absent, or has no effect, is empty.
 *
 * @param source the word for its kind, which names its template
 * @param tracks whether anything follows the key
 * @param routed whether there are several outputs, of which a note is heard through one
 * @param burst its length in seconds
 * @param strike a factor on the source
 * @param balance a factor on the level
 */
public record Voice(
        String source,
        String title,
        boolean pitched,
        boolean live,
        String width,
        String swing,
        List<Partial> partials,
        String file,
        boolean relative,
        String noise,
        String level,
        String pitch,
        boolean tracks,
        boolean routed,
        String burst,
        String strike,
        String balance) {
    /** A MIDI controller, which moves a control over its range as its slider does. The name is the control's in the host. */
    public record Controller(int number, String name, String initial, String min, String max, boolean logarithmic) {
        public static List<Controller> of(
                Instrument instrument, Function<Control, String> names, DoubleFunction<String> numbers) {
            List<Controller> controllers = new ArrayList<>();
            instrument
                    .controllers()
                    .forEach((control, number) -> controllers.add(new Controller(
                            number,
                            names.apply(control),
                            numbers.apply(control.initial()),
                            numbers.apply(control.min()),
                            numbers.apply(control.max()),
                            control.isLogarithmic())));
            return controllers;
        }
    }

    /** A sine at a multiple of the pitch. */
    public record Partial(String ratio, String amplitude) {}

    /** An envelope as straight lines, before its curve. The last is the release. */
    public record Segments(List<String> levels, List<String> times) {
        /** The time of the one segment of an envelope that starts and stays at its top. */
        private static final String LEVEL_SEGMENT = "0.001";

        public static Segments of(Instrument.Envelope envelope, Function<Term, String> seconds) {
            List<String> levels = new ArrayList<>(envelope.rises() ? List.of("0", "1") : List.of("1"));
            List<String> times =
                    new ArrayList<>(envelope.rises() ? List.of(seconds.apply(envelope.attack())) : List.of());
            if (envelope.decays() || times.isEmpty()) {
                levels.add(Numbers.brief(envelope.straightSustain()));
                times.add(envelope.decays() ? seconds.apply(envelope.decay()) : LEVEL_SEGMENT);
            }
            levels.add("0");
            times.add(seconds.apply(envelope.release()));
            return new Segments(levels, times);
        }
    }

    /** The printer is that of the notes' formulas. */
    public static Voice of(Spec spec, Performance performance, Printer printer) {
        NoteFormulas formulas = performance.formulas();
        Instrument instrument = spec.instrument();
        Source source = instrument.source();
        List<Source.Partial> partials = source instanceof Source.Partials sum ? sum.partials() : List.of();
        return new Voice(
                source.kind().word(),
                performance.sourceTitle(),
                source.kind().isPitched()
                        || formulas.input(Instrument.NOTE_PITCH).isPresent(),
                source.kind() == Source.Kind.INPUT,
                source instanceof Source.Pulse pulse ? Numbers.brief(pulse.width()) : "",
                Numbers.rounded(performance.swing(), 4),
                Lists.map(
                        partials,
                        each -> new Partial(Numbers.brief(each.ratio()), Numbers.rounded(each.amplitude(), 4))),
                source instanceof Source.SoundFile file ? file.path() : "",
                source instanceof Source.SoundFile file && file.isRelative(),
                instrument.noise() == 0 ? "" : Numbers.brief(instrument.noise()),
                Numbers.rounded(performance.level(), 4),
                Numbers.brief(performance.notes().get(0).pitch()),
                Stream.concat(Stream.of(instrument.pitch()), instrument.controls().values().stream())
                        .anyMatch(modulation -> modulation.tracking() != 0),
                spec.outputCount() > 1,
                source instanceof Source.Burst burst ? formulas.seconds(burst.length(), printer) : "",
                formulas.strike().is(1) ? "" : printer.print(formulas.strike()),
                formulas.balance().is(1) ? "" : printer.print(formulas.balance()));
    }

    /** As in "A2", or empty if the pitch has no name or is not heard. */
    public String nameOf(Instrument.Note note) {
        return pitched ? Pitches.name(note.pitch()).orElse("") : "";
    }

    /** Each named output in a format that takes its number and its name. */
    public static String legend(Spec spec, int first, String format, String separator) {
        List<String> names = Lists.map(spec.outputs(), route -> Words.lowerCamel(route.name()));
        return String.join(separator, Lists.generate(names.size(), i -> format.formatted(first + i, names.get(i))));
    }
}

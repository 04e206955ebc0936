package dev.polesmith.cli;

import dev.polesmith.audio.SampleFormat;
import dev.polesmith.render.Level;
import dev.polesmith.render.Tail;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say how a filter's output is fitted into a file: its level, its tail and its samples. */
final class SoundOptions {
    static final List<Format> FORMATS = List.of(
            new Format(SampleFormat.INT8, "8"),
            new Format(SampleFormat.INT16, "16"),
            new Format(SampleFormat.INT24, "24"),
            new Format(SampleFormat.INT32, "32"),
            new Format(SampleFormat.FLOAT32, "float float32 32float f32"),
            new Format(SampleFormat.FLOAT64, "double float64 64float f64 64"));

    private static final String USUAL_PEAK = "-0.1";
    private static final String UNTIL_FADED = "auto";
    /** A bare number up to this would be a tail in seconds too. */
    private static final double MOST_SECONDS = 60;

    @Option(names = "--gain", paramLabel = "DB", description = "A gain after the filter, as in -3.")
    private String gain = "0";

    @Option(
            names = "--normalize",
            arity = "0..1",
            paramLabel = "DB",
            fallbackValue = USUAL_PEAK,
            preprocessor = OptionalNumber.class,
            description = "Scale the sound so that its peak is at this level. Default: " + USUAL_PEAK + " dBFS.")
    private @Nullable String peak;

    @Option(names = "--clip", description = "Hold integers at full scale, and do not refuse sound that clips.")
    private boolean clip;

    @Option(names = "--no-dither", description = "Round to 8 or 16 bits without dither.")
    private boolean undithered;

    @Option(
            names = "--tail",
            arity = "0..1",
            paramLabel = "TIME",
            fallbackValue = UNTIL_FADED,
            preprocessor = OptionalNumber.class,
            description = "Let the filter ring on: until it has faded, or for a time such as 2s or 500ms.")
    private @Nullable String time;

    @Option(
            names = {"--format", "--bits"},
            paramLabel = "FORMAT",
            completionCandidates = CompletionWords.Samples.class,
            description = "The samples of OUT: 8, 16, 24 or 32-bit integers, float or double. Default: as in IN.")
    private @Nullable String format;

    record Format(SampleFormat samples, String spellings) implements Spelled {}

    Level level(Messages messages) {
        double gainDb = Quantities.read(SettingOptions.node("--gain", gain), Unit.GAIN, messages)
                .orElse(0.0);
        if (peak == null) {
            return new Level(gainDb, OptionalDouble.empty(), clip, !undithered);
        }
        Node node = SettingOptions.node("--normalize", peak.replaceFirst("(?i)(?<=db)fs$", ""));
        double peakDb = Quantities.read(node, Unit.GAIN, messages).orElse(0.0);
        if (peakDb > 0) {
            messages.error(
                    node.place(),
                    "a peak of " + Unit.GAIN.show(peakDb) + " is above full scale",
                    "write `--normalize " + Numbers.brief(-peakDb) + "` for a peak that far below it");
        }
        return new Level(gainDb, OptionalDouble.of(peakDb), false, !undithered);
    }

    Tail tail(Messages messages) {
        if (time == null) {
            return Tail.NONE;
        }
        if (time.equalsIgnoreCase(UNTIL_FADED)) {
            return new Tail.UntilFaded();
        }
        Node node = SettingOptions.node("--tail", time);
        double milliseconds = Quantities.read(node, Unit.MILLISECONDS, messages).orElse(0.0);
        String number = time.strip();
        if (milliseconds > 0 && milliseconds <= MOST_SECONDS && !number.matches(".*\\p{L}")) {
            messages.error(
                    node.place(),
                    node.found() + " may mean seconds or milliseconds",
                    "write `--tail " + number + "s` or `--tail " + number + "ms`");
        }
        return new Tail.Timed(milliseconds / 1000);
    }

    /** Empty to keep the input's format. */
    Optional<SampleFormat> samples(Messages messages) {
        if (format == null) {
            return Optional.empty();
        }
        Optional<Format> found =
                Spelled.find(format.toLowerCase(Locale.ROOT).replaceAll("[-_ ]|bits?|^(pcm|int)", ""), FORMATS);
        if (found.isEmpty()) {
            messages.error(
                    Place.whole("--format"),
                    "unknown sample format " + Words.quoted(format),
                    "use " + Spelled.choices(FORMATS) + "; OUT's extension chooses WAV or AIFF");
        }
        return found.map(Format::samples);
    }

    /** Keeps an option whose number may be left out from taking the file name after it. */
    static final class OptionalNumber implements IParameterPreprocessor {
        private static final String NUMBER = "[-+\u2212\u2013]?[\\d.,]*\\d *\\p{L}*";

        @Override
        @SuppressWarnings("JdkObsolete") // picocli passes a Stack.
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            String fallback = ((OptionSpec) option).fallbackValue();
            boolean attached = "=".equals(info.get("separator"));
            if (!attached
                    && !rest.isEmpty()
                    && !rest.peek().equalsIgnoreCase(fallback)
                    && !rest.peek().matches(NUMBER)) {
                rest.push(fallback);
            }
            return false;
        }
    }
}

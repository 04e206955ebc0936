package dev.polesmith.cli;

import dev.polesmith.audio.SampleFormat;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses how samples are stored. */
final class FormatOption {
    static final List<String> SPELLINGS = List.of("8", "16", "24", "32", "float", "double");

    @Option(
            names = {"--format", "--bits"},
            paramLabel = "FORMAT",
            completionCandidates = CompletionWords.Samples.class,
            description = "The samples of OUT: 8, 16, 24 or 32-bit integers, float or double. Default: as in IN.")
    private @Nullable String word;

    /** Empty to keep the input's format. */
    Optional<SampleFormat> samples(Messages messages) {
        if (word == null) {
            return Optional.empty();
        }
        return switch (word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]|bits?|^(pcm|int)", "")) {
            case "8" -> Optional.of(SampleFormat.INT8);
            case "16" -> Optional.of(SampleFormat.INT16);
            case "24" -> Optional.of(SampleFormat.INT24);
            case "32" -> Optional.of(SampleFormat.INT32);
            case "float", "float32", "32float", "f32" -> Optional.of(SampleFormat.FLOAT32);
            case "double", "float64", "64float", "f64", "64" -> Optional.of(SampleFormat.FLOAT64);
            default ->
                messages.refuse(
                        Place.whole("--format"),
                        "unknown sample format " + Words.quoted(word),
                        "use " + Words.choices(SPELLINGS) + "; OUT's extension chooses WAV or AIFF");
        };
    }
}

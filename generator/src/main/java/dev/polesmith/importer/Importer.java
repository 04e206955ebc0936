package dev.polesmith.importer;

import dev.polesmith.design.Designer;
import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes a spec from another tool's file, whose format is recognised from its content. */
public final class Importer {
    private static final int MAX_STEM = 48;
    /** Other YAML readers would not take these as text. */
    private static final Pattern YAML_WORD = Pattern.compile("(?i)null|true|false|yes|no|on|off|y|n");

    private static final Pattern SPEC_KEY = Pattern.compile("[\\s{\"]*+(?:chain|outputs)\"?\\s*+:");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08]");

    /** The text of a spec, which is known to load, and the files that the imported one includes. */
    public record Result(String text, List<Path> included) {}

    private Importer() {}

    /** Empty after any error. */
    public static Optional<Result> spec(SourceText source, String name, ImportOptions options, Messages messages) {
        return read(source, options, messages).flatMap(reading -> {
            if (reading.steps().isEmpty() && messages.hasErrors()) {
                return Optional.empty();
            }
            if (reading.steps().isEmpty()) {
                passThrough(source, reading, messages);
            }
            SpecText spec = new SpecText(source, name, rate(reading, options, messages), reading);
            if (options.exact()
                    || reading.cascades()
                            .allMatch(cascade -> Rounding.accepts(cascade, options.workingRate(), messages))) {
                check(spec, messages);
            }
            return messages.hasErrors() ? Optional.empty() : Optional.of(new Result(spec.text(), reading.included()));
        });
    }

    /** A name for the spec, made from a file's, that every target can take. */
    public static String name(String fileName, Predicate<String> taken) {
        String camel = Words.asciiCamel(fileName.replaceFirst("\\.[^.]*$", ""));
        String stem = camel.matches("[A-Z].*") ? camel : "Imported" + camel;
        String name = stem.substring(0, Math.min(stem.length(), MAX_STEM));
        return taken.test(name) || YAML_WORD.matcher(name).matches() ? "Imported" + name : name;
    }

    private static Optional<ImportedStages> read(SourceText source, ImportOptions options, Messages messages) {
        List<Line> lines = Line.of(source);
        Place whole = Place.whole(source.file());
        String formats = "import the text of Equalizer APO, AutoEq or REW, miniDSP biquads,"
                + " rows of Hz and dB, rows of b0 b1 b2 a0 a1 a2, or a MATLAB .fcf file";
        if (lines.isEmpty()) {
            return messages.refuse(whole, "the file is empty", formats);
        }
        if (BINARY.matcher(source.text()).find()) {
            return messages.refuse(whole, "this is not a text file", formats);
        }
        if (lines.stream().anyMatch(line -> SPEC_KEY.matcher(line.text()).lookingAt())) {
            return messages.refuse(whole, "this is already a spec", "pass it to `polesmith generate`");
        }
        if (lines.stream().anyMatch(MiniDspReader::recognises) && lines.stream().noneMatch(CommandParser::isStage)) {
            return Optional.of(MiniDspReader.read(source, messages));
        }
        if (lines.stream().anyMatch(CommandParser::recognises)) {
            return Optional.of(EqualiserReader.read(source, options, messages));
        }
        if (CurveReader.recognises(lines)) {
            return Optional.of(CurveReader.read(source, messages));
        }
        if (lines.stream().anyMatch(MatrixReader::recognises)) {
            return Optional.of(MatrixReader.read(source, messages));
        }
        return messages.refuse(whole, "no filter in a known format was found", formats);
    }

    private static void passThrough(SourceText source, ImportedStages reading, Messages messages) {
        Place whole = Place.whole(source.file());
        messages.warning(
                whole,
                "no filter is active, so the spec passes its input unchanged",
                "check that this is the right file");
        reading.steps().add(ImportedStage.Parametric.gain(whole, 0, "no filter is active"));
        reading.printouts().clear();
    }

    /** Where the rate is needed and missing, a stand-in lets the coefficients be checked in the same run. */
    private static Optional<Double> rate(ImportedStages reading, ImportOptions options, Messages messages) {
        Optional<ImportedStage> given = reading.everyStep()
                .filter(step -> !(step instanceof ImportedStage.Parametric || step instanceof ImportedStage.Curve))
                .findFirst();
        if (given.isEmpty() || options.rate().isPresent()) {
            return options.rate();
        }
        messages.error(
                given.get().place(),
                "these coefficients hold for one sample rate, and the file does not give it",
                "add the rate that they were designed for, as in `--rate 48000`");
        return Optional.of(options.workingRate());
    }

    private static void check(SpecText spec, Messages messages) {
        Messages found = new Messages();
        Designer.design(new SourceText("imported.yaml", spec.text()), found);
        for (Message message : found.list()) {
            String cure = message.cure().replace("`sample-rate`", "`--rate`");
            messages.report(message.severity(), spec.origin(message.place()), message.cause(), cure);
        }
    }
}

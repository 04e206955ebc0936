package dev.polesmith.cli;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.WriteFault;
import dev.polesmith.generate.Generator;
import dev.polesmith.importer.Channel;
import dev.polesmith.importer.ImportOptions;
import dev.polesmith.importer.Importer;
import dev.polesmith.importer.ShelfReading;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Quantities;
import dev.polesmith.text.Words;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Writes a spec from a file of Equalizer APO, AutoEq, REW, miniDSP, SciPy or MATLAB.")
final class ImportCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "The file to import. Its format is recognised from its content.")
    private Path file;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sample rate, which the spec then fixes. Needed for coefficients.")
    private @Nullable String rate;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SPEC",
            converter = FileName.class,
            description = "The spec to write. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Overwrite SPEC if it exists.")
    private boolean force;

    @Option(
            names = "--shelves",
            completionCandidates = CompletionWords.Shelves.class,
            paramLabel = "READING",
            description = "What Fc marks in LS and HS with a Q or slope: corner (default, as in Equalizer APO),"
                    + " or center (as in AutoEq before May 2023).")
    private @Nullable String shelves;

    @Option(
            names = "--channel",
            paramLabel = "CHANNEL",
            description = "Import only this channel of a file with Channel lines: " + Channel.CHOICES + ".")
    private @Nullable String channel;

    @Option(names = "--exact", description = "Take coefficients as written, though they look too coarsely rounded.")
    private boolean exact;

    @Override
    public Integer call() {
        ImportOptions options = options();

        String name = Importer.name(
                String.valueOf(Objects.requireNonNullElse(output, file).getFileName()), Generator::isTaken);
        Messages messages = new Messages();
        Optional<Importer.Result> spec =
                SourceText.read(file, messages).flatMap(source -> Importer.spec(source, name, options, messages));
        if (output != null && Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            checkReplaceable(output, spec.map(Importer.Result::included).orElse(List.of()), messages);
        }
        console().report(messages);
        if (output == null) {
            console().out().print(spec.orElseThrow().text());
        } else {
            save(output, spec.orElseThrow().text());
        }
        return Exit.DONE;
    }

    private void checkReplaceable(Path path, List<Path> included, Messages messages) {
        Place place = Place.whole(path);
        if (!Files.isRegularFile(path)) {
            messages.error(place, "this is not an ordinary file", "name a file with `-o`, or leave it out to print");
        } else if (Stream.concat(Stream.of(file), included.stream())
                .anyMatch(input -> OutputUpdate.isSameFile(path, input))) {
            messages.error(place, "this is the file that is being imported", "choose another name with `-o`");
        } else if (!force) {
            messages.error(
                    place,
                    "the file exists, so nothing was written",
                    "choose another name with `-o`, or overwrite it with `--force`");
        }
    }

    /** Writes the spec whole or not at all. It is the user's from then on. */
    private void save(Path path, String text) {
        if (SourceText.startsNowhere(path)) {
            throw new Refusal(path.toString(), SourceText.LOST_FOLDER, SourceText.NAME_CURE);
        }
        try (FileTransaction drafts = new FileTransaction()) {
            drafts.add(path, text);
            drafts.publish(force);
        } catch (WriteFault fault) {
            throw refusal(fault);
        }
    }

    private ImportOptions options() {
        Messages messages = new Messages();
        ImportOptions options = new ImportOptions(
                Optional.ofNullable(rate)
                        .flatMap(text -> Quantities.sampleRate(SettingOptions.node("--rate", text), messages)),
                Optional.ofNullable(shelves)
                        .map(word -> TargetOptions.choice("--shelves", word, List.of(ShelfReading.values()))),
                Optional.ofNullable(channel)
                        .flatMap(word -> Channel.find(word)
                                .or(() -> messages.refuse(
                                        Place.whole("--channel"),
                                        "unknown channel " + Words.quoted(word),
                                        "use " + Channel.CHOICES))),
                exact);
        console().report(messages);
        return options;
    }
}

package dev.polesmith.cli;

import dev.polesmith.generate.Generator;
import dev.polesmith.importer.Channel;
import dev.polesmith.importer.ImportOptions;
import dev.polesmith.importer.ImportedSpec;
import dev.polesmith.importer.Importer;
import dev.polesmith.importer.ShelfReading;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Quantities;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Writes a spec from a file of Equalizer APO, AutoEq, REW, miniDSP, SciPy or MATLAB.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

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
            description = "The channel to import from a file with Channel lines: " + Channel.CHOICES + ".")
    private @Nullable String channel;

    @Option(names = "--exact", description = "Take coefficients as written, though they look too coarsely rounded.")
    private boolean exact;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ImportOptions options = options();
        Optional<OutputFile> target = Optional.ofNullable(output).map(path -> new OutputFile(path, force));
        String name = Importer.name(
                String.valueOf(Objects.requireNonNullElse(output, file).getFileName()), Generator::isTaken);
        Messages messages = new Messages();
        Optional<ImportedSpec> spec =
                SourceText.read(file, messages).flatMap(source -> Importer.spec(source, name, options, messages));
        List<Path> sources = new ArrayList<>(List.of(file));
        spec.ifPresent(imported -> sources.addAll(imported.included()));
        target.ifPresent(place -> sources.forEach(source -> place.check(source, messages)));
        console.report(messages);
        String text = spec.orElseThrow().text();
        target.ifPresentOrElse(place -> place.write(text), () -> console.out().print(text));
        return Exit.DONE;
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
        console.report(messages);
        return options;
    }
}

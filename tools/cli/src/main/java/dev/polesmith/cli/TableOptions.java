package dev.polesmith.cli;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Spec;
import dev.polesmith.table.Notation;
import dev.polesmith.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a CSV file. */
final class TableOptions {
    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The samples in a second of a CSV file, as in 250 or 12.5Hz.")
    private @Nullable String rate;

    @Option(
            names = {"--column", "--columns"},
            paramLabel = "COLUMN",
            description = "A column of a CSV file to filter, by its name or its number from 1. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            completionCandidates = CompletionWords.Marks.class,
            description = "The decimal mark of a CSV file whose numbers do not show it: point or comma.")
    private @Nullable String decimal;

    /** Whether the names are those of tables. A sound is known by its content, so it may be called anything but CSV. */
    static boolean areTables(Path in, Path out) {
        boolean tableOut = ends(out, "csv|tsv|txt|dat");
        if (!tableOut && ends(in, "csv|tsv") && ends(out, "[^.]*")) {
            throw new Refusal(out.toString(), "a table is written as a table", "end the name with `.csv`");
        }
        return tableOut || ends(in, "csv|tsv");
    }

    private static boolean ends(Path path, String extensions) {
        return String.valueOf(path.getFileName()).matches("(?is).*\\.(?:" + extensions + ")");
    }

    double rate(Spec spec, Console console) {
        if (rate == null) {
            return spec.sampleRate()
                    .orElseThrow(() -> new Refusal(
                            "polesmith render",
                            "a CSV file does not give its sample rate",
                            "add the samples in a second, as in `--rate 250`"));
        }
        Messages messages = new Messages();
        Optional<Double> given = SettingOptions.givenRate(rate, spec, messages);
        console.report(messages);
        return given.orElseThrow();
    }

    Table read(Path in, Messages messages) {
        return Table.read(
                in,
                columns,
                Optional.ofNullable(decimal)
                        .map(word -> TargetOptions.choice("--decimal", word, List.of(Notation.values()))),
                messages);
    }
}

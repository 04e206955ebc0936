package dev.polesmith.bench;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The results as Markdown. A table with no rows is left out. */
final class Tables {
    private Tables() {}

    static String comparisons(List<Row> rows) {
        List<List<String>> cells = Lists.map(
                rows,
                row -> List.of(
                        row.work(),
                        row.peer(),
                        time(row.ours()),
                        time(row.peers()),
                        row.ratio().isPresent() ? row.goal().show(row.ratio().getAsDouble()) : "",
                        row.goal().describe(),
                        row.outcome()));
        return table(
                List.of("Work", "Beside", "Ours", "The peer's", "Ratio", "Goal", "Result"),
                cells,
                "A time in ns is for one sample of one channel. The error against the reference engine is in brackets.");
    }

    static String voices(List<Voices.Costs> samples) {
        List<List<String>> cells = Lists.map(
                samples, each -> Lists.concat(List.of(each.name()), Lists.map(each.figures(), Tables::count)));
        List<String> targets =
                Lists.map(Voices.TARGETS, target -> target.title().replaceFirst("^the ", ""));
        String legend = "Voices a core at " + Signals.RATE + " Hz. A voice is the filter, with all its channels.";
        return table(Lists.concat(List.of("Sample"), targets), cells, legend);
    }

    static String time(Figure figure) {
        if (figure instanceof Figure.PerSample cost) {
            String error = cost.error().isPresent()
                    ? " (" + Numbers.decibels(cost.error().getAsDouble()) + ")"
                    : "";
            return String.format(Locale.ROOT, "%.2f ns%s", cost.nanoseconds(), error);
        }
        if (figure instanceof Figure.Elapsed elapsed) {
            return String.format(Locale.ROOT, "%,.0f ms", elapsed.nanoseconds() / 1e6);
        }
        return figure instanceof Figure.OutOfHeap ? "out of heap" : "";
    }

    private static String count(Figure figure) {
        if (figure instanceof Figure.Missing missing) {
            return "not measured: " + missing.reason();
        }
        double voices = Math.floor(1e9 / Signals.RATE / figure.time().orElseThrow());
        return String.format(Locale.ROOT, "%,.0f", voices);
    }

    private static String table(List<String> heads, List<List<String>> rows, String legend) {
        return rows.isEmpty()
                ? ""
                : line(heads) + "|---".repeat(heads.size()) + "|\n" + Lists.join("", rows, Tables::line) + "\n" + legend
                        + "\n\n";
    }

    private static String line(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}

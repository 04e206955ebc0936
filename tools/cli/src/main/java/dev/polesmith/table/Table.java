package dev.polesmith.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A CSV file of measurements, a sample to a line. Its chosen columns are numbers, and all else is text to pass on. */
public final class Table {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)\\s*(?:(?:grand |sub)?totals?|sum|summe|mean|average)\\W*");

    private final CsvText source;
    private final Heading heading;
    private final List<Integer> chosen;
    private final Notation notation;
    private final List<DoubleStream.Builder> values;
    private final BitSet samples = new BitSet();

    /** An empty line that is a missing sample if another sample follows. */
    private @Nullable Line gap;

    private @Nullable Line last;

    private Table(CsvText source, List<String> wanted, Optional<Notation> given) {
        this.source = source;
        this.heading = Heading.of(source, wanted);
        this.chosen = heading.choose(wanted);
        this.notation = given.orElseGet(() -> NotationSurvey.of(source, heading, chosen));
        this.values = Lists.map(chosen, column -> DoubleStream.builder());
    }

    /** Columns are wanted by name or number. Refuses the first cell among them that is not a number. */
    public static Table read(Path path, List<String> wanted, Optional<Notation> notation, Messages messages) {
        Table table = new Table(CsvText.read(path, notation), wanted, notation);
        table.source.forEach(table::take);
        table.checkLastLine();
        if (table.heading.lines().size() > 1) {
            messages.note(
                    Place.whole(path),
                    "lines 1 to " + table.heading.end() + " are taken for the heading, and are copied as they are",
                    "if a sample is among them, write it as a plain number");
        }
        return table;
    }

    private void take(Line line) {
        if (line.number() <= heading.end()) {
            return;
        }
        if (line.isEmpty()) {
            boolean hasCells = line.cells().size() > 1 || heading.room() == 1;
            gap = gap == null && hasCells && (last != null || heading.end() > 0) ? line : gap;
            return;
        }
        if (gap != null) {
            throw source.refusal(
                    gap,
                    0,
                    "line " + gap.number() + " is empty, so a sample may be missing",
                    "fill it in, or delete the line if none is");
        }
        if (line.width() > heading.room()) {
            throw source.refusal(
                    line,
                    heading.room(),
                    "line " + line.number() + " has " + line.width() + " cells, and the table has "
                            + Words.count(heading.room(), "column"),
                    "put quotes around a cell that holds the separator, or give every column a name");
        }
        for (int i = 0; i < chosen.size(); i++) {
            values.get(i).add(value(line, chosen.get(i)));
        }
        samples.set(line.number());
        last = line;
    }

    private double value(Line line, int column) {
        String cell = line.cell(column);
        double value = notation.value(cell);
        if (Double.isFinite(value)) {
            return value;
        }
        String subject = "line " + line.number() + " has " + (cell.isBlank() ? "an empty cell" : Words.quoted(cell))
                + " in " + heading.title(column);
        if (Notation.isMissing(cell)) {
            throw source.refusal(
                    line,
                    column,
                    subject + ", and a filter needs every sample",
                    "fill it in, as from its neighbours; a line that is no sample must go");
        }
        if (Double.isNaN(value) && Notation.isNumber(cell)) {
            throw source.refusal(
                    line,
                    column,
                    subject + ", but the decimal mark is a " + notation.word(),
                    "write all the numbers alike");
        }
        throw source.refusal(
                line,
                column,
                subject + ", which is not a number that can be filtered",
                "write it like `" + notation.text(-1.5) + "`, with no unit; a line that is no sample must go");
    }

    private void checkLastLine() {
        if (last == null) {
            throw new Refusal(
                    source.path().toString(), "the file holds no samples", "check that it is the file that you meant");
        }
        if (SUMMARY.matcher(last.cell(0)).matches()) {
            throw source.refusal(
                    last, 0, "line " + last.number() + " looks like a summary, and not a sample", "delete it");
        }
    }

    /** Hands over the samples of each chosen column. It can do so once. */
    public double[][] takeColumns() {
        return values.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    }

    /** Writes the file as it was, with other samples in the chosen columns. */
    void write(double[][] columns, Writer writer) throws IOException {
        writer.write(source.marked() ? "\ufeff" : "");
        // With the usual comment character, the library would put quotes around a title that starts with #.
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(source.separator())
                .commentCharacter('\0')
                .lineDelimiter(source.text().contains("\r\n") ? LineDelimiter.CRLF : LineDelimiter.LF)
                .build(writer);
        int[] sample = {0};
        source.forEach(line -> {
            List<String> cells = new ArrayList<>(line.cells());
            if (samples.get(line.number())) {
                for (int i = 0; i < columns.length; i++) {
                    cells.set(chosen.get(i), notation.text(columns[i][sample[0]]));
                }
                sample[0]++;
            }
            csv.writeRecord(cells);
        });
        csv.flush();
    }
}

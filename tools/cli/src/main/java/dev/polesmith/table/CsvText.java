package dev.polesmith.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.polesmith.source.Message;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's text, split into lines and cells each time that it is gone through.
 *
 * @param marked whether a copy in UTF-8 needs a byte-order mark, to be read as the file was
 */
record CsvText(Path path, String text, char separator, boolean marked) {
    /** So many lines show how the file is laid out. */
    private static final int SAMPLE = 2000;

    private static final int MOST_MEBIBYTES = 64;

    /** A last line, which only a quote that is left open can swallow. */
    private static final String END = "\u0001";

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("\\s*[-+\u2212]?\\d[\\d.]*(?:,\\d+(?:[eE][-+]?\\d+)?)?\\s*");

    /** {@code notation} is the user's word on the decimal mark. */
    static CsvText read(Path path, Optional<Notation> notation) {
        byte[] bytes = bytes(path);
        String text = SourceText.decode(bytes);
        if (text.equals("\ufffd") || text.chars().anyMatch(letter -> letter < '\t')) {
            throw new Refusal(
                    path.toString(),
                    "this file is not text",
                    "save a spreadsheet as CSV; a sound is written to `.wav` or `.aiff`");
        }
        boolean hasMark = text.startsWith("\ufeff");
        boolean marked = hasMark || !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
        CsvText single = new CsvText(path, text.substring(hasMark ? 1 : 0).replace("\r\r\n", "\r\n"), ';', marked);
        return Stream.of('\t', ';', '|', ',', ' ')
                .map(separator -> new CsvText(path, single.text(), separator, marked))
                .filter(CsvText::fallsIntoColumns)
                .findFirst()
                .filter(split -> !split.splitsNumbers(notation))
                .orElse(single);
    }

    private static byte[] bytes(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new Refusal(
                    path.toString(),
                    Files.exists(path) ? "this is not an ordinary file" : "there is no such file",
                    "check the name and the folder");
        }
        try {
            if (Files.size(path) > MOST_MEBIBYTES << 20) {
                throw new Refusal(
                        path.toString(),
                        "the file is larger than " + MOST_MEBIBYTES + " MiB",
                        "split it, or save the measurements as a WAV file of floats");
            }
            return Files.readAllBytes(path);
        } catch (IOException fault) {
            throw new Refusal(path.toString(), "the file cannot be read", "check its permissions");
        }
    }

    /** Whether most lines with digits have several cells, and a number among them. A space may also mark thousands. */
    private boolean fallsIntoColumns() {
        List<Line> lines = Lists.filter(
                sample(),
                line -> line.cells().stream().flatMapToInt(String::chars).anyMatch(Character::isDigit));
        long split = lines.stream()
                .filter(line -> line.cells().size() > 1 && line.hasNumber())
                .filter(line -> separator != ' ' || !Notation.isNumber(String.join(" ", line.cells())))
                .count();
        return 2 * split > lines.size();
    }

    /** Whether the commas are those of one column of decimals, as in 1,5. */
    private boolean splitsNumbers(Optional<Notation> notation) {
        List<Line> lines = Lists.filter(sample(), line -> !line.isEmpty());
        List<Line> numbers = Lists.filter(lines, Line::hasNumber);
        if (separator != ','
                || !numbers.stream()
                        .allMatch(line -> DECIMAL_COMMA
                                        .matcher(String.join(",", line.cells()))
                                        .matches()
                                && Notation.COMMA.reads(String.join(",", line.cells())))) {
            return false;
        }
        int first = lines.indexOf(numbers.get(0));
        if (first > 0 && lines.get(first - 1).cells().size() > 1) {
            return false;
        }
        if (notation.isEmpty() && first == 0) {
            Line line = Lists.find(numbers, each -> each.cells().size() > 1).orElseThrow();
            throw refusal(
                    line,
                    0,
                    Words.quoted(String.join(",", line.cells())) + " may be one number or two",
                    "add `--decimal comma` for one, or `--decimal point` for two columns");
        }
        return notation.orElse(Notation.COMMA) == Notation.COMMA;
    }

    private Stream<Line> records() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text + (text.endsWith("\n") || text.endsWith("\r") ? "" : "\n") + END)
                .stream()
                .map(this::line)
                .filter(line -> !line.cells().equals(List.of(END)));
    }

    private Line line(CsvRecord record) {
        return new Line((int) record.getStartingLineNumber(), record.getFields());
    }

    /** The first lines, as far as they can be read. */
    List<Line> sample() {
        List<Line> lines = new ArrayList<>();
        try {
            records().limit(SAMPLE).forEachOrdered(lines::add);
        } catch (CsvParseException tooLong) {
            // Either this is not the separator, or forEach will report it.
        }
        return lines;
    }

    void forEach(Consumer<Line> action) {
        try {
            records().forEachOrdered(line -> {
                int last = line.cells().size() - 1;
                if (line.cell(last).endsWith(END)) {
                    throw refusal(line, last, "this quote is never closed", "close it, or delete it");
                }
                action.accept(line);
            });
        } catch (CsvParseException fault) {
            throw new Refusal(
                    path.toString(),
                    "the file cannot be read as CSV: " + Words.oneLine(String.valueOf(fault.getMessage())),
                    "look there for a quote that is never closed, or a line that is far too long");
        }
    }

    /** An error that points at a cell. */
    Refusal refusal(Line line, int column, String cause, String cure) {
        String between = String.valueOf(separator);
        int offset = line.cells().stream()
                .limit(column)
                .mapToInt(cell -> cell.length() + 1)
                .sum();
        String shown = String.join(between, line.cells()).lines().findFirst().orElse("");
        Place place = new Place(path.toString(), line.number(), Math.min(offset, shown.length()) + 1, shown);
        return new Refusal(new Message(Message.Severity.ERROR, place, cause, cure).text());
    }
}

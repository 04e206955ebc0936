package dev.polesmith.table;

import dev.polesmith.source.Refusal;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above a file's measurements: any titles, a header and perhaps a line of units.
 *
 * @param lines without the empty ones
 * @param numeric the columns that hold numbers, counted from 0
 * @param width how many columns the measurements have
 */
record Heading(CsvText source, List<Line> lines, List<Integer> numeric, int width) {
    /** A measurement with a flaw: digits with no letter, or a decimal among words. */
    private static final Pattern DAMAGED = Pattern.compile("^\\P{L}*$|(?<![\\p{L}\\d.])\\d+[.,]\\d");

    /** The wanted columns help to find a header that has figures above it. */
    static Heading of(CsvText source, List<String> wanted) {
        List<Line> sample = Lists.filter(source.sample(), line -> !line.isEmpty());
        List<Line> body = Lists.filter(sample, Line::hasNumber);
        int most = body.stream().mapToInt(Line::width).max().orElse(0);
        List<Integer> numeric = Lists.filter(Lists.generate(most, column -> column), column -> isNumeric(body, column));
        if (numeric.isEmpty()) {
            source.forEach(line -> {});
            throw new Refusal(
                    source.path().toString(),
                    sample.isEmpty() ? "the file is empty" : "the file has no column of numbers",
                    "give each sample a line, with plain numbers such as `-1.5` between commas, semicolons or tabs");
        }
        int named = IntStream.range(0, sample.size())
                .filter(i -> wanted.stream()
                        .anyMatch(name -> Notation.isWord(name)
                                && !columnsNamed(sample.get(i), name).isEmpty()))
                .findFirst()
                .orElse(-1);
        int count = named + 1;
        for (int i = count; i < sample.size() && !isAllNumbers(sample.get(i), numeric); i++) {
            count = isHeading(sample.get(i), sample.subList(0, count), numeric) ? i + 1 : count;
        }
        List<Line> below = sample.subList(count, sample.size());
        int width = below.stream()
                .mapToInt(Line::width)
                .sorted()
                .skip(below.size() / 2)
                .findFirst()
                .orElse(most);
        return new Heading(source, sample.subList(0, count), numeric, width);
    }

    private static boolean isNumeric(List<Line> body, int column) {
        long numbers = body.stream()
                .filter(line -> Notation.isNumber(line.cell(column)))
                .count();
        return numbers > 0
                && numbers
                        >= body.stream()
                                .filter(line -> Notation.isWord(line.cell(column)))
                                .count();
    }

    private static boolean isAllNumbers(Line line, List<Integer> numeric) {
        return numeric.stream().allMatch(column -> Notation.isNumber(line.cell(column)));
    }

    /** A title stands alone, and a header has words above the numbers. Some of its names may be numbers, if no header is above it. */
    private static boolean isHeading(Line line, List<Line> above, List<Integer> numeric) {
        List<String> cells = Lists.map(numeric, line::cell);
        List<String> words = Lists.filter(cells, Notation::isWord);
        if (words.stream()
                .anyMatch(word -> word.chars().anyMatch(Character::isDigit)
                        && DAMAGED.matcher(word).find())) {
            return false;
        }
        if (cells.stream().anyMatch(Notation::isNumber)) {
            return Notation.isWord(cells.get(0)) && above.stream().allMatch(other -> other.width() < line.width());
        }
        return !words.isEmpty() || (line.cells().size() == 1 && Notation.isWord(line.cell(0)));
    }

    private static List<Integer> columnsNamed(Line line, String name) {
        List<Integer> all = Lists.generate(line.cells().size(), column -> column);
        List<Integer> exact =
                Lists.filter(all, column -> line.cell(column).strip().equals(name));
        return !exact.isEmpty()
                ? exact
                : Lists.filter(all, column -> plain(line.cell(column)).equals(plain(name)));
    }

    private static String plain(String name) {
        return Words.oneLine(Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    }

    /** The number of its last line, or 0. */
    int end() {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
    }

    /** The first of its widest lines. A lone title above several columns is none. */
    Optional<Line> header() {
        return lines.stream().max(Comparator.comparingInt(Line::width)).filter(line -> line.width() > 1 || width == 1);
    }

    /** The most cells that a line may fill. */
    int room() {
        return header().map(line -> Math.max(line.cells().size(), 1)).orElse(width);
    }

    /** The columns that the user names or numbers. With none, it is the last, if no other holds numbers. */
    List<Integer> choose(List<String> wanted) {
        if (!wanted.isEmpty()) {
            return wanted.stream()
                    .flatMap(text -> columns(text.strip()).stream())
                    .distinct()
                    .toList();
        }
        if (numeric.equals(List.of(Math.max(width, header().map(Line::width).orElse(0)) - 1))) {
            return numeric;
        }
        throw new Refusal(
                source.path().toString(),
                "the file has several columns, and one of them may be the time",
                "say which to filter with `--column`: " + choices());
    }

    private List<Integer> columns(String text) {
        for (int i = lines.size() - 1; i >= 0 && !text.isEmpty(); i--) {
            Line line = lines.get(i);
            // Above the header, a number is a figure and not a name.
            List<Integer> found = Notation.isNumber(text) && !header().equals(Optional.of(line))
                    ? List.of()
                    : columnsNamed(line, text);
            if (found.size() > 1) {
                throw source.refusal(
                        line,
                        found.get(1),
                        "several columns are called " + Words.quoted(text),
                        "choose by number, as in `--column " + (found.get(0) + 1) + "`");
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (number >= 1 && number <= room()) {
            return List.of(number - 1);
        }
        if (text.contains(",")) {
            return Lists.flatMap(List.of(text.split(",", -1)), part -> columns(part.strip()));
        }
        throw new Refusal("--column", source.path() + " has no column " + Words.quoted(text), "use " + choices());
    }

    private String choices() {
        List<String> names = header().map(line -> Lists.map(numeric, line::cell)).orElse(List.of()).stream()
                .filter(name -> !name.isBlank())
                .limit(12)
                .toList();
        return (names.isEmpty() ? "" : Words.choices(names) + ", or ") + "a number from 1 to " + room();
    }

    /** As in "column `volts`" or "column 2". */
    String title(int column) {
        return "column "
                + header().map(line -> line.cell(column))
                        .filter(name -> !name.isBlank())
                        .map(Words::quoted)
                        .orElse(Integer.toString(column + 1));
    }
}

package dev.polesmith.importer;

import dev.polesmith.source.ListCommas;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits CSV, plain columns, pasted arrays and MATLAB's coefficient files into labelled rows of numbers. */
final class MatrixParser {
    /** The columns of a section, in SciPy's and MATLAB's order. */
    static final List<String> COLUMNS = List.of("b0", "b1", "b2", "a0", "a1", "a2");

    /** On one line. */
    private static final int MAX_LABELS = 16;

    /** Also a line typed at a prompt, unless it assigns numbers. */
    private static final Pattern COMMENT = Pattern.compile(Line.COMMENT
            + "|(?<!\\d)%|//|^\\s*+(?:-{3,}+\\s*+$|Section\\s*+#[\\s\\d:]*+$|sep=.$|In ?\\[\\d*+]:"
            + "|>>++(?!\\s*+\\w++\\s*+=\\s*+(?:[\\w.]*array\\()?[-+.\\d\\[]))");

    /** What stands between one array and the label of the next, on one line. */
    private static final Pattern BEFORE_LABEL =
            Pattern.compile("(?<=[\\]\\d.])[\\s,;]++(?=\\p{Alpha}\\w{0,40}+\\s*+[:=])");

    private static final Pattern LABEL = Pattern.compile("\\s*+(?:>>++\\s*+)?(\\p{Alpha}[\\w ]{0,40}+)[:=]");
    /** A number alone in round brackets keeps them, and is refused: a spreadsheet writes a negative one so. */
    private static final Pattern WRAPPING = Pattern.compile(
            "^Out ?\\[\\d++]:|(?:np\\.|numpy\\.)?(?:array|float64)\\(|dtype=[\\w.]++|\\((?![\\d.]++\\))|\\)");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern ITEM = Pattern.compile("[\\[\\]{};]|[^\\s,\\[\\]{};]++");
    private static final Pattern COMMA_ITEM = Pattern.compile("[^\\s;]++");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++,\\d++(?:[eE][-+]?\\d++)?");
    private static final Pattern STARTS_NUMBERS = Pattern.compile("[\\s,;]*+(?:[\\[{]|[-+]?\\.?\\d)");
    /** MATLAB displays a common factor above the numbers, and a wide matrix a few columns at a time. */
    private static final Pattern FACTOR = Pattern.compile("\\s*+(?:1\\.0++e|10\\^?)([-+]?\\d++)\\s*+[*\\u00d7]\\s*+");

    /** MATLAB's Live Editor gives a matrix's size, as in {@code sos = 2x6}. */
    private static final Pattern SIZE =
            Pattern.compile("(?:^|(?<==))\\s*+(\\d{1,4}) ?[x\\P{ASCII}] ?(\\d{1,4})(?: \\p{Alpha}++){0,3}\\s*+$");

    private static final Pattern TUPLE = Pattern.compile("(?<![\\w.])\\(\\s*+(?:[\\w.]*array\\(|\\[)");
    private static final Pattern NEGATED = Pattern.compile("(?i)(?<![\\w-])-a[12]");

    private static final Pattern SOME_COLUMNS =
            Pattern.compile("\\s*+Columns? (\\d++)(?: (?:through|and) \\d++)?:?\\s*+");

    /**
     * The numbers under a label, or under none.
     *
     * @param vectors those in each pair of brackets that holds no brackets or semicolons, over any number of lines
     */
    record Block(Token label, List<List<Token>> rows, List<List<Token>> vectors) {
        List<Token> numbers() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** The columns are those of a header row, or empty without one. A tuple is how Python shows a design's result. */
    record Matrices(List<Block> blocks, List<String> columns, boolean tuple) {}

    private record Size(Place place, Block block, int count) {}

    private final Messages messages;
    private final boolean decimalCommas;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Token> row = new ArrayList<>();
    private final Deque<Place> brackets = new ArrayDeque<>();
    private final List<Size> sizes = new ArrayList<>();
    /** What the outer brackets hold so far, and whether that is a plain list. */
    private final List<Token> vector = new ArrayList<>();

    private boolean flat;
    private List<String> columns = List.of();
    /** That of the block's common factor. */
    private String exponent = "";
    /** The block's rows that later columns have still to be added to. */
    private final Deque<List<Token>> shortRows = new ArrayDeque<>();

    private MatrixParser(boolean decimalCommas, Messages messages) {
        this.decimalCommas = decimalCommas;
        this.messages = messages;
    }

    /** Whether the line holds, after any label, only numbers or most of a section. */
    static boolean recognises(Line written) {
        return pieces(bare(written)).stream().anyMatch(MatrixParser::holdsNumbers);
    }

    private static boolean holdsNumbers(Line line) {
        Matcher label = LABEL.matcher(line.text());
        List<Token> items = line.tokens(ITEM, label.lookingAt() ? label.end() : 0);
        long numbers = items.stream().filter(Token::isNumber).count();
        return numbers >= COLUMNS.size() - 1 || (numbers > 0 && items.stream().allMatch(MatrixParser::isNumeric));
    }

    /** A line that starts with a label or with numbers, cut before each further label. */
    private static List<Line> pieces(Line line) {
        Matcher label = LABEL.matcher(line.text());
        int start = label.lookingAt() ? label.end() : 0;
        if (!STARTS_NUMBERS.matcher(line.text().substring(start)).lookingAt()) {
            return List.of(line);
        }
        List<Line> pieces = new ArrayList<>();
        Matcher gap =
                BEFORE_LABEL.matcher(line.text()).region(start, line.text().length());
        int from = 0;
        while (pieces.size() < MAX_LABELS && gap.find()) {
            pieces.add(line.between(from, gap.start()));
            from = gap.end();
        }
        pieces.add(line.between(from, line.text().length()));
        return pieces;
    }

    private static boolean isNumeric(Token item) {
        return item.isNumber() || item.text().matches("[\\[\\]{};]");
    }

    static Matrices parse(SourceText source, Messages messages) {
        List<Line> lines = Line.of(source);
        MatrixParser parser = new MatrixParser(
                lines.stream().map(MatrixParser::bare).anyMatch(MatrixParser::hasDecimalCommas), messages);
        for (Line line : lines) {
            if (!parser.header(line) && !parser.caption(line)) {
                pieces(bare(line)).forEach(parser::sized);
            }
        }
        parser.endRow();
        if (!parser.brackets.isEmpty()) {
            messages.error(
                    parser.brackets.peek(), "this bracket is never closed", "check that the whole array is here");
        }
        parser.sizes.forEach(parser::check);
        boolean tuple = lines.stream()
                .anyMatch(line -> TUPLE.matcher(line.before(COMMENT).text()).find());
        return new Matrices(parser.blocks, parser.columns, tuple);
    }

    private void check(Size size) {
        int found = size.block().numbers().size();
        if (found != size.count()) {
            messages.error(
                    size.place(),
                    "this size makes " + Words.count(size.count(), "number") + ", but the file has " + found,
                    "copy the whole array");
        }
    }

    /** The line without its comment, its quotes and NumPy's wrapping. A comma within quotes is a decimal mark. */
    private static Line bare(Line line) {
        String text = QUOTED.matcher(line.before(COMMENT).text())
                .replaceAll(cell ->
                        Matcher.quoteReplacement(cell.group().replace('"', ' ').replace(',', '.')));
        String bare = WRAPPING.matcher(text)
                .replaceAll(found -> " ".repeat(found.group().length()));
        return new Line(line.start(), bare);
    }

    /** Commas are decimal marks where something else separates the numbers. */
    private static boolean hasDecimalCommas(Line line) {
        List<Token> cells = line.tokens(COMMA_ITEM, 0);
        return cells.size() > 1
                && cells.stream()
                        .allMatch(cell -> cell.isNumber() && !cell.text().endsWith(","))
                && cells.stream().map(Token::text).anyMatch(COMMA_NUMBER.asMatchPredicate());
    }

    /** Takes a row that names the columns, even in a comment. Pandas numbers them instead. */
    private boolean header(Line line) {
        List<String> written = List.of(line.text().toLowerCase(Locale.ROOT).split("[\\s,;\"#%]++", -1));
        List<String> words = Lists.filter(Lists.map(written, Words::normal), word -> !word.isEmpty());
        List<String> names = words.stream().filter(COLUMNS::contains).toList();
        boolean numbered = blocks.isEmpty() && words.equals(List.of("0", "1", "2", "3", "4", "5"));
        boolean named = names.size() == COLUMNS.size()
                && names.containsAll(COLUMNS)
                && words.stream().noneMatch(word -> word.matches(".*[\\[=].*"));
        if (named && NEGATED.matcher(line.text()).find()) {
            messages.error(
                    line.place(),
                    "this header negates the feedback",
                    "write a1 and a2 as SciPy and MATLAB do, with the other sign, and remove the header's minus signs");
        }
        if (numbered || named) {
            columns = numbered ? COLUMNS : names;
        }
        return numbered || named;
    }

    /** Takes a line that MATLAB or Octave puts above displayed numbers. */
    private boolean caption(Line line) {
        Matcher factor = FACTOR.matcher(line.text());
        Matcher some = SOME_COLUMNS.matcher(line.text());
        if (factor.matches()) {
            exponent = "e" + factor.group(1);
        } else if (some.matches() && !some.group(1).equals("1") && !blocks.isEmpty()) {
            shortRows.clear();
            shortRows.addAll(blocks.get(blocks.size() - 1).rows());
        }
        return factor.matches() || some.matches();
    }

    private void sized(Line line) {
        Matcher size = SIZE.matcher(line.text());
        if (!size.find()) {
            line(line);
            return;
        }
        line(line.between(0, size.start()));
        if (!blocks.isEmpty()) {
            int count = Integer.parseInt(size.group(1)) * Integer.parseInt(size.group(2));
            sizes.add(new Size(line.place(size.start(1)), blocks.get(blocks.size() - 1), count));
        }
    }

    private void line(Line line) {
        if (line.isBlank()) {
            return;
        }
        Matcher label = LABEL.matcher(line.text());
        boolean labelled = label.lookingAt();
        String rest = line.text().substring(labelled ? label.end() : 0);
        boolean numeric = rest.isBlank() || STARTS_NUMBERS.matcher(rest).lookingAt();
        if (blocks.isEmpty() && !holdsNumbers(line) && !numeric) {
            StrayText.aboveCoefficients(line, messages);
            return;
        }
        if (labelled || blocks.isEmpty()) {
            endRow();
            exponent = labelled ? "" : exponent;
            shortRows.clear();
            Token name = labelled ? line.token(label, 1) : new Token(line.place(), "");
            blocks.add(new Block(name, new ArrayList<>(), new ArrayList<>()));
        }
        if (!decimalCommas
                && brackets.isEmpty()
                && COMMA_NUMBER.matcher(rest.strip()).matches()) {
            messages.error(
                    line.place(),
                    Words.quoted(rest) + " is ambiguous: it may be one number or two",
                    "write decimals with a point, and a space after a comma that separates numbers");
            return;
        }
        items(line.tokens(decimalCommas ? COMMA_ITEM : ITEM, labelled ? label.end() : 0));
    }

    /** NumPy wraps a row within its inner brackets, and MATLAB after three dots; any other line ends its row. */
    private void items(List<Token> items) {
        boolean continued =
                items.size() > 1 && items.get(items.size() - 1).text().equals("...");
        for (Token item : continued ? items.subList(0, items.size() - 1) : items) {
            switch (item.text()) {
                case "[", "{" -> {
                    endRow();
                    vector.clear();
                    flat = brackets.isEmpty();
                    brackets.push(item.place());
                }
                case "]", "}" -> {
                    endRow();
                    if (brackets.poll() != null && flat && !vector.isEmpty()) {
                        blocks.get(blocks.size() - 1).vectors().add(List.copyOf(vector));
                    }
                    flat = false;
                }
                case ";" -> {
                    if (!brackets.isEmpty()) {
                        endRow();
                        flat = false;
                    }
                }
                default -> row.add(item);
            }
        }
        if (!continued && brackets.size() < 2) {
            endRow();
        }
    }

    private void endRow() {
        if (!row.isEmpty()) {
            ListCommas.check(Lists.map(row, cell -> new Node.Scalar(cell.place(), cell.text())), messages);
            List<Token> cells =
                    Lists.map(row, cell -> cell.isNumber() ? new Token(cell.place(), cell.text() + exponent) : cell);
            vector.addAll(cells);
            if (shortRows.isEmpty()) {
                blocks.get(blocks.size() - 1).rows().add(new ArrayList<>(cells));
            } else {
                shortRows.remove().addAll(cells);
            }
            row.clear();
        }
    }
}

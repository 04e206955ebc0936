package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads SciPy's and MATLAB's sections, scale values, numerators and denominators. */
final class MatrixReader {
    private static final Pattern OTHER_BASE =
            Pattern.compile("\\s*+%\\s*+Coefficient Format\\s*+:\\s*+(Hex|Bin)", Pattern.CASE_INSENSITIVE);
    private static final int WIDTH = MatrixParser.COLUMNS.size();

    private final Messages messages;
    private final List<String> columns;
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    private MatrixReader(List<String> columns, Messages messages) {
        this.columns = columns;
        this.messages = messages;
    }

    static boolean recognises(Line line) {
        return OTHER_BASE.matcher(line.text()).lookingAt() || MatrixParser.recognises(line);
    }

    static Reading read(SourceText source, Messages messages) {
        String format = "filter coefficients (SciPy or MATLAB)";
        Optional<Line> otherBase = Line.of(source).stream()
                .filter(line -> OTHER_BASE.matcher(line.text()).lookingAt())
                .findFirst();
        if (otherBase.isPresent()) {
            messages.error(
                    otherBase.get().place(),
                    "the coefficients are not decimal",
                    "export them again with the format set to Decimal");
            return new Reading(format, List.of(), List.of());
        }
        MatrixParser.Matrices matrices = MatrixParser.parse(source, messages);
        MatrixReader reader = new MatrixReader(matrices.columns(), messages);
        reader.blocks(matrices.blocks());
        return new Reading(format, List.copyOf(reader.remarks), reader.steps);
    }

    private enum Part {
        NUMERATOR,
        DENOMINATOR,
        SCALE,
        SECTIONS;

        static Part of(MatrixParser.Block block) {
            return switch (Words.normal(block.label().text())) {
                case "b", "num", "numerator", "taps" -> NUMERATOR;
                case "a", "den", "denominator" -> DENOMINATOR;
                case "g", "k", "gain", "outputgain", "scale", "scalevalues" -> SCALE;
                default -> SECTIONS;
            };
        }
    }

    private void blocks(List<MatrixParser.Block> blocks) {
        Map<Part, List<MatrixParser.Block>> parts = new EnumMap<>(Part.class);
        for (MatrixParser.Block block : blocks) {
            if (block.rows().isEmpty()) {
                messages.error(
                        block.label().place(),
                        "no numbers follow "
                                + Words.quoted(block.label().place().lineText()),
                        "add them, or put `#` before the line");
            } else {
                parts.computeIfAbsent(Part.of(block), part -> new ArrayList<>()).add(block);
            }
        }
        List<MatrixParser.Block> matrices = parts.getOrDefault(Part.SECTIONS, List.of());
        List<MatrixParser.Block> numerators = parts.getOrDefault(Part.NUMERATOR, List.of());
        List<MatrixParser.Block> scales = parts.getOrDefault(Part.SCALE, List.of());
        matrices.forEach(this::sections);
        fractions(numerators, parts.getOrDefault(Part.DENOMINATOR, List.of()));
        if (steps.size() > 1) {
            messages.note(
                    steps.get(1).place(),
                    "the file holds " + steps.size() + " filters, which are put in series",
                    "if they are separate filters, import each from a file of its own");
        }
        if (matrices.isEmpty() && numerators.isEmpty() && !scales.isEmpty()) {
            messages.error(
                    scales.get(0).label().place(),
                    "there is no filter to scale",
                    "add its `SOS Matrix:` or `Numerator:`");
        }
        Token.numbers(scales.stream().flatMap(block -> block.numbers().stream()).toList(), messages)
                .filter(values -> !values.isEmpty() && !steps.isEmpty())
                .ifPresent(this::scale);
        blocks.stream()
                .filter(MatrixReader::looksRounded)
                .findFirst()
                .ifPresent(block -> messages.warning(
                        block.label().place(),
                        "the numbers have four decimals, as MATLAB displays them, and rounding moves the poles",
                        "if more digits exist, copy them after `format long`"));
    }

    private static boolean looksRounded(MatrixParser.Block block) {
        List<Token> fractional = block.numbers().stream()
                .filter(token -> !token.text().matches("[-+]?\\d++"))
                .toList();
        return Part.of(block) != Part.SCALE
                && fractional.size() > 2
                && fractional.stream().allMatch(token -> token.text().matches("-?\\d++\\.\\d{4}(?:e[-+]\\d++)?"));
    }

    private void sections(MatrixParser.Block block) {
        List<List<Token>> rows = block.rows();
        if (rows.stream().allMatch(row -> row.size() == 1)
                || (rows.size() == 1 && rows.get(0).size() > WIDTH + 1)) {
            messages.error(
                    block.label().place(),
                    "a list of " + Words.count(block.numbers().size(), "number") + " does not say what it holds",
                    "write rows of b0 b1 b2 a0 a1 a2, or put `b:` before a numerator or FIR and `a:` before a denominator");
            return;
        }
        if (mayBeAFraction(rows)) {
            String cure = "put `b =` before a numerator and `a =` before a denominator, each on a line of its own";
            if (rows.get(1).size() != WIDTH) {
                messages.error(
                        block.label().place(),
                        "these two rows are not sections of six numbers",
                        cure + "; write sections as b0 b1 b2 a0 a1 a2");
                return;
            }
            messages.warning(
                    block.label().place(),
                    "these two rows are read as sections, but look like a numerator and a denominator",
                    cure);
        }
        boolean indexed = !columns.isEmpty() && (isCountedFrom(0, rows) || isCountedFrom(1, rows));
        List<Step.Row> sections = rows.stream()
                .flatMap(row -> section(indexed ? row.subList(1, row.size()) : row).stream())
                .toList();
        if (!sections.isEmpty()) {
            steps.add(new Step.Sections(sections.get(0).place(), sections));
        }
    }

    /** As in the pair that SciPy's designs return. A denominator starts with 1, and a section has its 1 at a0. */
    private boolean mayBeAFraction(List<List<Token>> rows) {
        int a0 = MatrixParser.COLUMNS.indexOf("a0");
        return columns.isEmpty()
                && rows.size() == 2
                && rows.get(0).size() == rows.get(1).size()
                && rows.get(1).get(0).isOne()
                && rows.stream()
                        .noneMatch(row -> row.size() >= WIDTH && row.get(a0).isOne());
    }

    private static boolean isCountedFrom(int first, List<List<Token>> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).size() == WIDTH + 1
                        && rows.get(i).get(0).text().equals(Integer.toString(first + i)));
    }

    /** Below a header, words may follow a row's six numbers. */
    private List<Token> withoutWords(List<Token> row) {
        if (columns.isEmpty() || row.size() <= WIDTH || row.stream().skip(WIDTH).anyMatch(Token::isNumber)) {
            return row;
        }
        remarks.add("The text after the coefficients is left out.");
        return row.subList(0, WIDTH);
    }

    private Optional<Step.Row> section(List<Token> cells) {
        List<Token> row = withoutWords(cells);
        Place place = row.get(0).place();
        Optional<Token> word = row.stream().filter(token -> !token.isNumber()).findFirst();
        Optional<List<Double>> numbers = Token.numbers(word.map(List::of).orElse(row), messages);
        if (numbers.isPresent() && row.size() != WIDTH) {
            return messages.refuse(
                    place,
                    "a section has six numbers, but this row has " + row.size(),
                    row.size() == WIDTH - 1
                            ? "write b0 b1 b2 a0 a1 a2: add a0, which is usually 1, and check that a1 and a2 are subtracted"
                            : "write b0 b1 b2 a0 a1 a2, with a point as the decimal mark");
        }
        List<String> order = columns.isEmpty() ? MatrixParser.COLUMNS : columns;
        return numbers.map(values -> new Step.Row(
                place,
                MatrixParser.COLUMNS.stream()
                        .map(name -> values.get(order.indexOf(name)))
                        .toList()));
    }

    private void fractions(List<MatrixParser.Block> numerators, List<MatrixParser.Block> denominators) {
        if (!denominators.isEmpty() && denominators.size() != numerators.size()) {
            messages.error(
                    denominators.get(denominators.size() - 1).label().place(),
                    "the file has " + Words.count(numerators.size(), "numerator") + " and "
                            + Words.count(denominators.size(), "denominator"),
                    "give each denominator one numerator");
            return;
        }
        for (int i = 0; i < numerators.size(); i++) {
            Optional<List<Double>> b = list(numerators.get(i));
            Optional<List<Double>> a = denominators.isEmpty() ? Optional.of(List.of()) : list(denominators.get(i));
            if (b.isPresent() && a.isPresent()) {
                steps.add(new Step.Fraction(numerators.get(i).label().place(), b.get(), a.get()));
            }
        }
    }

    private Optional<List<Double>> list(MatrixParser.Block block) {
        List<List<Token>> rows = block.rows();
        if (rows.size() > 1 && rows.stream().allMatch(row -> row.size() == 3)) {
            return messages.refuse(
                    block.label().place(),
                    "these rows of three are ambiguous: they may be sections or one polynomial",
                    "write sections as rows of b0 b1 b2 a0 a1 a2, and a polynomial on one line");
        }
        return Token.numbers(block.numbers(), messages);
    }

    /** MATLAB gives a value before each section and one after the last. */
    private void scale(List<Double> factors) {
        remarks.add("The scale values are multiplied into the numerators.");
        Step first = steps.get(0);
        if (first instanceof Step.Sections sections) {
            List<Step.Row> rows = new ArrayList<>(sections.rows());
            for (int i = 0; i < factors.size(); i++) {
                int index = Math.min(i, rows.size() - 1);
                Step.Row row = rows.get(index);
                rows.set(index, new Step.Row(row.place(), scaled(row.values(), WIDTH / 2, factors.get(i))));
            }
            steps.set(0, new Step.Sections(sections.place(), rows));
        } else if (first instanceof Step.Fraction fraction) {
            double product = factors.stream().reduce(1.0, (x, y) -> x * y);
            steps.set(
                    0,
                    new Step.Fraction(
                            first.place(), scaled(fraction.b(), fraction.b().size(), product), fraction.a()));
        }
    }

    private static List<Double> scaled(List<Double> values, int count, double factor) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> i < count ? values.get(i) * factor : values.get(i))
                .toList();
    }
}

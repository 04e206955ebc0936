package dev.polesmith.importer;

import dev.polesmith.importer.MatrixParser.Block;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads SciPy's and MATLAB's sections, scale values, numerators and denominators. */
final class MatrixReader {
    private static final Pattern OTHER_BASE =
            Pattern.compile("\\s*+%\\s*+Coefficient Format\\s*+:\\s*+(Hex|Bin)", Pattern.CASE_INSENSITIVE);
    private static final String FORMAT = "filter coefficients (SciPy or MATLAB)";
    private static final int WIDTH = MatrixParser.COLUMNS.size();

    private final Messages messages;
    private final List<String> columns;
    private final boolean tuple;
    private final ImportedStages stages = new ImportedStages(FORMAT);

    private MatrixReader(MatrixParser.Matrices matrices, Messages messages) {
        this.columns = matrices.columns();
        this.tuple = matrices.tuple();
        this.messages = messages;
    }

    static boolean recognises(Line line) {
        return OTHER_BASE.matcher(line.text()).lookingAt() || MatrixParser.recognises(line);
    }

    static ImportedStages read(SourceText source, Messages messages) {

        Optional<Line> otherBase = Lists.find(
                Line.of(source), line -> OTHER_BASE.matcher(line.text()).lookingAt());
        if (otherBase.isPresent()) {
            messages.error(
                    otherBase.get().place(),
                    "the coefficients are not decimal",
                    "export them again with the format set to Decimal");
            return new ImportedStages(FORMAT);
        }
        MatrixParser.Matrices matrices = MatrixParser.parse(source, messages);
        MatrixReader reader = new MatrixReader(matrices, messages);
        reader.blocks(matrices.blocks());
        return reader.stages;
    }

    private enum Part {
        NUMERATOR,
        DENOMINATOR,
        SCALE,
        SECTIONS;

        static Part of(Block block) {
            return switch (Words.normal(block.label().text())) {
                case "b", "num", "numerator", "taps" -> NUMERATOR;
                case "a", "den", "denominator" -> DENOMINATOR;
                case "g", "k", "gain", "outputgain", "scale", "scalevalues" -> SCALE;
                default -> SECTIONS;
            };
        }
    }

    private void blocks(List<Block> blocks) {
        Map<Part, List<Block>> parts = new EnumMap<>(Part.class);
        for (Block block : blocks) {
            if (block.rows().isEmpty()) {
                Place place = block.label().place();
                messages.error(
                        place,
                        "no numbers follow " + Words.quoted(place.lineText()),
                        "add them, or put `#` before the line");
            } else {
                parts.computeIfAbsent(Part.of(block), part -> new ArrayList<>()).add(block);
            }
        }
        List<Block> matrices = parts.getOrDefault(Part.SECTIONS, List.of());
        List<Block> numerators = parts.getOrDefault(Part.NUMERATOR, List.of());
        List<Block> scales = parts.getOrDefault(Part.SCALE, List.of());
        matrices.forEach(this::matrix);
        fractions(numerators, parts.getOrDefault(Part.DENOMINATOR, List.of()));
        if (stages.steps().size() > 1) {
            series(Stream.concat(matrices.stream(), numerators.stream())
                    .map(Block::label)
                    .toList());
        }
        if (matrices.isEmpty() && numerators.isEmpty() && !scales.isEmpty()) {
            messages.error(
                    scales.get(0).label().place(),
                    "there is no filter to scale",
                    "add its `SOS Matrix:` or `Numerator:`");
        }
        List<Token> factors = Lists.flatMap(scales, block -> block.numbers());
        Token.numbers(factors, messages)
                .filter(values -> !values.isEmpty() && !stages.steps().isEmpty())
                .ifPresent(values -> {
                    scale(values);
                    stages.printouts().add(new Printout(Lists.map(factors, List::of), List.of()));
                });
    }

    /** The parts of a cascade have one label, or count up. Other labels may name alternatives or channels. */
    private void series(List<Token> labels) {
        Token first = labels.get(0);
        Lists.find(labels, label -> !stem(label).equals(stem(first)))
                .ifPresentOrElse(
                        other -> messages.error(
                                other.place(),
                                "this may be in series with the filter on line "
                                        + first.place().line() + ", a separate filter, or the same in another form",
                                "keep one filter in the file, or for a series give all one form and one label"),
                        () -> stages.remarks()
                                .add("The file's " + stages.steps().size() + " filters are in series."));
    }

    private static String stem(Token label) {
        return Words.normal(label.text()).replaceAll("\\d", "");
    }

    /** Two lists may be the pair that SciPy's designs return. */
    private void matrix(Block block) {
        boolean bracketed = block.vectors().stream().mapToInt(List::size).sum()
                == block.numbers().size();
        List<List<Token>> lists = bracketed ? block.vectors() : block.rows();
        if (!columns.isEmpty() || lists.size() != 2) {
            sections(block);
            return;
        }
        Place place = lists.get(0).get(0).place();
        switch (bracketed && tuple ? TwoLists.FRACTION : TwoLists.of(lists.get(0), lists.get(1), bracketed)) {
            case SECTIONS -> sections(block);
            case FRACTION -> {
                stages.remarks().add("The two lists are read as a numerator and a denominator.");
                stages.addFraction(place, lists.get(0), lists.get(1), messages);
            }
            case UNCLEAR ->
                messages.error(
                        place,
                        "these two rows may be two sections, or a numerator and a denominator",
                        "put `b =` before a numerator and `a =` before a denominator, or write sections as rows of six"
                                + " below the line `b0 b1 b2 a0 a1 a2`");
        }
    }

    private void sections(Block block) {
        List<List<Token>> rows = block.rows();
        if (rows.stream().allMatch(row -> row.size() == 1)
                || (rows.size() == 1 && rows.get(0).size() > WIDTH + 1)) {
            messages.error(
                    block.label().place(),
                    "a list of " + Words.count(block.numbers().size(), "number") + " does not say what it holds",
                    "write rows of b0 b1 b2 a0 a1 a2, or put `b:` before a numerator or FIR and `a:` before a denominator");
            return;
        }
        boolean indexed = !columns.isEmpty() && (isCountedFrom(0, rows) || isCountedFrom(1, rows));
        List<ImportedStage.Row> sections = new ArrayList<>();
        Printout printout = new Printout(new ArrayList<>(), new ArrayList<>());
        for (List<Token> row : rows) {
            List<Token> cells = indexed ? row.subList(1, row.size()) : row;
            section(cells).ifPresent(six -> {
                sections.add(new ImportedStage.Row(cells.get(0).place(), Lists.map(six, Token::parsed)));
                printout.numerators().add(six.subList(0, WIDTH / 2));
                printout.denominators().add(six.subList(WIDTH / 2, WIDTH));
            });
        }
        if (!sections.isEmpty()) {
            stages.steps().add(new ImportedStage.Sections(sections.get(0).place(), sections));
            stages.printouts().add(printout);
        }
    }

    private static boolean isCountedFrom(int first, List<List<Token>> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).size() == WIDTH + 1
                        && rows.get(i).get(0).text().equals(Integer.toString(first + i)));
    }

    /** Below a header, words may follow a row's six numbers. */
    private List<Token> withoutWords(List<Token> row) {
        String words = row.stream().skip(WIDTH).map(Token::text).collect(Collectors.joining(" "));
        if (columns.isEmpty()
                || words.isEmpty()
                || row.stream().skip(WIDTH).anyMatch(Token::isNumber)
                || words.matches("(?i)off|false|no")
                || StrayText.mayChangeTheSound(words)) {
            return row;
        }
        stages.remarks().add("The text after the coefficients is left out.");
        return row.subList(0, WIDTH);
    }

    /** The six numbers of a row, in the usual order. */
    private Optional<List<Token>> section(List<Token> cells) {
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
        return numbers.map(values -> Lists.map(MatrixParser.COLUMNS, name -> row.get(order.indexOf(name))));
    }

    private void fractions(List<Block> numerators, List<Block> denominators) {
        if (!denominators.isEmpty() && denominators.size() != numerators.size()) {
            messages.error(
                    denominators.get(denominators.size() - 1).label().place(),
                    "the file has " + Words.count(numerators.size(), "numerator") + " and "
                            + Words.count(denominators.size(), "denominator"),
                    "give each denominator one numerator");
            return;
        }
        for (int i = 0; i < numerators.size(); i++) {
            Optional<List<Token>> b = list(numerators.get(i));
            Optional<List<Token>> a = denominators.isEmpty() ? Optional.of(List.of()) : list(denominators.get(i));
            if (b.isPresent() && a.isPresent()) {
                stages.addFraction(numerators.get(i).label().place(), b.get(), a.get(), messages);
            }
        }
    }

    /** A cascade may be given as a matrix of numerators and one of denominators, each row of order 1 to 4. */
    private Optional<List<Token>> list(Block block) {
        List<List<Token>> rows = block.rows();
        int width = rows.get(0).size();
        boolean wrapped = block.vectors().size() == 1 && (width != 3 || isPython(rows.get(0)));
        if (rows.size() > 1
                && width > 1
                && width < WIDTH
                && !wrapped
                && rows.stream().allMatch(row -> row.size() == width)) {
            return messages.refuse(
                    block.label().place(),
                    "these rows of " + width + " are ambiguous: they may be sections or one polynomial",
                    "write sections as rows of b0 b1 b2 a0 a1 a2, and a polynomial on one line");
        }
        return Optional.of(block.numbers());
    }

    /** Python wraps a list after a comma, where MATLAB starts a new row. */
    private static boolean isPython(List<Token> row) {
        return row.get(0).place().lineText().stripTrailing().endsWith(",");
    }

    /** MATLAB gives a value before each section and one after the last. */
    private void scale(List<Double> factors) {
        stages.remarks().add("The scale values are multiplied into the numerators.");
        ImportedStage first = stages.steps().get(0);
        if (first instanceof ImportedStage.Sections sections) {
            List<ImportedStage.Row> rows = new ArrayList<>(sections.rows());
            for (int i = 0; i < factors.size(); i++) {
                int index = Math.min(i, rows.size() - 1);
                ImportedStage.Row row = rows.get(index);
                rows.set(index, new ImportedStage.Row(row.place(), scaled(row.values(), WIDTH / 2, factors.get(i))));
            }
            stages.steps().set(0, new ImportedStage.Sections(sections.place(), rows));
        } else if (first instanceof ImportedStage.Fraction fraction) {
            double product = factors.stream().reduce(1.0, (x, y) -> x * y);
            List<Double> b = scaled(fraction.b(), fraction.b().size(), product);
            stages.steps().set(0, new ImportedStage.Fraction(first.place(), b, fraction.a()));
        }
    }

    private static List<Double> scaled(List<Double> values, int count, double factor) {
        return Lists.generate(values.size(), i -> i < count ? values.get(i) * factor : values.get(i));
    }
}

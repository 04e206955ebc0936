package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.CurveStage;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the points of a curve, from rows of Hz and dB or from a {@code GraphicEQ} line. */
final class CurveReader {
    /** REW starts its comments with a star. */
    private static final Pattern COMMENT = Pattern.compile("^\\s*+(?:\\*|//)|" + Line.COMMENT);

    private static final Pattern HEADER = Pattern.compile("[\\s\"*#]*+(?:freq|f\\b|hz\\b)", Pattern.CASE_INSENSITIVE);
    private static final Pattern THEN_PHASE = Pattern.compile("(?i)phase[^,;\\t]*+[\\s,;]*+$");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)khz|rad/s|linear|ohm");
    private static final Pattern POINT = Pattern.compile("[^;\\s][^;]*+");
    private static final Pattern WORD = Pattern.compile("[^\\s;\"]++");
    private static final Pattern CELL = Pattern.compile("[^\\s,\"]++");
    private static final Pattern QUOTED = Pattern.compile("(?<=\")[^\",][^\"]*+(?=\")|[^\\s,\"]++");

    private CurveReader() {}

    /** Whether most rows are two numbers, or the first is a header that starts with the frequency. */
    static boolean recognises(List<Line> lines) {
        List<Line> rows = rows(lines);
        long pairs = rows.stream()
                .map(CurveReader::cells)
                .filter(cells -> cells.size() == 2 && cells.stream().allMatch(Token::isNumber))
                .count();
        return (pairs >= 2 && 2 * pairs > rows.size())
                || header(lines).filter(line -> headsATable(line, rows)).isPresent();
    }

    /** A title above rows of coefficients may start with a frequency too, but has no name for each column. */
    private static boolean headsATable(Line header, List<Line> rows) {
        int columns = rows.isEmpty() ? 0 : cells(rows.get(rows.size() - 1)).size();
        return columns == 2
                || THEN_PHASE.matcher(header.text()).find()
                || (columns > 2 && header.text().split("[,;\t]", -1).length == columns);
    }

    private static List<Line> rows(List<Line> lines) {
        return Lists.filter(Lists.map(lines, line -> line.before(COMMENT)), line -> !line.isBlank());
    }

    private static boolean startsWithANumber(Line line) {
        List<Token> cells = cells(line);
        return !cells.isEmpty() && cells.get(0).isNumber();
    }

    /** The line just above the numbers, if it names the frequency first. It may be a comment. */
    private static Optional<Line> header(List<Line> lines) {
        int first =
                (int) lines.stream().takeWhile(line -> !startsWithANumber(line)).count();
        return first == 0 || first == lines.size()
                ? Optional.empty()
                : Optional.of(lines.get(first - 1))
                        .filter(line -> HEADER.matcher(line.text()).lookingAt());
    }

    /** A comma is a decimal mark in quotes, or where something else parts the cells. */
    private static List<Token> cells(Line line) {
        String text = line.text().strip();
        boolean commas = !text.contains(";") && (text.matches(".*(?:,\\s|\\s,).*") || !text.matches(".*\\s.*"));
        return line.tokens(commas ? (text.contains("\"") ? QUOTED : CELL) : WORD, 0);
    }

    static ImportedStages read(SourceText source, Messages messages) {
        ImportedStages stages = new ImportedStages("a curve of Hz and dB");
        List<Line> lines = Line.of(source);
        Optional<Line> header = header(lines);
        header.filter(line -> OTHER_UNIT.matcher(line.text()).find())
                .ifPresent(line -> messages.error(
                        line.place(), "these columns are not in Hz and dB", "export the curve again in those units"));
        boolean phase =
                header.filter(line -> THEN_PHASE.matcher(line.text()).find()).isPresent();
        List<List<Token>> points = new ArrayList<>();
        for (Line row : rows(lines)) {
            List<Token> cells = cells(row);
            if (!cells.isEmpty() && (!points.isEmpty() || startsWithANumber(row))) {
                points.add(phase && cells.size() == 3 ? cells.subList(0, 2) : cells);
            } else if (!header.map(Line::start).equals(Optional.of(row.start()))) {
                StrayText.aboveCoefficients(row, messages);
            }
        }
        if (phase) {
            stages.remarks().add("The phase is left out: a curve has the least phase that its levels allow.");
        }
        add(points.isEmpty() ? Place.whole(source.file()) : points.get(0).get(0).place(), points, stages, messages);
        return stages;
    }

    /** The words between the semicolons of a line, from an offset on. */
    static List<List<Token>> pairs(Line line, int from) {
        return POINT.matcher(line.text())
                .region(from, line.text().length())
                .results()
                .limit(CurveStage.MOST_POINTS + 1L)
                .map(point -> WORD.matcher(line.text())
                        .region(point.start(), point.end())
                        .results()
                        .map(word -> line.token(word, 0))
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }

    /** Adds the curve, unless something in it is wrong. One point alone is a gain. */
    static void add(Place place, List<List<Token>> pairs, ImportedStages stages, Messages messages) {
        Optional<List<Token>> odd = Lists.find(pairs, pair -> pair.size() != 2);
        if (odd.isPresent()) {
            messages.error(
                    odd.get().get(0).place(),
                    "expected a frequency and a level, but found "
                            + Words.count(odd.get().size(), "value"),
                    "keep just the Hz and the dB of each point");
            return;
        }
        if (pairs.isEmpty() || pairs.size() > CurveStage.MOST_POINTS) {
            messages.error(
                    place,
                    "a curve takes 1 to " + CurveStage.MOST_POINTS + " points, and this has "
                            + (pairs.isEmpty() ? "none" : "more"),
                    "export it with 12 to 96 points an octave");
            return;
        }
        DecimalMark mark = DecimalMark.of(Lists.map(pairs, pair -> pair.get(0)), Lists.map(pairs, pair -> pair.get(1)));
        List<ImportedStage.Point> points = new ArrayList<>();
        for (List<Token> pair : pairs) {
            Optional<Double> level = pair.get(1).number(messages);
            mark.hertz(pair.get(0), messages)
                    .ifPresent(hertz -> level.ifPresent(decibels ->
                            points.add(new ImportedStage.Point(pair.get(0).place(), hertz, decibels))));
        }
        if (points.size() < pairs.size()) {
            return;
        }
        points.sort(Comparator.comparingDouble(ImportedStage.Point::hertz));
        if (points.size() > 1 && points.get(0).hertz() == 0) {
            points.remove(0);
            stages.remarks().add("The point at 0 Hz is left out: a curve holds its first level below its first point.");
        }
        stages.steps()
                .add(
                        points.size() == 1
                                ? ImportedStage.Parametric.gain(
                                        place, points.get(0).decibels(), "a curve of one point")
                                : new ImportedStage.Curve(place, List.copyOf(points)));
    }
}

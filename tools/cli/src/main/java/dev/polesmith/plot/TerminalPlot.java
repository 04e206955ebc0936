package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A magnitude plot in plain ASCII, at most 80 columns by 16 rows. */
public final class TerminalPlot {
    private static final int WIDTH = 80;
    private static final int COLUMNS = 70;
    private static final int MOST_ROWS = 13;
    private static final int MARGIN = 8;
    private static final String SYMBOLS = "*o#x@%=&";

    private final Axis x;
    private final Axis y;
    private final char[][] cells;

    private TerminalPlot(Axis x, Axis y) {
        this.x = x;
        this.y = y;
        // Every tick has a row of its own.
        int steps = y.ticks().size() - 1;
        this.cells = new char[steps * ((MOST_ROWS - 1) / steps) + 1][COLUMNS];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    }

    /** Draws the first eight paths. They are keyed by their outputs' names, and an only output may have none. */
    public static String of(Map<String, List<Part>> paths, double rate) {
        List<List<Part>> shown = paths.values().stream().limit(SYMBOLS.length()).toList();
        Axis x = Frequencies.axis(shown, rate);
        List<Trace> curves =
                shown.stream().map(path -> new Magnitude(path, rate).trace(x)).toList();
        TerminalPlot plot = new TerminalPlot(x, AxisRanges.coarseLevel(curves));
        plot.drawGrid();
        for (int i = curves.size() - 1; i >= 0; i--) {
            plot.draw(curves.get(i), SYMBOLS.charAt(i));
        }
        return heading(List.copyOf(paths.keySet())) + "\n" + String.join("\n", plot.lines()) + "\n";
    }

    private static String heading(List<String> names) {
        StringBuilder line = new StringBuilder(AxisRanges.LEVEL);
        for (int i = 0; i < names.size() && !names.get(i).isEmpty(); i++) {
            String rest = "   and " + (names.size() - i) + " more";
            String name = Words.oneLine(names.get(i));
            if (i == SYMBOLS.length() || line.length() + 5 + name.length() + rest.length() > WIDTH) {
                return line + rest;
            }
            line.append("   ").append(SYMBOLS.charAt(i)).append(' ').append(name);
        }
        return line.toString();
    }

    private int column(double frequency) {
        return (int) Math.round(x.share(frequency) * (COLUMNS - 1));
    }

    private int row(double level) {
        return (int) Math.round((1 - y.share(level)) * (cells.length - 1));
    }

    private void drawGrid() {
        for (Axis.Tick level : y.ticks()) {
            x.ticks().stream()
                    .filter(tick -> !tick.label().isEmpty())
                    .forEach(tick -> cells[row(level.value())][column(tick.value())] = '.');
        }
    }

    private void draw(Trace curve, char symbol) {
        int last = row(curve.first().y());
        for (Point point : curve.points()) {
            int next = row(point.y());
            int bottom = Math.min(cells.length - 1, next > last ? next : Math.max(next, last - 1));
            for (int row = Math.max(0, next > last ? last + 1 : next); row <= bottom; row++) {
                cells[row][column(point.x())] = symbol;
            }
            last = next;
        }
    }

    private List<String> lines() {
        String[] labels = new String[cells.length];
        Arrays.fill(labels, "|");
        y.ticks().forEach(tick -> labels[row(tick.value())] = tick.label() + " +");
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < cells.length; row++) {
            String margin = " ".repeat(Math.max(0, MARGIN - labels[row].length()));
            lines.add((margin + labels[row] + new String(cells[row])).stripTrailing());
        }
        StringBuilder rule = new StringBuilder(" ".repeat(MARGIN) + "-".repeat(COLUMNS));
        StringBuilder frequencies = new StringBuilder("   Hz");
        for (Axis.Tick tick : x.ticks()) {
            int place = MARGIN + column(tick.value());
            int gap = place - tick.label().length() / 2 - frequencies.length();
            if (!tick.label().isEmpty() && gap > 0) {
                rule.setCharAt(place, '+');
                frequencies.append(" ".repeat(gap)).append(tick.label());
            }
        }
        lines.addAll(List.of(rule.toString(), frequencies.toString()));
        return lines;
    }
}

package dev.polesmith.report;

import dev.polesmith.plot.Axis;
import dev.polesmith.plot.Frame;
import dev.polesmith.plot.Trace;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** A figure while it is being drawn. */
final class FigureBuilder {
    private static final int TOP = 14;
    private static final int RIGHT = 24;
    private static final int BELOW = 56;

    private final Frame frame;
    private final List<String> notes = new ArrayList<>();
    private final List<Figure.Line> lines = new ArrayList<>();
    private final List<Figure.Mark> marks = new ArrayList<>();
    private String mask = "";
    private String circle = "";

    private FigureBuilder(Frame frame) {
        this.frame = frame;
    }

    static FigureBuilder wide(Axis x, Axis y) {
        int left = margin(y);
        return new FigureBuilder(new Frame(x, y, left, TOP, 720 - left - RIGHT, 270));
    }

    static FigureBuilder square(Axis x, Axis y) {
        return new FigureBuilder(new Frame(x, y, margin(y), TOP, 340, 340));
    }

    /** Room for the title and the longest label, in the larger type of a narrow window. */
    private static int margin(Axis y) {
        int longest =
                y.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
        return 36 + 11 * Math.max(4, longest);
    }

    Frame frame() {
        return frame;
    }

    FigureBuilder note(String text) {
        notes.add(text);
        return this;
    }

    FigureBuilder line(String label, Stroke pen, Trace trace) {
        lines.add(new Figure.Line(label, pen, frame.line(trace), ""));
        return this;
    }

    /** A signal so short that each sample is shown. */
    FigureBuilder samples(Stroke pen, Trace trace, boolean stems) {
        lines.add(new Figure.Line("", pen, stems ? frame.stems(trace) : frame.line(trace), frame.dots(trace)));
        return this;
    }

    void mark(Figure.Mark mark) {
        marks.add(mark);
    }

    FigureBuilder mask(Mask limits, boolean ceiling) {
        mask = limits.path(frame, ceiling);
        return this;
    }

    void circle(String path) {
        circle = path;
    }

    Figure figure(String id, String title) {
        Figure.Box box = new Figure.Box(
                frame.right() + RIGHT, frame.bottom() + BELOW, frame.left(), TOP, frame.right(), frame.bottom());
        Figure.Scale x = scale(frame.x(), frame::across, frame.bottom() + BELOW - 10, frame.bottom() + 16);
        Figure.Scale y = scale(frame.y(), frame::down, 20, frame.left() - 6);
        return new Figure(
                id, title, List.copyOf(notes), box, x, y, mask, circle, List.copyOf(lines), List.copyOf(marks));
    }

    private static Figure.Scale scale(Axis axis, DoubleUnaryOperator place, int titleOffset, int labelOffset) {
        List<Axis.Tick> ticks = axis.ticks();
        DoubleFunction<String> at = value -> Frame.text(place.applyAsDouble(value));
        List<Figure.Tick> placed = Lists.map(
                ticks, tick -> new Figure.Tick(at.apply(tick.value()), tick.label(), tick.major() || ticks.size() < 5));
        return new Figure.Scale(axis.title(), at.apply(axis.at(0.5)), titleOffset, labelOffset, placed);
    }
}

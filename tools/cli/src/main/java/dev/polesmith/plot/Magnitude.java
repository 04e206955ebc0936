package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The level in dB of parts in series, and of the same parts at other settings. */
public final class Magnitude {
    /** A point this far from the line between its neighbours, in dB, gets closer ones. */
    private static final double BEND = 0.1;

    private static final int REFINEMENTS = 8;

    /** Keeps a part's level finite, so that it can be subtracted again. */
    private static final double LIMIT = 1000;

    private final List<Part> path;
    private final double rate;
    private final Map<Double, Double> known = new HashMap<>();

    public Magnitude(List<Part> path, double rate) {
        this.path = path;
        this.rate = rate;
    }

    public Trace trace(Axis axis) {
        return sampled(path, axis, Frequencies.budget(path), this::level);
    }

    /** The curve of {@code moved}, which is this path at another setting. Only the parts that differ cost time. */
    public Trace trace(Axis axis, List<Part> moved) {
        List<Integer> changed = Lists.filter(
                Lists.generate(path.size(), i -> i), i -> !path.get(i).equals(moved.get(i)));
        List<Part> before = Lists.map(changed, path::get);
        List<Part> after = Lists.map(changed, moved::get);
        DoubleUnaryOperator level = frequency -> level(frequency) - level(before, frequency) + level(after, frequency);
        return sampled(moved, axis, Frequencies.budget(moved) / 8, level);
    }

    /** The part of a curve that lies on a shorter axis, with points enough for that axis. */
    public Trace closeUp(Trace whole, Axis axis) {
        DoubleStream even = IntStream.rangeClosed(0, 600).mapToDouble(i -> axis.at(i / 600.0));
        DoubleStream old = whole.points().stream().mapToDouble(Point::x).filter(x -> x > axis.min() && x < axis.max());
        return new Trace(DoubleStream.concat(even, old)
                .sorted()
                .mapToObj(frequency -> new Point(frequency, level(frequency)))
                .toList());
    }

    private double level(double frequency) {
        return known.computeIfAbsent(frequency, key -> level(path, key));
    }

    private double level(List<Part> parts, double frequency) {
        double w = StrictMath.tan(Math.PI * frequency / rate);
        double sum = 0;
        for (Part part : parts) {
            double level = 20 * StrictMath.log10(part.response(w).norm());
            sum += Double.isNaN(level) ? LIMIT : Math.max(-LIMIT, Math.min(LIMIT, level));
        }
        return sum;
    }

    private Trace sampled(List<Part> parts, Axis axis, int budget, DoubleUnaryOperator level) {
        List<Point> points = Lists.map(
                Frequencies.of(parts, rate, axis, budget),
                frequency -> new Point(frequency, level.applyAsDouble(frequency)));
        int most = points.size() + Math.min(budget, 10_000);
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            points = refined(points, level, most);
        }
        return new Trace(points);
    }

    /** Halves the steps around each bend. This finds the peaks and notches that come of sums and of feedback. */
    private static List<Point> refined(List<Point> points, DoubleUnaryOperator level, int most) {
        List<Point> finer = new ArrayList<>(List.of(points.get(0)));
        int room = most - points.size();
        for (int i = 1; i < points.size(); i++) {
            if ((bends(points, i - 1) || bends(points, i)) && room-- > 0) {
                double middle = (points.get(i - 1).x() + points.get(i).x()) / 2;
                finer.add(new Point(middle, level.applyAsDouble(middle)));
            }
            finer.add(points.get(i));
        }
        return finer;
    }

    private static boolean bends(List<Point> points, int index) {
        if (index == 0 || index == points.size() - 1) {
            return false;
        }
        Point left = points.get(index - 1);
        Point point = points.get(index);
        Point right = points.get(index + 1);
        double line = left.y() + (right.y() - left.y()) * (point.x() - left.x()) / (right.x() - left.x());
        return Math.abs(point.y() - line) > BEND && point.y() > -250;
    }
}

package dev.polesmith.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The points of a curve: at least one, with x rising. */
public record Trace(List<Point> points) {
    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public double highest() {
        return points.stream().mapToDouble(Point::y).max().orElseThrow();
    }

    public double lowest() {
        return points.stream().mapToDouble(Point::y).min().orElseThrow();
    }

    /** The points above both their neighbours. */
    public List<Point> peaks() {
        return turns(1);
    }

    /** The points below both their neighbours. */
    public List<Point> dips() {
        return turns(-1);
    }

    private List<Point> turns(int sign) {
        return IntStream.range(1, points.size() - 1)
                .filter(i -> sign * (points.get(i).y() - points.get(i - 1).y()) > 0
                        && sign * (points.get(i).y() - points.get(i + 1).y()) >= 0)
                .mapToObj(points::get)
                .toList();
    }

    /** The value that the curve stays below for this share of its width on a logarithmic axis. */
    double quantile(double share) {
        double left = share * StrictMath.log(last().x() / first().x());
        List<Integer> rising = IntStream.range(1, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points.get(i).y()))
                .toList();
        for (int i : rising) {
            left -= StrictMath.log(points.get(i).x() / points.get(i - 1).x());
            if (left <= 0) {
                return points.get(i).y();
            }
        }
        return highest();
    }
}

package dev.polesmith.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Thins a line in a picture to the points that can be seen. */
final class Polyline {
    /** In the picture's units. */
    private static final double TOLERANCE = 0.12;

    private Polyline() {}

    /** Keeps the highest and the lowest point of every column, and drops points that lie on a straight stretch. */
    static List<Point> thinned(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (int from = 0, to = 0; from < points.size(); from = to) {
            while (to < points.size()
                    && (int) points.get(to).x() == (int) points.get(from).x()) {
                to++;
            }
            kept.addAll(column(points.subList(from, to)));
        }
        return straightened(kept);
    }

    private static List<Point> column(List<Point> points) {
        Point low = points.stream().min(Comparator.comparingDouble(Point::y)).orElseThrow();
        Point high = points.stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
        List<Point> wanted = List.of(points.get(0), low, high, points.get(points.size() - 1));
        return wanted.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private static List<Point> straightened(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        int anchor = 0;
        for (int i = 0; i < points.size(); i++) {
            if (i == 0 || i == points.size() - 1 || !isStraight(points.subList(anchor, i + 2))) {
                kept.add(points.get(i));
                anchor = i;
            }
        }
        return kept;
    }

    private static boolean isStraight(List<Point> run) {
        Point start = run.get(0);
        Point end = run.get(run.size() - 1);
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        for (Point point : run) {
            double x = point.x() - start.x();
            double y = point.y() - start.y();
            double along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy + 1e-30)));
            if ((x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy) > TOLERANCE * TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}

package dev.polesmith.plot;

import dev.polesmith.text.Lists;
import java.math.BigDecimal;
import java.util.List;

/** Two axes in a rectangle of a picture. It turns values into SVG coordinates and paths. */
public record Frame(Axis x, Axis y, int left, int top, int width, int height) {
    /** A coordinate, to a tenth of a unit. */
    public static String text(double coordinate) {
        return BigDecimal.valueOf(Math.round(10 * coordinate), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    public int right() {
        return left + width;
    }

    public int bottom() {
        return top + height;
    }

    public double across(double value) {
        return left + width * x.share(value);
    }

    public double down(double value) {
        return bottom() - height * y.share(value);
    }

    public boolean holds(Point point) {
        return point.x() >= x.min() && point.x() <= x.max() && point.y() >= y.min() && point.y() <= y.max();
    }

    /** A path along the curve, broken where it leaves the frame at the top or the bottom. */
    public String line(Trace trace) {
        List<Point> points =
                Polyline.thinned(Lists.map(trace.points(), point -> new Point(across(point.x()), down(point.y()))));
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (side(from) == 0 || side(from) != side(to)) {
                path.append(drawing ? "" : "M" + pair(clipped(from, to)));
                path.append(' ').append(pair(clipped(to, from)));
                drawing = side(to) == 0;
            }
        }
        return path.toString();
    }

    /** A path with an upright from zero to each point. */
    public String stems(Trace trace) {
        return Lists.join(
                "",
                trace.points(),
                point -> "M" + pair(new Point(across(point.x()), down(0))) + "V" + text(down(point.y())));
    }

    /** A path of strokes without length, which round ends make into dots. */
    public String dots(Trace trace) {
        return Lists.join(
                "", trace.points(), point -> "M" + pair(new Point(across(point.x()), down(point.y()))) + "h0");
    }

    /** A path around as much of a rectangle as lies in the frame, or nothing. The corners may be infinite. */
    public String box(Point lowerLeft, Point upperRight) {
        double west = Math.max(lowerLeft.x(), x.min());
        double east = Math.min(upperRight.x(), x.max());
        double south = Math.max(lowerLeft.y(), y.min());
        double north = Math.min(upperRight.y(), y.max());
        return west >= east || south >= north
                ? ""
                : "M" + pair(new Point(across(west), down(south))) + "H" + text(across(east)) + "V" + text(down(north))
                        + "H" + text(across(west)) + "Z";
    }

    private int side(Point point) {
        if (point.y() < top - 0.05) {
            return -1;
        }
        return point.y() > bottom() + 0.05 ? 1 : 0;
    }

    /** The point, or else where the line from it to the other enters the frame. */
    private Point clipped(Point point, Point other) {
        if (side(point) == 0) {
            return point;
        }
        double edge = side(point) < 0 ? top : bottom();
        double share = Math.min(1, (edge - point.y()) / (other.y() - point.y()));
        return new Point(point.x() + (other.x() - point.x()) * share, edge);
    }

    private static String pair(Point point) {
        return text(point.x()) + "," + text(point.y());
    }
}

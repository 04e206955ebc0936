package dev.polesmith.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A close-up of the top of a magnitude curve: of its ripple, or else of a narrow peak. */
public record PassBand(Axis x, Axis y, Trace trace, boolean ripples) {
    /** A dip deeper than this, in dB, is not ripple. */
    private static final double DEEPEST = 3.5;

    /** Less than this, in dB, is rounding. */
    private static final double FLAT = 5e-7;

    /** A curve that reaches its top in more places than this is a comb, and has no pass band. */
    private static final int MOST_BANDS = 3;

    /**
     * The close-up, if the whole curve is too coarse to show the ripple or the width of the band.
     *
     * @param allowed the ripple that a mask allows, or 0
     */
    public static Optional<PassBand> of(Magnitude magnitude, Trace whole, double allowed) {
        double top = whole.highest();
        double ripple = Math.max(allowed, ripple(whole));
        Axis overview = AxisRanges.level(List.of(whole));
        boolean hidden = allowed > 0 || (ripple > FLAT && ripple < (overview.max() - overview.min()) / 20);
        double depth = hidden ? 2 * ripple : 12;
        List<Point> band =
                whole.points().stream().filter(p -> p.y() >= top - depth).toList();
        double low = band.get(0).x();
        double high = band.get(band.size() - 1).x();
        if (high <= low || bands(whole, top - depth) > MOST_BANDS || !(hidden || high < 1.1 * low)) {
            return Optional.empty();
        }
        Axis x = axis(low, high, whole);
        Axis y = Axis.around(AxisRanges.LEVEL, top - depth, top + depth / 6, 7);
        return Optional.of(new PassBand(x, y, magnitude.closeUp(whole, x), hidden));
    }

    /** How far the curve dips between its highest peaks, or toward an end of the spectrum. */
    private static double ripple(Trace curve) {
        double top = curve.highest();
        DoubleStream dips = curve.dips().stream().mapToDouble(Point::y);
        double lowest = dips.filter(level -> level > top - DEEPEST).min().orElse(top);
        if (bands(curve, top - DEEPEST) == 1) {
            for (Point end : List.of(curve.first(), curve.last())) {
                lowest = end.y() > top - DEEPEST ? Math.min(lowest, end.y()) : lowest;
            }
        }
        return top - lowest;
    }

    /** How many separate stretches of the curve lie above a level. */
    private static long bands(Trace curve, double level) {
        List<Point> points = curve.points();
        return IntStream.range(0, points.size())
                .filter(i -> points.get(i).y() >= level
                        && (i == 0 || points.get(i - 1).y() < level))
                .count();
    }

    /** Ripples crowd toward a band's edge, so the axis is linear unless the band is a wide one above its edge. */
    private static Axis axis(double low, double high, Trace whole) {
        double end = whole.last().x();
        boolean fromStart = low == whole.first().x();
        if (high > 8 * low && (!fromStart || high == end)) {
            double from = Math.max(whole.first().x(), low / 1.3);
            double to = Math.min(end, high * 1.3);
            return Axis.frequency(from, to);
        }
        double margin = (high - low) / 12;
        double from = Math.max(0, low - margin);
        double to = Math.min(end, high + margin);
        return Axis.exact("Frequency (Hz)", from, to, 8);
    }
}

package dev.polesmith.plot;

import dev.polesmith.text.Lists;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Chooses the vertical axes, so that what matters in a set of curves fills the picture. */
public final class AxisRanges {
    public static final String LEVEL = "Magnitude (dB)";

    /** How far below the peak a slope is followed, in dB. */
    private static final double DEPTH = 90;

    private AxisRanges() {}

    /** Reaches below the stop band's lobes, but not to the bottom of a slope or a notch. */
    public static Axis level(List<Trace> curves) {
        return level(curves, Double.POSITIVE_INFINITY);
    }

    /** The same, reaching at least down to {@code needed}. */
    public static Axis level(List<Trace> curves, double needed) {
        return level(curves, needed, 8, 0.01);
    }

    /** The same with few steps, and no room above the peak. */
    static Axis coarseLevel(List<Trace> curves) {
        return level(curves, Double.POSITIVE_INFINITY, 5, -0.01);
    }

    private static Axis level(List<Trace> curves, double needed, int steps, double headroom) {
        double top = curves.stream().mapToDouble(Trace::highest).max().orElseThrow();
        double bottom = Math.min(
                needed, curves.stream().mapToDouble(AxisRanges::floor).min().orElseThrow());
        double margin = Math.max(0, 2 - (top - bottom)) / 2;
        return Axis.around(LEVEL, bottom - margin, top + margin + headroom * (top - bottom), steps);
    }

    private static double floor(Trace curve) {
        double top = curve.highest();
        DoubleStream peaks = curve.peaks().stream().mapToDouble(Point::y);
        double lobe = peaks.filter(level -> level < top - DEPTH + 15 && level > top - 240)
                .max()
                .orElse(top);
        double deepest = Math.min(top - DEPTH, lobe - 15);
        return Math.max(Math.max(curve.lowest(), curve.quantile(0.02) - 25), deepest);
    }

    public static Axis phase(List<Trace> curves) {
        DoubleSummaryStatistics range = heights(curves).summaryStatistics();
        double margin = range.getMax() - range.getMin() < 1 ? 5 : 0;
        return Axis.degrees("Phase (degrees)", range.getMin() - margin, range.getMax() + margin);
    }

    /** Leaves out narrow spikes where the filter lets little through, as in a notch. */
    public static Axis delay(List<Spectrum> spectra) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Spectrum spectrum : spectra) {
            range.accept(spectrum.delay().quantile(0.15));
            range.accept(spectrum.delay().quantile(0.85));
            double audible = spectrum.level().highest() - 20;
            for (int i = 0; i < spectrum.level().points().size(); i++) {
                if (spectrum.level().points().get(i).y() > audible) {
                    range.accept(spectrum.delay().points().get(i).y());
                }
            }
        }
        double middle = (range.getMin() + range.getMax()) / 2;
        double reach = 0.7 * (range.getMax() - range.getMin());
        DoubleStream delays = heights(Lists.map(spectra, Spectrum::delay));
        delays.filter(delay -> Math.abs(delay - middle) < reach).forEach(range);
        return withZero("Group delay (ms)", range, 1e-9);
    }

    public static Axis amplitude(Trace curve) {
        return withZero("Amplitude", heights(List.of(curve)).summaryStatistics(), 1e-100);
    }

    private static DoubleStream heights(List<Trace> curves) {
        return curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::y);
    }

    private static Axis withZero(String title, DoubleSummaryStatistics range, double negligible) {
        double low = Math.min(0, range.getMin());
        double high = Math.max(0, range.getMax());
        return high - low < negligible ? Axis.around(title, -1, 1, 4) : Axis.around(title, low, 1.02 * high, 7);
    }
}

package dev.polesmith.plan;

import dev.polesmith.design.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Warped frequencies for integrating over the spectrum, dense near poles, with each one's share of the spectrum. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FrequencyGrid(double[] points, double[] shares) {
    private static final double MARGIN = 7;

    /** A step, in half widths of the nearest pole. A grid that many settings share has the longer one. */
    private static final double STEP = 0.6;

    private static final double SHARED_STEP = 1.1;

    /** The grid also resolves the ripple of a convolution with this many taps. */
    static FrequencyGrid around(List<Section> sections, int taps, boolean shared) {
        List<Section> rising = new ArrayList<>(sections);
        rising.sort(Comparator.comparingDouble(Section::g));
        double[] centres = new double[rising.size()];
        double[] halfWidths = new double[rising.size()];
        double from = 0;
        double to = 0;
        for (int i = 0; i < centres.length; i++) {
            Section section = rising.get(i);
            centres[i] = StrictMath.log(section.g());
            halfWidths[i] = Math.max(1e-10, Math.min(1, 0.5 / section.q()));
            double spread = StrictMath.log(Math.max(1, section.damping()));
            from = Math.min(from, centres[i] - spread);
            to = Math.max(to, centres[i] + spread);
        }
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        double at = from - MARGIN;
        int above = 0;
        double approach = shared ? STEP / SHARED_STEP : 1;
        while (at < to + MARGIN) {
            while (above < centres.length && centres[above] < at) {
                above++;
            }
            double room = taps == 0 ? 1 : Math.min(1, 4 * StrictMath.cosh(at) / taps);
            // A step covers only a part of the way to a pole ahead, or it would leap over a sharp one.
            for (int i = above; i < centres.length && approach * (centres[i] - at) < room; i++) {
                room = Math.min(room, Math.max(halfWidths[i], approach * (centres[i] - at)));
            }
            for (int i = above - 1; i >= 0 && at - centres[i] < room; i--) {
                room = Math.min(room, Math.max(halfWidths[i], at - centres[i]));
            }
            double step = (shared ? SHARED_STEP : STEP) * room;
            double point = StrictMath.exp(at + step / 2);
            points.add(point);
            shares.add(2 * step / (Math.PI * (point + 1 / point)));
            at += step;
        }
        return new FrequencyGrid(points.build().toArray(), shares.build().toArray());
    }
}

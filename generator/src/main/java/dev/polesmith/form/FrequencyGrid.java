package dev.polesmith.form;

import dev.polesmith.design.Section;
import java.util.List;
import java.util.stream.DoubleStream;

/** Warped frequencies for integrating over the spectrum, dense near poles, with each one's share of the spectrum. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FrequencyGrid(double[] points, double[] shares) {
    private static final double MARGIN = 7;
    private static final double DENSITY = 0.6;

    /** The grid also resolves the ripple of a convolution with this many taps. */
    static FrequencyGrid around(List<Section> sections, int taps) {
        double[] centres =
                sections.stream().mapToDouble(s -> StrictMath.log(s.g())).toArray();
        double[] halfWidths = sections.stream()
                .mapToDouble(s -> Math.max(1e-10, Math.min(1, 0.5 / s.q())))
                .toArray();
        double from = 0;
        double to = 0;
        for (int i = 0; i < centres.length; i++) {
            double spread = StrictMath.log(Math.max(1, sections.get(i).damping()));
            from = Math.min(from, centres[i] - spread);
            to = Math.max(to, centres[i] + spread);
        }
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        double at = from - MARGIN;
        while (at < to + MARGIN) {
            double room = Math.min(1, 4 * StrictMath.cosh(at) / Math.max(1, taps));
            for (int i = 0; i < centres.length; i++) {
                room = Math.min(room, Math.max(halfWidths[i], Math.abs(at - centres[i])));
            }
            double step = DENSITY * room;
            points.add(StrictMath.exp(at + step / 2));
            shares.add(step / (Math.PI * StrictMath.cosh(at + step / 2)));
            at += step;
        }
        return new FrequencyGrid(points.build().toArray(), shares.build().toArray());
    }
}

package dev.polesmith.export;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Part;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** How far a tool's own arithmetic takes a series of steps from its response, as a share of that response's peak. */
final class Deviation {
    private static final double INTEGER_STEP = 0x1p-31;

    private Deviation() {}

    /** Infinite if rounding makes a section unstable. */
    static double of(List<Part> steps, ExportFormat format) {
        List<Part> rows = Lists.filter(steps, step -> Biquad.ofRow(step).isPresent());
        List<Biquad> held = Lists.map(rows, row -> held(Biquad.ofRow(row).orElseThrow(), format));
        if (!held.stream().allMatch(Deviation::isStable)) {
            return Double.POSITIVE_INFINITY;
        }
        double peak = 0;
        double error = 0;
        for (double w : grid(rows)) {
            Complex due = Complex.ONE;
            Complex got = Complex.ONE;
            double noise = 0;
            for (int i = 0; i < rows.size(); i++) {
                Complex response = response(held.get(i), w);
                due = due.multiply(rows.get(i).response(w));
                got = got.multiply(response);
                noise = noise * response.norm() + (format.has(ExportFormat.Trait.INTEGER_SAMPLES) ? INTEGER_STEP : 0);
            }
            peak = Math.max(peak, due.norm());
            error = Math.max(error, got.subtract(due).norm() + noise);
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : peak == 0 ? 0 : error / peak;
    }

    /** The highest gain from the input to the end of each step. */
    static double[] peaks(List<Part> steps) {
        double[] peaks = new double[steps.size()];
        for (double w : grid(steps)) {
            double level = 1;
            for (int i = 0; i < peaks.length; i++) {
                level *= steps.get(i).response(w).norm();
                peaks[i] = Math.max(peaks[i], level);
            }
        }
        return peaks;
    }

    private static Biquad held(Biquad c, ExportFormat format) {
        return new Biquad(
                format.held(c.b0()),
                format.held(c.b1()),
                format.held(c.b2()),
                format.held(c.a1()),
                format.held(c.a2()));
    }

    private static boolean isStable(Biquad c) {
        return c.a2() < 1 && 1 + c.a1() + c.a2() > 0 && 1 - c.a1() + c.a2() > 0;
    }

    private static Complex response(Biquad c, double w) {
        return side(c.b0(), c.b1(), c.b2(), w).divide(side(1, c.a1(), c.a2(), w));
    }

    /** In powers of the warped frequency, where the sums that nearly cancel are exact. */
    private static Complex side(double c0, double c1, double c2, double w) {
        return new Complex(c0 + c1 + c2 - (c0 - c1 + c2) * w * w, 2 * (c0 - c2) * w);
    }

    /** The whole spectrum, and closely around each pole. */
    private static double[] grid(List<Part> steps) {
        DoubleStream even = IntStream.rangeClosed(-140, 70).mapToDouble(i -> StrictMath.exp(i / 10.0));
        DoubleStream nearPoles = Part.landmarks(steps).stream()
                .flatMapToDouble(section -> DoubleStream.of(-2, -1, -0.5, -0.25, 0, 0.25, 0.5, 1, 2)
                        .map(step -> section.g() * StrictMath.exp(step * Math.min(1, 1 / Math.abs(section.q())))));
        return DoubleStream.concat(even, nearPoles).toArray();
    }
}

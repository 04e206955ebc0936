package dev.polesmith.plan;

import dev.polesmith.design.Section;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Samples responses on a grid, and integrates over it. */
record Spectra(FrequencyGrid grid) {
    Spectrum flat(double value) {
        return Spectrum.flat(grid.points().length, value);
    }

    Spectrum of(DoubleFunction<Complex> response) {
        Spectrum spectrum = flat(0);
        for (int i = 0; i < grid.points().length; i++) {
            Complex value = response.apply(grid.points()[i]);
            spectrum.re()[i] = value.getReal();
            spectrum.im()[i] = value.getImaginary();
        }
        return spectrum;
    }

    /** {@link Section#response} without the library's guarded division, which costs more than all the rest. */
    Spectrum of(Section section) {
        double[] points = grid.points();
        double[] re = new double[points.length];
        double[] im = new double[points.length];
        boolean onePole = section.poles() == 1;
        double g = section.g();
        double constant = section.drive() * section.low();
        double linear = section.drive() * (onePole ? section.high() : section.band() * section.damping());
        double square = onePole ? 0 : section.drive() * section.high();
        double damping = onePole ? 1 : section.damping();
        double curve = onePole ? 0 : 1;
        for (int i = 0; i < points.length; i++) {
            double u = points[i] / g;
            double topRe = constant - square * u * u;
            double topIm = linear * u;
            double bottomRe = (1 - curve * u) * (1 + curve * u);
            double bottomIm = damping * u;
            double inverse = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
            re[i] = (topRe * bottomRe + topIm * bottomIm) * inverse;
            im[i] = (topIm * bottomRe - topRe * bottomIm) * inverse;
        }
        return new Spectrum(re, im);
    }

    /** A convolution's response at even steps from 0 to half the rate and one beyond, fine enough to interpolate. */
    static Spectrum table(List<Double> taps) {
        int size = 32 * Integer.highestOneBit(taps.size());
        double[][] parts = new double[2][size];
        for (int n = 0; n < taps.size(); n++) {
            parts[0][n] = taps.get(n);
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Spectrum(Arrays.copyOf(parts[0], size / 2 + 2), Arrays.copyOf(parts[1], size / 2 + 2));
    }

    Spectrum interpolated(Spectrum table) {
        int size = 2 * (table.re().length - 2);
        Spectrum spectrum = flat(0);
        for (int i = 0; i < grid.points().length; i++) {
            double position = StrictMath.atan(grid.points()[i]) / Math.PI * size;
            int below = (int) position;
            double above = position - below;
            spectrum.re()[i] = table.re()[below] * (1 - above) + table.re()[below + 1] * above;
            spectrum.im()[i] = table.im()[below] * (1 - above) + table.im()[below + 1] * above;
        }
        return spectrum;
    }

    /** The power that white noise of unit power has after this response. */
    double power(Spectrum spectrum) {
        return spectrum.power(grid.shares());
    }
}

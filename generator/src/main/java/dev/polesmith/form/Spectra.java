package dev.polesmith.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Arithmetic on responses that are sampled on a grid. */
record Spectra(FrequencyGrid grid) {
    Complex[] filled(Complex value) {
        Complex[] spectrum = new Complex[grid.points().length];
        Arrays.fill(spectrum, value);
        return spectrum;
    }

    Complex[] of(DoubleFunction<Complex> response) {
        return DoubleStream.of(grid.points()).mapToObj(response).toArray(Complex[]::new);
    }

    /** A convolution's response at evenly spaced frequencies, fine enough to interpolate. */
    static Complex[] table(List<Double> taps) {
        double[] padded = new double[32 * Integer.highestOneBit(taps.size())];
        IntStream.range(0, taps.size()).forEach(n -> padded[n] = taps.get(n));
        return new FastFourierTransformer(DftNormalization.STANDARD).transform(padded, TransformType.FORWARD);
    }

    Complex[] of(Complex[] table) {
        return of(w -> {
            double position = StrictMath.atan(w) / Math.PI * table.length;
            int below = (int) position;
            return table[below].multiply(below + 1 - position).add(table[below + 1].multiply(position - below));
        });
    }

    static Complex[] product(Complex[] first, Complex[] second) {
        Complex[] product = new Complex[first.length];
        Arrays.setAll(product, i -> times(first[i], second[i]));
        return product;
    }

    static Complex[] sum(Complex[] first, Complex[] second) {
        Complex[] sum = new Complex[first.length];
        Arrays.setAll(sum, i -> first[i].add(second[i]));
        return sum;
    }

    /** The plain product. The library's is compensated, which costs more than the rest of the estimate. */
    static Complex times(Complex a, Complex b) {
        return new Complex(
                a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary(),
                a.getReal() * b.getImaginary() + a.getImaginary() * b.getReal());
    }

    /** The power that white noise of unit power has after this response. */
    double power(Complex[] spectrum) {
        double sum = 0;
        for (int i = 0; i < spectrum.length; i++) {
            sum += grid.shares()[i] * power(spectrum[i]);
        }
        return sum;
    }

    static double power(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}

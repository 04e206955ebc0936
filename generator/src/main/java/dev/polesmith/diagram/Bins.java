package dev.polesmith.diagram;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;

/** A complex number for each of several frequencies. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Bins(double[] re, double[] im) {
    public static Arithmetic<Bins> arithmetic(int count) {
        return new Arithmetic<>(
                value -> flat(count, value), Bins::plus, Bins::times, (a, b) -> a.times(b.reciprocal()));
    }

    public static Bins flat(int count, double value) {
        double[] re = new double[count];
        Arrays.fill(re, value);
        return new Bins(re, new double[count]);
    }

    public static Bins of(double[] frequencies, DoubleFunction<Complex> value) {
        Bins bins = flat(frequencies.length, 0);
        for (int i = 0; i < frequencies.length; i++) {
            Complex z = value.apply(frequencies[i]);
            bins.re[i] = z.getReal();
            bins.im[i] = z.getImaginary();
        }
        return bins;
    }

    public Bins plus(Bins other) {
        Bins sum = flat(re.length, 0);
        for (int i = 0; i < re.length; i++) {
            sum.re[i] = re[i] + other.re[i];
            sum.im[i] = im[i] + other.im[i];
        }
        return sum;
    }

    public Bins times(Bins other) {
        Bins product = flat(re.length, 0);
        for (int i = 0; i < re.length; i++) {
            product.re[i] = re[i] * other.re[i] - im[i] * other.im[i];
            product.im[i] = re[i] * other.im[i] + im[i] * other.re[i];
        }
        return product;
    }

    public Bins reciprocal() {
        Bins inverse = flat(re.length, 0);
        for (int i = 0; i < re.length; i++) {
            inverse.re[i] = re[i] / power(i);
            inverse.im[i] = -im[i] / power(i);
        }
        return inverse;
    }

    public double power(int bin) {
        return re[bin] * re[bin] + im[bin] * im[bin];
    }

    public Complex at(int bin) {
        return new Complex(re[bin], im[bin]);
    }
}

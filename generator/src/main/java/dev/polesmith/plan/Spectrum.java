package dev.polesmith.plan;

import java.util.Arrays;

/** A response at the points of a grid, in plain arrays because an estimate goes through some 10^8 such values. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Spectrum(double[] re, double[] im) {
    static Spectrum flat(int points, double value) {
        double[] re = new double[points];
        Arrays.fill(re, value);
        return new Spectrum(re, new double[points]);
    }

    Spectrum times(Spectrum other) {
        return multiply(re, im, other.re, other.im, new double[re.length], new double[re.length]);
    }

    Spectrum copy() {
        return new Spectrum(re.clone(), im.clone());
    }

    /** Multiplies this spectrum in place, and returns it. */
    Spectrum scaleBy(Spectrum other) {
        return multiply(re, im, other.re, other.im, re, im);
    }

    /** (a + j b) (c + j d), into the last two arrays. The quick compiler is much faster on locals than on fields. */
    private static Spectrum multiply(double[] a, double[] b, double[] c, double[] d, double[] re, double[] im) {
        for (int i = 0; i < re.length; i++) {
            double real = a[i] * c[i] - b[i] * d[i];
            im[i] = a[i] * d[i] + b[i] * c[i];
            re[i] = real;
        }
        return new Spectrum(re, im);
    }

    /** Adds to this spectrum in place, and returns it. */
    Spectrum add(Spectrum other) {
        for (int i = 0; i < re.length; i++) {
            re[i] += other.re[i];
            im[i] += other.im[i];
        }
        return this;
    }

    /** The sum of the powers, each with its weight. */
    double power(double[] weights) {
        double[] a = re;
        double[] b = im;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (a[i] * a[i] + b[i] * b[i]);
        }
        return sum;
    }

    double power(int point) {
        return re[point] * re[point] + im[point] * im[point];
    }
}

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
        return new Spectrum(re.clone(), im.clone()).scaleBy(other);
    }

    /** Multiplies this spectrum in place, and returns it. */
    Spectrum scaleBy(Spectrum other) {
        for (int i = 0; i < re.length; i++) {
            double real = re[i] * other.re[i] - im[i] * other.im[i];
            im[i] = re[i] * other.im[i] + im[i] * other.re[i];
            re[i] = real;
        }
        return this;
    }

    /** Adds to this spectrum in place, and returns it. */
    Spectrum add(Spectrum other) {
        for (int i = 0; i < re.length; i++) {
            re[i] += other.re[i];
            im[i] += other.im[i];
        }
        return this;
    }

    double power(int point) {
        return re[point] * re[point] + im[point] * im[point];
    }
}

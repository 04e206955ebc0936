package dev.polesmith.form;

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
        double[] real = new double[re.length];
        double[] imaginary = new double[re.length];
        for (int i = 0; i < re.length; i++) {
            real[i] = re[i] * other.re[i] - im[i] * other.im[i];
            imaginary[i] = re[i] * other.im[i] + im[i] * other.re[i];
        }
        return new Spectrum(real, imaginary);
    }

    Spectrum plus(Spectrum other) {
        Spectrum sum = new Spectrum(re.clone(), im.clone());
        for (int i = 0; i < re.length; i++) {
            sum.re[i] += other.re[i];
            sum.im[i] += other.im[i];
        }
        return sum;
    }

    double power(int point) {
        return re[point] * re[point] + im[point] * im[point];
    }
}

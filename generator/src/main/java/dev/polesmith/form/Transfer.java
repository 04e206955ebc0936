package dev.polesmith.form;

import java.util.ArrayList;
import java.util.List;

/**
 * A {@link StateSpace} solved once for all frequencies. Its responses are polynomials over one denominator, in rising
 * powers of p = (z - 1) / (z + 1), which keeps the digits that matter at both ends of the spectrum.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Transfer(double[] numerator, double[] denominator, List<Rounding> roundings) {
    /**
     * One place where a value is rounded. Each array is a numerator's squared magnitude, in rising powers of w^2.
     *
     * @param size from the input to the error
     * @param gain from the error to the output
     * @param accumulates whether the error stays in a state
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Rounding(double[] size, double[] gain, Precision precision, boolean accumulates) {}

    static Transfer of(StateSpace system) {
        int n = system.next().length;
        double[] denominator = determinant(pencil(system, false), 0, 0);
        double[] intoStates = column(system, 0);
        double[] fromStates = new double[n];
        System.arraycopy(system.output(), 1, fromStates, 0, n);
        double[][] states = solve(pencil(system, false), intoStates);
        double[][] reach = solve(pencil(system, true), fromStates);
        List<Rounding> roundings = new ArrayList<>();
        for (int k = 0; k < system.rounded().length; k++) {
            double[] value = system.rounded()[k];
            double[] entry = column(system, 1 + n + k);
            boolean accumulates = false;
            for (double weight : entry) {
                accumulates |= Math.abs(weight) >= 0.5;
            }
            roundings.add(new Rounding(
                    squared(mix(value[0], denominator, value, 1, states)),
                    squared(mix(system.output()[1 + n + k], denominator, entry, 0, reach)),
                    system.precisions().get(k),
                    accumulates));
        }
        return new Transfer(mix(system.output()[0], denominator, fromStates, 0, states), denominator, roundings);
    }

    /**
     * What this system adds to the error of a filter, where it stands for the response {@code exact} between two others.
     *
     * @param decay the share by which its slowest state changes in a sample
     */
    Probe.Share share(FrequencyGrid grid, Spectrum before, Spectrum exact, Spectrum after, double decay) {
        double[] points = grid.points();
        double[] shares = grid.shares();
        int order = denominator.length - 1;
        double[] re = new double[points.length];
        double[] im = new double[points.length];
        // The integrals of w^0, w^2, ... over the denominator's power, from which every rounding's power follows.
        double[] entering = new double[order + 1];
        double[] leaving = new double[order + 1];
        for (int i = 0; i < points.length; i++) {
            double w = points[i];
            double topRe = numerator[order];
            double topIm = 0;
            double bottomRe = denominator[order];
            double bottomIm = 0;
            for (int m = order - 1; m >= 0; m--) {
                double top = numerator[m] - w * topIm;
                double bottom = denominator[m] - w * bottomIm;
                topIm = w * topRe;
                bottomIm = w * bottomRe;
                topRe = top;
                bottomRe = bottom;
            }
            double inverse = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
            double offRe = (topRe * bottomRe + topIm * bottomIm) * inverse - exact.re()[i];
            double offIm = (topIm * bottomRe - topRe * bottomIm) * inverse - exact.im()[i];
            double restRe = before.re()[i] * after.re()[i] - before.im()[i] * after.im()[i];
            double restIm = before.re()[i] * after.im()[i] + before.im()[i] * after.re()[i];
            re[i] = restRe * offRe - restIm * offIm;
            im[i] = restRe * offIm + restIm * offRe;
            double weight = shares[i] * inverse;
            double powerBefore = before.power(i);
            double powerAfter = after.power(i);
            for (int m = 0; m <= order; m++) {
                entering[m] += weight * powerBefore;
                leaving[m] += weight * powerAfter;
                weight *= w * w;
            }
        }
        double noise = 0;
        for (Rounding rounding : roundings) {
            noise += integral(rounding.size(), entering)
                    * integral(rounding.gain(), leaving)
                    * (rounding.accumulates() ? rounding.precision().persistence(decay) : 1);
        }
        return new Probe.Share(new Spectrum(re, im), Math.min(noise, Double.MAX_VALUE / 1e6));
    }

    /** A power, which cancellation must not make negative. */
    private static double integral(double[] polynomial, double[] moments) {
        double sum = 0;
        for (int m = 0; m < moments.length; m++) {
            sum += polynomial[m] * moments[m];
        }
        return Math.abs(sum);
    }

    private static double[] column(StateSpace system, int index) {
        double[] column = new double[system.next().length];
        for (int row = 0; row < column.length; row++) {
            column[row] = system.next()[row][index];
        }
        return column;
    }

    /** The matrix (1 - p) (z I - A), which is (I - A) + p (I + A). Each entry is a polynomial of two terms. */
    private static double[][][] pencil(StateSpace system, boolean transposed) {
        double[][] next = system.next();
        double[][][] pencil = new double[next.length][next.length][];
        for (int row = 0; row < next.length; row++) {
            for (int column = 0; column < next.length; column++) {
                double a = transposed ? next[column][1 + row] : next[row][1 + column];
                double identity = row == column ? 1 : 0;
                pencil[row][column] = new double[] {identity - a, identity + a};
            }
        }
        return pencil;
    }

    /** The numerators of the unknowns, by Cramer's rule. */
    private static double[][] solve(double[][][] pencil, double[] known) {
        double[][] numerators = new double[known.length][];
        for (int column = 0; column < known.length; column++) {
            double[][][] replaced = new double[known.length][][];
            for (int row = 0; row < known.length; row++) {
                replaced[row] = pencil[row].clone();
                replaced[row][column] = new double[] {known[row], -known[row]};
            }
            numerators[column] = determinant(replaced, 0, 0);
        }
        return numerators;
    }

    /** By cofactors, from this row on and without the columns whose bits are set: the matrices are small and sparse. */
    private static double[] determinant(double[][][] matrix, int row, int usedColumns) {
        if (row == matrix.length) {
            return new double[] {1};
        }
        double[] sum = new double[matrix.length - row + 1];
        double sign = 1;
        for (int column = 0; column < matrix.length; column++) {
            if ((usedColumns >> column & 1) == 1) {
                continue;
            }
            double[] entry = matrix[row][column];
            if (entry[0] != 0 || entry[1] != 0) {
                double[] minor = determinant(matrix, row + 1, usedColumns | 1 << column);
                for (int m = 0; m < minor.length; m++) {
                    sum[m] += sign * entry[0] * minor[m];
                    sum[m + 1] += sign * entry[1] * minor[m];
                }
            }
            sign = -sign;
        }
        return sum;
    }

    /** The numerator of a direct path plus a weighted sum of unknowns, whose weights start at {@code from}. */
    private static double[] mix(double direct, double[] denominator, double[] weights, int from, double[][] unknowns) {
        double[] sum = new double[denominator.length];
        for (int m = 0; m < sum.length; m++) {
            sum[m] = direct * denominator[m];
            for (int i = 0; i < unknowns.length; i++) {
                sum[m] += weights[from + i] * unknowns[i][m];
            }
        }
        return sum;
    }

    /** The squared magnitude at p = j w, in rising powers of w^2. */
    private static double[] squared(double[] polynomial) {
        double[] squared = new double[polynomial.length];
        for (int a = 0; a < polynomial.length; a++) {
            squared[a] += polynomial[a] * polynomial[a];
            double factor = -2;
            for (int b = a + 2; b < polynomial.length; b += 2) {
                squared[(a + b) / 2] += factor * polynomial[a] * polynomial[b];
                factor = -factor;
            }
        }
        return squared;
    }
}

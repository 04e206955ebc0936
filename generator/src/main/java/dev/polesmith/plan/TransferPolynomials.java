package dev.polesmith.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * A {@link StateSpace} solved once for all frequencies. Its responses are polynomials over one denominator, in rising
 * powers of p = (z - 1) / (z + 1), which keeps the digits that matter at both ends of the spectrum.
 *
 * @param tolerance how many times larger the denominator's terms may be than their sum
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TransferPolynomials(
        StateSpace system, double[] numerator, double[] denominator, List<Rounding> roundings, double tolerance) {

    /**
     * One place where a value is rounded. Each array is a numerator's squared magnitude, in rising powers of w^2.
     *
     * @param size from the input to the error
     * @param gain from the error to the output
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Rounding(double[] size, double[] gain) {}

    static TransferPolynomials of(StateSpace system, Precision host) {
        int n = system.next().length;
        double[] denominator = determinant(pencil(system, false));
        double[] intoStates = column(system, 0);
        double[] fromStates = Arrays.copyOfRange(system.output(), 1, n + 1);
        double[][] states = solve(pencil(system, false), intoStates);
        double[][] reach = solve(pencil(system, true), fromStates);
        List<Rounding> roundings = new ArrayList<>();
        for (int k = 0; k < system.rounded().length; k++) {
            double[] value = system.rounded()[k];
            double[] entry = column(system, 1 + n + k);
            roundings.add(new Rounding(
                    squared(mix(value[0], denominator, value, 1, states)),
                    squared(mix(system.output()[1 + n + k], denominator, entry, 0, reach))));
        }
        double[] numerator = mix(system.output()[0], denominator, fromStates, 0, states);
        return new TransferPolynomials(system, numerator, denominator, roundings, tolerance(n, host));
    }

    /**
     * A form with more than two states may have a pair of poles twice over. Near a sharp pair the polynomials then lose
     * more digits than the host does, and would show an error that is not there.
     */
    private static double tolerance(int states, Precision host) {
        return states <= 2 ? Double.POSITIVE_INFINITY : host == Precision.SINGLE ? 1e5 : 300;
    }

    /**
     * Whether the state dies away. Every term of the denominator must be positive, which settles it for two poles, and
     * catches a pole that is rounded to exactly 1 or -1. Eigenvalues are too blurred for that.
     */
    boolean isStable() {
        return Arrays.stream(denominator).allMatch(term -> term > 0 && Double.isFinite(term))
                && (denominator.length <= 3 || system.hasPolesInside());
    }

    /**
     * What this system adds to the error of a filter, in the place of the exact response.
     *
     * @param decay the share by which its slowest state changes in a sample
     */
    ErrorEstimate.Share share(FrequencyGrid grid, SignalPaths.Passage passage, double decay) {
        double[] points = grid.points();
        Spectrum before = passage.before();
        Spectrum after = passage.after();
        Spectrum bottom = at(denominator, points);
        Spectrum off = at(numerator, points);
        double[] sizes = new double[roundings.size()];
        double[] gains = new double[roundings.size()];
        double[] entering = new double[denominator.length];
        double[] leaving = new double[denominator.length];
        for (int i = 0; i < points.length; i++) {
            double in = grid.shares()[i] * before.power(i);
            double out = grid.shares()[i] * after.power(i);
            double re;
            double im;
            if (losesDigits(points[i], bottom.power(i))) {
                Complex solved = system.respond(points[i], in, out, sizes, gains);
                re = solved.getReal();
                im = solved.getImaginary();
            } else {
                double weight = 1 / bottom.power(i);
                re = (off.re()[i] * bottom.re()[i] + off.im()[i] * bottom.im()[i]) * weight;
                im = (off.im()[i] * bottom.re()[i] - off.re()[i] * bottom.im()[i]) * weight;
                // Every rounding's power follows from the integrals of the power times w^0, w^2 and so on.
                for (int m = 0; m < entering.length; m++) {
                    entering[m] += in * weight;
                    leaving[m] += out * weight;
                    weight *= points[i] * points[i];
                }
            }
            off.re()[i] = re - passage.exact().re()[i];
            off.im()[i] = im - passage.exact().im()[i];
        }
        double noise = 0;
        for (int k = 0; k < roundings.size(); k++) {
            Rounding rounding = roundings.get(k);
            noise += (sizes[k] + integral(rounding.size(), entering))
                    * (gains[k] + integral(rounding.gain(), leaving))
                    * system.weight(k, decay);
        }
        return ErrorEstimate.Share.stable(off.scaleBy(before).scaleBy(after), noise);
    }

    /** A polynomial's values at p = j w, by Horner's rule. */
    private static Spectrum at(double[] polynomial, double[] points) {
        Spectrum values = Spectrum.flat(points.length, polynomial[polynomial.length - 1]);
        double[] re = values.re();
        double[] im = values.im();
        for (int m = polynomial.length - 2; m >= 0; m--) {
            double term = polynomial[m];
            for (int i = 0; i < points.length; i++) {
                double real = term - points[i] * im[i];
                im[i] = points[i] * re[i];
                re[i] = real;
            }
        }
        return values;
    }

    /** Whether the denominator, which has this power at w, is what is left of much larger terms. */
    private boolean losesDigits(double w, double power) {
        if (Double.isInfinite(tolerance)) {
            return false;
        }
        double terms = 0;
        for (int m = denominator.length - 1; m >= 0; m--) {
            terms = Math.abs(denominator[m]) + w * terms;
        }
        return terms * terms > tolerance * tolerance * power;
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
        return Arrays.stream(system.next()).mapToDouble(row -> row[index]).toArray();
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
            numerators[column] = determinant(replaced);
        }
        return numerators;
    }

    private static double[] determinant(double[][][] matrix) {
        return determinant(matrix, 0, 0, new double[1 << matrix.length][]);
    }

    /** By cofactors, from this row on and without the columns whose bits are set: the matrices are small and sparse. */
    private static double[] determinant(double[][][] matrix, int row, int usedColumns, double[][] known) {
        if (row == matrix.length || known[usedColumns] != null) {
            return row == matrix.length ? new double[] {1} : known[usedColumns];
        }
        double[] sum = new double[matrix.length - row + 1];
        double sign = 1;
        for (int column = 0; column < matrix.length; column++) {
            if ((usedColumns >> column & 1) == 1) {
                continue;
            }
            double[] entry = matrix[row][column];
            if (entry[0] != 0 || entry[1] != 0) {
                double[] minor = determinant(matrix, row + 1, usedColumns | 1 << column, known);
                for (int m = 0; m < minor.length; m++) {
                    sum[m] += sign * entry[0] * minor[m];
                    sum[m + 1] += sign * entry[1] * minor[m];
                }
            }
            sign = -sign;
        }
        known[usedColumns] = sum;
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

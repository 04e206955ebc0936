package dev.polesmith.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.RealMatrix;

/**
 * A linear system with one input and one output, and the places inside it where values are rounded.
 *
 * <p>Every signal is a row of weights on the input, then the states, then the roundings' errors.
 *
 * @param next a row for each state's next value
 * @param rounded a row for each value that is rounded, scaled so that its power is the power of the error
 * @param precisions what each of them is rounded to
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record StateSpace(double[][] next, double[] output, double[][] rounded, List<Precision> precisions) {
    /** A state whose power falls by less than this share a sample does not die away. */
    private static final double SLOWEST = 1e-14;

    /** The power of a rounding's error counts this many times, if the section's slowest pole decays so fast. */
    double weight(int rounding, double decay) {
        boolean accumulates = false;
        for (double[] row : next) {
            accumulates |= Math.abs(row[1 + next.length + rounding]) >= 0.5;
        }
        return accumulates ? precisions.get(rounding).persistence(decay) : 1;
    }

    /** Whether all poles are surely inside the unit circle. They are found less 1, which keeps the digits of the slow ones. */
    boolean hasPolesInside() {
        int n = next.length;
        RealMatrix change = new Array2DRowRealMatrix(n, n);
        for (int row = 0; row < n; row++) {
            change.setRow(row, Arrays.copyOfRange(next[row], 1, n + 1));
            change.addToEntry(row, row, -1);
        }
        double size = change.getNorm1();

        try {
            return Arrays.stream(new EigenDecompositionNonSymmetric(change.scalarMultiply(1 / size), Math.ulp(1.0))
                            .getEigenvalues())
                    .map(root -> root.multiply(size))
                    .allMatch(root -> 2 * root.getReal() + root.norm() * root.norm() < -SLOWEST);
        } catch (MathRuntimeException noConvergence) {
            return false;
        }
    }

    /**
     * The response at the warped frequency {@code w}: slow, but sound however sharp the poles are. On the way it adds to
     * each rounding's sums: the power of its error, for an input power of {@code before}, and its gain to the output,
     * weighted by {@code after}.
     */
    Complex respond(double w, double before, double after, double[] errorPower, double[] noiseGain) {
        int n = next.length;
        double[][] states = solve(w, false);
        double[][] reach = solve(w, true);
        for (int k = 0; k < rounded.length; k++) {
            double re = rounded[k][0];
            double im = 0;
            double gainRe = output[1 + n + k];
            double gainIm = 0;
            for (int i = 0; i < n; i++) {
                re += rounded[k][1 + i] * states[0][i];
                im += rounded[k][1 + i] * states[1][i];
                gainRe += reach[0][i] * next[i][1 + n + k];
                gainIm += reach[1][i] * next[i][1 + n + k];
            }
            errorPower[k] += before * (re * re + im * im);
            noiseGain[k] += after * (gainRe * gainRe + gainIm * gainIm);
        }
        double re = output[0];
        double im = 0;
        for (int i = 0; i < n; i++) {
            re += output[1 + i] * states[0][i];
            im += output[1 + i] * states[1][i];
        }
        return new Complex(re, im);
    }

    /** Real and imaginary parts of the states for a unit input, or, transposed, of the gains from them to the output. */
    private double[][] solve(double w, boolean transposed) {
        int n = next.length;
        double[][] re = new double[n][n + 1];
        double[][] im = new double[n][n + 1];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                re[row][column] = -(transposed ? next[column][1 + row] : next[row][1 + column]);
            }
            // z is added as 1 + (z - 1), which keeps the digits that matter at low frequencies.
            re[row][row] = (re[row][row] + 1) - 2 * w * w / (1 + w * w);
            im[row][row] = 2 * w / (1 + w * w);
            re[row][n] = transposed ? output[1 + row] : next[row][0];
        }
        eliminate(re, im);
        double[][] solution = new double[2][n];
        Arrays.setAll(solution[0], row -> re[row][n]);
        Arrays.setAll(solution[1], row -> im[row][n]);
        return solution;
    }

    /** Gauss-Jordan elimination on plain arrays, since an estimate may solve 10^5 of these systems. */
    private static void eliminate(double[][] re, double[][] im) {
        int n = re.length;
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int row = k + 1; row < n; row++) {
                if (Math.abs(re[row][k]) + Math.abs(im[row][k]) > Math.abs(re[pivot][k]) + Math.abs(im[pivot][k])) {
                    pivot = row;
                }
            }
            Collections.swap(Arrays.asList(re), k, pivot);
            Collections.swap(Arrays.asList(im), k, pivot);
            double size = re[k][k] * re[k][k] + im[k][k] * im[k][k];
            double inverseRe = re[k][k] / size;
            double inverseIm = -im[k][k] / size;
            for (int column = k; column <= n; column++) {
                double old = re[k][column];
                re[k][column] = old * inverseRe - im[k][column] * inverseIm;
                im[k][column] = old * inverseIm + im[k][column] * inverseRe;
            }
            for (int row = 0; row < n; row++) {
                for (int column = n; row != k && column > k; column--) {
                    re[row][column] -= re[row][k] * re[k][column] - im[row][k] * im[k][column];
                    im[row][column] -= re[row][k] * im[k][column] + im[row][k] * re[k][column];
                }
            }
        }
    }
}

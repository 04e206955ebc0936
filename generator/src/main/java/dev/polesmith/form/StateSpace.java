package dev.polesmith.form;

import java.util.Arrays;
import java.util.List;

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
    private static final int SQUARINGS = 48;

    /** Whether the state dies away, judged by a huge power of the transition matrix. */
    boolean isStable() {
        int n = next.length;
        double[][] power = new double[n][];
        Arrays.setAll(power, row -> Arrays.copyOfRange(next[row], 1, n + 1));
        for (int round = 0; round < SQUARINGS; round++) {
            double[][] square = new double[n][n];
            double size = 0;
            for (int row = 0; row < n; row++) {
                for (int column = 0; column < n; column++) {
                    for (int k = 0; k < n; k++) {
                        square[row][column] += power[row][k] * power[k][column];
                    }
                    size += Math.abs(square[row][column]);
                }
            }
            if (size < 0.5) {
                return true;
            }
            power = square;
        }
        return false;
    }
}

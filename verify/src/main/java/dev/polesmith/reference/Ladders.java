package dev.polesmith.reference;

import dev.polesmith.design.Circuitry;
import dev.polesmith.spec.Saturation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/** One sample of a ladder, from its differential equations and the trapezoidal rule, by Newton's method in four unknowns. */
final class Ladders {
    /** The four integrators, the high-pass in the feedback, and the four last outputs as a first guess. */
    static final int STATES = 9;

    private final Circuitry.Ladder ladder;
    private final double[] state;
    private final boolean diode;
    private final Saturation saturation;

    Ladders(Circuitry.Ladder ladder, double[] state) {
        this.ladder = ladder;
        this.state = state;
        this.diode = ladder.filter().diode();
        this.saturation = ladder.filter().saturation();
    }

    double run(double x) {
        double k = ladder.feedback() / (1 + ladder.blocker());
        double source = x * (ladder.filter().compensate() ? 1 + ladder.feedback() : 1) + k * state[4];
        double[] taps = saturation == Saturation.STAGES ? saturated(source, k) : linear(source, k);
        double sum = 0;
        for (int i = 0; i <= 4; i++) {
            sum += ladder.mix().get(i) * taps[i];
        }
        for (int i = 0; i < 4; i++) {
            state[i] = Memory.withoutDenormals(2 * taps[i + 1] - state[i]);
            state[5 + i] = taps[i + 1];
        }
        state[4] = Memory.withoutDenormals(
                state[4] + 2 * ladder.blocker() * (taps[4] - state[4]) / (1 + ladder.blocker()));
        return sum;
    }

    private double level(double[] taps, int i) {
        return diode && i > 0 && i < 4 ? taps[i] - taps[i + 1] : taps[i];
    }

    /** Each stage's change over half a step, given the flows. */
    private double[] change(IntToDoubleFunction flow) {
        double[] change = new double[4];
        Arrays.setAll(
                change,
                i -> ladder.g() * (diode && i > 0 ? 0.5 : 1) * (flow.applyAsDouble(i) - flow.applyAsDouble(i + 1)));
        return change;
    }

    /** The derivative of the equations by the four outputs, where the first tap is -k times the last. */
    private LUDecomposition jacobian(double[] slopes, double k) {
        double[][] matrix = new double[4][4];
        for (int column = 0; column < 4; column++) {
            double[] unit = new double[5];
            unit[column + 1] = 1;
            unit[0] = -k * unit[4];
            double[] change = change(i -> slopes[i] * level(unit, i));
            for (int row = 0; row < 4; row++) {
                matrix[row][column] = unit[row + 1] - change[row];
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0);
    }

    private static double[] solve(LUDecomposition matrix, double[] right) {
        return matrix.getSolver().solve(new ArrayRealVector(right, false)).toArray();
    }

    private double[] linear(double source, double k) {
        LUDecomposition open = jacobian(new double[] {1, 1, 1, 1, 1}, 0);
        double[] slope = solve(open, new double[] {ladder.g(), 0, 0, 0});
        double[] offset = solve(open, Arrays.copyOf(state, 4));
        double target = source - k * offset[3];
        double u = saturation == Saturation.NONE || ladder.filter().cheap()
                ? target / (1 + k * slope[3])
                : Circuitries.solve(saturation, k * slope[3], target);
        double first = Circuitries.shape(saturation, u);
        return IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> i == 0 ? first : slope[i - 1] * first + offset[i - 1])
                .toArray();
    }

    private static double[] taps(double source, double k, double[] y) {
        return new double[] {source - k * y[3], y[0], y[1], y[2], y[3]};
    }

    private double[] residual(double[] taps) {
        double[] flows = IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> Math.tanh(level(taps, i)))
                .toArray();
        double[] change = change(i -> flows[i]);
        return IntStream.range(0, 4)
                .mapToDouble(i -> taps[i + 1] - state[i] - change[i])
                .toArray();
    }

    private static double size(double[] vector) {
        return Math.sqrt(DoubleStream.of(vector).map(value -> value * value).sum());
    }

    /** Each step is halved until it lowers the residual. It ends when no step does, which is at the last digit. */
    private double[] saturated(double source, double k) {
        double[] taps = taps(source, k, Arrays.copyOfRange(state, 5, 9));
        double[] residual = residual(taps);
        for (int round = 0; round < 5000; round++) {
            double[] from = taps;
            double[] slopes = IntStream.rangeClosed(0, 4)
                    .mapToDouble(i -> Math.pow(Math.cosh(level(from, i)), -2))
                    .toArray();
            double[] step = solve(jacobian(slopes, k), residual);
            double before = size(residual);
            double least = 1e-14 * size(Arrays.copyOfRange(from, 1, 5));
            double share = 2;
            do {
                share /= 2;
                double taken = share;
                taps = taps(
                        source,
                        k,
                        IntStream.range(0, 4)
                                .mapToDouble(i -> from[i + 1] - taken * step[i])
                                .toArray());
                residual = residual(taps);
            } while (size(residual) >= before && share * size(step) > least);
            if (share * size(step) <= least) {
                return taps;
            }
        }
        throw new IllegalStateException("the reference ladder did not converge");
    }
}

package dev.polesmith.reference;

import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Saturation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.util.FastMath;

/** One sample of a ladder, from its differential equations and the trapezoidal rule, by Newton's method in four unknowns. */
final class Ladders {
    /** The four integrators, the high-pass in the feedback, and the four last outputs as a first guess. */
    static final int STATES = 9;

    private final VirtualAnalogPart.Ladder ladder;
    private final double[] state;
    private final boolean diode;
    private final Saturation saturation;

    Ladders(VirtualAnalogPart.Ladder ladder, double[] state) {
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
        double later = diode ? ladder.g() / 2 : ladder.g();
        return vector(4, i -> (i > 0 ? later : ladder.g()) * (flow.applyAsDouble(i) - flow.applyAsDouble(i + 1)));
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
                : VirtualAnalogParts.solve(saturation, k * slope[3], target);
        double first = VirtualAnalogParts.shape(saturation, u);
        return vector(5, i -> i == 0 ? first : slope[i - 1] * first + offset[i - 1]);
    }

    private static double[] taps(double source, double k, double[] y) {
        return new double[] {source - k * y[3], y[0], y[1], y[2], y[3]};
    }

    private static double[] vector(int size, IntToDoubleFunction element) {
        double[] vector = new double[size];
        Arrays.setAll(vector, element);
        return vector;
    }

    private double[] flows(double[] taps) {
        return vector(5, i -> FastMath.tanh(level(taps, i)));
    }

    private double[] residual(double[] taps, double[] flows) {
        double[] change = change(i -> flows[i]);
        return vector(4, i -> taps[i + 1] - state[i] - change[i]);
    }

    private static double size(double[] vector) {
        return new ArrayRealVector(vector, false).getL1Norm();
    }

    /** Each step is halved until it lowers the residual. It ends on a step that is too small to matter. */
    private double[] saturated(double source, double k) {
        double[] taps = taps(source, k, Arrays.copyOfRange(state, 5, 9));
        double[] flows = flows(taps);
        for (int round = 0; round < 5000; round++) {
            double[] from = taps;
            double[] shaped = flows;
            double[] residual = residual(taps, flows);
            double[] step = solve(jacobian(vector(5, i -> 1 - shaped[i] * shaped[i]), k), residual);
            double least = 1e-13 * size(Arrays.copyOfRange(from, 1, 5));
            double share = 2;
            do {
                share /= 2;
                double taken = share;
                taps = taps(source, k, vector(4, i -> from[i + 1] - taken * step[i]));
                flows = flows(taps);
            } while (share * size(step) > least && size(residual(taps, flows)) >= size(residual));
            if (share * size(step) <= least) {
                return taps;
            }
        }
        throw new IllegalStateException("the reference ladder did not converge");
    }
}

package dev.polesmith.reference;

import dev.polesmith.spec.Saturation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The virtual analog stages written out by hand, one sample at a time, with no diagram in between. An instance is one
 * filter's memory. Each g is tan(pi cutoff / rate).
 */
final class Oracles {
    private final double[] state = new double[5];
    private final double[] guess = new double[4];
    private final double[][] allpasses = new double[24][2];
    private final List<Double> line = new ArrayList<>();

    /** The blocker is the g of the high-pass in the feedback, or 0. */
    record Ladder(boolean diode, Saturation saturation, boolean cheap, double g, double feedback, double blocker) {}

    private static double shape(Saturation saturation, double u) {
        return switch (saturation) {
            case NONE -> u;
            case HYPERBOLIC -> u / (1 + Math.abs(u));
            default -> Math.tanh(u);
        };
    }

    /** The u for which u + weight shape(u) = target. It lies between 0 and the target. */
    private static double solve(Saturation saturation, double weight, double target) {
        UnivariateFunction error = share -> share + weight * shape(saturation, share * target) / target - 1;
        return target * new BrentSolver(2e-16, 0, 0).solve(1000, error, 0, 2);
    }

    /** The feedback point and the four stages. */
    double[] ladder(Ladder ladder, double x) {
        double k = ladder.feedback() / (1 + ladder.blocker());
        double source = x + k * state[4];
        double[] taps =
                ladder.saturation() == Saturation.STAGES ? saturated(ladder, source, k) : linear(ladder, source, k);
        for (int i = 0; i < 4; i++) {
            state[i] = 2 * taps[i + 1] - state[i];
            guess[i] = taps[i + 1];
        }
        state[4] += 2 * ladder.blocker() * (taps[4] - state[4]) / (1 + ladder.blocker());
        return taps;
    }

    private static double[] vector(int size, IntToDoubleFunction element) {
        return IntStream.range(0, size).mapToDouble(element).toArray();
    }

    private static double size(double[] vector) {
        return DoubleStream.of(vector).map(Math::abs).sum();
    }

    private static double level(Ladder ladder, double[] taps, int i) {
        return ladder.diode() && i > 0 && i < 4 ? taps[i] - taps[i + 1] : taps[i];
    }

    /** Each stage's change over half a step, given the flows. */
    private static double[] change(Ladder ladder, IntToDoubleFunction flow) {
        return vector(
                4,
                i -> (ladder.diode() && i > 0 ? ladder.g() / 2 : ladder.g())
                        * (flow.applyAsDouble(i) - flow.applyAsDouble(i + 1)));
    }

    /** Divides by the derivative of the equations by the four outputs, where the first tap is -k times the last. */
    private static double[] divided(Ladder ladder, double[] right, IntToDoubleFunction slope, double k) {
        RealMatrix matrix = new Array2DRowRealMatrix(4, 4);
        for (int column = 0; column < 4; column++) {
            double[] unit = new double[5];
            unit[column + 1] = 1;
            unit[0] = -k * unit[4];
            double[] change = change(ladder, i -> slope.applyAsDouble(i) * level(ladder, unit, i));
            matrix.setColumn(column, vector(4, row -> unit[row + 1] - change[row]));
        }
        return new LUDecomposition(matrix, 0)
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }

    private double[] linear(Ladder ladder, double source, double k) {
        double[] slope = divided(ladder, new double[] {ladder.g(), 0, 0, 0}, i -> 1, 0);
        double[] offset = divided(ladder, Arrays.copyOf(state, 4), i -> 1, 0);
        double target = source - k * offset[3];
        double u = shape(
                ladder.saturation(),
                ladder.cheap() ? target / (1 + k * slope[3]) : solve(ladder.saturation(), k * slope[3], target));
        return vector(5, i -> i == 0 ? u : slope[i - 1] * u + offset[i - 1]);
    }

    private double[] residual(Ladder ladder, double[] taps) {
        double[] change = change(ladder, i -> Math.tanh(level(ladder, taps, i)));
        return vector(4, i -> taps[i + 1] - state[i] - change[i]);
    }

    /** Newton's method. Each step is halved until it lowers the residual, and it ends on one too small to matter. */
    private double[] saturated(Ladder ladder, double source, double k) {
        double[] taps = vector(5, i -> i == 0 ? source - k * guess[3] : guess[i - 1]);
        for (int round = 0; round < 5000; round++) {
            double[] from = taps;
            double[] residual = residual(ladder, from);
            double[] step = divided(ladder, residual, i -> 1 - Math.pow(Math.tanh(level(ladder, from, i)), 2), k);
            double least = 1e-13 * size(Arrays.copyOfRange(from, 1, 5));
            double share = 2;
            do {
                share /= 2;
                double taken = share;
                taps = vector(
                        5, i -> i == 0 ? source - k * (from[4] - taken * step[3]) : from[i] - taken * step[i - 1]);
            } while (share * size(step) > least && size(residual(ladder, taps)) >= size(residual));
            if (share * size(step) <= least) {
                return taps;
            }
        }
        throw new IllegalStateException("the ladder did not converge");
    }

    /** The low-pass, the band-pass at 0 dB and the high-pass, for a damping of k. */
    double[] svf(Saturation saturation, double g, double k, double x) {
        double high = (x - (k + g) * state[0] - state[1]) / (1 + k * g + g * g);
        double band = Math.tanh(g * high + state[0]);
        double limited = band;
        double low = Math.tanh(g * band + state[1]);
        if (saturation != Saturation.INTEGRATORS) {
            band = solve(saturation, (1 + g * g + g * (k - 2)) / (2 * g), (g * (x - state[1]) + state[0]) / (2 * g));
            limited = shape(saturation, band);
            high = (limited - state[0]) / g;
            low = g * limited + state[1];
        }
        state[0] = limited + g * high;
        state[1] = low + g * limited;
        return new double[] {low, k * band, high};
    }

    /** The feedback point and the wet signal. The all-passes are linear, so two tries give the line on which the loop closes. */
    double[] phaser(int stages, int poles, double g, double k, double feedback, double x) {
        ToDoubleBiFunction<Double, Boolean> through = (input, keep) -> {
            double signal = input;
            for (int i = 0; i < stages; i++) {
                signal = allpass(poles, g, k, keep ? allpasses[i] : allpasses[i].clone(), signal);
            }
            return signal;
        };
        double offset = through.applyAsDouble(0.0, false);
        double u = (x + feedback * offset) / (1 - feedback * (through.applyAsDouble(1.0, false) - offset));
        return new double[] {u, through.applyAsDouble(u, true)};
    }

    private static double allpass(int poles, double g, double k, double[] state, double x) {
        if (poles == 1) {
            double low = (g * x + state[0]) / (1 + g);
            state[0] = 2 * low - state[0];
            return 2 * low - x;
        }
        double band = (g * (x - state[1]) + state[0]) / (1 + k * g + g * g);
        state[0] = 2 * band - state[0];
        state[1] += 2 * g * band;
        return x - 2 * k * band;
    }

    /** The feedback point and the wet signal, which is read by Lagrange's interpolation. The delay is in samples. */
    double[] flanger(double delay, double feedback, double x) {
        int first = (int) delay - 1;
        double wet = 0;
        for (int age = first; age < first + 4 && age <= line.size(); age++) {
            double weight = 1;
            for (int other = first; other < first + 4; other++) {
                weight *= other == age ? 1 : (delay - other) / (age - other);
            }
            wet += weight * line.get(line.size() - age);
        }
        line.add(x + feedback * wet);
        return new double[] {x + feedback * wet, wet};
    }
}

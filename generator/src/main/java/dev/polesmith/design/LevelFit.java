package dev.polesmith.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Brings a sum of curves in dB, and an offset, close to wanted levels, by Levenberg and Marquardt's method. */
final class LevelFit {
    private static final double STEP = 1e-6;
    private static final int ROUNDS = 25;
    private static final int TRIES = 8;

    /** A round that leaves more of the cost than this is the last. */
    private static final double STALLED = 0.995;

    /** A kind of curve with a few parameters. */
    interface Family {
        /** In dB, at each point of the fit. */
        double[] levels(double[] parameters);

        double clamp(int index, double value);
    }

    private final double[] wanted;
    private final double[] weights;
    private final List<Family> families = new ArrayList<>();

    /** Those of the offset, and then of each curve that has been added. */
    private List<double[]> parameters = new ArrayList<>();

    LevelFit(double[] wanted, double[] weights) {
        this.wanted = wanted.clone();
        this.weights = weights.clone();
        add(
                new Family() {
                    @Override
                    public double[] levels(double[] offset) {
                        double[] levels = new double[wanted.length];
                        Arrays.fill(levels, offset[0]);
                        return levels;
                    }

                    @Override
                    public double clamp(int index, double value) {
                        return value;
                    }
                },
                wanted[0]);
    }

    LevelFit copy() {
        LevelFit copy = new LevelFit(wanted, weights);
        copy.families.addAll(families.subList(1, families.size()));
        copy.parameters = new ArrayList<>(parameters);
        return copy;
    }

    void add(Family family, double... start) {
        families.add(family);
        parameters.add(start.clone());
    }

    double offset() {
        return parameters.get(0)[0];
    }

    /** Of the curve that was added at this index. */
    double[] parameters(int index) {
        return parameters.get(index + 1).clone();
    }

    /** What is still lacking at each point, times its weight. */
    double[] errors() {
        return errors(parameters);
    }

    double worst() {
        return DoubleStream.of(errors()).map(Math::abs).max().orElseThrow();
    }

    private double[] errors(List<double[]> values) {
        double[] errors = wanted.clone();
        for (int n = 0; n < families.size(); n++) {
            double[] levels = families.get(n).levels(values.get(n));
            Arrays.setAll(errors, i -> errors[i] - levels[i]);
        }
        Arrays.setAll(errors, i -> errors[i] * weights[i]);
        return errors;
    }

    /** Lowers the sum of the errors' powers. The higher the power, the more the worst one counts. */
    void refine(int power) {
        double caution = 1e-3;
        double[] errors = errors();
        for (int round = 0; round < ROUNDS; round++) {
            double before = cost(errors, power);
            double[][] equations = normalEquations(errors, power);
            for (int attempt = 0; attempt < TRIES; attempt++) {
                List<double[]> moved = moved(equations, caution);
                double[] left = errors(moved);
                if (cost(left, power) < before) {
                    parameters = moved;
                    errors = left;
                    caution /= 5;
                    break;
                }
                caution *= 6;
            }
            if (!(cost(errors, power) < STALLED * before)) {
                return;
            }
        }
    }

    private static double cost(double[] errors, int power) {
        double sum = 0;
        for (double error : errors) {
            sum += raised(error, power);
        }
        return sum;
    }

    /** To an even power. */
    private static double raised(double error, int power) {
        return power == 0 ? 1 : error * error * raised(error, power - 2);
    }

    /** A row for each parameter, and then the right-hand side. */
    private double[][] normalEquations(double[] errors, int power) {
        double[] stress = DoubleStream.of(errors)
                .map(error -> Math.sqrt(raised(error, power - 2)))
                .toArray();
        List<double[]> slopes = new ArrayList<>();
        for (int n = 0; n < families.size(); n++) {
            double[] here = families.get(n).levels(parameters.get(n));
            for (int k = 0; k < parameters.get(n).length; k++) {
                double[] beside = parameters.get(n).clone();
                beside[k] += STEP;
                double[] slope = families.get(n).levels(beside);
                Arrays.setAll(slope, i -> (slope[i] - here[i]) / STEP * weights[i] * stress[i]);
                slopes.add(slope);
            }
        }
        double[] goal = IntStream.range(0, errors.length)
                .mapToDouble(i -> errors[i] * stress[i] / (power - 1))
                .toArray();
        int size = slopes.size();
        double[][] equations = new double[size + 1][size];
        for (int a = 0; a < size; a++) {
            equations[size][a] = dot(slopes.get(a), goal);
            for (int b = 0; b <= a; b++) {
                equations[a][b] = dot(slopes.get(a), slopes.get(b));
                equations[b][a] = equations[a][b];
            }
        }
        return equations;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private List<double[]> moved(double[][] equations, double caution) {
        int size = equations.length - 1;
        RealMatrix matrix = new Array2DRowRealMatrix(Arrays.copyOf(equations, size));
        double floor = 1e-4 * matrix.getEntry(0, 0);
        for (int a = 0; a < size; a++) {
            matrix.addToEntry(a, a, caution * (matrix.getEntry(a, a) + floor));
        }
        DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            return parameters;
        }
        RealVector step = solver.solve(new ArrayRealVector(equations[size]));
        List<double[]> moved = new ArrayList<>();
        int next = 0;
        for (int n = 0; n < families.size(); n++) {
            double[] values = parameters.get(n).clone();
            for (int k = 0; k < values.length; k++) {
                values[k] = families.get(n).clamp(k, values[k] + step.getEntry(next++));
            }
            moved.add(values);
        }
        return moved;
    }
}

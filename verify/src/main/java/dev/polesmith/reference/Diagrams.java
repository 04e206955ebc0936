package dev.polesmith.reference;

import dev.polesmith.design.DiagramPart;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;

/** Runs a diagram as it is drawn: on each sample, Newton's method on all of its signals at once. */
final class Diagrams {
    private static final int MOST_ROUNDS = 5000;

    private final Diagram diagram;
    private final Block.Kind[] kinds;
    private final int[][] sources;
    private final double[][] weights;
    private final double[] tunings;
    private final int size;
    private final Memory lines = new Memory();

    /** Each filter's state; and for the blocks that read nothing within a sample, their signals. */
    private final double[] states;

    private double[] signals;
    private Setting tuned = Setting.defaults(0);

    /** The signal that is kept while the cheap shapers are put in, or -1 while they are left out. */
    private int kept;

    Diagrams(Diagram diagram) {
        this.diagram = diagram;
        this.size = diagram.blocks().size();
        this.kinds = diagram.blocks().stream().map(Block::kind).toArray(Block.Kind[]::new);
        this.sources = diagram.blocks().stream()
                .map(block ->
                        block.links().stream().mapToInt(Block.Link::source).toArray())
                .toArray(int[][]::new);
        this.weights = Stream.of(sources).map(row -> new double[row.length]).toArray(double[][]::new);
        this.tunings = new double[size];
        this.states = new double[size];
        this.signals = new double[size];
    }

    private void tune(DiagramPart part) {
        Setting setting = part.setting();
        for (int i = 0; i < size; i++) {
            Block block = diagram.block(i);
            Arrays.setAll(weights[i], link -> block.links().get(link).weight().at(setting));
            double tuning = block.tuning().at(setting);
            tunings[i] = kinds[i] == Block.Kind.DELAY
                    ? Math.max(Diagram.SHORTEST_DELAY, tuning * setting.rate() / 1000)
                    : tuning == 0
                            ? 0
                            : Math.tan(Math.PI * Math.min(tuning / setting.rate(), Tuning.CEILING) / part.factor());
        }
        tuned = setting;
    }

    /** The inputs are in the diagram's order. */
    double run(DiagramPart part, double... inputs) {
        if (!part.setting().equals(tuned)) {
            tune(part);
        }
        System.arraycopy(inputs, 0, states, 0, inputs.length);
        boolean linear = true;
        boolean cheap = false;
        for (int i = 0; i < size; i++) {
            states[i] = kinds[i] == Block.Kind.DELAY ? delayed(i, part) : kinds[i] == Block.Kind.ONE ? 1 : states[i];
            linear &= kinds[i].isLinear() || kinds[i].isCheap();
            cheap |= kinds[i].isCheap();
        }
        kept = -1;
        if (linear) {
            signals = moved(new double[size], 1, step(new double[size]));
        } else {
            converge();
        }
        if (cheap) {
            kept = inputs.length;
            converge();
        }
        for (int i = 0; i < size; i++) {
            remember(i, part);
        }
        return signals[part.output()];
    }

    private int capacity(int i, DiagramPart part) {
        return (int) (diagram.block(i).tuning().most() * part.setting().rate() / 1000) + 8;
    }

    /** By the cubic through the two samples on each side. */
    private double delayed(int i, DiagramPart part) {
        int first = (int) tunings[i] - 1;
        double sum = 0;
        for (int age = first; age < first + 4; age++) {
            double weight = 1;
            for (int other = first; other < first + 4; other++) {
                weight *= other == age ? 1 : (tunings[i] - other) / (age - other);
            }
            sum += weight * lines.child(i).past(capacity(i, part), age);
        }
        return sum;
    }

    private void remember(int i, DiagramPart part) {
        double x = input(i, signals);
        double g = tunings[i];
        if (kinds[i] == Block.Kind.DELAY) {
            lines.child(i).push(capacity(i, part), Memory.withoutDenormals(x));
        }
        states[i] = Memory.withoutDenormals(
                switch (kinds[i]) {
                    case INTEGRATE, INTEGRATE_TANH -> signals[i] + g * x;
                    case LOWPASS, HIGHPASS, ALLPASS -> 2 * (g * x + states[i]) / (1 + g) - states[i];
                    default -> x;
                });
    }

    private double input(int i, double[] y) {
        double sum = 0;
        for (int link = 0; link < sources[i].length; link++) {
            sum += weights[i][link] * y[sources[i][link]];
        }
        return sum;
    }

    /** The curve of a block: its signal from what it reads, or for an inverse shaper the other way round. */
    private double curve(int i, double x) {
        double g = tunings[i];
        return switch (kept < 0 && kinds[i].isCheap()
                ? kinds[i].integrates() ? Block.Kind.INTEGRATE : Block.Kind.SUM
                : kinds[i]) {
            case INPUT, ONE, PREVIOUS, DELAY -> states[i];
            case SUM, PRODUCT -> x;
            case INTEGRATE -> g * x + states[i];
            case INTEGRATE_TANH -> FastMath.tanh(g * x + states[i]);
            case LOWPASS -> (g * x + states[i]) / (1 + g);
            case HIGHPASS -> x - (g * x + states[i]) / (1 + g);
            case ALLPASS -> 2 * (g * x + states[i]) / (1 + g) - x;
            case TANH, CHEAP_TANH, INVERSE_TANH -> FastMath.tanh(x);
            case HYPERBOLIC, CHEAP_HYPERBOLIC, INVERSE_HYPERBOLIC -> x / (1 + Math.abs(x));
            case ASINH -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(1, x))), x);
            case SINH -> Math.sinh(x);
            case SINH_EXCESS -> Math.sinh(x) - x;
        };
    }

    /** Of the curve at x, where it has the value y. */
    private double slope(int i, double x, double y) {
        double g = tunings[i];
        return switch (kept < 0 && kinds[i].isCheap()
                ? kinds[i].integrates() ? Block.Kind.INTEGRATE : Block.Kind.SUM
                : kinds[i]) {
            case INPUT, ONE, PREVIOUS, DELAY -> 0;
            case SUM, PRODUCT -> 1;
            case INTEGRATE -> g;
            case INTEGRATE_TANH -> g * (1 - y * y);
            case LOWPASS -> g / (1 + g);
            case HIGHPASS -> 1 / (1 + g);
            case ALLPASS -> (g - 1) / (1 + g);
            case TANH, CHEAP_TANH, INVERSE_TANH -> 1 - y * y;
            case HYPERBOLIC, CHEAP_HYPERBOLIC, INVERSE_HYPERBOLIC -> 1 / ((1 + Math.abs(x)) * (1 + Math.abs(x)));
            case ASINH -> 1 / Math.hypot(1, x);
            case SINH -> Math.cosh(x);
            case SINH_EXCESS -> Math.cosh(x) - 1;
        };
    }

    /** How far a block's equation is from holding. Its derivatives are added to the row. */
    private double miss(int i, double[] y, double[] row) {
        if (i == kept) {
            row[i] = 1;
            return 0;
        }
        if (kinds[i] == Block.Kind.PRODUCT) {
            row[i] += 1;
            row[sources[i][0]] -= y[sources[i][1]];
            row[sources[i][1]] -= y[sources[i][0]];
            return y[sources[i][0]] * y[sources[i][1]] - y[i];
        }
        double x = input(i, y);
        boolean inverse = kinds[i].isInverse();
        double value = curve(i, inverse ? y[i] : x);
        double slope = slope(i, inverse ? y[i] : x, value);
        row[i] += inverse ? slope : 1;
        for (int link = 0; link < sources[i].length; link++) {
            row[sources[i][link]] -= (inverse ? 1 : slope) * weights[i][link];
        }
        return inverse ? x - value : value - y[i];
    }

    private double distance(double[] y) {
        double[] unused = new double[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.abs(miss(i, y, unused));
        }
        return sum;
    }

    private static double[] moved(double[] y, double share, double[] step) {
        double[] moved = new double[y.length];
        Arrays.setAll(moved, i -> y[i] + share * step[i]);
        return moved;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Each step is halved until it brings the equations nearer to holding. One that is tiny leaves only its square. */
    private void converge() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] step = step(signals);
            double tiny = 1e-9 * Math.min(1, largest(signals)) + 1e-280;
            double before = largest(step) > tiny ? distance(signals) : 0;
            double share = 1;
            while (share * largest(step) > tiny && !(distance(moved(signals, share, step)) < before)) {
                share /= 2;
            }
            signals = moved(signals, share, step);
            if (!(share * largest(step) > tiny) && (share == 1 || largest(step) < 1e-7 * largest(signals))) {
                return;
            }
        }
        throw new IllegalStateException("the reference diagram did not converge");
    }

    /** Newton's step, by Gauss's elimination with the largest pivots. */
    private double[] step(double[] y) {
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            rows[i][size] = miss(i, y, rows[i]);
        }
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int i = column + 1; i < size; i++) {
                best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int i = column + 1; i < size; i++) {
                double factor = rows[i][column] / pivot[column];
                for (int j = column + 1; j <= size && factor != 0; j++) {
                    rows[i][j] -= factor * pivot[j];
                }
            }
        }
        double[] step = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double sum = rows[i][size];
            for (int j = i + 1; j < size; j++) {
                sum -= rows[i][j] * step[j];
            }
            step[i] = sum / rows[i][i];
        }
        return step;
    }
}

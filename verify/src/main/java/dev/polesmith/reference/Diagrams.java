package dev.polesmith.reference;

import dev.polesmith.design.DiagramPart;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import dev.polesmith.text.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;

/** Runs a diagram as it is drawn: on each sample, each block in turn, and Newton's method on all of a loop's signals at once. */
final class Diagrams {
    private static final int MOST_ROUNDS = 5000;

    /** A sinh rises no further than it does here. */
    private static final double STEEPEST = 80;

    private final Diagram diagram;
    private final Block.Kind[] kinds;
    private final int[][] sources;
    private final double[][] weights;
    private final double[] tunings;
    private final int size;
    private final Memory lines = new Memory();

    /** Each filter's state; and for the blocks that read nothing within a sample, their signals. */
    private final double[] states;

    private final double[] signals;

    /** The blocks of each loop without delay, and each other block alone, after those that they read. */
    private final List<int[]> groups;

    /** Whether each block reads its own signal within a sample. */
    private final boolean[] readsItself;

    /** Room for one block's derivatives, and for a loop's linear equations. */
    private final double[] slopes;

    private final double[][] rows;

    private double loudestDrive;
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
        this.groups = groups(diagram);
        this.slopes = new double[size];
        int largest = groups.stream().mapToInt(group -> group.length).max().orElse(0);
        this.rows = new double[largest][largest + 1];
        this.readsItself = new boolean[size];
        diagram.all()
                .forEach(i -> readsItself[i] = diagram.block(i).instantSources().contains(i));
    }

    private static List<int[]> groups(Diagram diagram) {
        List<BitSet> needs = Lists.map(diagram.all(), block -> new BitSet());
        for (int block : diagram.all()) {
            needs.get(block).set(block);
            diagram.block(block).instantSources().forEach(needs.get(block)::set);
        }
        for (int via : diagram.all()) {
            needs.stream().filter(needed -> needed.get(via)).forEach(needed -> needed.or(needs.get(via)));
        }
        return needs.stream()
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(needed -> needed.stream()
                        .filter(block -> needs.get(block).equals(needed))
                        .toArray())
                .toList();
    }

    double loudestDrive() {
        return diagram.shipped() || diagram.isLinear() ? 0 : loudestDrive;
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
        loudestDrive = Math.max(loudestDrive, largest(inputs));
        boolean cheap = false;
        for (int i = 0; i < size; i++) {
            states[i] = kinds[i] == Block.Kind.DELAY ? delayed(i, part) : kinds[i] == Block.Kind.ONE ? 1 : states[i];

            cheap |= kinds[i].isCheap();
        }
        kept = -1;
        groups.forEach(this::solve);
        if (cheap) {
            kept = inputs.length;
            groups.forEach(this::solve);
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
            case SINH -> Math.sinh(Math.max(-STEEPEST, Math.min(STEEPEST, x)));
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

    private void solve(int[] group) {
        int first = group[0];
        if (group.length == 1 && first != kept && !kinds[first].isInverse() && !readsItself[first]) {
            signals[first] = kinds[first] == Block.Kind.PRODUCT
                    ? signals[sources[first][0]] * signals[sources[first][1]]
                    : curve(first, input(first, signals));
        } else if (isLinear(group)) {
            double[] zero = new double[group.length];
            move(group, zero, 0, zero);
            move(group, zero, 1, step(group));
        } else {
            converge(group);
        }
    }

    private boolean isLinear(int[] group) {
        for (int i : group) {
            if (!kinds[i].isLinear() && !(kept < 0 && kinds[i].isCheap())) {
                return false;
            }
        }
        return true;
    }

    private double distance(int[] group) {

        double sum = 0;
        for (int i : group) {
            sum += Math.abs(miss(i, signals, slopes));
        }
        return sum;
    }

    /** Puts the group's signals a share of a step from a start. */
    private void move(int[] group, double[] start, double share, double[] step) {
        for (int i = 0; i < group.length; i++) {
            signals[group[i]] = group[i] == kept ? signals[kept] : start[i] + share * step[i];
        }
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** From the last sample's signals, or else from zero. */
    private void converge(int[] group) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (improve(group)) {
                return;
            }
            if (round == MOST_ROUNDS / 50) {
                move(group, new double[group.length], 0, new double[group.length]);
            }
        }
        throw new IllegalStateException("the reference diagram did not converge");
    }

    /** A step is halved until it brings the equations nearer to holding. One that is tiny leaves only its square, and is the last. */
    private boolean improve(int[] group) {
        double[] start = new double[group.length];
        Arrays.setAll(start, i -> signals[group[i]]);
        double[] step = step(group);
        double scale = largest(start);
        for (int i : group) {
            for (int link = 0; link < sources[i].length; link++) {
                scale = Math.max(scale, Math.abs(weights[i][link] * signals[sources[i][link]]));
            }
            scale = Math.max(scale, kinds[i].hasState() ? Math.abs(states[i]) : 0);
        }
        double tiny = 1e-9 * Math.min(1, scale) + 1e-280;
        double before = largest(step) > tiny ? distance(group) : 0;
        double share = 1;
        move(group, start, share, step);
        while (share * largest(step) > tiny && share > 0 && !(distance(group) < before)) {
            share /= 2;
            move(group, start, share, step);
        }
        return !(share * largest(step) > tiny) && (share == 1 || largest(step) < 1e-7 * scale);
    }

    /** Newton's step, by Gauss's elimination with the largest pivots. */
    private double[] step(int[] group) {
        int count = group.length;
        for (int i = 0; i < count; i++) {
            Arrays.fill(slopes, 0);
            rows[i][count] = miss(group[i], signals, slopes);
            for (int j = 0; j < count; j++) {
                rows[i][j] = slopes[group[j]];
            }
        }
        for (int column = 0; column < count; column++) {
            int best = column;
            for (int i = column + 1; i < count; i++) {
                best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int i = column + 1; i < count; i++) {
                double factor = rows[i][column] / pivot[column];
                for (int j = column + 1; j <= count && factor != 0; j++) {
                    rows[i][j] -= factor * pivot[j];
                }
            }
        }
        double[] step = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            double sum = rows[i][count];
            for (int j = i + 1; j < count; j++) {
                sum -= rows[i][j] * step[j];
            }
            step[i] = sum / rows[i][i];
        }
        return step;
    }
}

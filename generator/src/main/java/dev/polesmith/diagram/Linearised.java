package dev.polesmith.diagram;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Warp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/** A diagram at one setting, with a straight line in the place of each shaper and product. */
public final class Linearised {
    private static final int ROUNDS_TO_REST = 200;

    private final Topology topology;
    private final Diagram diagram;

    /** For each block: the gain from each block that it reads, with its own slope. */
    private final List<Map<Integer, Double>> gains = new ArrayList<>();

    /** A filter's warped frequency, or a delay in samples. */
    private final double[] tunings;

    /** The function gives the slope of each shaper and each product, by its index. */
    public Linearised(Topology topology, Setting setting, int factor, IntToDoubleFunction slopes) {
        this.topology = topology;
        this.diagram = topology.diagram();
        this.tunings = new double[diagram.blocks().size()];
        for (Block block : diagram.blocks()) {
            int index = gains.size();
            double slope = block.kind() == Block.Kind.PRODUCT || block.kind().role() == Block.Role.SHAPER
                    ? slopes.applyAsDouble(index)
                    : 1;
            Map<Integer, Double> row = new TreeMap<>();
            block.links()
                    .forEach(link ->
                            row.merge(link.source(), slope * link.weight().at(setting), Double::sum));
            gains.add(row);
            double tuning = block.tuning().at(setting);
            tunings[index] = block.kind() == Block.Kind.DELAY
                    ? Math.max(Diagram.SHORTEST_DELAY, tuning * setting.rate() / 1000)
                    : tuning == 0 ? 0 : Warp.g(tuning, setting.rate(), factor);
        }
    }

    /** For small signals: around where it comes to rest in silence, which a constant in its equations moves from zero. */
    public static Linearised quiet(Topology topology, Setting setting, int factor) {
        Diagram diagram = topology.diagram();
        Linearised lines = new Linearised(
                topology,
                setting,
                factor,
                index -> diagram.kind(index) == Block.Kind.SINH_EXCESS || diagram.kind(index) == Block.Kind.PRODUCT
                        ? 0
                        : 1);
        Map<Integer, Double> rest = new HashMap<>();
        for (int round = 0; round < ROUNDS_TO_REST && diagram.has(Block.Kind.ONE) && !diagram.isLinear(); round++) {
            Map<Integer, Double> offsets = new HashMap<>();
            diagram.where(kind -> kind == Block.Kind.ONE || !kind.isLinear())
                    .forEach(index -> offsets.put(index, lines.touch(index, setting, rest)));
            double moved = 0;
            for (Map.Entry<Integer, Double> goal : lines.at(Arithmetic.REAL, 1e-14, index -> 1.0)
                    .solve(offsets)
                    .entrySet()) {
                // Newton's method, in steps that cannot leap across a shaper's knee.
                double value = rest.getOrDefault(goal.getKey(), 0.0);
                double step = Math.max(-1, Math.min(1, (goal.getValue() - value) / (1 + Math.abs(value)) * 2))
                        * (1 + Math.abs(value))
                        / 2;
                rest.put(goal.getKey(), value + step);
                moved = Math.max(moved, Math.abs(step));
            }
            if (!(moved > 1e-13)) {
                break;
            }
        }
        return lines;
    }

    /** Changes a block's gains on the blocks that it reads. */
    public void change(int index, DoubleUnaryOperator gain) {
        gains.get(index).replaceAll((source, own) -> gain.applyAsDouble(own));
    }

    /** Makes a block the tangent at these signals, and returns its offset. */
    private double touch(int index, Setting setting, Map<Integer, Double> signals) {
        Block block = diagram.block(index);
        double[] terms = block.links().stream()
                .mapToDouble(link -> link.weight().at(setting) * signals.getOrDefault(link.source(), 0.0))
                .toArray();
        double x = DoubleStream.of(terms).sum();
        double[] tangent =
                switch (block.kind()) {
                    case TANH -> new double[] {StrictMath.tanh(x), 1 / StrictMath.pow(StrictMath.cosh(x), 2)};
                    case HYPERBOLIC -> new double[] {x / (1 + Math.abs(x)), 1 / StrictMath.pow(1 + Math.abs(x), 2)};
                    case ASINH ->
                        new double[] {
                            Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(1, x)), x),
                            1 / StrictMath.hypot(1, x)
                        };
                    case SINH -> new double[] {StrictMath.sinh(x), StrictMath.cosh(x)};
                    case SINH_EXCESS -> new double[] {StrictMath.sinh(x) - x, StrictMath.cosh(x) - 1};
                    case PRODUCT -> new double[] {-terms[0] * terms[1], 0};
                    default -> new double[] {1, 0};
                };
        gains.get(index).clear();
        for (int i = 0; i < terms.length; i++) {
            Block.Link link = block.links().get(i);
            gains.get(index)
                    .merge(
                            link.source(),
                            link.weight().at(setting)
                                    * (block.kind() == Block.Kind.PRODUCT ? terms[1 - i] : tangent[1]),
                            Double::sum);
        }
        return tangent[0] - tangent[1] * x;
    }

    public Topology topology() {
        return topology;
    }

    public double tuning(int index) {
        return tunings[index];
    }

    public Map<Integer, Double> gains(int index) {
        return Collections.unmodifiableMap(gains.get(index));
    }

    /** All that tells it from the same diagram at another setting. */
    public List<Object> key() {
        return List.of(gains, DoubleStream.of(tunings).boxed().toList());
    }

    /** A block's own response, where s is (1 - 1/z) / (1 + 1/z). A delay's is given apart. */
    public <T> T response(Arithmetic<T> math, int index, T s) {
        return response(math, diagram.kind(index), math.of(tunings[index]), s);
    }

    public static <T> T response(Arithmetic<T> math, Block.Kind kind, T tuning, T s) {
        T g = kind == Block.Kind.PREVIOUS ? math.of(1) : tuning;
        return switch (kind) {
            case INTEGRATE, INTEGRATE_TANH -> math.over(g, s);
            case LOWPASS -> math.over(g, math.plus(g, s));
            case HIGHPASS -> math.over(s, math.plus(g, s));
            case ALLPASS, PREVIOUS -> math.over(math.minus(g, s), math.plus(g, s));
            default -> math.of(1);
        };
    }

    /** What a block's response has below its line. */
    public <T> T denominator(Arithmetic<T> math, int index, T s) {
        Block.Kind kind = diagram.kind(index);
        return kind.hasState()
                ? math.plus(s, math.of(kind.integrates() ? 0 : kind == Block.Kind.PREVIOUS ? 1 : tunings[index]))
                : math.of(1);
    }

    /** The equations at a value of s. The function gives the response of each delay. */
    public <T> LinearSystem<T> at(Arithmetic<T> math, T s, IntFunction<T> delays) {
        return at(math, s, delays, topology.steady());
    }

    /** The same for some of the blocks. */
    public <T> LinearSystem<T> at(Arithmetic<T> math, T s, IntFunction<T> delays, List<Integer> order) {
        return new LinearSystem<>(
                math,
                order,
                index -> row(
                        math,
                        index,
                        diagram.kind(index) == Block.Kind.DELAY ? delays.apply(index) : response(math, index, s)));
    }

    private <T> Map<Integer, T> row(Arithmetic<T> math, int index, T response) {
        Map<Integer, T> row = new HashMap<>();
        gains.get(index)
                .forEach((source, gain) -> row.put(source, gain == 1 ? response : math.times(math.of(gain), response)));
        return row;
    }

    /** The equations within one sample, where 1/z is 0 and so s is 1. */
    public LinearSystem<Double> instant(List<Integer> blocks) {
        return at(Arithmetic.REAL, 1.0, index -> 0.0, topology.inOrder(blocks));
    }

    /** The weighted sum that a block reads, from the signals that are not zero. */
    public <T> T input(Arithmetic<T> math, int index, Map<Integer, T> signals) {
        T sum = math.of(0);
        for (Map.Entry<Integer, Double> link : gains.get(index).entrySet()) {
            T signal = signals.get(link.getKey());
            sum = signal == null ? sum : math.plus(sum, math.times(math.of(link.getValue()), signal));
        }
        return sum;
    }

    /** The poles in s of some blocks, with their delay lines cut. */
    public List<Complex> poles(List<Integer> blocks) {
        List<Integer> states =
                blocks.stream().filter(index -> diagram.kind(index).hasState()).toList();
        LinearSystem<Double> sample = instant(blocks);
        double[][] change = new double[states.size()][states.size()];
        for (int column = 0; column < states.size(); column++) {
            int source = states.get(column);
            Map<Integer, Double> signals = sample.solve(Map.of(source, fromState(source)));
            for (int row = 0; row < states.size(); row++) {
                int index = states.get(row);
                double x = input(Arithmetic.REAL, index, signals);
                double g = tunings[index];
                double gap = x - (row == column ? 1 : 0);
                change[row][column] = diagram.kind(index).integrates()
                        ? 2 * g * x
                        : diagram.kind(index) == Block.Kind.PREVIOUS ? gap : 2 * g / (1 + g) * gap;
            }
        }
        return Eigenvalues.of(change).stream()
                .map(step -> step.divide(step.add(2)))
                .toList();
    }

    /** How much of a block's state is in its signal. */
    public double fromState(int index) {
        return switch (diagram.kind(index)) {
            case LOWPASS -> 1 / (1 + tunings[index]);
            case HIGHPASS -> -1 / (1 + tunings[index]);
            case ALLPASS -> 2 / (1 + tunings[index]);
            default -> 1;
        };
    }
}

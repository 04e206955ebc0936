package dev.polesmith.diagram;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A diagram as very loud signals find it: its saturators are flat, a sinh is steep, and a product is a gain as high as its lesser factor can go. */
public final class LoudSignals {
    /** The slope of a sinh that is driven hard and solved for. */
    static final double STEEP = 1e4;

    /** Stands for a slope that has no bound. */
    private static final double SHEER = 1e9;

    private final Diagram diagram;
    private final Setting setting;
    private final Map<Integer, Double> peaks = new HashMap<>();

    private LoudSignals(Diagram diagram, Setting setting) {
        this.diagram = diagram;
        this.setting = setting;
    }

    /** One, or where there are products one for each of their signs. */
    public static List<Linearised> of(Topology topology, Setting setting, int factor) {
        LoudSignals loud = new LoudSignals(topology.diagram(), setting);
        return Lists.map(
                topology.diagram().has(Block.Kind.PRODUCT) ? List.of(1, -1) : List.of(1),
                sign -> new Linearised(topology, setting, factor, index -> loud.slope(index, sign)));
    }

    private double slope(int index, int sign) {
        return switch (diagram.kind(index)) {
            case SINH_EXCESS -> STEEP;
            case SINH -> SHEER;
            // A sinh can undo it.
            case ASINH -> diagram.has(Block.Kind.SINH) ? 1 / STEEP : 0;
            case PRODUCT ->
                sign
                        * diagram.block(index).sources().stream()
                                .mapToDouble(this::peak)
                                .min()
                                .orElseThrow();
            default -> 0;
        };
    }

    /** About the most that a signal can come to, whatever the input. */
    private double peak(int index) {
        // A signal that is met again on the way to its own peak is in a loop.
        Double known = peaks.putIfAbsent(index, SHEER);
        if (known != null) {
            return known;
        }
        double peak = Math.min(
                SHEER,
                switch (diagram.kind(index)) {
                    case ONE, TANH, HYPERBOLIC -> 1;
                    case SUM, LOWPASS, PREVIOUS, DELAY, ASINH -> read(index);
                    case HIGHPASS -> 2 * read(index);
                    case ALLPASS -> 3 * read(index);
                    case SINH -> StrictMath.sinh(read(index));
                    case PRODUCT ->
                        diagram.block(index).sources().stream()
                                .mapToDouble(this::peak)
                                .reduce(1, (a, b) -> a * b);
                    default -> SHEER;
                });
        peaks.put(index, peak);
        return peak;
    }

    private double read(int index) {
        return diagram.block(index).links().stream()
                .mapToDouble(link -> Math.abs(link.weight().at(setting)) * peak(link.source()))
                .sum();
    }
}

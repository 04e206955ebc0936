package dev.polesmith.verify;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Diagram stages of any size. Their cutoff, where they have one, is the control c0. */
final class LargeDiagrams {
    private LargeDiagrams() {}

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static String stage(String cutoff, String signals, String out) {
        return "{type: diagram, cutoff: " + cutoff + ", signals: {" + signals + "}, out: " + out + "}";
    }

    /** Damped delay lines, of which there are a power of two, mixed by Hadamard's matrix. */
    static String network(int lines, double gain) {
        return stage(
                "9k",
                join(
                        lines,
                        ", ",
                        i -> "d%d: 'delay(lowpass(in + %s * (%s)), %s)'"
                                .formatted(
                                        i,
                                        gain / Math.sqrt(lines),
                                        join(lines, "", j -> (Integer.bitCount(i & j) % 2 == 0 ? " + d" : " - d") + j)
                                                .substring(3),
                                        1 + 0.37 * i)),
                "d0 - d1");
    }

    /** One loop of all-passes. */
    static String ladder(int poles) {
        return stage(
                "c0",
                "s0: in - 0.5 * s" + poles + ", " + join(poles, ", ", i -> "s%d: allpass(s%d)".formatted(i + 1, i)),
                "s" + poles);
    }

    /** Loops in series, each of so many saturating one-poles. */
    static String shapers(List<Integer> loops) {
        return stage(
                "c0",
                join(
                        loops.size(),
                        ", ",
                        loop -> join(
                                loops.get(loop),
                                ", ",
                                i -> "s%dp%d: lowpass(%s(%s))"
                                        .formatted(
                                                loop,
                                                i,
                                                List.of("tanh", "asinh", "hyperbolic")
                                                        .get(i % 3),
                                                i > 0
                                                        ? "s" + loop + "p" + (i - 1)
                                                        : (loop == 0 ? "in" : "s" + (loop - 1) + "p1") + " - s" + loop
                                                                + "p" + (loops.get(loop) - 1)))),
                "s" + (loops.size() - 1) + "p1");
    }

    /** One-poles that all read each other. */
    static String tangle(int poles) {
        return stage(
                "c0",
                join(
                        poles,
                        ", ",
                        i -> "s%d: lowpass(in%s)"
                                .formatted(i, join(poles, "", j -> " - 0.0%d * s%d".formatted(11 + i * j % 60, j)))),
                "s0");
    }

    /** Shapers in no loop, with no memory. */
    static String curves(int shapers) {
        return "{type: diagram, out: "
                + join(shapers, " + ", i -> "asinh(%s * in) / %d".formatted(0.5 + i / 16.0, shapers)) + "}";
    }

    static String mixer(int inputs) {
        return "{type: diagram, in: [" + join(inputs, ", ", i -> "x" + i) + "], out: '"
                + join(inputs, " + ", i -> "lowpass(x%d, %d)".formatted(i, 500 + 100 * i)) + "'}";
    }
}

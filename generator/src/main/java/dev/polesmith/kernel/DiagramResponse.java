package dev.polesmith.kernel;

import java.util.List;
import java.util.Optional;

/**
 * A diagram's equations for small signals, which generated code solves at one frequency. All its inputs are alike.
 *
 * @param parameters the values that it reads, beside {@link ResponseFormula#W}
 * @param factor how many times it runs for each sample
 * @param rests where each signal lies in silence. There are none if that is zero for all, or does not matter.
 * @param tangents the values and slopes of the shapers there
 */
public record DiagramResponse(
        List<Var> parameters, int factor, List<Signal> signals, List<Var> rests, List<ResponseStep> tangents) {
    /** What only passes through the low-passes of oversampling. */
    static DiagramResponse latency(int factor) {
        return new DiagramResponse(List.of(), factor, List.of(Signal.input("in")), List.of(), List.of());
    }

    /**
     * A block, whose signal is its response times the sum of its links.
     *
     * @param response empty where it is 1
     * @param offset what it adds to that at rest
     */
    public record Signal(String name, boolean isInput, Optional<Tuned> response, List<Link> links, Expr offset) {
        static Signal input(String name) {
            return new Signal(name, true, Optional.empty(), List.of(), Expr.ZERO);
        }
    }

    /** A formula with its one argument after the frequency. */
    public record Tuned(ResponseFormula formula, Expr tuning) {}

    /** Another block's signal, by its index, times a weight. */
    public record Link(int source, Expr weight) {}
}

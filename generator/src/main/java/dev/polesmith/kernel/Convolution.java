package dev.polesmith.kernel;

import java.util.List;

/** A finite impulse response. Each host has its own way to run one. The tag names its tables. */
public record Convolution(Var input, Var output, List<Double> taps, String tag) implements Element {
    @Override
    public Expr settled() {
        return Expr.of(taps.stream().mapToDouble(tap -> tap).sum()).times(input);
    }
}

package dev.polesmith.engine;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * What one copy of a filter is fed. Every value is one that a 32-bit float holds, and a control-rate control changes
 * only between blocks.
 *
 * @param controls in the spec's order
 */
public record TestSignals(
        double rate, int length, List<IntToDoubleFunction> inputs, List<IntToDoubleFunction> controls) {
    /** The hosts' block size. */
    public static final int BLOCK = 64;

    /** The rate for a host that takes only whole ones. */
    public int wholeRate() {
        if (rate != Math.rint(rate)) {
            throw new IllegalStateException("The host cannot run at " + rate + " Hz");
        }
        return (int) rate;
    }

    /** The inputs, then the controls. */
    public List<IntToDoubleFunction> signals() {
        return Stream.concat(inputs.stream(), controls.stream()).toList();
    }
}

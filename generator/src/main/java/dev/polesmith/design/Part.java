package dev.polesmith.design;

import dev.polesmith.text.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A piece of a filter at one setting. Frequencies are warped: w = tan(pi f / rate). */
public sealed interface Part permits Section, Fir, Branches, VirtualAnalogPart {
    Complex response(double w);

    /** In samples; by a central difference, where a part has no formula for it. */
    default double groupDelay(double w) {
        double half = StrictMath.atan(w);
        double step = 1e-6 * Math.max(half, 1e-4);
        Complex turn = response(StrictMath.tan(half - step))
                .multiply(response(StrictMath.tan(half + step)).conjugate());
        // Across a zero the phase leaps by half a turn, which is no delay.
        return (turn.getReal() < 0 ? turn.negate() : turn).getArgument() / (4 * step);
    }

    /** The sections and convolutions in this part, in order. */
    default Stream<Part> leaves() {
        return Stream.of(this);
    }

    /** The sections among some leaves, and those that stand for the virtual analog ones. */
    static List<Section> landmarks(List<Part> leaves) {
        return Lists.flatMap(
                leaves,
                part -> part instanceof VirtualAnalogPart circuitry
                        ? circuitry.landmarks()
                        : Lists.only(Section.class, List.of(part)));
    }
}

package dev.polesmith.design;

import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A piece of a filter at one setting. Frequencies are warped: w = tan(pi f / rate). */
public sealed interface Part permits Section, Fir, Branches {
    Complex response(double w);

    /** In samples. */
    double groupDelay(double w);

    /** The sections and convolutions in this part, in order. */
    default Stream<Part> leaves() {
        return Stream.of(this);
    }
}

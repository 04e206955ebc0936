package dev.polesmith.kernel;

import java.util.Set;

/**
 * What a kernel may rely on in a host.
 *
 * @param single whether it computes in 32 bits, so that a solver may stop sooner
 * @param readsDelays whether it reads a delay line by time: at whole samples, or for a signal with four-point
 *     Lagrange interpolation
 * @param iterates whether it can run a {@link Iteration}
 * @param pipelined whether its speed is that of the longest chain of operations from one sample to the next
 */
public record Dialect(boolean single, boolean readsDelays, boolean iterates, boolean pipelined, Set<Care> cares) {
    public static final Dialect PLAIN = new Dialect(false, false, false, false);

    /** What is written in a slower way, to keep more of 32 bits. */
    public enum Care {
        /** Every moving delay is counted in pieces, as a {@link SampleCount}. */
        DELAYS,
        /** The lead of the high-passes in a string's loop is worked out in {@link TwoFloats}. */
        LEADS,
        /** A {@link Trapezoid} keeps its poles' distance from half the rate. */
        POLES,
        /** The low-passes of an {@link Oversampler} are trapezoidal, and not direct forms. */
        GUARDS
    }

    public Dialect(boolean single, boolean readsDelays, boolean iterates, boolean pipelined) {
        this(single, readsDelays, iterates, pipelined, Set.of());
    }

    public Dialect with(Set<Care> taken) {
        return new Dialect(single, readsDelays, iterates, pipelined, taken);
    }

    boolean takes(Care care) {
        return cares.contains(care);
    }

    boolean inPieces() {
        return takes(Care.DELAYS);
    }
}

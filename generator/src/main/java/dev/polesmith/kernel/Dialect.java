package dev.polesmith.kernel;

/**
 * What a kernel may rely on in a host.
 *
 * @param single whether it computes in 32 bits, so that a solver may stop sooner
 * @param readsDelays whether it reads a delay line by time: at whole samples, or for a signal with four-point
 *     Lagrange interpolation
 * @param iterates whether it can run a {@link Iteration}
 * @param pipelined whether its speed is that of the longest chain of operations from one sample to the next
 * @param inPieces whether every moving delay is counted in pieces, as a {@link SampleCount}, whatever that costs
 */
public record Dialect(boolean single, boolean readsDelays, boolean iterates, boolean pipelined, boolean inPieces) {
    public static final Dialect PLAIN = new Dialect(false, false, false, false);

    public Dialect(boolean single, boolean readsDelays, boolean iterates, boolean pipelined) {
        this(single, readsDelays, iterates, pipelined, false);
    }

    public Dialect countingInPieces() {
        return new Dialect(single, readsDelays, iterates, pipelined, true);
    }
}

package dev.polesmith.kernel;

/**
 * What a kernel may rely on in a host.
 *
 * @param single whether it computes in 32 bits, so that a solver may stop sooner
 * @param readsDelays whether it reads a delay line by time: at whole samples, or for a signal with four-point
 *     Lagrange interpolation
 * @param iterates whether it can run a {@link Iteration}
 * @param pipelined whether its speed is that of the longest chain of operations from one sample to the next
 */
public record Dialect(boolean single, boolean readsDelays, boolean iterates, boolean pipelined) {
    public static final Dialect PLAIN = new Dialect(false, false, false, false);
}

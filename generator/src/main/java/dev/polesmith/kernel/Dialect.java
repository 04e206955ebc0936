package dev.polesmith.kernel;

/**
 * What a kernel may rely on in a host.
 *
 * @param single whether it computes in 32 bits, so that a solver may stop sooner
 * @param readsDelays whether it reads a delay line by time, with four-point Lagrange interpolation
 */
public record Dialect(boolean single, boolean readsDelays) {
    public static final Dialect PLAIN = new Dialect(false, false);
}

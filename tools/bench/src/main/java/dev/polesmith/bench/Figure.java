package dev.polesmith.bench;

import java.util.OptionalDouble;

/** What came of timing one contestant. */
sealed interface Figure {
    /** Nanoseconds for one sample, with the output's error where the reference engine gave one. */
    record PerSample(double nanoseconds, OptionalDouble error) implements Figure {}

    /** The wall time or the CPU time of a whole process. */
    record Elapsed(double nanoseconds) implements Figure {}

    /** The contestant could not be tried. */
    record Missing(String reason) implements Figure {}

    /** The contestant did not finish within the heap that its goal allows. */
    record OutOfHeap() implements Figure {}

    default OptionalDouble time() {
        if (this instanceof PerSample cost) {
            return OptionalDouble.of(cost.nanoseconds());
        }
        return this instanceof Elapsed elapsed ? OptionalDouble.of(elapsed.nanoseconds()) : OptionalDouble.empty();
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;

/** Limits on the error of generated code: the RMS of the error over that of the reference output, on white noise. */
public final class Accuracy {
    private static final double DEFAULT_DB = -60;

    private Accuracy() {}

    /** What no code may exceed. */
    public static double required(Spec spec) {
        return ratio(spec.accuracy().orElse(DEFAULT_DB));
    }

    /** Whether a filter saturates or moves at audio rate, and so is usually less exact. */
    public static boolean isHard(Design design) {
        return design.saturates() || design.spec().movers().stream().anyMatch(Control::audioRate);
    }

    public static double ratio(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }
}

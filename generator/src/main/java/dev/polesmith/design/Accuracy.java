package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;

/** Limits on the error of generated code: the RMS of the error over that of the reference output, on white noise. */
public final class Accuracy {
    private static final double DEFAULT_DB = -60;

    private Accuracy() {}

    /** What no code may exceed. */
    public static double required(Spec spec) {
        return ratio(spec.accuracy().orElse(DEFAULT_DB));
    }

    /** What a target keeps for all but extreme filters, and what its forms are chosen for. */
    public static double usual(TargetId target, Design design) {
        boolean harder = design.saturates() || design.spec().movers().stream().anyMatch(Control::audioRate);
        return ratio(
                switch (target) {
                    case JAVA, CSOUND -> harder ? -140 : -160;
                    case SUPERCOLLIDER, PD -> harder ? -80 : -90;
                    case SUPERCOLLIDER_PLUGIN -> -130;
                });
    }

    private static double ratio(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }
}

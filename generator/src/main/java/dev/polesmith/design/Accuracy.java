package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.TargetId;

/** The promised accuracy: the RMS of the error over the RMS of the reference output, on white noise. */
public final class Accuracy {
    private Accuracy() {}

    public static double limit(TargetId target, Design design) {
        boolean harder = design.saturates() || design.spec().movers().stream().anyMatch(Control::audioRate);
        int decibels =
                switch (target) {
                    case JAVA, CSOUND -> harder ? -140 : -160;
                    case SUPERCOLLIDER, PD -> harder ? -80 : -90;
                    case SUPERCOLLIDER_PLUGIN -> -130;
                };
        return StrictMath.pow(10, decibels / 20.0);
    }
}

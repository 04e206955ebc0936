package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;

/** The promised accuracy: the RMS of the error over the RMS of the reference output, on white noise. */
public final class Accuracy {
    private Accuracy() {}

    public static double limit(TargetId target, Spec spec) {
        boolean harder = spec.controls().stream().anyMatch(Control::audioRate);
        int decibels =
                switch (target) {
                    case JAVA, CSOUND -> harder ? -140 : -160;
                    case SUPERCOLLIDER, PD -> harder ? -80 : -90;
                };
        return StrictMath.pow(10, decibels / 20.0);
    }
}

package dev.polesmith.form;

import dev.polesmith.design.Circuitry;
import dev.polesmith.design.Section;

/**
 * A rough bound on the error of a virtual analog stage, from how low and how sharp its resonance is. A saturating
 * kernel has no one linear system to analyse.
 */
final class CircuitryError {
    private CircuitryError() {}

    /** The power of the error over the power of the stage's output. */
    static double power(Circuitry part, Precision precision) {
        double roundings = 100;
        for (Section landmark : part.landmarks()) {
            double g = Math.min(landmark.g(), 1 / landmark.g());
            roundings += precision.persistence(Math.min(1, 2 * g)) / (g * landmark.damping())
                    + 20 * landmark.q() * landmark.q();
        }
        if (part instanceof Circuitry.Flanger flanger) {
            roundings += 8 * flanger.delay() * flanger.delay() * flanger.blend().ringing();
        }
        return precision.noise() * roundings;
    }
}

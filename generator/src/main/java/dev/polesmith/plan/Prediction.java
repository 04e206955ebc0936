package dev.polesmith.plan;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import java.util.Optional;

/**
 * What is expected at a setting.
 *
 * @param error as a ratio of RMS values; infinite where rounding makes a pole unstable
 * @param level how much of white noise passes, as a ratio of RMS values
 * @param culprit the stage that adds most to the error
 */
public record Prediction(Setting setting, Kind kind, double error, double level, Optional<Stage> culprit) {
    /** A prediction this close to a limit may fall either side of it. */
    private static final double DOUBT = 1.4;

    /** Several controls together may shut a filter. What is left of the sound then counts as this much. */
    private static final double SHUT = 1e-3;

    /** What a setting stands for. */
    public enum Kind {
        /** The defaults, or one control at an end. */
        END,
        /** All controls at an end together. */
        CORNER,
        /** A setting at which code need only stay bounded. */
        BEYOND
    }

    /** The error that counts. */
    public double judged() {
        return kind == Kind.CORNER && !isUnstable() ? error * Math.min(1, level / SHUT) : error;
    }

    /** Whether the error may pass a limit. */
    public boolean mayExceed(double limit) {
        return judged() * DOUBT > limit;
    }

    public boolean isPromised() {
        return kind != Kind.BEYOND;
    }

    public boolean isUnstable() {
        return Double.isInfinite(error);
    }
}

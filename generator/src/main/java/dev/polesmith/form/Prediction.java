package dev.polesmith.form;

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
public record Prediction(Setting setting, double error, double level, Optional<Stage> culprit) {
    public boolean isUnstable() {
        return Double.isInfinite(error);
    }
}

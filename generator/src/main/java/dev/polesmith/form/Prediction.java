package dev.polesmith.form;

import dev.polesmith.spec.Setting;

/** The error expected at a setting, as a ratio of RMS values. It is infinite where rounding makes a pole unstable. */
public record Prediction(Setting setting, double error) {
    public boolean isUnstable() {
        return Double.isInfinite(error);
    }
}

package dev.polesmith.spec;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run-time parameter.
 *
 * @param audioRate whether every sample of it is honoured
 * @param smoothSeconds the time constant of its smoothing, or 0 for none
 */
public record Control(
        String name, Unit unit, double initial, double min, double max, boolean audioRate, double smoothSeconds) {

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Control that
                        && name.equals(that.name)
                        && unit == that.unit
                        && audioRate == that.audioRate
                        && Arrays.equals(figures(), that.figures()));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    private double[] figures() {
        return new double[] {initial, min, max, smoothSeconds};
    }

    /** Whether equal ratios of it sound alike, so that sliders and envelopes move it in octaves. */
    public boolean isLogarithmic() {
        return min > 0 && unit != Unit.GAIN && unit != Unit.WEIGHT;
    }

    /** The value that a filter uses when it is given this one. */
    public double clamp(double value) {
        return Double.isNaN(value) ? initial : Math.max(min, Math.min(max, value));
    }
}

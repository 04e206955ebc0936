package dev.polesmith.spec;

/**
 * A run-time parameter.
 *
 * @param audioRate whether every sample of it is honoured
 * @param smoothSeconds the time constant of its smoothing, or 0 for none
 */
public record Control(
        String name, Unit unit, double initial, double min, double max, boolean audioRate, double smoothSeconds) {

    /** Whether equal ratios of it sound alike, so that sliders and envelopes move it in octaves. */
    public boolean isLogarithmic() {
        return min > 0 && unit != Unit.GAIN && unit != Unit.WEIGHT;
    }

    /** The value that a filter uses when it is given this one. */
    public double clamp(double value) {
        return Double.isNaN(value) ? initial : Math.max(min, Math.min(max, value));
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Width;

/** Frequencies on the bilinear transform's warped axis. */
public final class Warp {
    private Warp() {}

    /** The warped frequency, clamped below half the rate. */
    public static double g(double frequency, double rate) {
        return g(frequency, rate, 1);
    }

    /** The same for a filter that runs {@code factor} times a sample. */
    public static double g(double frequency, double rate, int factor) {
        return StrictMath.tan(Math.PI * (Math.min(frequency / rate, Tuning.CEILING) / factor));
    }

    public static double frequency(double g, double rate) {
        return StrictMath.atan(g) * rate / Math.PI;
    }

    /** 1 / Q of a band centred on the warped frequency {@code g}. */
    public static double damping(Width width, double g, Setting setting) {
        double value = width.value().at(setting);
        return switch (width.unit()) {
            case HERTZ -> g(value, setting.rate()) * (1 + g * g) / g;
            case OCTAVES -> 2 * StrictMath.sinh(value * StrictMath.log(2) / 2);
            default -> 1 / value;
        };
    }
}

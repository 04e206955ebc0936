package dev.polesmith.spec;

/** Frequencies on the bilinear transform's warped axis. */
public final class Warp {
    /** The warped frequency that a band's upper edge may reach. Above it, 32 bits cannot tell its pole from -1. */
    public static final double HIGHEST_EDGE = 2e5;

    /** Just below the warped frequency at which a filter is held once it is past the top of the spectrum. */
    public static final double AT_THE_TOP = 318;

    private Warp() {}

    /** The warped frequency, clamped below half the rate. */
    public static double g(double frequency, double rate) {
        return g(frequency, rate, 1);
    }

    /** The same for a filter that runs {@code factor} times a sample. */
    public static double g(double frequency, double rate, int factor) {
        return StrictMath.tan(Math.PI * (Math.min(frequency / rate, Tuning.CEILING) / factor));
    }

    /** Whether the frequency lies above the highest that a filter can be tuned to. */
    public static boolean isPastTheTop(double frequency, double rate) {
        return frequency / rate > Tuning.CEILING;
    }

    public static double frequency(double g, double rate) {
        return StrictMath.atan(g) * rate / Math.PI;
    }

    /** 1 / Q of a band centred on the warped frequency {@code g}. */
    public static double damping(Width width, double g, Setting setting) {
        double value = width.value().at(setting);
        return switch (width.unit()) {
            case HERTZ -> Math.min(g(value, setting.rate()) * (1 + g * g), HIGHEST_EDGE) / g;
            case OCTAVES -> {
                double lowerEdge = StrictMath.tan(StrictMath.atan(g) * StrictMath.pow(2, -value / 2));
                yield g / lowerEdge - lowerEdge / g;
            }
            case MILLISECONDS -> (1 + g * g) / g * StrictMath.tanh(1000 * Width.DECAYED / (value * setting.rate()));
            default -> 1 / value;
        };
    }
}

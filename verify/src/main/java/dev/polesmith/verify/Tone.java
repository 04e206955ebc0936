package dev.polesmith.verify;

import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pitch, in cycles a sample, and the RMS level of a steady oscillation. */
record Tone(double pitch, double level) {
    /** The tolerances on both, as ratios. */
    private static final double PITCH = 1e-3;

    private static final double LEVEL = 1e-2;

    /** A ripple below this share of a steady level is no tone. */
    private static final double LATCHED = 1e-3;

    /** From the rising crossings of its mean. With fewer than two, or if it has latched and only its roundings move, the pitch is 0. */
    static Tone of(double[] signal) {
        double mean = DoubleStream.of(signal).average().orElse(0);
        double[] crossings = IntStream.range(1, signal.length)
                .filter(n -> signal[n - 1] < mean && signal[n] >= mean)
                .mapToDouble(n -> n - (signal[n] - mean) / (signal[n] - signal[n - 1]))
                .toArray();
        boolean cycles = crossings.length > 1
                && DoubleStream.of(signal).anyMatch(sample -> Math.abs(sample - mean) > LATCHED * Math.abs(mean));
        double from = cycles ? crossings[0] : 0;
        double to = cycles ? crossings[crossings.length - 1] : signal.length;
        double power = IntStream.range((int) Math.ceil(from), (int) to)
                .mapToDouble(n -> signal[n] * signal[n])
                .sum();
        return new Tone(cycles ? (crossings.length - 1) / (to - from) : 0, Math.sqrt(power / (to - from)));
    }

    boolean matches(Tone other) {
        return Math.abs(pitch - other.pitch) <= PITCH * other.pitch
                && Math.abs(level - other.level) <= LEVEL * other.level;
    }

    String describe(double rate) {
        return Unit.HERTZ.show(pitch * rate) + " at an RMS level of " + Numbers.rounded(level, 4);
    }
}

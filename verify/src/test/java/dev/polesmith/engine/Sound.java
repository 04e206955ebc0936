package dev.polesmith.engine;

import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One channel of what an engine played at 48 kHz, and measurements of it. Times are in seconds. */
record Sound(double[] samples) {
    static final int RATE = 48_000;

    /** The volume at which a help patch opens. */
    static final double PD_VOLUME = 0.25;

    /** The left and the right of a spec's instrument, with Pd's volume turned up to 1. */
    static List<Sound> played(String spec, TargetId target, double seconds) throws Exception {
        Fixture fixture = Fixture.of(spec, target);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            return Host.open(target, fixture.design(), sandbox).playDemo(seconds).stream()
                    .map(side -> new Sound(DoubleStream.of(side)
                            .map(x -> target == TargetId.PD ? x / PD_VOLUME : x)
                            .toArray()))
                    .toList();
        }
    }

    Sound between(double from, double to) {
        return new Sound(Arrays.copyOfRange(samples, Math.min(samples.length, (int) (from * RATE)), (int) (to * RATE)));
    }

    /** Ten milliseconds. */
    Sound around(double time) {
        return between(time - 0.005, time + 0.005);
    }

    double peak() {
        return DoubleStream.of(samples).map(Math::abs).max().orElseThrow();
    }

    double rms() {
        return Math.sqrt(DoubleStream.of(samples).map(x -> x * x).average().orElseThrow());
    }

    /** That of the sine that it is taken to be. */
    double amplitude() {
        return Math.sqrt(2) * rms();
    }

    /** The amplitude of one frequency, under a Hann window. */
    double at(double frequency) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < samples.length; n++) {
            double weighted = samples[n] * (1 - Math.cos(2 * Math.PI * n / samples.length));
            re += weighted * Math.cos(2 * Math.PI * frequency * n / RATE);
            im += weighted * Math.sin(2 * Math.PI * frequency * n / RATE);
        }
        return 2 * Math.hypot(re, im) / samples.length;
    }

    /** From the rising zero crossings of a sine. */
    double pitch() {
        double[] crossings = IntStream.range(1, samples.length)
                .filter(n -> samples[n - 1] < 0 && samples[n] >= 0)
                .mapToDouble(n -> n - samples[n] / (samples[n] - samples[n - 1]))
                .toArray();
        return RATE * (crossings.length - 1) / (crossings[crossings.length - 1] - crossings[0]);
    }

    /** The frequency within a semitone or two of a guess at which it is strongest. */
    double strongestNear(double guess) {
        return IntStream.rangeClosed(-20, 20)
                .mapToObj(step -> guess * (1 + step / 200.0))
                .max(Comparator.comparingDouble(this::at))
                .orElseThrow();
    }

    /** When the last sample above a millionth falls. */
    double end() {
        return IntStream.range(0, samples.length)
                        .filter(n -> Math.abs(samples[n]) > 1e-6)
                        .max()
                        .orElseThrow()
                / (double) RATE;
    }
}

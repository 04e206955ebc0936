package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.SoundFormat;
import dev.polesmith.engine.EngineFault;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Finds what must be known of a whole sound before its first sample is written, by passes that write nothing.
 *
 * @param format that of the file {@code out}
 * @param leastFrames the input's, and those of a timed tail
 * @param echoFrames for how long the filter can hold a sound and be silent
 */
record LevelSurvey(
        FilterPass.Source source, Path out, SoundFormat format, Tail tail, long leastFrames, long echoFrames) {
    /** 120 dB down. */
    private static final double FADED = 1e-6;

    /** A tail that loses less than 1 dB in so many seconds would go on for more than 20 minutes. */
    private static final int WINDOW_SECONDS = 10;

    private static final double ONE_DB_DOWN = 0.891;

    /** In steps of the format. So small a distance from a whole step comes of the filter's own arithmetic. */
    private static final double EXACT = 1e-6;

    /** The gain that brings the sound's peak to a level. Silence has none, and gets 1. */
    double gainFor(double peak) throws EngineFault {
        Meter meter = new Meter(format);
        run(1, meter, 0);
        double gain = peak / meter.peak();
        return Double.isFinite(gain) ? gain : 1;
    }

    /** The length of the sound with its tail. */
    long frames(double gain) throws EngineFault {
        return tail instanceof Tail.Timed
                ? leastFrames
                : run(gain, new Meter(format), format.samples().step() / 2);
    }

    /** Empty if no sample needs rounding. The seed comes from the sound, so that takes that are mixed do not share it. */
    Optional<Dither> dither(double gain, long frames) throws EngineFault {
        double step = format.samples().step();
        FilterPass pump = source.start(Progress.Task.MEASURING, gain);
        while (pump.position() < frames) {
            int count = pump.advance(frames);
            for (double[] samples : pump.block()) {
                for (int i = 0; i < count; i++) {
                    double steps = samples[i] / step;
                    if (Math.abs(steps - Math.rint(steps)) > EXACT) {
                        return Optional.of(new Dither(step, (frames << 32) ^ Float.floatToIntBits((float) steps)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Meters the whole sound, and returns its length. Levels up to {@code silent} count as faded in any case. */
    private long run(double gain, Meter meter, double silent) throws EngineFault {
        FilterPass pump = source.start(Progress.Task.MEASURING, gain);
        while (pump.position() < leastFrames) {
            meter.measure(pump.block(), pump.advance(leastFrames));
        }
        return tail instanceof Tail.Timed ? leastFrames : ringOut(pump, meter, silent);
    }

    private long ringOut(FilterPass pump, Meter meter, double silent) {
        // A second outlasts the zero crossing of any audible tone, but an echo may be on its way for longer.
        long patience = Math.round(format.rate()) + echoFrames;
        long window = Math.max(Math.round(WINDOW_SECONDS * format.rate()), 2 * patience);
        long end = pump.position();
        double earlier = Double.POSITIVE_INFINITY;
        while (true) {
            long stop = pump.position() + window;
            double loudest = 0;
            while (pump.position() < stop) {
                long start = pump.position();
                int count = pump.advance(stop);
                loudest = Math.max(loudest, meter.measure(pump.block(), count));
                int audible = audible(pump.block(), count, Math.max(silent, FADED * Math.min(1, meter.peak())));
                end = audible > 0 ? start + audible : end;
                if (pump.position() - end >= patience) {
                    return end;
                }
            }
            if (loudest >= ONE_DB_DOWN * earlier) {
                throw new AudioFault(
                        out,
                        "the filter rings on and does not fade, so `--tail` finds no end and nothing was written",
                        "choose the length, as in `--tail 2s`, or lower the feedback or the Q");
            }
            earlier = loudest;
        }
    }

    /** The length of a block without its quiet end. */
    private static int audible(double[][] block, int count, double floor) {
        int length = 0;
        for (double[] samples : block) {
            for (int i = length; i < count; i++) {
                length = Math.abs(samples[i]) > floor ? i + 1 : length;
            }
        }
        return length;
    }
}

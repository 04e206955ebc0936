package dev.polesmith.render;

import dev.polesmith.audio.SampleFormat;
import java.util.OptionalDouble;

/**
 * How the filter's output is fitted into a file's samples.
 *
 * @param gainDb applied after the filter
 * @param peakDb the level in dBFS that the whole sound is scaled to, up or down, in place of the gain
 * @param clip whether integers are held at full scale, where sound beyond it is otherwise refused
 * @param dither whether short integers may get dither
 */
public record Level(double gainDb, OptionalDouble peakDb, boolean clip, boolean dither) {
    boolean dithers(SampleFormat samples) {
        return dither && samples.bits() <= 16;
    }

    /** The highest peak of which nothing is held back. The top integer is a step below 1, and dither adds a step. */
    double ceiling(SampleFormat samples) {
        return 1 - samples.step() * (dithers(samples) ? 2 : 1);
    }
}

package dev.polesmith.render;

import dev.polesmith.audio.SampleFormat;

/**
 * How the filter's output is fitted into a file's samples.
 *
 * @param gainDb applied after the filter
 * @param dither whether short integers may get dither
 */
public record Level(double gainDb, Overload overload, boolean dither) {
    boolean dithers(SampleFormat samples) {
        return dither && samples.bits() <= 16;
    }

    /** The highest peak of which nothing is held back. The top integer is a step below 1, and dither adds a step. */
    double ceiling(SampleFormat samples) {
        return 1 - samples.step() * (dithers(samples) ? 2 : 1);
    }
}

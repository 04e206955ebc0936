package dev.polesmith.audio;

import java.util.Optional;
import java.util.stream.Stream;

/** How a sample is stored. Full scale is 1. */
public enum SampleFormat {
    INT8(1, false),
    INT16(2, false),
    INT24(3, false),
    INT32(4, false),
    FLOAT32(4, true),
    FLOAT64(8, true);

    private final int bytes;
    private final boolean floating;

    SampleFormat(int bytes, boolean floating) {
        this.bytes = bytes;
        this.floating = floating;
    }

    static Optional<SampleFormat> of(int bytes, boolean floating) {
        return Stream.of(values())
                .filter(format -> format.bytes == bytes && format.floating == floating)
                .findFirst();
    }

    public int bytes() {
        return bytes;
    }

    public int bits() {
        return 8 * bytes;
    }

    public boolean isFloat() {
        return floating;
    }

    /** The distance between two integer levels, or 0 for floats. */
    public double step() {
        return floating ? 0 : Math.scalb(1.0, 1 - bits());
    }
}

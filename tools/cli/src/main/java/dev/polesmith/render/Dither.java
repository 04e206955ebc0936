package dev.polesmith.render;

import java.util.Random;

/** Triangular noise of up to one step either way, which leaves an error of rounding that is unrelated to the sound. */
final class Dither {
    /** Its sequence is the same in every JDK. */
    private final Random random;

    private final double scale;

    Dither(double step, long seed) {
        this.random = new Random(seed);
        this.scale = step / 0x10000;
    }

    void add(double[][] channels, int count) {
        for (int i = 0; i < count; i++) {
            for (double[] samples : channels) {
                int pair = random.nextInt();
                samples[i] += scale * ((pair >>> 16) - (pair & 0xFFFF));
            }
        }
    }
}

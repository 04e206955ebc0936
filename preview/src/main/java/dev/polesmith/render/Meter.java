package dev.polesmith.render;

import dev.polesmith.audio.SampleFormat;
import dev.polesmith.audio.SoundFormat;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.util.Locale;

/** Watches the level of what is written, and tells of samples beyond full scale. */
final class Meter {
    /** 120 dB down. */
    private static final double FADED = 1e-6;

    private final SoundFormat format;
    private final double ceiling;
    private double peak;
    private long overs;
    private long firstOver = Long.MAX_VALUE;

    Meter(SoundFormat format) {
        this.format = format;
        // What rounds to full scale is not over it.
        this.ceiling = 1
                + (format.samples() == SampleFormat.FLOAT32
                                ? Math.ulp(1f)
                                : format.samples().step())
                        / 2;
    }

    /** Takes in a block that stands at {@code position} in the sound. */
    void measure(double[][] channels, long position, int count) {
        for (double[] samples : channels) {
            for (int i = 0; i < count; i++) {
                double level = Math.abs(samples[i]);
                if (level > peak) {
                    peak = level;
                }
                if (level > ceiling) {
                    overs++;
                    firstOver = Math.min(firstOver, position + i);
                }
            }
        }
    }

    /** The level at which a sound has faded: where it rounds to zero, or is far below full scale and its own peak. */
    double floor() {
        return Math.max(format.samples().step() / 2, FADED * Math.min(1, peak));
    }

    /** {@code gainDb} is the gain that was applied. */
    void report(Place place, double gainDb, Messages messages) {
        if (overs == 0) {
            return;
        }
        double excess = 20 * Math.log10(peak);
        String count = overs + (overs == 1 ? " sample" : " samples");
        String where = String.format(
                Locale.ROOT,
                ", the first at %.3f s; the peak is %+.2f dBFS",
                (double) firstOver / format.rate(),
                excess);
        String lower = String.format(Locale.ROOT, "`--gain %.1f`", Math.floor((gainDb - excess) * 10 - 0.01) / 10);
        if (format.samples().isFloat()) {
            messages.note(
                    place,
                    count + " went above full scale" + where,
                    "floats hold this level, but a player may distort; " + lower + " keeps it below 0 dBFS");
        } else {
            messages.warning(
                    place,
                    count + " clipped" + where,
                    "lower the level with " + lower + ", or keep it with `--format float`");
        }
    }
}

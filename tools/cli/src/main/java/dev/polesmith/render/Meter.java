package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.SampleFormat;
import dev.polesmith.audio.SoundFormat;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.nio.file.Path;
import java.util.Locale;

/** Watches the level of a sound, and tells of samples beyond full scale. */
final class Meter {
    private final SoundFormat format;
    private final double ceiling;
    private long position;
    private double peak;
    private long overs;
    private long firstOver = Long.MAX_VALUE;

    Meter(SoundFormat format) {
        this.format = format;
        // What rounds to full scale is not over it.
        SampleFormat samples = format.samples();
        this.ceiling = 1 + (samples == SampleFormat.FLOAT32 ? Math.ulp(1f) : samples.step()) / 2;
    }

    /** Takes in the next block, and returns its peak. */
    double measure(double[][] channels, int count) {
        double loudest = 0;
        for (double[] samples : channels) {
            for (int i = 0; i < count; i++) {
                double level = Math.abs(samples[i]);
                if (level > loudest) {
                    loudest = level;
                }
                if (level > ceiling) {
                    overs++;
                    firstOver = Math.min(firstOver, position + i);
                }
            }
        }
        position += count;
        peak = Math.max(peak, loudest);
        return loudest;
    }

    double peak() {
        return peak;
    }

    /** Whether the sound so far would clip, and may not. */
    boolean refuses(Level level) {
        return overs > 0 && !format.samples().isFloat() && !level.clip();
    }

    /** Refuses the sound, or notes what went beyond full scale. */
    void judge(Path out, Level level, Messages messages) {
        if (overs == 0) {
            return;
        }
        String count = overs + (overs == 1 ? " sample" : " samples");
        double seconds = (double) firstOver / format.rate();
        String where = String.format(
                Locale.ROOT, ", the first at %.3f s; the peak is %+.2f dBFS", seconds, 20 * Math.log10(peak));
        double fitting = level.gainDb() + 20 * Math.log10(level.ceiling(format.samples()) / peak);
        String lower = String.format(Locale.ROOT, "`--gain %.1f`", Math.floor(fitting * 10 - 0.01) / 10);
        if (refuses(level)) {
            throw new AudioFault(
                    out,
                    "nothing was written, since " + count + " would clip" + where,
                    "lower the level with " + lower
                            + " or `--normalize`, keep it with `--format float`, or let it clip with `--clip`");
        }
        Place place = Place.whole(out);
        if (format.samples().isFloat()) {
            messages.note(
                    place,
                    count + " went above full scale" + where,
                    "floats hold this level, but a player may distort; " + lower + " keeps it below 0 dBFS");
        } else {
            messages.note(place, count + " clipped" + where, lower + " would avoid that");
        }
    }
}

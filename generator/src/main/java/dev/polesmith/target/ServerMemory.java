package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.source.Messages;
import dev.polesmith.text.Numbers;
import java.util.stream.IntStream;

/**
 * What a filter's delays take of the SuperCollider server's real-time memory.
 *
 * @param kilobytes for one synth
 */
public record ServerMemory(double kilobytes) {
    /** The default of {@code memSize}, of which half is left to everything else. */
    private static final int USUAL = 8192;

    private static final int VOICES = 16;

    /** What is allowed for where the filter follows the server's rate. */
    private static final double HIGH_RATE = 96_000;

    /** A sample takes so many bytes. */
    public static ServerMemory of(Design design, int bytes) {
        double rate = design.spec().sampleRate().orElse(HIGH_RATE);
        return new ServerMemory(IntStream.range(0, design.spec().channels())
                        .mapToObj(design::inChannel)
                        .mapToDouble(lane -> lane.delays()
                                        .mapToDouble(delay -> delay.longest(rate))
                                        .sum()
                                + lane.drawings().stream()
                                        .mapToDouble(stage -> rate * stage.delayedSeconds())
                                        .sum())
                        .sum()
                * bytes
                / 1024);
    }

    /** What to set {@code memSize} to for a handful of voices, or nothing if the default will do. */
    public String setting() {
        double needed = USUAL / 2.0 + VOICES * kilobytes;
        return needed <= USUAL ? "" : Long.toString(Math.min(1 << 20, 2 * Long.highestOneBit((long) needed)));
    }

    /** Warns where even one synth may not fit. */
    public void warn(Design design, Messages messages) {
        if (kilobytes > USUAL / 2.0) {
            messages.warning(
                    design.spec().place(),
                    "in SuperCollider each synth's delays take up to " + Numbers.rounded(kilobytes / 1024, 2)
                            + " MB of the server's 8",
                    "set `s.options.memSize = " + setting() + "` before the server boots");
        }
    }
}

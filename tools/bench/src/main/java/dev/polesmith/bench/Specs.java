package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import java.io.IOException;
import java.nio.file.Path;

/** The specs of the comparisons. They leave the rate open, as a user does by default. */
final class Specs {
    static final int CUTOFF = 1000;
    static final int FEEDBACK = 3;

    private Specs() {}

    static Path butterworth(EngineSandbox scratch, int order, int channels) throws IOException {
        return write(scratch, "Fixed" + order + "x" + channels, "channels: " + channels, lowPass(order, "" + CUTOFF));
    }

    static Path swept(EngineSandbox scratch, int order) throws IOException {
        return write(scratch, "Swept" + order, control(CUTOFF, "audio"), lowPass(order, "freq"));
    }

    static Path ladder(EngineSandbox scratch) throws IOException {
        String stage = "{type: ladder, cutoff: " + CUTOFF + ", feedback: " + FEEDBACK + ", saturation: tanh}";
        return write(scratch, "TanhLadder", "", stage);
    }

    /** Every ten specs of a batch have the orders 2 to 6, fixed and tunable, and no two have the same cutoff. */
    static Path ofBatch(EngineSandbox scratch, int index) throws IOException {
        int order = 2 + index % 5;
        int cutoff = CUTOFF + index;
        return index % 2 == 0
                ? write(scratch, "Batch" + index, "", lowPass(order, "" + cutoff))
                : write(scratch, "Batch" + index, control(cutoff, "control"), lowPass(order, "freq"));
    }

    private static String control(int initial, String rate) {
        return "controls: {freq: {default: " + initial + ", min: 20, max: 20 kHz, rate: " + rate + "}}";
    }

    private static String lowPass(int order, String cutoff) {
        return "{type: butterworth, mode: lowpass, order: " + order + ", cutoff: " + cutoff + "}";
    }

    private static Path write(EngineSandbox scratch, String name, String heading, String stage) throws IOException {
        return scratch.write(
                "specs/" + name + ".yaml", "name: " + name + "\n" + heading + "\nchain: [" + stage + "]\n");
    }
}

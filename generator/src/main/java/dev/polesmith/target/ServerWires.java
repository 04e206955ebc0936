package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;

/** The SuperCollider server's wires, each of which holds one signal of a SynthDef for as long as it is needed. */
public final class ServerWires {
    /** The default of {@code numWireBufs}. */
    public static final int USUAL = 64;

    /** For a voice's source and envelope, and the terms of a formula. */
    public static final int SPARE = 8;

    private ServerWires() {}

    /** What to set {@code numWireBufs} to for this many signals, or 0 if the default will do. */
    public static int setting(int signals) {
        return signals <= USUAL ? 0 : 2 * Integer.highestOneBit(signals + SPARE);
    }

    /** A plugin's unit has all its signal inputs at once. */
    public static int ofPlugin(Design design, Program program) {
        return SPARE
                + program.signalArguments().size()
                + design.spec().channels() * design.spec().outputCount();
    }

    public static void warn(Design design, int signals, Messages messages) {
        if (setting(signals) > 0) {
            messages.warning(
                    design.spec().place(),
                    "in SuperCollider this filter may hold more signals at once than the server's " + USUAL + " wires",
                    "set `s.options.numWireBufs = " + setting(signals)
                            + "` before the server boots, or use fewer audio-rate controls and LFOs");
        }
    }
}

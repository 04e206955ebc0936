package dev.polesmith.target.pd;

import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;

/** What the subpatches of one channel share. Channels count from 1. */
record ChannelDrawing(Names names, TuningPatch tuning, SignalOrder cords, int channel) {
    /** Each channel has its own state. */
    String table(Var state) {
        return "$0-" + names.of(state) + (channel == 1 ? "" : "-" + channel);
    }
}

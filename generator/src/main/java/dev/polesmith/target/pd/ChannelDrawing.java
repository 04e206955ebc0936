package dev.polesmith.target.pd;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the subpatches of one channel share. Channels count from 1. */
record ChannelDrawing(Names names, TuningPatch tuning, int channel) {
    /** Each channel has its own state. */
    String table(Var state) {
        return "$0-" + names.of(state) + (channel == 1 ? "" : "-" + channel);
    }

    /** Whether the value comes from the audio input, or from a kernel's state. */
    boolean carriesSound(Expr value) {
        return value.rate() == Rate.LOOP || value.isSound();
    }

    /** The signals from left to right: the sound first, then coefficients as they are made. */
    List<Var> inOrder(Stream<Var> variables) {
        Comparator<Var> soundFirst = Comparator.comparing(signal -> !carriesSound(signal));
        Stream<Var> signals =
                variables.filter(each -> each.rate() == Rate.AUDIO).distinct();
        return signals.sorted(soundFirst.thenComparingInt(names::position)).toList();
    }
}

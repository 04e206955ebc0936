package dev.polesmith.target.pd;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.target.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The order of signals from left to right: the sound first, then coefficients as they are made. */
final class SignalOrder {
    private final Names names;
    private final Set<Var> sound;

    SignalOrder(Program program, Names names) {
        this.names = names;
        this.sound = program.sound();
    }

    /** Whether the value comes from the audio input, or from a kernel's state. */
    boolean carriesSound(Expr value) {
        return value.rate() == Rate.LOOP || value.variables().anyMatch(sound::contains);
    }

    List<Var> inOrder(Stream<Var> variables) {
        return variables
                .filter(variable -> variable.rate() == Rate.AUDIO)
                .distinct()
                .sorted(Comparator.comparing((Var signal) -> !carriesSound(signal))
                        .thenComparingInt(names::position))
                .toList();
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import java.util.HashSet;
import java.util.Set;

/** Which of a circuit's variables can jump between two blocks, and which follow a signal on every sample. */
final class ControlMotion {
    /** A control that is smoothed for this long falls too slowly to release a burst. */
    private static final double GENTLE_SECONDS = 0.003;

    private final Set<Var> jumping = new HashSet<>();
    private final Set<Var> swept = new HashSet<>();

    private final boolean mayJump;

    ControlMotion(boolean mayJump) {
        this.mayJump = mayJump;
    }

    /** The variable holds a control or an LFO. */
    void start(Var variable, Control control) {
        if (control.audioRate()) {
            swept.add(variable);
        } else if (mayJump && control.smoothSeconds() < GENTLE_SECONDS) {
            jumping.add(variable);
        }
    }

    void follow(Equation equation) {
        if (jumps(equation.value())) {
            jumping.add(equation.variable());
        }
        if (isSwept(equation.value())) {
            swept.add(equation.variable());
        }
    }

    boolean jumps(Expr value) {
        return value.variables().anyMatch(jumping::contains);
    }

    boolean isSwept(Expr value) {
        return value.variables().anyMatch(swept::contains);
    }
}

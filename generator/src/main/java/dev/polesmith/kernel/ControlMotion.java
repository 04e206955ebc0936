package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which controls move each of a circuit's variables, and whether they do so between two blocks or on every sample. */
final class ControlMotion {
    /** A control that is smoothed for this long falls too slowly to release what is stored near half the rate. */
    private static final double GENTLE_SECONDS = 0.003;

    private final Map<Var, Set<Control>> movers = new HashMap<>();
    private final boolean mayJump;

    ControlMotion(boolean mayJump) {
        this.mayJump = mayJump;
    }

    /** The variable holds a control or an LFO. */
    void start(Var variable, Control control) {
        movers.put(variable, Set.of(control));
    }

    void follow(Equation equation) {
        if (!equation.variable().isSound()) {
            movers.put(equation.variable(), controls(List.of(equation.value())));
        }
    }

    Set<Control> controls(List<Expr> values) {
        Set<Control> all = new HashSet<>();
        values.stream()
                .flatMap(Expr::variables)
                .forEach(variable -> all.addAll(movers.getOrDefault(variable, Set.of())));
        return all;
    }

    /** Whether a control-rate control moves it, smoothed or not, and no signal does. */
    boolean steps(Expr value) {
        return mayJump && !controls(List.of(value)).isEmpty() && !isSwept(value);
    }

    /** Whether it steps with hardly any smoothing. */
    boolean jumps(Expr value) {
        return steps(value)
                && controls(List.of(value)).stream().anyMatch(control -> control.smoothSeconds() < GENTLE_SECONDS);
    }

    boolean isSwept(Expr value) {
        return controls(List.of(value)).stream().anyMatch(Control::audioRate);
    }
}

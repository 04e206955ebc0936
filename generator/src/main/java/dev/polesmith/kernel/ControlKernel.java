package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Words;
import java.util.Optional;

/**
 * Adds the steps that clamp and smooth one control.
 *
 * @param times whether it moves a delay's length, which may then need it in {@link TwoFloats}
 */
record ControlKernel(CircuitBuilder circuit, Control control, boolean times) {
    Var clamped(Var given) {
        Scope scope = circuit.scope("");
        Expr number = Op.NUMBER_OR.of(given, Expr.of(control.initial()));
        Expr low = times
                ? scope.let(
                        name() + "Rounding",
                        lostAtEnd(given, control.min(), -1).plus(lostAtEnd(given, control.max(), 1)))
                : Expr.ZERO;
        Var value = scope.bind(name(), new TwoFloats(Modulators.clamped(number, control), low));
        circuit.finish(label(), "Keep " + name() + " within its range, with NaN as the default");
        return value;
    }

    /** What 32 bits lose of an end of the range, while the value lies beyond it on this side. A root would magnify that. */
    private static Expr lostAtEnd(Expr value, double end, int side) {
        TwoFloats parts = TwoFloats.of(end);
        float rounded = (float) end;
        Expr first =
                Expr.of(side * parts.low().constant() < 0 ? rounded : Math.nextAfter(rounded, side * Double.MAX_VALUE));
        return parts.low().times(side > 0 ? Op.AT_MOST.of(first, value) : Op.AT_MOST.of(value, first));
    }

    Var smoothed(Var goal) {
        String tag = Words.upperCamel(name());
        Expr samples = Expr.of(control.smoothSeconds()).times(circuit.rate());
        Var lagged = new Var(name(), "Lagged", Rate.AUDIO);
        circuit.follows(lagged, goal);
        String title = "Smooth " + name() + " over " + Unit.MILLISECONDS.show(1000 * control.smoothSeconds());
        circuit.finish(label(), title, tag, Optional.of(new Smoother(goal, lagged, samples)));
        TwoFloats exact = TwoFloats.of(goal, circuit.scope(tag));
        // At control rate only the value at rest must be exact.
        boolean tracked = times && control.audioRate();
        Var error = new Var(name() + "Lack", "", Rate.AUDIO);
        Var value = circuit.scope("Smoothed")
                .bind(name(), new TwoFloats(Modulators.clamped(lagged, control), tracked ? error : exact.low()));
        circuit.finish(label(), "Keep rounding from taking " + name() + " out of its range");
        if (tracked) {
            circuit.finish(
                    label(),
                    "What the smoothing of " + name() + " loses in 32 bits, which a long delay would show",
                    tag + "Lack",
                    Optional.of(new SmoothingError(exact, value, error, samples)));
        }
        return value;
    }

    private String name() {
        return Words.lowerCamel(control.name());
    }

    private String label() {
        return name() + "-control";
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Waveform;

/**
 * A wave from -1 to 1. Its phase carries each step's rounding over to the next, so it keeps time.
 *
 * @param start where in its cycle it starts, from 0 to 1
 */
public record Oscillator(Expr input, Var output, Waveform shape, double start) implements Element.Recurrence {
    @Override
    public Expr settled() {
        return Expr.ZERO;
    }

    /** The input is the frequency in cycles a sample. */
    @Override
    public Kernel kernel(Scope scope) {
        Var phase = scope.state("phase");
        Var carry = scope.state("carry");
        Expr wave = scope.let(shape.word(), wave(scope, phase));
        Expr step = scope.let("step", carry.plus(input));
        Expr advanced = scope.let("advanced", phase.plus(step));
        scope.hold(carry, step.minus(advanced.minus(phase)));
        scope.hold(phase, advanced.minus(Op.FLOOR.of(advanced)));
        return scope.kernel(output, wave);
    }

    private Expr wave(Scope scope, Var phase) {
        return switch (shape) {
            case SINE -> Op.SIN.of(Expr.PI.doubled().times(phase.plus(Expr.of(start))));
            case TRIANGLE ->
                Expr.ONE.minus(
                        Op.ABS.of(Expr.of(4).times(ahead(scope, phase, 0.25)).minus(Expr.of(2))));
            case SAW -> ahead(scope, phase, 0.5).doubled().minus(Expr.ONE);
            case SQUARE ->
                Expr.ONE.minus(Op.FLOOR.of(ahead(scope, phase, 0).doubled()).doubled());
        };
    }

    /** The place in the cycle, from 0 to 1, that lies so many cycles ahead. */
    private Expr ahead(Scope scope, Var phase, double cycles) {
        double lead = (start + cycles) % 1;
        if (lead == 0) {
            return phase;
        }
        Expr shifted = scope.let("shifted", phase.plus(Expr.of(lead)));
        return scope.let("turn", shifted.minus(Op.FLOOR.of(shifted)));
    }
}

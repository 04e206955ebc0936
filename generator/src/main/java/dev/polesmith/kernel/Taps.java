package dev.polesmith.kernel;

/** The outputs of a trapezoidal filter. The band-pass is the raw one, with a gain of Q, and zero for one pole. */
public record Taps(Expr lowpass, Expr bandpass, Expr highpass) {
    /** Writes the one-pole or the state-variable filter into the scope. */
    public static Taps of(Scope scope, int poles, Expr input, Expr g, Expr damping) {
        Expr x = scope.let("driven", input);
        return new Trapezoid(scope, poles, g, damping).run(scope, Trapezoid.Memory.in(scope), x, x);
    }

    /** The state-variable filter again, in the arrangement in which a sample waits least for the one before it. */
    public static Taps stepped(Scope scope, LinearSection section) {
        Expr x = scope.let("driven", section.driven(scope));
        return new Trapezoid(scope, 2, section.g(), section.damping()).step(scope, Trapezoid.Memory.in(scope), x, x);
    }

    /** The sum of that filter's outputs with these weights. It is quicker where they change less often than the sound. */
    public static Expr steppedMix(Scope scope, LinearSection section, Taps weights) {
        Expr x = scope.let("driven", section.driven(scope));
        return new Trapezoid(scope, 2, section.g(), section.damping())
                .stepMixed(scope, Trapezoid.Memory.in(scope), x, weights);
    }
}

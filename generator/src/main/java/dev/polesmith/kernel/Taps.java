package dev.polesmith.kernel;

/** The outputs of a trapezoidal filter. The band-pass is the raw one, with a gain of Q, and zero for one pole. */
public record Taps(Expr lowpass, Expr bandpass, Expr highpass) {
    /** Writes the one-pole or the state-variable filter into the scope. */
    public static Taps of(Scope scope, int poles, Expr input, Expr g, Expr damping) {
        Expr x = scope.let("driven", input);
        return poles == 1 ? onePole(scope, x, g) : twoPole(scope, x, g, damping);
    }

    private static Taps onePole(Scope scope, Expr x, Expr g) {
        Expr gain = scope.let("loopGain", g.over(Expr.ONE.plus(g)));
        Var state = scope.state("lowState");
        Expr step = scope.let("step", gain.times(x.minus(state)));
        Expr lowpass = scope.let("lowpass", state.plus(step));
        scope.next(state, lowpass.plus(step), x);
        return new Taps(lowpass, Expr.ZERO, x.minus(lowpass));
    }

    private static Taps twoPole(Scope scope, Expr x, Expr g, Expr damping) {
        Expr feedback = scope.let("feedback", g.plus(damping));
        Expr gain = scope.let("loopGain", Expr.ONE.over(Expr.ONE.plus(g.times(feedback))));
        Var bandState = scope.state("bandState");
        Var lowState = scope.state("lowState");
        Expr stepGain = scope.let("stepGain", g.times(gain));
        Expr gap = scope.let("gap", x.minus(lowState));
        Expr highpass = scope.let("highpass", gain.times(gap.minus(feedback.times(bandState))));
        Expr bandpass = scope.let("bandpass", bandState.plus(g.times(highpass)));
        // This is lowState + g bandpass, but near half the rate g would magnify the band-pass's rounding.
        Expr lowpass = scope.let("lowpass", lowState.plus(stepGain.times(bandState.plus(g.times(gap)))));
        scope.next(bandState, bandpass.doubled().minus(bandState), Expr.ZERO);
        scope.next(lowState, lowpass.doubled().minus(lowState), x);
        return new Taps(lowpass, bandpass, highpass);
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Saturation;

/** The saturating state-variable filters of Zavalishin's section 5.4. The section gives the parameters and the mix. */
record SaturatedSvfKernel(LinearSection section, Saturation saturation, double heaviest) {
    Expr write(Scope scope, Expr x) {
        Trapezoid.Memory state = Trapezoid.Memory.in(scope);
        Expr gap = scope.let("gap", x.minus(state.low()));
        boolean inDamping = saturation != Saturation.INTEGRATORS;
        return section.mix(scope, inDamping ? damping(scope, state, gap) : integrators(scope, state, gap));
    }

    private Taps integrators(Scope scope, Trapezoid.Memory state, Expr gap) {
        Expr g = section.g();
        Expr highpass = new Trapezoid(scope, 2, g, section.damping()).highpass(scope, state, gap);
        Expr bandpass = scope.let("bandpass", Op.TANH.of(state.band().plus(g.times(highpass))));
        Expr lowpass = scope.let("lowpass", Op.TANH.of(state.low().plus(g.times(bandpass))));
        scope.next(state.band(), bandpass.plus(g.times(highpass)), Expr.ZERO);
        scope.next(state.low(), lowpass.plus(g.times(bandpass)), Expr.ZERO);
        return new Taps(lowpass, bandpass, highpass);
    }

    /** The damping grows with the level, through the inverse of the shaper. The band-pass is that inverse. */
    private Taps damping(Scope scope, Trapezoid.Memory state, Expr gap) {
        Expr g = section.g();
        Expr extra = scope.let("extraDamping", section.damping().minus(Expr.of(2)));
        Expr inverse = scope.let("inverseG", Expr.ONE.over(g));
        Expr weight = scope.let("weight", g.plus(inverse).plus(extra).halved());
        Expr target = scope.let("target", gap.plus(inverse.times(state.band())).halved());
        Shaper.Point point = Shaper.solve(scope, saturation, weight, target, new Shaper.Range(0, heaviest));
        Expr bandpass = scope.let("bandpass", point.input());
        Expr lowStep = scope.let("lowStep", g.times(point.output()));
        Expr lowpass = scope.let("lowpass", state.low().plus(lowStep));
        Expr rest = gap.minus(lowStep).minus(extra.times(point.output()));
        Expr highpass = scope.let("highpass", rest.minus(bandpass.doubled()));
        // Both forms are the same state. The first keeps the precision for a small g, and the second for a large one.
        Expr share = scope.let("largeG", Op.MIN.of(g, Expr.ONE));
        Expr small = state.band().plus(g.times(highpass).doubled());
        Expr stepped = scope.let("steppedState", small);
        Expr large = point.output().doubled().minus(state.band());
        scope.next(state.band(), stepped.plus(share.times(large.minus(stepped))), Expr.ZERO);
        scope.next(state.low(), lowpass.plus(lowStep), Expr.ZERO);
        return new Taps(lowpass, bandpass, highpass);
    }
}

package dev.polesmith.kernel;

import java.util.List;

/** The trapezoidal one-pole or state-variable filter. Several filters may share one set of these coefficients. */
final class Trapezoid {
    private final int poles;
    private final Expr g;
    private final Expr damping;
    private final Expr feedback;
    private final Expr gain;
    private final Expr stepGain;

    /** The integrators' states. A one-pole leaves {@code band} unused. */
    record Memory(Var band, Var low) {
        static Memory in(Scope scope) {
            return new Memory(scope.state("bandState"), scope.state("lowState"));
        }
    }

    Trapezoid(Scope scope, int poles, Expr g, Expr damping) {
        this.poles = poles;
        this.g = g;
        this.damping = damping;
        feedback = poles == 1 ? Expr.ZERO : scope.let("feedback", g.plus(damping));
        gain = scope.let(
                "loopGain", poles == 1 ? g.over(Expr.ONE.plus(g)) : Expr.ONE.over(Expr.ONE.plus(g.times(feedback))));
        stepGain = poles == 1 ? gain : scope.let("stepGain", g.times(gain));
    }

    /** {@code settled} is the input once it has been constant for ever. */
    Taps run(Scope scope, Memory state, Expr x, Expr settled) {
        if (scope.dialect().takes(Dialect.Care.POLES)) {
            return runFinely(scope, state, x, settled);
        }
        if (poles == 1) {
            Expr step = scope.let("step", gain.times(x.minus(state.low())));
            Expr lowpass = scope.let("lowpass", state.low().plus(step));
            scope.next(state.low(), lowpass.plus(step), settled);
            return new Taps(lowpass, Expr.ZERO, x.minus(lowpass));
        }
        Expr gap = scope.let("gap", x.minus(state.low()));
        Expr highpass = scope.let("highpass", gain.times(gap.minus(feedback.times(state.band()))));
        Expr bandpass = scope.let("bandpass", state.band().plus(g.times(highpass)));
        // This is lowState + g bandpass, but near half the rate g would magnify the band-pass's rounding.
        Expr lowpass = scope.let(
                "lowpass", state.low().plus(stepGain.times(state.band().plus(g.times(gap)))));
        scope.next(state.band(), bandpass.doubled().minus(state.band()), Expr.ZERO);
        scope.next(state.low(), lowpass.doubled().minus(state.low()), settled);
        return new Taps(lowpass, bandpass, highpass);
    }

    /** The same for poles near half the rate, whose place depends on how far the weights lie from 1. */
    private Taps runFinely(Scope scope, Memory state, Expr x, Expr settled) {
        Expr gap = scope.let("gap", x.minus(state.low()));
        Weight ofGap = poles == 1
                ? Weight.of(scope, "gap", gain, Expr.ONE.over(Expr.ONE.plus(g)))
                : Weight.of(scope, "gap", g.times(stepGain), gain.plus(damping.times(stepGain)));
        Expr fromBand = poles == 1 ? Expr.ZERO : stepGain.times(state.band());
        Expr move = scope.let("move", ofGap.rest().times(gap).plus(fromBand));
        Expr lowpass =
                scope.let("lowpass", state.low().plus(ofGap.whole().times(gap)).plus(move));
        scope.next(state.low(), lowpass.doubled().minus(state.low()), settled);
        if (poles == 1) {
            return new Taps(
                    lowpass, Expr.ZERO, Expr.ONE.minus(ofGap.whole()).times(gap).minus(move));
        }
        Weight ofBand = Weight.of(scope, "band", gain, stepGain.times(feedback));
        Expr bandpass = scope.let(
                "bandpass",
                ofBand.whole()
                        .times(state.band())
                        .plus(ofBand.rest().times(state.band()).plus(stepGain.times(gap))));
        scope.next(state.band(), bandpass.doubled().minus(state.band()), Expr.ZERO);
        return new Taps(lowpass, bandpass, scope.let("highpass", gain.times(gap.minus(feedback.times(state.band())))));
    }

    /** A weight from 0 to 1, as the nearer of those two and a rest. */
    private record Weight(Expr whole, Expr rest) {
        /** The weight and what it lacks of 1 are both worked out without cancelling. */
        static Weight of(Scope scope, String name, Expr weight, Expr lack) {
            Expr share = scope.let(name + "Weight", weight);
            Expr missing = scope.let(name + "Lack", lack);
            Expr whole = scope.let(name + "Whole", Op.AT_MOST.of(missing, share));
            return new Weight(
                    whole,
                    scope.let(name + "Rest", Expr.ONE.minus(whole).times(share).minus(whole.times(missing))));
        }
    }

    /** The next states come straight from these, and each output lies halfway between a state and its next value. */
    Taps step(Scope scope, Memory state, Expr x, Expr settled) {
        List<Expr> next = advance(scope, state, settled, scope.let("gap", x.minus(state.low())));
        Expr bandpass = scope.let("bandpass", state.band().plus(next.get(0)).halved());
        Expr lowpass = scope.let("lowpass", state.low().plus(next.get(1)).halved());
        return new Taps(
                lowpass, bandpass, scope.let("highpass", x.minus(lowpass).minus(damping.times(bandpass))));
    }

    /** The same, for the sum of all three outputs with these weights, which comes straight from the states too. */
    Expr stepMixed(Scope scope, Memory state, Expr x, Taps weights) {
        Expr gap = scope.let("gap", x.minus(state.low()));
        advance(scope, state, x, gap);
        Expr lows = scope.let("lowStep", weights.lowpass().times(stepGain));
        Expr fromBand =
                lows.plus(gain.times(weights.bandpass().minus(weights.highpass().times(feedback))));
        Expr fromGap = lows.times(g)
                .plus(weights.bandpass().times(stepGain))
                .plus(weights.highpass().times(gain));
        return weights.lowpass()
                .times(state.low())
                .plus(scope.let("bandMix", fromBand).times(state.band()))
                .plus(scope.let("gapMix", fromGap).times(gap));
    }

    /** Sets the next states, and returns them: that of the band-pass, then that of the low-pass. */
    private List<Expr> advance(Scope scope, Memory state, Expr settled, Expr gap) {
        Expr cross = scope.let("crossGain", stepGain.doubled());
        Expr decay = scope.let("bandDecay", gain.doubled().minus(Expr.ONE));
        Expr band = scope.let("nextBand", decay.times(state.band()).plus(cross.times(gap)));
        Expr fed = scope.let("gapGain", g.times(cross)).times(gap);
        Expr low =
                scope.let("nextLow", state.low().plus(cross.times(state.band())).plus(fed));
        scope.next(state.band(), band, Expr.ZERO);
        scope.next(state.low(), low, settled);
        return List.of(band, low);
    }
}

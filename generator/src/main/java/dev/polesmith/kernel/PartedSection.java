package dev.polesmith.kernel;

/**
 * A two-pole section as a one-pole, then its mix, then a resonance with a zero that cancels that one-pole. The resonance
 * is fed only what will be heard, so no change of Q finds more in it than that, and the bass stays in the one-pole. Above
 * a damping of 2 the one-pole is the section's slow pole, and the zero leaves the resonance with the fast one.
 */
public final class PartedSection {
    private PartedSection() {}

    /** A way to run trapezoidal filters. */
    public interface Filters {
        /** {@code settled} is the input once the section's own has been constant for ever. */
        Taps run(int poles, Expr input, Expr settled, Expr g, Expr damping);
    }

    public static Expr output(LinearSection section, Scope scope, Filters filters) {
        StateLevels levels = section.levels();
        Expr ratio = levels.ratio();
        Expr x = scope.let("lowered", section.driven(scope));
        Taps slow = filters.run(1, x, x, scope.let("slowG", section.g().over(ratio)), Expr.ZERO);
        Expr low = scope.let("lowMix", section.wetLow().over(levels.fast()));
        Expr band = scope.let("bandMix", section.wetBand().over(ratio.times(levels.fast())));
        Taps fast = filters.run(
                2,
                scope.let("mixed", low.times(slow.lowpass()).plus(band.times(slow.highpass()))),
                low.times(x),
                scope.let("fastG", section.g().times(ratio)),
                ratio.is(1) ? section.damping() : scope.let("fastDamping", Op.MIN.of(section.damping(), Expr.of(2))));
        Expr wet = scope.let("fastSwell", levels.top().times(levels.fast()).times(levels.heard()))
                .times(fast.lowpass().plus(fast.bandpass()));
        return scope.let("dryGain", section.drive().times(section.high()))
                .times(section.input())
                .plus(wet);
    }

    /** The same with kernels. */
    static Expr output(LinearSection section, Scope scope) {
        return output(section, scope, (poles, input, settled, g, damping) -> {
            Scope own = poles == 1 ? scope.part("Slow") : scope;
            Trapezoid filter = new Trapezoid(own, poles, g, damping);
            return poles == 2 && scope.dialect().pipelined()
                    ? filter.step(own, Trapezoid.Memory.in(own), input, settled)
                    : filter.run(own, Trapezoid.Memory.in(own), input, settled);
        });
    }
}

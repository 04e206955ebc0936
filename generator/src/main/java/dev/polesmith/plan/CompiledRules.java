package dev.polesmith.plan;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Section;
import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Taps;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Structure;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The rules of the compiled languages, whose speed is that of the longest chain of operations from sample to sample. */
public final class CompiledRules {
    private static final double LEAST_GAIN = 1e-10;

    public static final List<NativeRule> ALL = List.of(
            new NativeRule(Structure.AUTO, CompiledRules::hasGain, CompiledRules::scaled),
            new NativeRule(Structure.TRANSPOSED, LinearSection::isFixed, CompiledRules::transposed),
            new NativeRule(
                    Structure.AUTO,
                    each -> !each.isFixed()
                            && each.poles() == 2
                            && !each.levels().isParted(),
                    CompiledRules::stepped));

    private CompiledRules() {}

    private static void transposed(LinearSection section, StatementBuilder listing) {
        listing.loop(section.kernel(Structure.TRANSPOSED, listing.scope()));
    }

    /** Whether b0 is clear of zero at every rate: it is a sum of the weights, each times something positive. */
    private static boolean hasGain(LinearSection section) {
        Section figures = section.figures();
        double gain = Math.abs(Biquad.of(figures).b0());
        List<Double> weights = List.of(figures.low(), figures.band(), figures.high());
        boolean oneSign = (Collections.max(weights) > 0) != (Collections.min(weights) < 0);
        return section.isFixed() && oneSign && gain > LEAST_GAIN && gain < 1 / LEAST_GAIN;
    }

    /** The transposed form with b0 taken out, for {@link JoinedGains} to join with the next section's. */
    private static void scaled(LinearSection section, StatementBuilder listing) {
        Scope scope = listing.scope();
        DirectForm c = DirectForm.of(section, scope);
        Expr c2 = scope.let("c2", c.b2().over(c.b0()));
        Expr a1 = added(scope, "minusA1", c.a1());
        DirectForm monic = new DirectForm(Expr.ONE, c.b1().over(c.b0()), c2, a1, added(scope, "minusA2", c.a2()));
        Var unscaled = scope.signal("unscaled");
        Expr settled = section.settled().over(c.b0());
        listing.loop(
                scope.kernel(unscaled, monic.transposed(scope, section.input(), section.input(), settled)), settled);
        listing.result(c.b0().times(unscaled));
    }

    /** A feedback coefficient that is kept negated, since a fused multiply-add would otherwise negate it for each sample. */
    private static Expr added(Scope scope, String name, Expr coefficient) {
        return coefficient.rate() == Rate.CONSTANT
                ? coefficient
                : scope.let(name, coefficient.negated()).negated();
    }

    private static void stepped(LinearSection section, StatementBuilder listing) {
        Scope scope = listing.scope();

        if (Rate.fastest(section.parameters()).atMost(Rate.CONTROL)
                && Stream.of(section.low(), section.band(), section.high()).noneMatch(weight -> weight.is(0))) {
            Expr swell = section.levels().top();
            Taps weights = new Taps(
                    scope.let("lowMix", swell.times(section.low())),
                    scope.let("bandGain", swell.times(section.band()).times(section.damping())),
                    scope.let("highMix", swell.times(section.high())));
            listing.loop(scope.kernel(section.output(), Taps.steppedMix(scope, section, weights)));
            return;
        }
        Taps taps = Taps.stepped(scope, section);
        listing.loop(scope.kernel(section.output(), section.mix(scope, taps)));
    }
}

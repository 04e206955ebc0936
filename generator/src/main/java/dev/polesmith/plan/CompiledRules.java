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
import java.util.List;
import java.util.stream.DoubleStream;

/** The rules of the compiled languages, whose speed is that of the longest chain of operations from sample to sample. */
public final class CompiledRules {
    private static final double LEAST_GAIN = 1e-10;

    public static final List<NativeRule> ALL = List.of(
            new NativeRule(Structure.AUTO, CompiledRules::hasGain, CompiledRules::scaled),
            new NativeRule(
                    Structure.TRANSPOSED,
                    LinearSection::isFixed,
                    (section, listing) -> listing.loop(section.kernel(Structure.TRANSPOSED, listing.scope()))),
            new NativeRule(
                    Structure.AUTO, section -> !section.isFixed() && section.poles() == 2, CompiledRules::stepped));

    private CompiledRules() {}

    /** Whether b0 is clear of zero at every rate: it is a sum of the weights, each times something positive. */
    private static boolean hasGain(LinearSection section) {
        Section figures = section.figures();
        double gain = Math.abs(Biquad.of(figures).b0());
        boolean oneSign = DoubleStream.of(figures.low(), figures.band(), figures.high())
                        .filter(weight -> weight != 0)
                        .map(Math::signum)
                        .distinct()
                        .count()
                == 1;
        return section.isFixed() && oneSign && gain > LEAST_GAIN && gain < 1 / LEAST_GAIN;
    }

    /** The transposed form with b0 taken out, for {@link JoinedGains} to join with the next section's. */
    private static void scaled(LinearSection section, StatementBuilder listing) {
        Scope scope = listing.scope();
        DirectForm c = DirectForm.of(section, scope);
        DirectForm monic = new DirectForm(
                Expr.ONE,
                c.b1().over(c.b0()),
                scope.let("c2", c.b2().over(c.b0())),
                added(scope, "minusA1", c.a1()),
                added(scope, "minusA2", c.a2()));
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
        Taps taps = Taps.stepped(scope, section.drive().times(section.input()), section.g(), section.damping());
        listing.loop(scope.kernel(section.output(), section.mix(scope, taps)));
    }
}

package dev.polesmith.target.csound;

import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.StateLevels;
import dev.polesmith.kernel.Taps;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostOpcode;
import dev.polesmith.plan.NativeRule;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.spec.Structure;
import java.util.List;

/** Csound's native rules. */
final class CsoundRules {
    /** The input, then b0 b1 b2 a0 a1 a2; a0 is always given as 1. */
    private static final HostOpcode BIQUAD = HostOpcode.of("biquad", Precision.DOUBLE, 7, (scope, x) -> {
        DirectForm form = new DirectForm(x.get(1), x.get(2), x.get(3), x.get(5), x.get(6));
        return List.of(form.formOne(scope, x.get(0)));
    });

    private static final HostOpcode ONE_POLE = HostOpcode.of("zdf_1pole_mode", Precision.DOUBLE, 2, (scope, x) -> {
        Taps taps = Taps.of(scope, 1, x.get(0), HostOpcode.warped(x.get(1)), Expr.ZERO);
        return List.of(taps.lowpass(), taps.highpass());
    });

    private static final HostOpcode TWO_POLE = HostOpcode.of("zdf_2pole_mode", Precision.DOUBLE, 3, (scope, x) -> {
        Taps taps = Taps.of(scope, 2, x.get(0), HostOpcode.warped(x.get(1)), Expr.ONE.over(x.get(2)));
        return List.of(taps.lowpass(), taps.bandpass(), taps.highpass());
    });

    static final List<NativeRule> ALL = List.of(
            new NativeRule(Structure.DIRECT_FORM_1, LinearSection::isFixed, CsoundRules::biquad),
            new NativeRule(Structure.SVF, section -> !section.levels().isParted(), CsoundRules::zdf),
            new NativeRule(Structure.SVF, section -> section.levels().isParted(), CsoundRules::parted));

    private CsoundRules() {}

    private static void biquad(LinearSection section, StatementBuilder listing) {
        DirectForm c = DirectForm.of(section, listing.scope());
        listing.result(
                listing.call(BIQUAD, "signal", section.input(), c.b0(), c.b1(), c.b2(), Expr.ONE, c.a1(), c.a2()));
    }

    /** The zdf opcodes are exact trapezoidal sections, with parameters at any rate. */
    private static void zdf(LinearSection section, StatementBuilder listing) {
        Scope scope = listing.scope();
        Expr input = section.driven(scope);
        Expr frequency = scope.let("frequency", HostOpcode.hertz(section.g()));
        Taps taps;
        if (section.poles() == 1) {
            List<Var> outputs = listing.call(ONE_POLE, List.of("lowpass", "highpass"), input, frequency);
            taps = new Taps(outputs.get(0), Expr.ZERO, outputs.get(1));
        } else {
            Expr q = scope.let("q", section.damping().reciprocal());
            List<Var> outputs = listing.call(TWO_POLE, List.of("lowpass", "bandpass", "highpass"), input, frequency, q);
            taps = new Taps(outputs.get(0), outputs.get(1), outputs.get(2));
        }
        listing.result(section.mix(scope, taps));
    }

    /**
     * The opcode's two states cannot be scaled apart, so it takes the fast pole alone, with a zero that cancels its second.
     * A one-pole takes the slow one. Up to a damping of 2, the zero cancels that one-pole.
     */
    private static void parted(LinearSection driven, StatementBuilder listing) {
        LinearSection section = driven.undriven();
        Scope scope = listing.scope();
        StateLevels levels = section.levels();
        Expr ratio = levels.ratio();
        Expr swell = levels.swell(scope);
        List<Var> fast = listing.call(
                TWO_POLE,
                List.of("fastLow", "fastBand", "fastHigh"),
                scope.let("fastShrink", Expr.ONE.over(swell.times(levels.fast())))
                        .times(section.input()),
                scope.let("fastFrequency", HostOpcode.hertz(section.g().times(ratio))),
                scope.let("q", Op.MAX.of(Expr.ONE.over(section.damping()), Expr.of(0.5))));
        List<Var> slow = listing.call(
                ONE_POLE,
                List.of("slowLow", "slowHigh"),
                levels.fast().times(fast.get(0).plus(fast.get(1))),
                scope.let("slowFrequency", HostOpcode.hertz(section.g().over(ratio))));
        Expr low = scope.let("lowMix", swell.times(section.low().minus(section.high())));
        Expr band = scope.let(
                "bandMix",
                swell.times(section.band().minus(section.high()))
                        .times(section.damping())
                        .over(ratio));
        listing.result(section.high()
                .times(section.input())
                .plus(low.times(slow.get(0)))
                .plus(band.times(slow.get(1))));
    }
}

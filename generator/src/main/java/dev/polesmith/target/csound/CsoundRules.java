package dev.polesmith.target.csound;

import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.PartedSection;
import dev.polesmith.kernel.Scope;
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
            new NativeRule(Structure.SVF, section -> true, CsoundRules::zdf));

    private CsoundRules() {}

    private static void biquad(LinearSection section, StatementBuilder listing) {
        DirectForm c = DirectForm.of(section, listing.scope());
        listing.result(
                listing.call(BIQUAD, "signal", section.input(), c.b0(), c.b1(), c.b2(), Expr.ONE, c.a1(), c.a2()));
    }

    /** The zdf opcodes are exact trapezoidal sections, with parameters at any rate. */
    private static void zdf(LinearSection section, StatementBuilder listing) {
        Scope scope = listing.scope();
        listing.result(
                section.levels().isParted()
                        ? PartedSection.output(
                                section,
                                scope,
                                (poles, input, settled, g, damping) -> taps(listing, poles, input, g, damping))
                        : section.mix(
                                scope,
                                taps(listing, section.poles(), section.driven(scope), section.g(), section.damping())));
    }

    private static Taps taps(StatementBuilder listing, int poles, Expr input, Expr g, Expr damping) {
        Expr frequency = listing.scope().let("frequency", HostOpcode.hertz(g));
        if (poles == 1) {
            List<Var> outputs = listing.call(ONE_POLE, List.of("lowpass", "highpass"), input, frequency);
            return new Taps(outputs.get(0), Expr.ZERO, outputs.get(1));
        }
        Expr q = listing.scope().let("q", damping.reciprocal());
        List<Var> outputs = listing.call(TWO_POLE, List.of("lowpass", "bandpass", "highpass"), input, frequency, q);
        return new Taps(outputs.get(0), outputs.get(1), outputs.get(2));
    }
}

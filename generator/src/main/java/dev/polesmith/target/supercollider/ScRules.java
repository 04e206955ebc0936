package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Scope;
import dev.polesmith.plan.HostOpcode;
import dev.polesmith.plan.NativeRule;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.spec.Structure;
import dev.polesmith.target.ModalForm;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * SuperCollider's native rules. Its own two-pole filters are for fixed sections only: they are direct forms, and after a
 * jump in frequency, even a lagged one, they amplify a bass note by 60 dB.
 */
final class ScRules {
    /** The input, b0 b1 b2, then a1 and a2 negated. The coefficients are floats, the arithmetic is double. */
    private static final HostOpcode SOS = HostOpcode.of("SOS", Precision.DOUBLE, 6, (scope, x) -> {
        DirectForm form = DirectForm.addingFeedback(x.get(1), x.get(2), x.get(3), x.get(4), x.get(5));
        return List.of(form.formTwo(scope, x.get(0)));
    });

    private static final HostOpcode LOW_PASS = cookbook("BLowPass", Expr.ONE, Expr.ZERO);
    private static final HostOpcode HIGH_PASS = cookbook("BHiPass", Expr.ZERO, Expr.ONE);

    static final List<NativeRule> ALL = List.of(
            new NativeRule(Structure.DIRECT_FORM_2, LinearSection::isFixed, ScRules::secondOrderSection),
            new NativeRule(Structure.DIRECT_FORM_2, LinearSection::isFixed, ScRules::lowAndHighPass),
            moving(ModalForm::hasOneMode, ModalForm::single, false),
            moving(ModalForm::hasOneMode, ModalForm::single, true),
            moving(ModalForm::needsCascade, ModalForm::cascade, false),
            moving(ModalForm::needsCascade, ModalForm::cascade, true));

    private ScRules() {}

    private static NativeRule moving(
            Predicate<LinearSection> fits, BiConsumer<ModalForm, LinearSection> form, boolean dithered) {
        return new NativeRule(
                Structure.AUTO,
                section -> !section.isFixed() && fits.test(section),
                (section, listing) ->
                        form.accept(new ModalForm(listing, new RotatingFrame(listing, dithered)), section));
    }

    /** Takes the input, a frequency and 1 / Q, and computes its coefficients in double precision. */
    private static HostOpcode cookbook(String name, Expr low, Expr high) {
        return HostOpcode.of(name, Precision.DOUBLE, 3, (scope, x) -> {
            Expr g = scope.let("g", HostOpcode.warped(x.get(1)));
            LinearSection section =
                    new LinearSection(x.get(0), scope.signal(name), 2, g, x.get(2), Expr.ONE, low, Expr.ZERO, high);
            return List.of(DirectForm.of(section, scope).formTwo(scope, x.get(0)));
        });
    }

    private static void secondOrderSection(LinearSection section, StatementBuilder listing) {
        DirectForm c = DirectForm.of(section, listing.scope());
        listing.result(listing.call(
                SOS, "signal", section.input(), c.b0(), c.b1(), c.b2(), c.a1().negated(), c.a2().negated()));
    }

    /** The band-pass is the input less the other two. One pole is a double pole with a zero on top of it. */
    private static void lowAndHighPass(LinearSection driven, StatementBuilder listing) {
        LinearSection section = driven.undriven();
        Scope scope = listing.scope();
        boolean onePole = section.poles() == 1;
        Expr damping = onePole ? Expr.of(2) : section.damping();
        Expr dry =
                scope.let("dryMix", onePole ? section.low().plus(section.high()).halved() : section.band());
        Expr frequency = scope.let("frequency", HostOpcode.hertz(section.g()));
        Expr low = scope.let("lowMix", section.low().minus(dry));
        Expr high = scope.let("highMix", section.high().minus(dry));
        Expr sum = dry.times(section.input());
        if (!low.is(0)) {
            sum = sum.plus(low.times(listing.call(LOW_PASS, "lowpass", section.input(), frequency, damping)));
        }
        if (!high.is(0)) {
            sum = sum.plus(high.times(listing.call(HIGH_PASS, "highpass", section.input(), frequency, damping)));
        }
        listing.result(sum);
    }
}

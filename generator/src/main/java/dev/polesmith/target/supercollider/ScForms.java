package dev.polesmith.target.supercollider;

import dev.polesmith.form.Form;
import dev.polesmith.form.Listing;
import dev.polesmith.form.Precision;
import dev.polesmith.form.Primitive;
import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Scope;
import dev.polesmith.spec.Realisation;
import java.util.List;

/**
 * SuperCollider's native rules. Both are for fixed sections: these UGens are direct forms, and after a jump in
 * frequency, even a lagged one, they amplify a bass note by 60 dB.
 */
final class ScForms {
    /** The input, b0 b1 b2, then a1 and a2 negated. The coefficients are floats, the arithmetic is double. */
    private static final Primitive SOS = Primitive.of(
            "SOS",
            Precision.DOUBLE,
            6,
            (scope, x) -> List.of(new DirectForm(
                            x.get(1),
                            x.get(2),
                            x.get(3),
                            x.get(4).negated(),
                            x.get(5).negated())
                    .formTwo(scope, x.get(0))));

    private static final Primitive LOW_PASS = cookbook("BLowPass", Expr.ONE, Expr.ZERO);
    private static final Primitive HIGH_PASS = cookbook("BHiPass", Expr.ZERO, Expr.ONE);

    static final List<Form> ALL = List.of(
            new Form(Realisation.DIRECT_FORM_2, LinearSection::isFixed, ScForms::secondOrderSection),
            new Form(Realisation.DIRECT_FORM_2, LinearSection::isFixed, ScForms::lowAndHighPass));

    private ScForms() {}

    /** Takes the input, a frequency and 1 / Q, and computes its coefficients in double precision. */
    private static Primitive cookbook(String name, Expr low, Expr high) {
        return Primitive.of(name, Precision.DOUBLE, 3, (scope, x) -> {
            Expr g = scope.let("g", Primitive.warped(x.get(1)));
            LinearSection section =
                    new LinearSection(x.get(0), scope.signal(name), 2, g, x.get(2), Expr.ONE, low, Expr.ZERO, high);
            return List.of(DirectForm.of(section, scope).formTwo(scope, x.get(0)));
        });
    }

    private static void secondOrderSection(LinearSection section, Listing listing) {
        DirectForm c = DirectForm.of(section, listing.scope());
        listing.result(listing.call(
                SOS, "signal", section.input(), c.b0(), c.b1(), c.b2(), c.a1().negated(), c.a2().negated()));
    }

    /** The band-pass is the input less the other two. One pole is a double pole with a zero on top of it. */
    private static void lowAndHighPass(LinearSection driven, Listing listing) {
        LinearSection section = driven.undriven();
        Scope scope = listing.scope();
        boolean onePole = section.poles() == 1;
        Expr damping = onePole ? Expr.of(2) : section.damping();
        Expr dry =
                scope.let("dryMix", onePole ? section.low().plus(section.high()).halved() : section.band());
        Expr frequency = scope.let("frequency", Primitive.hertz(section.g()));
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

package dev.polesmith.kernel;

/** Cao's forms: the input mixed with an all-pass, in which c sets the cutoff or the width, and d the centre. */
final class AllpassForm {
    private AllpassForm() {}

    static Expr output(LinearSection driven, Scope scope) {
        LinearSection section = driven.undriven();
        Expr g = section.g();
        Expr other;
        DirectForm allpass;
        if (section.poles() == 1) {
            Expr c = scope.let("c", coefficient(g));
            other = section.high();
            allpass = new DirectForm(c, Expr.ONE, Expr.ZERO, c, Expr.ZERO);
        } else {
            Expr width = scope.let("warpedWidth", section.damping().times(g).over(Expr.ONE.plus(g.squared())));
            Expr c = scope.let("c", coefficient(width));
            Expr d = scope.let("d", coefficient(g.squared()));
            Expr middle = scope.let("middle", d.times(Expr.ONE.minus(c)));
            other = section.band();
            allpass = new DirectForm(c.negated(), middle, Expr.ONE, middle, c.negated());
        }
        Expr dry = scope.let("dryMix", section.low().plus(other).halved());
        Expr wet = scope.let("wetMix", section.low().minus(other).halved());
        Expr shifted = scope.let("allpass", allpass.formTwo(scope, section.input()));
        return scope.let("dry", dry.times(section.input())).plus(wet.times(shifted));
    }

    private static Expr coefficient(Expr tangent) {
        return tangent.minus(Expr.ONE).over(tangent.plus(Expr.ONE));
    }
}

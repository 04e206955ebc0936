package dev.polesmith.target.pd;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.RawChain;
import dev.polesmith.kernel.Scope;
import dev.polesmith.plan.NativeRule;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.spec.Structure;
import dev.polesmith.target.ModalForm;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Trapezoidal sections from Pd's raw one-pole filters.
 *
 * @param corrected whether a second pole makes up for the rounding of each
 * @param high whether a pole may lie so near -1 that its distance from there must not cancel
 */
record RawPoles(StatementBuilder listing, boolean corrected, boolean high) implements ModalForm.OnePoles {
    /** Fastest first. */
    static List<NativeRule> rules() {
        List<NativeRule> rules = new ArrayList<>(rules(RawPoles::isFoldable, false, RawPoles::folded));
        for (boolean corrected : List.of(false, true)) {
            rules.addAll(rules(
                    ModalForm::hasOneMode,
                    corrected,
                    (poles, section) -> poles.form().single(section)));
        }
        for (boolean corrected : List.of(false, true)) {
            rules.addAll(rules(
                    ModalForm::needsCascade,
                    corrected,
                    (poles, section) -> poles.form().cascade(section)));
        }
        return rules;
    }

    private static List<NativeRule> rules(
            Predicate<LinearSection> fits, boolean corrected, BiConsumer<RawPoles, LinearSection> form) {
        return Lists.map(
                List.of(false, true),
                high -> new NativeRule(
                        Structure.AUTO,
                        fits,
                        (section, listing) -> form.accept(new RawPoles(listing, corrected, high), section)));
    }

    private ModalForm form() {
        return new ModalForm(listing, this);
    }

    /** Folding divides by the pole, which stays at least 0.05 from zero below this damping. */
    private static boolean isFoldable(LinearSection section) {
        return section.isFixed()
                && section.poles() == 2
                && section.damping().rate() == Rate.CONSTANT
                && section.damping().constant() < 1.99;
    }

    /** One pole, with the sum of two samples folded into the gains, which holds only while nothing moves. */
    private void folded(LinearSection driven) {
        LinearSection section = driven.undriven();
        Scope scope = listing.scope();
        ModalForm.Mode mode = form().mode(section);
        ComplexExpr pole = root(mode.pole()).value();
        // (1 + 1/z) / (1 - pole/z) is (1 + 1/pole) / (1 - pole/z) less 1/pole.
        ComplexExpr gain = mode.residue().times(mode.pole().step()).named(scope, "meanGain");
        ComplexExpr earlier = gain.over(pole).named(scope, "earlierGain");
        ComplexExpr both = high ? earlier.times(plusOne(mode.pole())) : gain.plus(earlier);
        Expr ringing = PdRules.pole(listing, both.named(scope, "inputGain").times(section.input()), pole, "state")
                .re();
        Expr dry = scope.let("dryGain", section.high().minus(earlier.re()));
        listing.result(ringing.plus(dry.times(section.input())));
    }

    /** A pole as Pd holds it, and exactly, as its distance from a side: 1 or -1. */
    private record Root(ComplexExpr value, Expr side, ComplexExpr distance) {}

    private Root root(ModalForm.Pole pole) {
        Scope scope = listing.scope();
        Expr side = Expr.ONE;
        ComplexExpr distance = pole.move();
        if (high) {
            Expr above = plusOne(pole).re();
            Expr isHigh = scope.let(pole.named("isHigh"), Op.AT_MOST.of(above, Expr.ONE));
            side = scope.let(pole.named("side"), Expr.ONE.minus(isHigh.doubled()));
            Expr nearer = isHigh.times(above).plus(Expr.ONE.minus(isHigh).times(distance.re()));
            distance = new ComplexExpr(scope.let(pole.named("distance"), nearer), distance.im());
        }
        ComplexExpr value = PdRules.rounded(ComplexExpr.real(side).plus(distance));
        return new Root(value.named(scope, pole.named("pole")), side, distance);
    }

    private ComplexExpr plusOne(ModalForm.Pole pole) {
        return pole.step().times(Expr.of(2).over(pole.g())).named(listing.scope(), pole.named("polePlusOne"));
    }

    @Override
    public Expr output(ModalForm.Pole pole, ComplexExpr gain, Expr input, ComplexExpr tap, boolean guarded) {
        ComplexExpr state = state(pole, gain.times(input));
        if (tap.im().is(0)) {
            return gain(pole.named("outputGain"), tap.re()).times(sumOfTwo(pole.named("mean"), state.re()));
        }
        return gain("realGain", tap.re())
                .times(sumOfTwo("real", state.re()))
                .minus(gain("imaginaryGain", tap.im()).times(sumOfTwo("imaginary", state.im())));
    }

    @Override
    public Expr growth(Expr swell) {
        return swell;
    }

    @Override
    public boolean turns() {
        return false;
    }

    private ComplexExpr state(ModalForm.Pole mode, ComplexExpr input) {
        Root root = root(mode);
        ComplexExpr pole = root.value();
        ComplexExpr state = PdRules.pole(listing, input, pole, mode.named("state"));
        if (!corrected) {
            return state;
        }
        ComplexExpr lost = root.distance().minus(pole.minus(ComplexExpr.real(root.side())));
        boolean known = lost.re().rate() == Rate.CONSTANT
                && !(pole.re().is(0) && pole.im().is(0));
        // Where the remainder matters, the pole is near its side.
        ComplexExpr remainder =
                (known ? lost.over(pole) : lost.times(root.side())).named(listing.scope(), mode.named("remainder"));
        return state.plus(PdRules.pole(listing, remainder.times(state), pole, mode.named("correction")));
    }

    private Expr sumOfTwo(String name, Expr signal) {
        RawChain.Link zero = new RawChain.Link(name, RawChain.Kind.ZERO, ComplexExpr.real(Expr.of(-1)));
        return PdRules.link(listing, zero, ComplexExpr.real(signal)).re();
    }

    @Override
    public Expr gain(String name, Expr value) {
        return listing.scope().let(name, value);
    }
}

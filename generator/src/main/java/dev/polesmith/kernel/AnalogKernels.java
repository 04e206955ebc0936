package dev.polesmith.kernel;

import dev.polesmith.design.AnalogDesign;
import dev.polesmith.design.Warp;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.List;

/** Tunes a virtual analog stage, and adds its kernel to the circuit. */
final class AnalogKernels {
    /** Solvers are given enough rounds for cutoffs down to their least at this rate, where the rate is open. */
    private static final double HIGHEST_RATE = 384_000;

    private final CircuitBuilder circuit;
    private final AnalogDesign design;
    private final Scope scope;
    private final Var input;
    private final int factor;
    private final JumpGuard guard;

    AnalogKernels(AnalogDesign design, CircuitBuilder circuit, Var input) {
        this.circuit = circuit;
        this.design = design;
        this.scope = circuit.scope(circuit.sectionTag());
        this.input = input;
        this.guard = circuit.jumpGuard(design);
        this.factor = design.filter().oversampling();
    }

    Var append() {
        Filter.VirtualAnalog filter = design.filter();
        if (filter instanceof Filter.Ladder ladder) {
            Expr g = scope.let("g", warped(ladder.cutoff()));
            Expr feedback = circuit.value(ladder.feedback());
            Expr blocker = scope.let("blocker", warped(ladder.blocker()));
            LadderKernel kernel =
                    new LadderKernel(ladder, g, feedback, blocker, Lists.map(ladder.mix(), circuit::value));
            LadderKernel model = kernel.linear(circuit.warped(ladder.cutoff()), circuit.warped(ladder.blocker()));
            return add(kernel.dcGain(), kernel.g(), kernel::write, model::write);
        }
        if (filter instanceof Filter.SaturatedSvf svf) {
            SaturatedSvfKernel kernel = saturatedSvf(svf);
            LinearSection section = kernel.section();
            Expr g = circuit.warped(svf.linear().cutoff());
            return add(Expr.ZERO, guard.pole(section.g(), section.damping()), kernel::write, (part, x) -> {
                Expr damping = part.let(
                        "damping", Op.MAX.of(section.damping(), Expr.of(Filter.SaturatedSvf.LEAST_EFFECTIVE_DAMPING)));
                return new LinearSection(
                                x, input, 2, g, damping, Expr.ONE, section.low(), section.band(), section.high())
                        .mix(part, Taps.of(part, 2, x, part.let("g", g), damping));
            });
        }
        if (filter instanceof Filter.Phaser phaser) {
            BlendKernel kernel = blend(phaser.blend());
            Expr g = scope.let("g", warped(phaser.cutoff()));
            Expr damping = scope.let("damping", circuit.damping(phaser.width(), phaser.cutoff(), g, scope));
            Effect.Body body = (part, x) -> kernel.phaser(part, x, phaser.stages(), phaser.poles(), g, damping);
            return add(kernel.dcGain(), guard.pole(g, damping), body, (part, x) -> {
                Trapezoid stage = new Trapezoid(part, phaser.poles(), g, damping);
                return stage.allpass(x, stage.run(part, Trapezoid.Memory.in(part), x, x));
            });
        }
        Filter.Flanger flanger = (Filter.Flanger) filter;
        BlendKernel kernel = blend(flanger.blend());
        Expr delay = circuit.bounded(flanger.delay());
        double longest = flanger.delay().most();
        Effect.Body body = (part, x) -> kernel.flanger(part, x, delay, longest, circuit.rate());
        return add(kernel.dcGain(), Expr.ONE, body, (part, x) -> x);
    }

    private Expr warped(Value frequency) {
        Expr value = circuit.value(frequency);
        return value.is(0)
                ? value
                : CircuitBuilder.warpedShare(circuit.share(value).over(Expr.of(factor)));
    }

    private SaturatedSvfKernel saturatedSvf(Filter.SaturatedSvf svf) {
        Filter.StateVariable linear = svf.linear();
        Expr cutoff = scope.let("warpedCutoff", circuit.warped(linear.cutoff()));
        Expr damping = scope.let("damping", circuit.damping(linear.width(), linear.cutoff(), cutoff, scope));
        List<Expr> mix = SimpleKernel.mix(linear, damping, circuit, scope);
        Expr g = scope.let("g", warped(linear.cutoff()));
        LinearSection section =
                new LinearSection(input, input, 2, g, damping, Expr.ONE, mix.get(0), mix.get(1), mix.get(2));
        double rate = circuit.rate().rate() == Rate.CONSTANT ? circuit.rate().constant() : HIGHEST_RATE;
        // The weight is (g + 1 / g + damping) / 2 - 1, which is heaviest at an end of the spectrum or for a low Q.
        double heaviest = Math.max(1000, 1 / Warp.g(linear.cutoff().least(), rate, factor));
        return new SaturatedSvfKernel(section, svf.saturation(), heaviest);
    }

    private BlendKernel blend(Filter.Blend blend) {
        Expr mix = circuit.value(blend.mix());
        Expr dry = scope.let("dryMix", Expr.ONE.minus(mix));
        return new BlendKernel(
                circuit.value(blend.feedback()), dry, scope.let("wetMix", blend.invert() ? mix.negated() : mix));
    }

    /** The pole is a warped frequency. An oversampled stage never comes near half of its own rate. */
    private Var add(Expr dcGain, Expr pole, Effect.Body body, Effect.Body model) {
        Expr swell = factor == 1 ? guard.swell(pole, scope) : Expr.ONE;
        Effect.Body guarded = (part, x) -> body.write(part.shrinking(swell), x);
        Effect effect = new Effect(input, scope.signal("signal"), factor, dcGain, guarded, model);
        return circuit.add(effect, design.stage(), design.stage().type().title(), design::estimated);
    }
}

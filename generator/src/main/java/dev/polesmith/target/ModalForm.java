package dev.polesmith.target;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Scope;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A trapezoidal section made of a host's one-pole filters, so that no loop has to run one sample at a time. An analog
 * pole lambda becomes the state s = (1 + move) s + step x, whose last two values sum to the trapezoidal output. That is
 * exact on every sample while the frequency moves.
 */
public record ModalForm(StatementBuilder listing, OnePoles host) {
    /** Above this damping the two poles are so near that one alone may not be accurate. */
    private static final double NEARLY_CRITICAL = 1.9;

    /** What the form needs of a host. */
    public interface OnePoles {
        /** The state of a pole that is fed an input. */
        ComplexExpr state(Pole pole, ComplexExpr input);

        /** A signal plus its last sample. */
        Expr sumOfTwo(String name, Expr signal);

        /** A factor for a signal, which changes at the same sample as the poles do. */
        Expr gain(String name, Expr value);
    }

    /**
     * The analog pole -decay + j height, at the warped frequency g.
     *
     * @param name starts the names of its values, or is empty
     * @param size its squared distance from zero
     * @param divisor the squared size of 1 - g lambda, or that itself for a real pole
     */
    public record Pole(
            String name, Expr g, Expr decay, Expr height, Expr size, Expr divisor, ComplexExpr step, ComplexExpr move) {
        public boolean isReal() {
            return height.is(0);
        }

        public String named(String value) {
            return name.isEmpty() ? value : name + Words.capitalised(value);
        }
    }

    /** Whether {@link #single} fits: only the frequency moves, and no damping of 2 or more is known to make the poles real. */
    public static boolean hasOneMode(LinearSection section) {
        List<Expr> shape = List.of(section.damping(), section.drive(), section.low(), section.band(), section.high());
        return Rate.fastest(shape).atMost(Rate.SETUP)
                && !(section.damping().rate() == Rate.CONSTANT
                        && section.damping().constant() >= 2);
    }

    /** Whether {@link #cascade} fits, and is not bound to lose to {@link #single}. */
    public static boolean needsCascade(LinearSection section) {
        Expr damping = section.damping();
        boolean apart =
                section.poles() == 1 || (damping.rate() == Rate.CONSTANT && damping.constant() < NEARLY_CRITICAL);
        return !section.swept().contains(damping) && !(hasOneMode(section) && apart);
    }

    /** A constant as a 32-bit host will hold it. Whatever the host computes itself is rounded already. */
    public static Expr rounded(Expr value) {
        return value.rate() == Rate.CONSTANT ? Expr.of((float) value.constant()) : value;
    }

    /** A section's one pole, or the upper of its pair, and the residue there. */
    public record Mode(Pole pole, ComplexExpr residue) {}

    /** By partial fractions, an undriven section is high x + Re(residue y), where y is the output of its pole. */
    public Mode mode(LinearSection section) {
        Scope scope = listing.scope();
        Expr low = section.low().minus(section.high());
        if (section.poles() == 1) {
            return new Mode(pole("", section.g(), Expr.ONE, Expr.ZERO, Expr.ONE), ComplexExpr.real(low));
        }
        Expr half = scope.let("halfDamping", section.damping().halved());
        Expr height = scope.let("height", Op.SQRT.of(Expr.ONE.minus(half).times(Expr.ONE.plus(half))));
        Expr band = scope.let("bandGain", section.band().minus(section.high()).times(section.damping()));
        ComplexExpr residue = new ComplexExpr(band, band.times(half).minus(low).over(height)).named(scope, "residue");
        return new Mode(pole("", section.g(), half, height, Expr.ONE), residue);
    }

    /** The section around one pole. */
    public void single(LinearSection driven) {
        LinearSection section = driven.undriven();
        Mode mode = mode(section);
        ComplexExpr input =
                gain("inputGain", mode.residue().times(mode.pole().step())).times(section.input());
        Expr sum = host.sumOfTwo("mean", host.state(mode.pole(), input).re());
        listing.result(sum.plus(host.gain("dryGain", section.high()).times(section.input())));
    }

    /**
     * The section around two poles in series, at any damping, and with a mix that may move. The first is a low-pass with
     * the output lowpass - lambda bandpass. The second is real, and takes the low-pass out of that. A change of damping
     * leaves a slow input's states as they should be, and any other's out by no more than the band-pass, until they decay.
     */
    public void cascade(LinearSection section) {
        Scope scope = listing.scope();
        Expr g = section.g();
        Expr x = scope.let("driven", host.gain("drive", section.drive()).times(section.input()));
        Expr low = section.low().minus(section.high());
        Expr dry = host.gain("dryGain", section.high()).times(x);
        if (section.poles() == 1) {
            Expr lowpass = lowpass(pole("", g, Expr.ONE, Expr.ZERO, Expr.ONE), x);
            listing.result(host.gain("lowMix", low).times(lowpass).plus(dry));
            return;
        }
        Expr half = scope.let("halfDamping", section.damping().halved());
        Expr gap = scope.let("underdamping", Expr.ONE.minus(half).times(Expr.ONE.plus(half)));
        Expr height = scope.let("height", Op.SQRT.of(Op.MAX.of(gap, Expr.ZERO)));
        Expr fast = scope.let("fastDecay", half.plus(Op.SQRT.of(Op.MAX.of(gap.negated(), Expr.ZERO))));
        Expr size = scope.let("size", Op.MAX.of(fast.squared(), Expr.ONE));
        Expr slow = scope.let("slowDecay", fast.over(size));
        Expr excess = scope.let("excess", excess(section, fast));
        Pole first = pole("", g, fast, height, size);
        ComplexExpr state = host.state(
                first,
                gain("inputGain", first.move().times(Expr.of(-0.5).over(excess)))
                        .times(x));
        // This is bandpass + slow lowpass.
        Expr blend = host.gain("realGain", slow.times(excess)).times(host.sumOfTwo("real", state.re()));
        if (!first.isReal()) {
            blend = blend.minus(
                    host.gain("imaginaryGain", height.times(excess)).times(host.sumOfTwo("imaginary", state.im())));
        }
        blend = scope.let("blend", blend);
        Expr lowpass = lowpass(pole("low", g, slow, Expr.ZERO, slow.squared()), blend);
        Expr band = scope.let("bandGain", section.band().minus(section.high()).times(section.damping()));
        listing.result(host.gain("lowMix", low.minus(band.times(slow)))
                .times(lowpass)
                .plus(host.gain("bandMix", band).times(blend))
                .plus(dry));
    }

    /**
     * How many times smaller the first state is kept, so that a jump in damping releases no burst. It grows with the
     * drive, and with a heavily damped pole that lies near half the rate.
     */
    private static Expr excess(LinearSection section, Expr fast) {
        if (section.damping().rate().atMost(Rate.SETUP)) {
            return Expr.ONE;
        }
        Expr driven = section.drive().is(1) ? Expr.ONE : Op.MAX.of(section.drive(), Expr.ONE);
        return section.swept().contains(section.g())
                ? driven
                : Op.MAX.of(Expr.of(0.25).times(fast).times(Op.MIN.of(section.g(), Expr.ONE)), driven);
    }

    private Expr lowpass(Pole pole, Expr input) {
        ComplexExpr fed = gain(pole.named("inputGain"), pole.step()).times(input);
        return listing.scope()
                .let(
                        "lowpass",
                        host.sumOfTwo(pole.named("mean"), host.state(pole, fed).re()));
    }

    private ComplexExpr gain(String name, ComplexExpr value) {
        return new ComplexExpr(
                host.gain(value.im().is(0) ? name : name + "Re", value.re()), host.gain(name + "Im", value.im()));
    }

    /** The step is g / (1 - g lambda), and the move 2 lambda times that. */
    private Pole pole(String name, Expr g, Expr decay, Expr height, Expr size) {
        Scope scope = listing.scope();
        UnaryOperator<String> named = value -> name.isEmpty() ? value : name + Words.capitalised(value);
        boolean real = height.is(0);
        Expr rise = real ? decay : scope.let("twiceDecay", decay.doubled()).plus(g.times(size));
        Expr divisor = scope.let(named.apply("divisor"), Expr.ONE.plus(g.times(rise)));
        Expr scale = scope.let(named.apply("scale"), g.over(divisor));
        ComplexExpr step = real
                ? ComplexExpr.real(scale)
                : new ComplexExpr(Expr.ONE.plus(g.times(decay)), g.times(height))
                        .times(scale)
                        .named(scope, named.apply("step"));
        ComplexExpr direction = new ComplexExpr(real ? decay : decay.plus(g.times(size)), height);
        Expr twice = scope.let(named.apply("twiceScale"), scale.doubled());
        ComplexExpr move = new ComplexExpr(
                direction.re().times(twice).negated(), direction.im().times(twice));
        return new Pole(name, g, decay, height, size, divisor, step, move.named(scope, named.apply("move")));
    }
}

package dev.polesmith.target;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.StateLevels;
import dev.polesmith.kernel.Var;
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
        /**
         * The real part of a tap times the sum of the last two states of a pole that is fed the input times a gain.
         *
         * @param guarded whether a control may make it jump to or from near half the rate
         */
        Expr output(Pole pole, ComplexExpr gain, Expr input, ComplexExpr tap, boolean guarded);

        /** How much of a trapezoidal state's growth near half the rate the states of its guarded poles have. */
        Expr growth(Expr swell);

        /** Whether it heeds {@link Pole#turn}. All its taps are then real. */
        boolean turns();

        /** A factor for a signal, which changes at the same sample as the poles do. */
        Expr gain(String name, Expr value);
    }

    /**
     * The analog pole -decay + j height, at the warped frequency g.
     *
     * @param name starts the names of its values, or is empty
     * @param size its squared distance from zero
     * @param divisor the squared size of 1 - g lambda, or that itself for a real pole
     * @param turn an angle, by each change of which the state is turned
     */
    public record Pole(
            String name,
            Expr g,
            Expr decay,
            Expr height,
            Expr size,
            Expr divisor,
            ComplexExpr step,
            ComplexExpr move,
            Expr turn) {
        Pole turned(Expr angle) {
            return new Pole(name, g, decay, height, size, divisor, step, move, angle);
        }

        public boolean isReal() {
            return height.is(0);
        }

        public String named(String value) {
            return ModalForm.named(name, value);
        }
    }

    private static String named(String pole, String value) {
        return pole.isEmpty() ? value : pole + Words.capitalised(value);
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
        Expr low = section.wetLow();
        if (section.poles() == 1) {
            return new Mode(pole("", section.g(), Expr.ONE, Expr.ZERO, Expr.ONE), ComplexExpr.real(low));
        }
        Expr half = scope.let("halfDamping", section.damping().halved());
        Expr height = scope.let("height", Op.SQRT.of(Expr.ONE.minus(half).times(Expr.ONE.plus(half))));
        Expr band = scope.let("bandGain", section.wetBand());
        ComplexExpr residue = new ComplexExpr(band, band.times(half).minus(low).over(height)).named(scope, "residue");
        return new Mode(pole("", section.g(), half, height, Expr.ONE), residue);
    }

    /** The section around one pole. */
    public void single(LinearSection driven) {
        LinearSection section = driven.undriven();
        Mode mode = mode(section);
        Expr swell = host.growth(section.levels().top());
        ComplexExpr gain = gain(
                "inputGain",
                mode.residue().times(mode.pole().step()).times(listing.scope().let("shrink", Expr.ONE.over(swell))));
        Expr sum = filtered(section, mode.pole(), gain, section.input(), ComplexExpr.real(swell));
        listing.result(sum.plus(host.gain("dryGain", section.high()).times(section.input())));
    }

    /**
     * The section around two poles in series, at any damping, and with a mix that may move. The first is a low-pass with
     * the output lowpass - lambda bandpass. The second is real, and takes the low-pass out of that. A change of damping
     * leaves a slow input's states as they should be, and any other's out by no more than the band-pass, until they decay.
     * A narrow section has the real pole and its mix first, as a {@link PartedSection} does.
     */
    public void cascade(LinearSection given) {
        Scope scope = listing.scope();
        LinearSection section = given.lowered(host.growth(given.levels().top()), scope);
        Expr g = section.g();
        Expr x = scope.let("driven", host.gain("drive", section.drive()).times(section.input()));
        Expr low = section.wetLow();
        Expr dry = host.gain("dryGain", section.high()).times(x);
        if (section.poles() == 1) {
            listing.result(lowpass(section, pole("", g, Expr.ONE, Expr.ZERO, Expr.ONE), new Blend(x, Expr.ONE), low)
                    .plus(dry));
            return;
        }
        Expr height = scope.let(
                "height", Op.SQRT.of(Op.MAX.of(StateLevels.underdamping(section.damping(), scope), Expr.ZERO)));
        Expr fast = StateLevels.fastDecay(section.damping(), scope);
        Expr lift = scope.let("lift", Op.MAX.of(fast, Expr.ONE));
        Expr slow = scope.let("slowDecay", Expr.ONE.over(lift));
        Pole first = pole("", g, fast, height, scope.let("size", lift.squared()));
        Pole second = pole("low", g, slow, Expr.ZERO, slow.squared());
        if (section.levels().narrow()) {
            Expr treble = scope.let("trebleMix", given.wetBand().times(slow));
            Expr mixed = lowpass(
                            section, second, new Blend(x, slow), given.wetLow().minus(treble))
                    .plus(host.gain("trebleMix", treble).times(x));
            Blend blend = blend(section, first, scope.let("mixed", mixed), lift, slow);
            Expr wet =
                    blend.level().times(lift).times(host.growth(given.levels().top()));
            listing.result(host.gain("wetGain", wet.times(given.levels().heard()))
                    .times(blend.signal())
                    .plus(dry));
            return;
        }
        Expr band = scope.let("bandGain", section.wetBand());
        Blend blend = blend(section, first, x, lift, slow);
        listing.result(lowpass(section, second, blend, low.minus(band.times(slow)))
                .plus(host.gain("bandMix", band.times(blend.level())).times(blend.signal()))
                .plus(dry));
    }

    /** A signal, and a factor that is left for its readers to take into their own gains. */
    private record Blend(Expr signal, Expr level) {}

    /**
     * This is bandpass + slow lowpass, which the tap 1 + j tilt takes from the first pole. A host that can keep the state
     * turned by the tap's angle is spared one of its parts.
     */
    private Blend blend(LinearSection section, Pole pole, Expr input, Expr lift, Expr slow) {
        Scope scope = listing.scope();
        Expr tilt = scope.let("tilt", pole.height().over(Expr.ONE.plus(pole.decay())));
        if (!host.turns()) {
            Expr excess = host.growth(section.levels().fast());
            ComplexExpr gain = gain("inputGain", pole.move().times(Expr.of(-0.5).over(excess)));
            Expr blend = filtered(section, pole, gain, input, new ComplexExpr(Expr.ONE, tilt));
            return new Blend(scope.let("blend", blend), scope.let("level", slow.times(excess)));
        }
        boolean turns = !tilt.rate().atMost(Rate.SETUP);
        Expr reach = turns ? scope.let("tapSize", Op.SQRT.of(Expr.ONE.plus(tilt.squared()))) : Expr.ONE;
        Pole turned = turns ? pole.turned(scope.let("turn", Op.ATAN.of(tilt))) : pole;
        // The step times lift - j tilt.
        Expr g = pole.g();
        ComplexExpr numerator = pole.isReal()
                ? ComplexExpr.real(lift)
                : new ComplexExpr(lift.plus(g.times(pole.size())), tilt.times(g.minus(Expr.ONE)));
        ComplexExpr gain = gain(
                "inputGain",
                numerator.times(scope.let("scale", g.over(pole.divisor().times(reach)))));
        return new Blend(
                scope.let("blend", filtered(section, turned, gain, input, ComplexExpr.ONE)),
                scope.let("level", reach.times(slow)));
    }

    private Expr lowpass(LinearSection section, Pole pole, Blend input, Expr mix) {
        ComplexExpr gain = gain(pole.named("inputGain"), pole.step().times(input.level()));
        return filtered(
                section,
                pole,
                gain,
                input.signal(),
                ComplexExpr.real(listing.scope().let("lowMix", mix)));
    }

    /** One pole with its zero at half the rate. */
    private Expr filtered(LinearSection section, Pole pole, ComplexExpr gain, Expr input, ComplexExpr tap) {
        // A flat section feeds its pole nothing, and a host's filter may refuse a number for its input.
        if (input.is(0) || tap.re().is(0) || (gain.re().is(0) && gain.im().is(0))) {
            return Expr.ZERO;
        }
        return host.output(pole, gain, input, tap, section.levels().nearsTheTop());
    }

    private ComplexExpr gain(String name, ComplexExpr value) {
        return new ComplexExpr(
                host.gain(value.im().is(0) ? name : name + "Re", value.re()), host.gain(name + "Im", value.im()));
    }

    /** The step is g / (1 - g lambda), and the move 2 lambda times that. */
    private Pole pole(String name, Expr g, Expr decay, Expr height, Expr size) {
        Scope scope = listing.scope();
        UnaryOperator<String> named = value -> named(name, value);
        Expr twiceDecay = scope.let(named.apply("twiceDecay"), twice(decay));
        if (height.is(0)) {
            Expr divisor = scope.let(named.apply("divisor"), Expr.ONE.plus(g.times(decay)));
            Expr scale = scope.let(named.apply("scale"), g.over(divisor));
            Expr loss = scope.let(named.apply("loss"), twiceDecay.times(scale));
            return new Pole(
                    name,
                    g,
                    decay,
                    height,
                    size,
                    divisor,
                    ComplexExpr.real(scale),
                    ComplexExpr.real(loss.negated()),
                    Expr.ZERO);
        }
        Expr divisor = scope.let(named.apply("divisor"), Expr.ONE.plus(g.times(twiceDecay.plus(g.times(size)))));
        Expr scale = scope.let(named.apply("scale"), g.over(divisor));
        ComplexExpr step = new ComplexExpr(Expr.ONE.plus(g.times(decay)), g.times(height))
                .times(scale)
                .named(scope, named.apply("step"));
        Expr twice = scope.let(named.apply("twiceScale"), scale.doubled());
        ComplexExpr move =
                new ComplexExpr(decay.plus(g.times(size)).times(twice).negated(), height.times(twice));
        return new Pole(name, g, decay, height, size, divisor, step, move.named(scope, named.apply("move")), Expr.ZERO);
    }

    /** A decay is often half of the damping. */
    private static Expr twice(Expr decay) {
        return decay instanceof Var named
                        && named.definition() instanceof Expr.Apply product
                        && product.is(Op.MULTIPLY)
                        && product.left().is(0.5)
                ? product.right()
                : decay.doubled();
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Structure;
import java.util.EnumSet;
import java.util.Set;

/**
 * A two-pole {@link DirectForm} with the same recursion, computed in differences. A low filter's a1 and a2 lie so near -2
 * and 1, and its last two values so near each other, that 32 bits lose what sets them apart. So this keeps a value and its
 * slope, and the coefficients' distances from those of a double pole at DC. A filter above a quarter of the
 * rate is the mirror image of a low one, with states that change their sign on every sample.
 *
 * <p>It is for the 32-bit hosts, none of which starts settled on a constant input.
 */
public final class DifferenceForm {
    private static final Set<Structure> DIRECT =
            EnumSet.of(Structure.DIRECT_FORM_1, Structure.DIRECT_FORM_2, Structure.TRANSPOSED, Structure.ALLPASS);

    private final Scope scope;
    private final boolean crosses;

    /** 1 for the mirror image, and else 0. */
    private final Expr mirrored;

    /** 1, or -1 for the mirror image. */
    private final Expr side;

    /** What goes round the recursion. */
    private final Expr dry;

    /** 1 - a2, and 1 + a1 + a2. */
    private final Expr friction;

    private final Expr spring;

    /** b0, b0 - b2, and b0 + b1 + b2. */
    private final Expr curveGain;

    private final Expr slopeGain;
    private final Expr levelGain;

    private DifferenceForm(LinearSection section, Scope scope, boolean crosses) {
        this.scope = scope;
        this.crosses = crosses;
        mirrored = crosses || section.g().rate().atMost(Rate.SETUP)
                ? scope.let("mirrored", Op.AT_MOST.of(Expr.ONE, section.g()))
                : Expr.ZERO;

        side = scope.let("side", Expr.ONE.minus(mirrored.doubled()));
        Expr g = scope.let("nearG", either(section.g(), Expr.ONE.over(section.g())));
        Expr far = scope.let("farGain", either(section.high(), section.low()));
        // Form I would round its input at full level, and the poles magnify that.
        dry = section.structure() == Structure.DIRECT_FORM_1 ? far : Expr.ZERO;
        Expr near = either(section.low(), section.high()).minus(dry);
        Expr band = section.band().minus(dry);
        Expr kg = section.damping().times(g);
        Expr a0 = scope.let("a0", Expr.ONE.plus(kg).plus(g.squared()));
        friction = scope.let("friction", kg.doubled().over(a0));
        spring = scope.let("spring", Expr.of(4).times(g.squared()).over(a0));
        curveGain = scope.let(
                "b0",
                far.minus(dry)
                        .plus(band.times(kg))
                        .plus(near.times(g.squared()))
                        .over(a0));
        slopeGain = scope.let("slopeGain", band.times(friction));
        levelGain = scope.let("levelGain", near.times(spring));
    }

    public static boolean fits(LinearSection section) {
        return section.poles() == 2 && DIRECT.contains(section.structure());
    }

    /** Whether {@link #crossing} fits. */
    public static boolean mayCross(LinearSection section) {
        return fits(section) && !section.g().rate().atMost(Rate.SETUP);
    }

    /** The form for a filter that is tuned to both ends of the spectrum. It keeps its differences ready for each side. */
    public static Kernel crossing(LinearSection section, Scope scope) {
        return kernel(section, scope, true);
    }

    public static Kernel kernel(LinearSection section, Scope scope) {
        return kernel(section, scope, false);
    }

    private static Kernel kernel(LinearSection section, Scope scope, boolean crosses) {
        DifferenceForm form = new DifferenceForm(section.undriven(), scope, crosses);
        Expr x = section.input();
        Expr y =
                switch (section.structure()) {
                    case DIRECT_FORM_1 -> form.formOne(x);
                    case TRANSPOSED -> form.transposed(x);
                    // The all-pass structure has the states of form II.
                    default -> form.formTwo(x);
                };
        return scope.kernel(section.output(), y);
    }

    private Expr formOne(Expr x) {
        Past in = new Past("x");
        Expr rise = scope.let("rise", x.minus(in.level));
        Past out = new Past("y");
        Expr forward = scope.let("forward", zeros(rise.minus(in.slope.value), in));
        Expr y = out.advance(curve(forward, out));
        in.keep(x, rise);
        return y.plus(dry.times(x));
    }

    private Expr formTwo(Expr x) {
        Past inner = new Past("w");
        Expr curve = curve(x, inner);
        inner.advance(curve);
        return zeros(curve, inner);
    }

    /** The second state is kept as its sum with the first. */
    private Expr transposed(Expr x) {
        Var first = scope.state("s1");
        Sided both = new Sided("state", "Sum");
        Expr y = scope.let("y", curveGain.times(x).plus(first));
        Expr sum = scope.let("nextSum", both.value.plus(levelGain.times(x).minus(spring.times(y))));
        Expr next =
                scope.let("nextState", first.plus(sum.plus(slopeGain.times(x).minus(friction.times(y)))));
        scope.next(first, side.times(next), Expr.ZERO);
        both.keep(sum, next.doubled().minus(sum));
        return y;
    }

    /** A state that is a difference on one side, and a sum on the other. */
    private final class Sided {
        private final Var plain;
        private final Var image;
        private final Expr value;

        Sided(String signal, String name) {
            plain = scope.state(signal + name);
            image = scope.state(signal + "Image" + name);
            value = crosses ? scope.let(signal + "Own" + name, either(plain, image)) : plain;
        }

        /** Takes its next value on this side, and on the other. */
        void keep(Expr own, Expr other) {
            if (crosses) {
                Expr opposite = scope.let("opposite", other);
                scope.next(plain, either(own, opposite.negated()), Expr.ZERO);
                scope.next(image, either(opposite, own.negated()), Expr.ZERO);
            } else {
                scope.next(plain, side.times(own), Expr.ZERO);
            }
        }
    }

    /** The value and the difference of a signal's last sample. */
    private final class Past {
        private final String name;
        private final Var last;
        private final Expr level;
        private final Sided slope;

        Past(String name) {
            this.name = name;
            last = scope.state(name + "1");
            level = crosses ? scope.let(name + "Level", side.times(last)) : last;
            slope = new Sided(name, "Slope");
        }

        /** Moves on by a second difference, and returns the new value. */
        Expr advance(Expr curve) {
            Expr rise = scope.let("nextSlope", slope.value.plus(curve));
            Expr value = scope.let(name, level.plus(rise));
            keep(value, rise);
            return value;
        }

        void keep(Expr value, Expr rise) {
            slope.keep(rise, rise.minus(value.doubled()));
            scope.next(last, crosses ? value : side.times(value), Expr.ZERO);
        }
    }

    /** The second difference that the poles make of an input. */
    private Expr curve(Expr input, Past past) {
        return scope.let("curve", input.minus(friction.times(past.slope.value)).minus(spring.times(past.level)));
    }

    private Expr either(Expr plain, Expr image) {
        return scope.let("unmirrored", Expr.ONE.minus(mirrored)).times(plain).plus(mirrored.times(image));
    }

    private Expr zeros(Expr curve, Past past) {
        return curveGain.times(curve).plus(slopeGain.times(past.slope.value)).plus(levelGain.times(past.level));
    }
}

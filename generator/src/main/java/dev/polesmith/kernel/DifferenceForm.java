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
        return fits(section)
                && !section.g().rate().atMost(Rate.SETUP)
                && (section.structure() == Structure.DIRECT_FORM_2 || section.structure() == Structure.ALLPASS);
    }

    /** Form II for a filter that is tuned to both ends of the spectrum. It keeps a slope ready for each side. */
    public static Kernel crossing(LinearSection section, Scope scope) {
        DifferenceForm form = new DifferenceForm(section.undriven(), scope, true);
        Var last = scope.state("w1");
        Var plain = scope.state("wSlope");
        Var image = scope.state("wImageSlope");
        Expr level = scope.let("level", form.side.times(last));
        Expr slope = scope.let("slope", form.either(plain, image));
        Recursion w = form.recursion("w", section.input(), level, slope);
        Expr other = scope.let("otherSlope", w.nextSlope().minus(w.value().doubled()));
        scope.next(last, w.value(), Expr.ZERO);
        scope.next(plain, form.either(w.nextSlope(), other.negated()), Expr.ZERO);
        scope.next(image, form.either(other, w.nextSlope().negated()), Expr.ZERO);
        return scope.kernel(section.output(), form.zeros(w.curve(), slope, level));
    }

    public static Kernel kernel(LinearSection section, Scope scope) {
        DifferenceForm form = new DifferenceForm(section.undriven(), scope, false);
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
        Var level = scope.state("x1");
        Var slope = scope.state("xSlope");
        Expr rise = scope.let("rise", x.minus(level));
        Recursion y = poles("y", scope.let("forward", zeros(rise.minus(slope), slope, level)));
        keep(slope, rise);
        keep(level, x);
        return y.value().plus(dry.times(x));
    }

    private Expr formTwo(Expr x) {
        Recursion w = poles("w", x);
        return zeros(w.curve(), w.slope(), w.level());
    }

    /** The second state is kept as its sum with the first. */
    private Expr transposed(Expr x) {
        Var first = scope.state("s1");
        Var both = scope.state("stateSum");
        Expr y = scope.let("y", curveGain.times(x).plus(first));
        Expr sum = scope.let("nextSum", both.plus(levelGain.times(x).minus(spring.times(y))));
        keep(first, first.plus(sum.plus(slopeGain.times(x).minus(friction.times(y)))));
        keep(both, sum);
        return y;
    }

    /** A signal's value, difference and second difference, and the value and the difference of its last sample. */
    private record Recursion(Expr value, Expr nextSlope, Expr curve, Expr level, Expr slope) {}

    private Recursion poles(String name, Expr input) {
        Var level = scope.state(name + "1");
        Var slope = scope.state(name + "Slope");
        Recursion step = recursion(name, input, level, slope);
        keep(slope, step.nextSlope());
        keep(level, step.value());
        return step;
    }

    private Recursion recursion(String name, Expr input, Expr level, Expr slope) {
        Expr curve = scope.let("curve", input.minus(friction.times(slope)).minus(spring.times(level)));
        Expr next = scope.let("nextSlope", slope.plus(curve));
        return new Recursion(scope.let(name, level.plus(next)), next, curve, level, slope);
    }

    private Expr either(Expr plain, Expr image) {
        return scope.let("unmirrored", Expr.ONE.minus(mirrored)).times(plain).plus(mirrored.times(image));
    }

    private Expr zeros(Expr curve, Expr slope, Expr level) {
        return curveGain.times(curve).plus(slopeGain.times(slope)).plus(levelGain.times(level));
    }

    private void keep(Var state, Expr next) {
        scope.next(state, side.times(next), Expr.ZERO);
    }
}

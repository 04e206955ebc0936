package dev.polesmith.design;

import static dev.polesmith.design.Coefficient.ONE;
import static dev.polesmith.design.Coefficient.ZERO;

import dev.polesmith.spec.Tuning;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The frequency axis of {@code method: matched}. The bilinear transform reads an analog curve at w = tan(pi f / rate), which
 * runs away toward half the rate. This reads it at w / sqrt(1 + bend w^2), which stays within a few percent of pi f / rate. A
 * squared magnitude is a quotient of polynomials in w^2, and keeps its degree under that substitution. So each section
 * stays one section, and any ripple, peak or notch keeps its height.
 */
record MatchedAxis(Coefficient rate, Coefficient bend) {
    /** Keeps a section whose weights are all zero from dividing by zero. */
    private static final double TINY = 1e-20;

    /** The bend that strays least over the whole spectrum. */
    static final double EVEN_BEND = 0.5;

    static MatchedAxis even(Coefficient rate) {
        return new MatchedAxis(rate, Coefficient.of(EVEN_BEND));
    }

    /** The axis that is truest around a frequency. Its numbers were searched for the least error of peaks and low-passes. */
    static MatchedAxis around(Coefficient hertz, Coefficient rate) {
        return around(hertz, rate, 0.52, 1, 0.38);
    }

    /** The bend falls with the square of the frequency's share of the rate. */
    static MatchedAxis around(Coefficient hertz, Coefficient rate, double most, double fall, double least) {
        Coefficient share = hertz.over(rate).named("tuningShare");
        return new MatchedAxis(
                rate,
                Coefficient.of(most)
                        .minus(share.squared().times(fall))
                        .max(Coefficient.of(least))
                        .named("bend"));
    }

    /** Where a frequency lies. Past half the rate the axis goes straight on, so a stage there keeps its skirt. */
    Coefficient place(Coefficient hertz, String name) {
        Coefficient share = hertz.over(rate).named(name + "Share");
        Coefficient held = share.min(Coefficient.of(Tuning.CEILING)).named(name + "Held");
        Coefficient w = held.times(Math.PI).tan().named(name + "Warped");
        return w.over(ONE.plus(bend.times(w.squared())).sqrt())
                .plus(share.minus(held).times(Math.PI))
                .named(name);
    }

    /** The digital section with the magnitude that one with no negative weight has on this axis. */
    SectionFormula match(SectionFormula analog) {
        return match(analog, weight -> 1);
    }

    /** The same for any weights, each of which keeps a sign, or is always zero. Each zero stays on its side of the axis. */
    SectionFormula match(SectionFormula analog, ToIntFunction<Coefficient> sign) {
        Coefficient corner = analog.g().named("corner");
        Coefficient lift = bend.times(corner.squared()).named("lift");
        int first = Stream.of(analog.low(), analog.band(), analog.high())
                .mapToInt(sign)
                .filter(each -> each != 0)
                .findFirst()
                .orElse(1);
        int bandSign = sign.applyAsInt(analog.band()) == 0 ? first : sign.applyAsInt(analog.band());
        int highSign = sign.applyAsInt(analog.high()) == 0 ? bandSign : sign.applyAsInt(analog.high());
        Coefficient low = analog.low().named("lowGain");
        Coefficient high = analog.high().named("highWeight");
        if (analog.poles() == 1) {
            Coefficient pole = ONE.plus(lift).sqrt().named("poleTerm");
            Coefficient zero = low.is(0)
                    ? high
                    : high.squared().plus(lift.times(low.squared())).sqrt().times(highSign);
            return new SectionFormula(1, corner.over(pole), ZERO, analog.drive(), low, ZERO, zero.over(pole));
        }
        Coefficient damping = analog.damping().named("analogDamping");
        Quadratic poles = new Quadratic(ONE, damping, ONE).bent(lift, "pole", false);
        Quadratic weights = new Quadratic(
                low.times(first),
                analog.band().times(damping).times(bandSign).named("bandWeight"),
                high.times(highSign));
        Quadratic zeros = first == highSign ? weights.bent(lift, "zero", true) : weights.bentApart(lift);
        Coefficient root = poles.c2().sqrt().named("poleRoot");
        return new SectionFormula(
                2,
                corner.over(root),
                poles.c1().over(root),
                analog.drive(),
                low,
                zeros.c1().times(bandSign).over(poles.c1()),
                zeros.c2().times(highSign).over(poles.c2()));
    }

    /** The sizes of the coefficients of c0 + c1 s + c2 s^2. The lift is the bend in units of its own frequency. */
    private record Quadratic(Coefficient c0, Coefficient c1, Coefficient c2) {
        /** What the substitution makes of it, in a form in which nothing cancels however sharp it is. */
        Quadratic bent(Coefficient lift, String name, boolean mayVanish) {
            if (c1.is(0) && c2.is(0)) {
                return new Quadratic(c0, c0.times(lift.sqrt()).times(2), c0.times(lift));
            }
            if (c0.is(0)) {
                return new Quadratic(
                        c0,
                        c1,
                        c1.is(0)
                                ? c2
                                : c2.squared().plus(c1.squared().times(lift)).sqrt());
            }
            Coefficient excess = c0.times(lift).minus(c2).named(name + "Excess");
            Coefficient past = c0.times(excess.max(ZERO)).times(4);
            if (c1.is(0)) {
                return new Quadratic(c0, past.sqrt(), excess.abs());
            }
            Coefficient top =
                    excess.squared().plus(c1.squared().times(lift)).sqrt().named(name + "Top");
            Coefficient sum = top.plus(excess.abs());
            Coefficient widening = ONE.plus(
                            c0.times(lift).times(2).over(mayVanish ? sum.max(Coefficient.of(TINY)) : sum))
                    .named(name + "Widening");
            return new Quadratic(
                    c0, c1.squared().times(widening).plus(past).sqrt().named(name + "Middle"), top);
        }

        /** The same where c0 and c2 differ in sign, so that a root lies to each side of the axis. */
        Quadratic bentApart(Coefficient lift) {
            Coefficient excess = c0.times(lift).plus(c2).named("zeroExcess");
            Coefficient top =
                    excess.squared().plus(c1.squared().times(lift)).sqrt().named("zeroTop");
            Coefficient share = c0.times(lift)
                    .times(2)
                    .over(top.plus(excess).max(Coefficient.of(TINY)))
                    .named("zeroNarrowing");
            return new Quadratic(c0, c1.times(ONE.minus(share).max(ZERO).sqrt()), top);
        }
    }
}

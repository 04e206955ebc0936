package dev.polesmith.kernel;

import java.util.List;

/** A delay as whole samples and a rest. Kept apart, they hold the fraction that one 32-bit number would lose. */
record SampleCount(Expr whole, Expr rest) {
    /** Parts of a second. Any usual rate over one of them, times the count of such parts in the one before, is exact. */
    private static final List<Integer> TICKS = List.of(8, 1024, 131_072);

    private static final List<String> SIZES = List.of("coarse", "middle", "fine");

    /** Steps are turned back into hertz by a product, since a host may divide a signal by 32 only roughly. */
    private static final double STEPS_A_HERTZ = 32;

    static SampleCount of(Expr samples) {
        Expr whole = samples.rate() == Rate.CONSTANT ? Op.FLOOR.of(samples) : Expr.ZERO;
        return new SampleCount(whole, samples.minus(whole));
    }

    /** Counts a number of samples that the host works out. */
    static SampleCount inPieces(Scope scope, Expr samples) {
        TwoFloats fine = fine(samples, scope);
        Expr whole = scope.let("wholeSum", Op.FLOOR.of(fine.high()));
        return new SampleCount(
                whole, scope.let("restSum", fine.high().minus(whole).plus(fine.low())));
    }

    private static TwoFloats fine(Expr value, Scope scope) {
        return scope.dialect().inPieces() && value.rate() != Rate.CONSTANT
                ? TwoFloats.of(value, scope)
                : new TwoFloats(value, Expr.ZERO);
    }

    /** Counts a time of up to {@code longest} milliseconds in pieces that need no rounding. */
    static SampleCount inPieces(Scope scope, Expr milliseconds, double longest, Expr rate) {
        TwoFloats fine = fine(milliseconds, scope);
        Expr left = fine.high();
        Expr whole = Expr.ZERO;
        Expr rest = Expr.ZERO;
        for (int ticks : TICKS) {
            double tick = 1000.0 / ticks;
            String size = SIZES.get(TICKS.indexOf(ticks));
            if (tick <= longest) {
                Expr count = Op.FLOOR.of(left.over(Expr.of(tick)));
                count = count.rate() == Rate.CONSTANT ? count : scope.let(size + "Ticks", count);
                left = left.minus(count.times(Expr.of(tick)));
                left = left.rate() == Rate.CONSTANT ? left : scope.let("timeLeft", left);
                Expr piece = scope.let(size + "Samples", count.times(rate.over(Expr.of(ticks))));
                Expr floor = scope.let(size + "Whole", Op.FLOOR.of(piece));
                whole = whole.plus(floor);
                rest = rest.plus(piece.minus(floor));
            }
        }
        return new SampleCount(
                scope.let("wholeSum", whole),
                scope.let("restSum", rest.plus(left.plus(fine.low()).times(rate.over(Expr.of(1000))))));
    }

    /** Counts the period of a pitch. A whole number of coarse steps of it, which comes to about the rate, needs no rounding. */
    static SampleCount ofPeriod(Scope scope, Expr pitch, Expr rate) {
        TwoFloats fine = fine(pitch, scope);
        Expr hertz = fine.high();
        Expr whole = scope.let("wholePeriod", Op.FLOOR.of(rate.over(hertz)));
        Expr coarse = scope.let(
                "coarsePitch", Op.FLOOR.of(hertz.times(Expr.of(STEPS_A_HERTZ))).times(Expr.of(1 / STEPS_A_HERTZ)));
        Expr left = scope.let("periodLeft", rate.minus(whole.times(coarse)));
        return new SampleCount(
                whole,
                scope.let(
                        "restOfPeriod",
                        left.minus(whole.times(hertz.minus(coarse).plus(fine.low())))
                                .over(hertz)));
    }

    /** As one number, which holds a short count well. */
    Expr sum() {
        return whole.plus(rest);
    }

    SampleCount less(Expr samples) {
        return new SampleCount(whole, rest.minus(samples));
    }

    SampleCount less(TwoFloats samples, Scope scope) {
        Expr floor = scope.let("wholeLag", Op.FLOOR.of(samples.high()));
        Expr left = scope.let("restOfLag", samples.high().minus(floor).plus(samples.low()));
        return new SampleCount(scope.let("wholeLine", whole.minus(floor)), rest.minus(left));
    }

    SampleCount atLeast(double samples, Scope scope) {
        return new SampleCount(
                whole, scope.let("heldSamples", Op.MAX.of(rest, Expr.of(samples).minus(whole))));
    }

    /** The same count, with a rest from {@code least} to one more, unless that would take the whole part below zero. */
    SampleCount carried(double least, boolean mayBeShort, Scope scope) {
        Expr carry = Op.FLOOR.of(rest.minus(Expr.of(least)));
        carry = scope.let(whole.is(0) ? "wholeDelay" : "carry", mayBeShort ? Op.MAX.of(carry, whole.negated()) : carry);
        return new SampleCount(scope.let("wholeDelay", whole.plus(carry)), scope.let("fraction", rest.minus(carry)));
    }
}

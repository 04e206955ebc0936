package dev.polesmith.kernel;

import java.util.List;

/** A delay as whole samples and a rest. Kept apart, they hold the fraction that one 32-bit number would lose. */
record SampleCount(Expr whole, Expr rest) {
    /** Parts of a second. Any usual rate over one of them, times the count of such parts in the one before, is exact. */
    private static final List<Integer> TICKS = List.of(8, 1024, 131_072);

    static SampleCount of(Expr samples) {
        Expr whole = samples.rate() == Rate.CONSTANT ? Op.FLOOR.of(samples) : Expr.ZERO;
        return new SampleCount(whole, samples.minus(whole));
    }

    /** Counts a time of up to {@code longest} milliseconds in pieces that need no rounding. */
    static SampleCount inPieces(Scope scope, Expr milliseconds, double longest, Expr rate) {
        Expr left = milliseconds;
        Expr whole = Expr.ZERO;
        Expr rest = Expr.ZERO;
        for (int ticks : TICKS) {
            double tick = 1000.0 / ticks;
            if (tick <= longest) {
                Expr count = Op.FLOOR.of(left.over(Expr.of(tick)));
                count = count.rate() == Rate.CONSTANT ? count : scope.let("ticks", count);
                left = left.minus(count.times(Expr.of(tick)));
                left = left.rate() == Rate.CONSTANT ? left : scope.let("timeLeft", left);
                Expr piece = scope.let("piece", count.times(rate.over(Expr.of(ticks))));
                Expr floor = scope.let("wholePiece", Op.FLOOR.of(piece));
                whole = whole.plus(floor);
                rest = rest.plus(piece.minus(floor));
            }
        }
        return new SampleCount(
                scope.let("wholePieces", whole),
                scope.let("restOfPieces", rest.plus(left.times(rate.over(Expr.of(1000))))));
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

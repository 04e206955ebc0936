package dev.polesmith.kernel;

/** Writes arithmetic on {@link TwoFloats}, good to about 36 bits. The sums are Knuth's and the products Dekker's. */
record TwoFloatArithmetic(Scope scope) {
    /** Splits a float into two halves of 12 bits, whose products need no rounding. */
    private static final double SPLITTER = 4097;

    /** A constant that is worked out here is rounded, as the host would round it. */
    Expr let(String name, Expr value) {
        return value.rate() == Rate.CONSTANT ? Expr.of((float) value.constant()) : scope.let(name, value);
    }

    TwoFloats sum(TwoFloats a, TwoFloats b) {
        Expr sum = let("lengthSum", a.high().plus(b.high()));
        Expr added = let("added", sum.minus(a.high()));
        Expr lost = a.high().minus(sum.minus(added)).plus(b.high().minus(added));
        return new TwoFloats(sum, let("sumRounding", lost.plus(a.low().plus(b.low()))));
    }

    /** The same value, with a low part that is small beside the high one even where a difference has cancelled. */
    TwoFloats normalised(TwoFloats a) {
        return sum(TwoFloats.exactly(a.high()), TwoFloats.exactly(a.low()));
    }

    TwoFloats product(TwoFloats a, TwoFloats b) {
        Expr product = let("lengthProduct", a.high().times(b.high()));
        Expr carried = a.high().times(b.low()).plus(a.low().times(b.high()));
        return new TwoFloats(
                product,
                let("productRounding", excess(a.high(), b.high(), product).plus(carried)));
    }

    /** The factor is 0 or a power of two, with either sign. */
    TwoFloats scaled(TwoFloats a, Expr factor) {
        return new TwoFloats(let("scaled", factor.times(a.high())), let("scaledRounding", factor.times(a.low())));
    }

    TwoFloats quotient(TwoFloats a, TwoFloats b) {
        Expr quotient = let("lengthQuotient", a.high().over(b.high()));
        Expr left = a.low().minus(excess(quotient, b.high(), a.high())).minus(quotient.times(b.low()));
        return new TwoFloats(quotient, let("quotientRounding", left.over(b.high())));
    }

    /** By how much the exact product of two floats passes a third, which is near it. */
    Expr excess(Expr first, Expr second, Expr near) {
        TwoFloats a = halves(first);
        TwoFloats b = halves(second);
        Expr crossed = a.high().times(b.low()).plus(a.low().times(second));
        // As a sum of three, sclang might add these up in another order.
        return let("excess", crossed.minus(near.minus(a.high().times(b.high()))));
    }

    /** A value's upper 12 bits, and the rest. */
    TwoFloats halves(Expr value) {
        if (value.rate() == Rate.CONSTANT) {
            float upper = Float.intBitsToFloat(Float.floatToIntBits((float) value.constant()) & -(1 << 12));
            return new TwoFloats(Expr.of(upper), Expr.of(value.constant() - upper));
        }
        Expr spread = let("spread", Expr.of(SPLITTER).times(value));
        Expr upper = let("upperBits", spread.minus(spread.minus(value)));
        return new TwoFloats(upper, let("lowerBits", value.minus(upper)));
    }

    TwoFloats most(TwoFloats a, TwoFloats b) {
        return least(a.negated(), b.negated()).negated();
    }

    /** Where the two nearly meet, the lesser high part may go with the other's low one, so both are chosen. */
    TwoFloats least(TwoFloats a, TwoFloats b) {
        if (a.low().is(0) && b.low().is(0)) {
            return TwoFloats.exactly(let("lengthChosen", Op.MIN.of(a.high(), b.high())));
        }
        Expr first =
                let("isLess", Op.AT_MOST.of(a.high().minus(b.high()), b.low().minus(a.low())));
        Expr second = let("isMore", Expr.ONE.minus(first));
        return new TwoFloats(
                let("lengthChosen", first.times(a.high()).plus(second.times(b.high()))),
                let("chosenRounding", first.times(a.low()).plus(second.times(b.low()))));
    }
}

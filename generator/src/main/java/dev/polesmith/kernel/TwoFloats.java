package dev.polesmith.kernel;

import java.util.HashMap;
import java.util.Map;

/**
 * A value as a 32-bit number and what rounding has taken from it. So a long delay whose length is a sum, a product or a
 * quotient of controls keeps its fraction. The sums are Knuth's and the products Dekker's.
 */
record TwoFloats(Expr high, Expr low) {
    /** Splits a float into two halves of 12 bits, whose products need no rounding. */
    private static final double SPLITTER = 4097;

    /** Works an expression out again, down to its controls and to any function that is not plain arithmetic. */
    static TwoFloats of(Expr value, Scope scope) {
        return new Writer(scope, new HashMap<>()).of(value);
    }

    private static TwoFloats of(double constant) {
        return new TwoFloats(Expr.of((float) constant), Expr.of(constant - (float) constant));
    }

    private TwoFloats negated() {
        return new TwoFloats(high.negated(), low.negated());
    }

    private record Writer(Scope scope, Map<Expr, TwoFloats> known) {
        TwoFloats of(Expr value) {
            TwoFloats found = known.get(value);
            if (found == null) {
                found = value.rate() == Rate.CONSTANT ? TwoFloats.of(value.constant()) : varying(value);
                known.put(value, found);
            }
            return found;
        }

        /** A variable that is clamped is a control or an LFO, and is taken as it is. */
        private TwoFloats varying(Expr value) {
            if (!(value instanceof Expr.Apply apply)) {
                Expr definition = ((Var) value).definition();
                return definition.equals(value) || definition.is(Op.CLAMP)
                        ? new TwoFloats(value, Expr.ZERO)
                        : of(definition);
            }
            return switch (apply.op()) {
                case ADD -> sum(of(apply.left()), of(apply.right()));
                case SUBTRACT -> sum(of(apply.left()), of(apply.right()).negated());
                case MULTIPLY -> product(of(apply.left()), of(apply.right()));
                case DIVIDE -> quotient(of(apply.left()), of(apply.right()));
                case NEGATE -> of(apply.left()).negated();
                case ABS -> most(of(apply.left()), of(apply.left()).negated());
                case MIN -> least(of(apply.left()), of(apply.right()));
                case MAX -> most(of(apply.left()), of(apply.right()));
                case CLAMP -> least(most(of(apply.left()), of(apply.right())), of(apply.third()));
                default -> new TwoFloats(scope.let("lengthPart", apply), Expr.ZERO);
            };
        }

        private TwoFloats sum(TwoFloats a, TwoFloats b) {
            Expr sum = scope.let("lengthSum", a.high.plus(b.high));
            Expr added = scope.let("added", sum.minus(a.high));
            Expr lost = a.high.minus(sum.minus(added)).plus(b.high.minus(added));
            return new TwoFloats(sum, scope.let("sumRounding", lost.plus(a.low.plus(b.low))));
        }

        private TwoFloats product(TwoFloats a, TwoFloats b) {
            Expr product = scope.let("lengthProduct", a.high.times(b.high));
            Expr carried = a.high.times(b.low).plus(a.low.times(b.high));
            return new TwoFloats(
                    product,
                    scope.let("productRounding", excess(a.high, b.high, product).plus(carried)));
        }

        private TwoFloats quotient(TwoFloats a, TwoFloats b) {
            Expr quotient = scope.let("lengthQuotient", a.high.over(b.high));
            Expr left = a.low.minus(excess(quotient, b.high, a.high)).minus(quotient.times(b.low));
            return new TwoFloats(quotient, scope.let("quotientRounding", left.over(b.high)));
        }

        /** By how much the exact product of two floats passes a third, which is near it. */
        private Expr excess(Expr first, Expr second, Expr near) {
            TwoFloats a = halves(first);
            TwoFloats b = halves(second);
            return scope.let(
                    "excess",
                    a.high.times(b.high).minus(near).plus(a.high.times(b.low).plus(a.low.times(second))));
        }

        private TwoFloats halves(Expr value) {
            if (value.rate() == Rate.CONSTANT) {
                float whole = (float) value.constant();
                float upper = Float.intBitsToFloat(Float.floatToIntBits(whole) & -(1 << 12));
                return new TwoFloats(Expr.of(upper), Expr.of(whole - upper));
            }
            Expr spread = scope.let("spread", Expr.of(SPLITTER).times(value));
            Expr upper = scope.let("upperBits", spread.minus(spread.minus(value)));
            return new TwoFloats(upper, scope.let("lowerBits", value.minus(upper)));
        }

        private TwoFloats most(TwoFloats a, TwoFloats b) {
            return least(a.negated(), b.negated()).negated();
        }

        /** Where the two nearly meet, the lesser high part may go with the other's low one, so both are chosen. */
        private TwoFloats least(TwoFloats a, TwoFloats b) {
            if (a.low.is(0) && b.low.is(0)) {
                return new TwoFloats(scope.let("lengthChosen", Op.MIN.of(a.high, b.high)), Expr.ZERO);
            }
            Expr first = scope.let("isLess", Op.AT_MOST.of(a.high.minus(b.high), b.low.minus(a.low)));
            Expr second = scope.let("isMore", Expr.ONE.minus(first));
            return new TwoFloats(
                    scope.let("lengthChosen", first.times(a.high).plus(second.times(b.high))),
                    scope.let("chosenRounding", first.times(a.low).plus(second.times(b.low))));
        }
    }
}

package dev.polesmith.kernel;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Writes the functions of an expression on {@link TwoFloats}, good to about 30 bits. A host's own function is only a first
 * guess. The exponential and the sine are power series, whose small terms need no more than one float.
 */
record TwoFloatFunctions(TwoFloatArithmetic math) {
    private static final double LN_2 = StrictMath.log(2);

    /** A root, logarithm or power of less is left as the host has it, since its correction would overflow. */
    private static final Expr TINY = Expr.of(1e-30);

    /** From here on the hyperbolic tangent is 1 in two floats. */
    private static final double FLAT = 16;

    /** Above this angle a tangent is left as the host has it. A pitch there has a period of under 25 samples. */
    private static final double SMALL_ANGLE = 0.125;

    /** One step of Newton's method. */
    TwoFloats sqrt(TwoFloats given) {
        TwoFloats x = math.normalised(given);
        Expr root = math.let("root", Op.SQRT.of(Op.MAX.of(x.high(), TINY)));
        Expr left = x.low().minus(math.excess(root, root, x.high()));
        return new TwoFloats(root, math.let("rootRounding", left.over(root.doubled())));
    }

    TwoFloats exp(TwoFloats x) {
        Reduced octaves = reduced(x, LN_2, "octaves");
        // Cut to 12 bits, the host's guess is the exact power of two.
        Expr guess = math.let("roughScale", Op.EXP.of(Expr.of(LN_2).times(octaves.count())));
        return math.scaled(
                series(octaves.rest(), 3, 9, n -> 1 / CombinatoricsUtils.factorialDouble(n)),
                math.halves(guess).high());
    }

    /** One step of Newton's method. */
    TwoFloats log(TwoFloats given) {
        TwoFloats x = math.normalised(given);
        Expr guess = math.let("logarithm", Op.LOG.of(Op.MAX.of(x.high(), Expr.of(Float.MIN_NORMAL))));
        TwoFloats nearOne = math.product(
                x,
                exp(TwoFloats.exactly(math.let(
                        "undone", Op.MIN.of(guess.negated(), Op.LOG.of(TINY).negated())))));
        return corrected(guess, Expr.ONE, nearOne, x);
    }

    TwoFloats power(TwoFloats given, TwoFloats exponent) {
        if (given.high().rate() == Rate.CONSTANT && given.high().constant() > 0) {
            double base = given.high().constant() + given.low().constant();
            return exp(math.product(TwoFloats.of(StrictMath.log(base)), exponent));
        }
        TwoFloats base = math.normalised(given);
        Expr guess = math.let(
                "power",
                Op.POW.of(
                        Op.MAX.of(base.high(), Expr.ZERO),
                        math.normalised(exponent).high()));
        return corrected(guess, guess, exp(math.product(log(base), exponent)), base);
    }

    /** A guess, and by how much a value passes what it would be if the guess were right. */
    private TwoFloats corrected(Expr guess, Expr due, TwoFloats found, TwoFloats argument) {
        Expr miss = math.let("miss", found.high().minus(due)).plus(found.low());
        return new TwoFloats(
                guess,
                math.let("correction", Op.AT_MOST.of(TINY, argument.high()).times(miss)));
    }

    TwoFloats sin(TwoFloats x) {
        Reduced halfTurns = reduced(x, Math.PI, "halfTurns");
        Expr turns = math.let("turns", Op.FLOOR.of(halfTurns.count().halved()));
        Expr sign = math.let(
                "sign", Expr.ONE.minus(halfTurns.count().minus(turns.doubled()).doubled()));
        TwoFloats angle = halfTurns.rest();
        TwoFloats ratio = series(
                math.product(angle, angle).negated(), 2, 7, n -> 1 / CombinatoricsUtils.factorialDouble(2 * n + 1));
        return math.scaled(math.product(angle, ratio), sign);
    }

    TwoFloats cos(TwoFloats x) {
        return sin(math.sum(x, TwoFloats.of(Math.PI / 2)));
    }

    /** For an angle that is not negative. */
    TwoFloats tan(TwoFloats x) {
        Expr guess = math.let("tangent", Op.TAN.of(x.high()));
        Expr square = math.let("square", x.high().squared());
        Expr factor = Expr.of(1.0 / 3).plus(square.times(Expr.of(2.0 / 15).plus(square.times(Expr.of(17.0 / 315)))));
        Expr beyond = math.let("beyond", x.low().plus(x.high().times(square).times(factor)));
        return new TwoFloats(
                guess,
                math.let(
                        "correction",
                        Op.AT_MOST.of(x.high(), Expr.of(SMALL_ANGLE)).times(beyond.minus(guess.minus(x.high())))));
    }

    /** For a ratio that is not negative. Its angle is turned back by the nearest count of eighths of a turn. */
    TwoFloats atan(TwoFloats x) {
        Expr across = math.let("isFlat", Op.AT_MOST.of(x.high(), Expr.of(Math.sqrt(2) + 1)));
        Expr up = math.let("isSteep", Op.AT_MOST.of(Expr.of(Math.sqrt(2) - 1), x.high()));
        TwoFloats rest = math.quotient(
                math.sum(math.scaled(x, across), TwoFloats.exactly(up.negated())),
                math.sum(math.scaled(x, up), TwoFloats.exactly(across)));
        Expr square = math.let("square", rest.high().squared().negated());
        Expr tail = tail(square, 0, 9, n -> 1.0 / (2 * n + 1));
        Expr eighths = math.let("eighths", Expr.ONE.plus(up).minus(across));
        TwoFloats angle =
                math.sum(rest, TwoFloats.exactly(math.let("beyond", rest.high().times(tail))));
        return math.sum(math.scaled(TwoFloats.of(Math.PI / 4), eighths), angle);
    }

    TwoFloats tanh(TwoFloats x) {
        Expr held = math.let("held", Op.CLAMP.of(x.high(), Expr.of(-FLAT), Expr.of(FLAT)));
        TwoFloats grown = exp(math.scaled(new TwoFloats(held, x.low()), Expr.of(2)));
        return math.quotient(math.sum(grown, TwoFloats.ONE.negated()), math.sum(grown, TwoFloats.ONE));
    }

    /** A value as a whole count of steps, and a rest of up to half a step. */
    private record Reduced(Expr count, TwoFloats rest) {}

    private Reduced reduced(TwoFloats x, double step, String name) {
        Expr count =
                math.let(name, Op.FLOOR.of(x.high().times(Expr.of(1 / step)).plus(Expr.of(0.5))));
        TwoFloats parts = math.halves(Expr.of(step));
        Expr coarse = math.let("coarseRest", x.high().minus(count.times(parts.high())));
        Expr fine = math.let("fineRest", x.low().minus(count.times(parts.low())));
        return new Reduced(count, math.normalised(new TwoFloats(coarse, fine)));
    }

    /** Horner's rule, in two floats up to the power {@code fine}, and in one from there to the last. */
    private TwoFloats series(TwoFloats x, int fine, int last, IntToDoubleFunction coefficient) {
        Expr tail = tail(x.high(), fine, last, coefficient);
        TwoFloats sum = math.sum(TwoFloats.of(coefficient.applyAsDouble(fine)), TwoFloats.exactly(tail));
        for (int n = fine - 1; n >= 0; n--) {
            sum = math.sum(TwoFloats.of(coefficient.applyAsDouble(n)), math.product(x, sum));
        }
        return sum;
    }

    /** The terms after the power {@code fine}, over that power. */
    private Expr tail(Expr x, int fine, int last, IntToDoubleFunction coefficient) {
        Expr tail = Expr.ZERO;
        for (int n = last; n > fine; n--) {
            tail = math.let(
                    "tail", x.times(Expr.of(coefficient.applyAsDouble(n)).plus(tail)));
        }
        return tail;
    }
}

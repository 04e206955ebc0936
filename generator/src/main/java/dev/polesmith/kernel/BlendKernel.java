package dev.polesmith.kernel;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The phaser and the flanger: u = x + feedback w, where w is an all-pass or a delay of u, and dry u + wet w comes out. */
record BlendKernel(Expr feedback, Expr dry, Expr wet) {
    private Expr settledLoop(Expr x) {
        return x.over(Expr.ONE.minus(feedback));
    }

    Expr dcGain() {
        return settledLoop(dry.plus(wet));
    }

    /** The chain's output is a straight line in u, which solves the feedback with no delay. */
    Expr phaser(Scope scope, Expr x, int stages, int poles, Expr g, Expr damping) {
        Trapezoid filter = new Trapezoid(scope, poles, g, damping);
        Expr slope = scope.let("stageSlope", filter.allpassSlope());
        List<Scope> parts = IntStream.rangeClosed(1, stages)
                .mapToObj(i -> scope.part("Stage" + i))
                .toList();
        List<Trapezoid.Memory> states = parts.stream().map(Trapezoid.Memory::in).toList();
        Expr offset = Expr.ZERO;
        Expr through = feedback;
        for (int i = 0; i < stages; i++) {
            offset = parts.get(i).let("offset", slope.times(offset).plus(filter.allpassOffset(states.get(i))));
            through = through.times(slope);
        }
        Expr divisor = scope.let("loopDivisor", Expr.ONE.minus(through));
        Expr u = scope.let("fedBack", x.plus(feedback.times(offset)).over(divisor));
        Expr w = u;
        for (int i = 0; i < stages; i++) {
            w = parts.get(i)
                    .let("allpass", filter.allpass(w, filter.run(parts.get(i), states.get(i), w, settledLoop(x))));
        }
        return dry.times(u).plus(wet.times(w));
    }

    Expr flanger(Scope scope, Expr x, Expr milliseconds, double longest, Expr rate) {
        Expr perMillisecond = rate.over(Expr.of(1000));
        Expr delay = scope.let(
                "delaySamples", Op.MAX.of(milliseconds.times(perMillisecond), Expr.of(Filter.Flanger.SHORTEST)));
        Var line = scope.state("line");
        Var position = scope.state("position");
        Expr size = scope.let(
                "lineSize", Op.FLOOR.of(Expr.of(longest).times(perMillisecond)).plus(Expr.of(6)));
        boolean byTime = scope.dialect().readsDelays();
        Expr w;
        if (byTime && delay.rate() == Rate.AUDIO) {
            w = scope.let("delayed", Op.READ.of(line, scope.let("delayTime", delay.over(perMillisecond))));
        } else {
            Expr whole = scope.let("wholeDelay", Op.FLOOR.of(delay));
            Expr fraction = scope.dialect().single() && milliseconds.rate() == Rate.CONSTANT
                    ? exactFraction(milliseconds.constant(), rate, whole)
                    : delay.minus(whole);
            w = interpolated(
                    scope,
                    whole,
                    scope.let("fraction", fraction),
                    age -> Op.READ.of(line, byTime ? age.over(perMillisecond) : Op.WRAP.of(position.minus(age), size)));
        }
        Expr u = scope.let("fedBack", x.plus(feedback.times(w)));
        scope.line(new Kernel.Line(
                line, byTime ? Expr.of(longest + 3) : size, byTime ? Expr.ZERO : position, u, settledLoop(x)));
        scope.hold(position, Op.WRAP.of(position.plus(Expr.ONE), size));
        return dry.times(u).plus(wet.times(w));
    }

    /**
     * What a fixed delay has over its whole samples. A 32-bit count of samples would hold few digits of it, so the time
     * is split into ten bits, whose product with any usual rate is exact, and a rest.
     */
    private static Expr exactFraction(double milliseconds, Expr rate, Expr whole) {
        double unit = Math.scalb(1.0, Math.getExponent(milliseconds) - 9);
        double coarse = unit * Math.rint(milliseconds / unit);
        Expr thousand = Expr.of(1000);
        Expr fraction = Expr.of(coarse)
                .times(rate)
                .minus(thousand.times(whole))
                .plus(Expr.of(milliseconds - coarse).times(rate))
                .over(thousand);
        // A delay that is too short has been raised to whole samples.
        return Op.MAX.of(fraction, Expr.of(Filter.Flanger.SHORTEST).minus(whole));
    }

    /** The cubic through the two samples on each side of the delay. */
    private static Expr interpolated(Scope scope, Expr whole, Expr fraction, UnaryOperator<Expr> read) {
        Expr sum = Expr.ZERO;
        for (int tap = -1; tap <= 2; tap++) {
            Expr weight = Expr.ONE;
            double divisor = 1;
            for (int other = -1; other <= 2; other++) {
                weight = other == tap ? weight : weight.times(fraction.minus(Expr.of(other)));
                divisor *= other == tap ? 1 : tap - other;
            }
            Expr age = scope.let("age" + (tap + 2), whole.plus(Expr.of(tap)));
            sum = sum.plus(scope.let("weight" + (tap + 2), weight.over(Expr.of(divisor)))
                    .times(scope.let("tap" + (tap + 2), read.apply(age))));
        }
        return scope.let("delayed", sum);
    }
}

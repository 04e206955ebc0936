package dev.polesmith.kernel;

import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Lists;
import java.util.List;

/** A delay line in a kernel. It is read before it is written. */
final class DelayLine {
    private final Scope scope;
    private final double longest;
    private final Expr rate;
    private final Expr perMillisecond;
    private final Var line;
    private final Var position;
    private final Expr size;

    /** It holds {@code longest} milliseconds. */
    DelayLine(Scope scope, double longest, Expr rate) {
        this(scope, longest, Expr.of(longest).times(rate.over(Expr.of(1000))), rate);
    }

    /** It holds so many samples, which at no rate take more than {@code longest} milliseconds. */
    DelayLine(Scope scope, double longest, Expr samples, Expr rate) {
        this.scope = scope.shrinking(Expr.ONE);
        this.longest = longest;
        this.rate = rate;
        this.perMillisecond = rate.over(Expr.of(1000));
        this.line = this.scope.state("line");
        this.position = this.scope.state("position");
        this.size = scope.let("lineSize", Op.FLOOR.of(samples).plus(Expr.of(6)));
    }

    /** What was written so long ago, but at least two samples, by four-point Lagrange interpolation. */
    Expr read(Expr milliseconds) {
        if (scope.dialect().inPieces() && milliseconds.rate() != Rate.CONSTANT) {
            SampleCount count = SampleCount.inPieces(scope, milliseconds, longest, rate)
                    .atLeast(Diagram.SHORTEST_DELAY, scope)
                    .carried(0, false, scope);
            return interpolated(count.whole(), count.rest());
        }
        if (hostInterpolates(milliseconds)) {
            return readTime(milliseconds);
        }
        Expr delay = scope.let(
                "delaySamples", Op.MAX.of(milliseconds.times(perMillisecond), Expr.of(Diagram.SHORTEST_DELAY)));
        Expr whole = scope.let("wholeDelay", Op.FLOOR.of(delay));
        boolean exact = scope.dialect().single() && milliseconds.rate() == Rate.CONSTANT;
        return interpolated(
                whole,
                scope.let("fraction", exact ? exactFraction(milliseconds.constant(), whole) : delay.minus(whole)));
    }

    /** Whether the host has to do the interpolation for this length. */
    boolean hostInterpolates(Expr delay) {
        return scope.dialect().readsDelays() && Rate.AUDIO.atMost(delay.rate());
    }

    /** The host reads at a time in ms, but at least two samples back. A count on the way would only add roundings. */
    Expr readTime(Expr milliseconds) {
        Expr least = scope.let("leastTime", Expr.of(Diagram.SHORTEST_DELAY).over(perMillisecond));
        return scope.let("delayed", Op.READ.of(line, scope.let("delayTime", Op.MAX.of(milliseconds, least))));
    }

    Expr readByHost(Expr delay) {
        return scope.let("delayed", Op.READ.of(line, scope.let("delayTime", delay.over(perMillisecond))));
    }

    /** What was written a whole number of samples ago, from 1. */
    Expr sample(Expr age) {
        return Op.READ.of(
                line, scope.dialect().readsDelays() ? age.over(perMillisecond) : Op.WRAP.of(position.minus(age), size));
    }

    /** The settled value is the one under a constant input. */
    void write(Expr value, Expr settled) {
        boolean byTime = scope.dialect().readsDelays();
        scope.line(new Kernel.Line(
                line, byTime ? Expr.of(longest + 3) : size, byTime ? Expr.ZERO : position, value, settled));
        scope.hold(position, Op.WRAP.of(position.plus(Expr.ONE), size));
    }

    /**
     * What a fixed delay has over its whole samples. A 32-bit count of samples would hold few digits of it, so the time
     * is split into ten bits, whose product with any usual rate is exact, and a rest.
     */
    private Expr exactFraction(double milliseconds, Expr whole) {
        double unit = Math.scalb(1.0, Math.getExponent(milliseconds) - 9);
        double coarse = unit * Math.rint(milliseconds / unit);
        Expr thousand = Expr.of(1000);
        Expr fraction = Expr.of(coarse)
                .times(rate)
                .minus(thousand.times(whole))
                .plus(Expr.of(milliseconds - coarse).times(rate))
                .over(thousand);
        // A delay that is too short has been raised to whole samples.
        return Op.MAX.of(fraction, Expr.of(Diagram.SHORTEST_DELAY).minus(whole));
    }

    /** The cubic through the two samples on each side of the delay. */
    Expr interpolated(Expr whole, Expr fraction) {
        if (hostInterpolates(whole)) {
            return throughHost(whole, fraction);
        }
        Expr sum = Expr.ZERO;
        for (int tap = -1; tap <= 2; tap++) {
            Expr age = scope.let("age" + (tap + 2), whole.plus(Expr.of(tap)));
            sum = sum.plus(scope.let("weight" + (tap + 2), weight(tap, fraction))
                    .times(scope.let("tap" + (tap + 2), sample(age))));
        }
        return scope.let("delayed", sum);
    }

    /**
     * A host that reads by a signal rounds the time, and so cannot be asked for a whole sample. It is asked for four points
     * between the same two samples, whose rounding is worked out as it does it. The cubic through these is the one wanted.
     */
    private Expr throughHost(Expr whole, Expr fraction) {
        Expr unit = scope.let("samplesPerMs", perMillisecond);
        List<Expr> times = Lists.generate(
                4,
                i -> scope.let(
                        "pointTime" + (i + 1),
                        whole.plus(Expr.of((i + 0.5) / 4)).over(unit)));
        List<Expr> gaps = Lists.generate(
                4,
                i -> scope.let(
                        "pointGap" + (i + 1),
                        times.get(i).times(unit).minus(whole).minus(fraction)));
        Expr sum = Expr.ZERO;
        for (int point = 0; point < 4; point++) {
            Expr weight = Expr.ONE;
            for (int other = 0; other < 4; other++) {
                weight = other == point
                        ? weight
                        : weight.times(gaps.get(other).over(gaps.get(other).minus(gaps.get(point))));
            }
            sum = sum.plus(scope.let("weight" + (point + 1), weight)
                    .times(scope.let("point" + (point + 1), Op.READ.of(line, times.get(point)))));
        }
        return scope.let("delayed", sum);
    }

    /** The share that the cubic takes of a sample, from -1 to 2 samples older than the whole part of the delay. */
    static Expr weight(int tap, Expr fraction) {
        Expr weight = Expr.ONE;
        double divisor = 1;
        for (int other = -1; other <= 2; other++) {
            weight = other == tap ? weight : weight.times(fraction.minus(Expr.of(other)));
            divisor *= other == tap ? 1 : tap - other;
        }
        return weight.over(Expr.of(divisor));
    }
}

package dev.polesmith.kernel;

import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Fir;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import java.util.ArrayList;
import java.util.List;

/** y = delayed(x + feedback loop(y)), as one kernel. */
final class DelayKernel implements Effect.Body {
    /** Pd sizes a line by time, so a count of samples needs the lowest rate. */
    private static final double LOWEST_RATE = 8000;

    private final DelayDesign design;
    private final Filter.Delay filter;
    private final CircuitBuilder circuit;
    private final DelayLoop loop;
    private final Expr given;

    /** The same as given, but a pitch is a share of the rate. */
    private final Expr length;

    /** How long the loop holds the pitch back. */
    private final Expr loopPeriods;

    private final List<Expr> smallLags = new ArrayList<>();

    private final Expr feedback;
    private final Expr samples;
    private final Expr dcGain;
    private final double longestMilliseconds;

    DelayKernel(DelayDesign design, CircuitBuilder circuit, DelayLoop loop) {
        this.design = design;
        this.filter = design.filter();
        this.circuit = circuit;
        this.loop = loop;
        Scope scope = circuit.scope(circuit.sectionTag());
        this.given = filter.isTuned() ? lowBounded(filter.length()) : circuit.bounded(filter.length());
        this.length = filter.isTuned() ? scope.let("pitchShare", circuit.share(given)) : given;
        this.feedback = circuit.value(filter.feedback());
        this.loopPeriods = filter.isTuned() ? loopPeriods(scope) : Expr.ZERO;
        Expr asked = asked();
        this.samples = scope.let("delaySamples", mayBeHeld() ? Op.MAX.of(asked, Expr.of(design.shortest())) : asked);
        this.dcGain = design.build().grows() || !loop.settles()
                ? Expr.ZERO
                : scope.let("settledGain", Expr.ONE.over(Expr.ONE.minus(feedback.times(loop.dcGain()))));
        double lowest = lowestRate(circuit);
        this.longestMilliseconds = 1000 * design.longest(lowest) / lowest;
    }

    private static double lowestRate(CircuitBuilder circuit) {
        return circuit.rate().rate() == Rate.CONSTANT ? circuit.rate().constant() : LOWEST_RATE;
    }

    private Expr lowBounded(Value pitch) {
        return pitch instanceof Value.Computed
                ? Op.MAX.of(circuit.value(pitch), Expr.of(pitch.least()))
                : circuit.value(pitch);
    }

    private Expr loopPeriods(Scope scope) {
        LoopPhase phase = new LoopPhase(circuit, scope, length);
        Expr periods = phase.lag(loop).over(Expr.PI.doubled());
        smallLags.addAll(phase.smallTerms());
        return scope.let("loopPeriods", Op.MAX.of(periods, Expr.of(-DelayDesign.MOST_LEAD)));
    }

    private Expr asked() {
        return switch (filter.unit()) {
            case HERTZ -> Expr.ONE.minus(loopPeriods).over(length);
            case MILLISECONDS -> length.times(circuit.rate()).over(Expr.of(1000));
            default -> length;
        };
    }

    /** Whether the host's rate, a loop or rounding can take the count below its least. */
    private boolean mayBeHeld() {
        return filter.isTuned()
                || filter.length() instanceof Value.Computed
                || (filter.unit() == Unit.MILLISECONDS && design.shortest() > 0);
    }

    Expr samples() {
        return samples;
    }

    Expr feedback() {
        return feedback;
    }

    DelayLoop loop() {
        return loop;
    }

    /** The step that takes a gain through the line alone, as it is read. */
    ResponseStep line(Var output, Expr input, Scope scope) {
        if (design.build().moves()) {
            return ResponseFormula.MOVING_DELAY.step(output, input, List.of(samples));
        }
        SampleCount count = SampleCount.of(samples).carried(DelayPart.LEAST_FRACTION, true, scope);
        return ResponseFormula.FIXED_DELAY.step(
                output, input, List.of(count.whole(), scope.let("allpass", allpass(count.rest(), scope))));
    }

    Var append(Var input) {
        if (samples.rate() == Rate.CONSTANT && samples.constant() <= DelayPart.WHOLE) {
            return circuit.addGain(input, Expr.ONE, new Fir(List.of(1.0)));
        }
        return circuit.add(
                new Effect(input, circuit.scope(circuit.sectionTag()).signal("signal"), 1, dcGain, this),
                1,
                design.stage(),
                design.loop().isEmpty() ? "delay" : "delay, with the stages of its loop",
                design::part);
    }

    @Override
    public Expr write(Scope scope, Expr x) {
        Expr most = filter.unit() == Unit.NUMBER
                ? Expr.of(design.longest(LOWEST_RATE))
                : Expr.of(longestMilliseconds).times(circuit.rate().over(Expr.of(1000)));
        DelayLine line = new DelayLine(
                scope, longestMilliseconds, samples.rate().atMost(Rate.SETUP) ? samples : most, circuit.rate());
        Expr settled = dcGain.times(x);
        Expr y = design.build().moves() ? moving(scope, line, x) : fixed(scope, line, x, settled);
        Expr returned = feedback.times(loop.write(scope, y, settled));
        if (design.build().grows()) {
            returned = scope.let(
                    "limited", Op.MIN.of(Op.MAX.of(returned, Expr.of(-DelayPart.LIMIT)), Expr.of(DelayPart.LIMIT)));
        }
        line.write(scope.let("fedBack", x.plus(returned)), settled);
        return y;
    }

    private SampleCount count(Scope scope, double least) {
        boolean inPieces = scope.dialect().single()
                && samples.rate() != Rate.CONSTANT
                && (scope.dialect().inPieces()
                        || (filter.unit() != Unit.NUMBER
                                && design.build().count().isStepped()));
        SampleCount count = inPieces ? inPieces(scope) : SampleCount.of(samples);
        return least > (inPieces ? 0 : design.shortest()) ? count.atLeast(least, scope) : count;
    }

    private SampleCount inPieces(Scope scope) {
        if (!filter.isTuned()) {
            return filter.unit() == Unit.NUMBER
                    ? SampleCount.inPieces(scope, length)
                    : SampleCount.inPieces(scope, length, longestMilliseconds, circuit.rate());
        }
        double lowest = lowestRate(circuit);
        Expr hertz = Warp.isPastTheTop(filter.length().most(), lowest)
                ? scope.let(
                        "heldPitch", Op.MIN.of(given, Expr.of(Tuning.CEILING).times(circuit.rate())))
                : given;
        SampleCount period = SampleCount.ofPeriod(scope, hertz, circuit.rate());
        Expr lag = loopPeriods.over(length);
        return scope.dialect().takes(Dialect.Care.LEADS) && lag.rate() != Rate.CONSTANT
                ? period.less(TwoFloats.of(lag, smallLags, scope), scope)
                : period.less(lag);
    }

    /** Whole samples, and a first-order all-pass for the rest, which keeps every level as it is. */
    private Expr fixed(Scope scope, DelayLine line, Expr x, Expr settled) {
        if (samples.rate() == Rate.CONSTANT
                && Math.abs(samples.constant() - Math.rint(samples.constant())) <= DelayPart.WHOLE) {
            return scope.let("delayed", line.sample(Expr.of(Math.rint(samples.constant()))));
        }
        boolean mayBeShort = design.shortest() == 0;
        SampleCount count = count(scope, design.shortest()).carried(DelayPart.LEAST_FRACTION, mayBeShort, scope);
        Expr newer = scope.let(
                "newer",
                line.sample(mayBeShort ? scope.let("age", Op.MAX.of(count.whole(), Expr.ONE)) : count.whole()));
        if (mayBeShort) {
            newer = either(scope, scope.let("isLong", Op.MIN.of(count.whole(), Expr.ONE)), newer, x);
        }
        Expr older = scope.let(
                "older", line.sample(scope.let("olderAge", count.whole().plus(Expr.ONE))));
        Var last = scope.state("lastDelayed");
        Expr y = scope.let(
                "delayed",
                scope.let("allpass", allpass(count.rest(), scope))
                        .times(newer.minus(last))
                        .plus(older));
        scope.next(last, y, settled);
        return y;
    }

    /** The coefficient that delays by the fraction at DC, or at the pitch. */
    private Expr allpass(Expr fraction, Scope scope) {
        if (!filter.isTuned()) {
            return Expr.ONE.minus(fraction).over(Expr.ONE.plus(fraction));
        }
        Expr half = scope.let("halfAngle", Expr.PI.times(Op.MIN.of(length, Expr.of(0.25))));
        return Op.SIN
                .of(Expr.ONE.minus(fraction).times(half))
                .over(Op.SIN.of(Expr.ONE.plus(fraction).times(half)));
    }

    /** The first where the condition is 1, and the second where it is 0. */
    private static Expr either(Scope scope, Expr condition, Expr first, Expr second) {
        return scope.let(
                "chosen",
                condition
                        .times(first)
                        .plus(scope.let("otherwise", Expr.ONE.minus(condition)).times(second)));
    }

    /** A host that reads by a signal rounds the time. So it does that only until a glide has arrived. */
    private Expr exactAtRest(Scope scope, DelayLine line, Expr gliding) {
        Expr goal = circuit.goal(((Value.Controlled) filter.length()).control());
        SampleCount count = filter.unit() == Unit.NUMBER
                ? SampleCount.of(goal)
                : SampleCount.inPieces(scope, goal, longestMilliseconds, circuit.rate());
        count = count.atLeast(Filter.Delay.SHORTEST, scope).carried(0, false, scope);
        Expr atRest = scope.let("atRest", Op.AT_MOST.of(Op.ABS.of(given.minus(goal)), Expr.ZERO));
        return either(scope, atRest, line.interpolated(count.whole(), count.rest()), gliding);
    }

    /** Below two samples the four points are the input and the three before it. */
    private Expr moving(Scope scope, DelayLine line, Expr x) {
        boolean mayBeShort = design.shortest() == 0;
        Expr least = Expr.of(Filter.Delay.SHORTEST);
        Expr far;
        if (line.hostInterpolates(samples) && !scope.dialect().inPieces()) {
            far = filter.unit() == Unit.MILLISECONDS
                    ? line.readTime(length)
                    : line.readByHost(mayBeShort ? Op.MAX.of(samples, least) : samples);
            far = design.build().count().glides() && !filter.isTuned() ? exactAtRest(scope, line, far) : far;
        } else {
            SampleCount count = count(scope, Filter.Delay.SHORTEST).carried(0, false, scope);
            far = line.interpolated(count.whole(), count.rest());
        }
        if (!mayBeShort) {
            return far;
        }
        Expr asked = scope.dialect().inPieces() && samples.rate() != Rate.CONSTANT
                ? scope.let("fineSamples", inPieces(scope).sum())
                : samples;
        Expr at = scope.let("shortDelay", Op.MIN.of(asked, least));
        Expr near = Expr.ZERO;
        for (int age = 0; age < 4; age++) {
            Expr weight = Expr.ONE;
            double divisor = 1;
            for (int other = 0; other < 4; other++) {
                weight = other == age ? weight : weight.times(at.minus(Expr.of(other)));
                divisor *= other == age ? 1 : age - other;
            }
            near = near.plus(scope.let("nearWeight" + age, weight.over(Expr.of(divisor)))
                    .times(age == 0 ? x : scope.let("nearTap" + age, line.sample(Expr.of(age)))));
        }
        return either(scope, scope.let("isLong", Op.AT_MOST.of(least, asked)), far, scope.let("near", near));
    }
}

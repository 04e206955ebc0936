package dev.polesmith.kernel;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Saturation;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The transistor and diode ladders of Zavalishin's chapter 4. Stage i integrates the difference of two flows, each the
 * tanh of a level: of tap i in the transistor ladder, and of the difference between neighbouring taps in the diode
 * ladder. Without saturation in the stages the flow is the level itself.
 */
record LadderKernel(Filter.Ladder filter, Expr g, Expr feedback, Expr blocker, List<Expr> mix) {
    /** Rounds of the solver for saturating stages: by secant, which is safe; by Newton; and by secant again. */
    private static final int SECANT_ROUNDS = 3;

    /** A flow as a straight line in its level. */
    private record Line(Expr slope, Expr offset) {
        static final Line STRAIGHT = new Line(Expr.ONE, Expr.ZERO);

        Expr at(Expr level) {
            return slope.times(level).plus(offset);
        }
    }

    /** The ladder without its saturators, at other warped frequencies. */
    LadderKernel linear(Expr otherG, Expr otherBlocker) {
        Filter.Ladder plain = new Filter.Ladder(
                filter.diode(),
                filter.mode(),
                filter.mix(),
                filter.cutoff(),
                filter.feedback(),
                filter.blocker(),
                filter.compensate(),
                Saturation.NONE,
                false,
                1);
        Expr effective = Op.MIN.of(feedback, Expr.of(filter.mostEffectiveFeedback()));
        return new LadderKernel(plain, otherG, effective, otherBlocker, mix);
    }

    private Expr inputGain() {
        return filter.compensate() ? Expr.ONE.plus(feedback) : Expr.ONE;
    }

    /** A tap's gain for a constant input, where the ladder is linear. */
    private Expr tapAtDc(int tap) {
        Expr atFeedbackPoint = blocker.is(0) ? inputGain().over(Expr.ONE.plus(feedback)) : inputGain();
        return filter.saturates()
                ? Expr.ZERO
                : Expr.of(filter.diode() && tap > 0 ? 5 - tap : 1).times(atFeedbackPoint);
    }

    Expr dcGain() {
        return mixed(Lists.generate(5, this::tapAtDc));
    }

    private Expr mixed(List<Expr> taps) {
        return Lists.generate(5, i -> mix.get(i).times(taps.get(i))).stream().reduce(Expr.ZERO, Expr::plus);
    }

    Expr write(Scope scope, Expr x) {
        List<Var> states = Lists.generate(4, i -> scope.state("state" + (i + 1)));
        Var held = scope.shrinking(Expr.ONE).state("blockerState");
        Expr k = scope.let("loopFeedback", feedback.over(Expr.ONE.plus(blocker)));
        Expr driven = scope.let("driven", inputGain().times(x));
        Expr source = scope.let("source", blocker.is(0) ? driven : driven.plus(k.times(held)));
        List<Expr> taps = filter.saturation() == Saturation.STAGES
                ? saturatedStages(scope, states, source, k)
                : solve(scope, states, source, k, Collections.nCopies(5, Line.STRAIGHT));
        for (int i = 1; i <= 4; i++) {
            Var state = states.get(i - 1);
            scope.next(state, taps.get(i).doubled().minus(state), tapAtDc(i).times(x));
        }
        Expr speed = scope.let("blockerSpeed", blocker.doubled().over(Expr.ONE.plus(blocker)));
        Expr gap = taps.get(4).minus(held);
        scope.next(held, held.plus(speed.times(gap)), tapAtDc(4).times(x));
        return mixed(taps);
    }

    private Expr level(List<? extends Expr> taps, int i) {
        return filter.diode() && i > 0 && i < 4 ? taps.get(i).minus(taps.get(i + 1)) : taps.get(i);
    }

    /**
     * The five taps, for flows that are straight lines. It solves for each stage's step from its state, which keeps
     * the precision at low cutoffs: step i is {@code pull} times step i - 1, plus {@code push}.
     */
    private List<Expr> solve(Scope scope, List<Var> states, Expr source, Expr k, List<Line> lines) {
        List<Expr> resting = Lists.concat(List.of(Expr.ZERO), states);
        List<Expr> flows =
                Lists.generate(5, i -> name(scope, "flow" + i, lines.get(i).at(level(resting, i))));
        Expr[] pull = {Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO};
        Expr[] push = pull.clone();
        Map<Expr, Expr> gains = new HashMap<>();
        for (int i = 4; i >= 1; i--) {
            Expr speed = filter.diode() && i > 1 ? scope.let("halfG", g.halved()) : g;
            Expr load = lines.get(i).slope();
            Expr drive = flows.get(i - 1).minus(flows.get(i));
            if (filter.diode()) {
                load = load.times(Expr.ONE.minus(pull[i + 1]))
                        .plus(i > 1 ? lines.get(i - 1).slope() : Expr.ZERO);
                drive = drive.plus(lines.get(i).slope().times(push[i + 1]));
            }
            String label = "stageGain" + (filter.diode() || !lines.get(i).equals(Line.STRAIGHT) ? i : "");
            Expr gain = gains.computeIfAbsent(
                    speed.over(Expr.ONE.plus(speed.times(load))), value -> scope.let(label, value));
            pull[i] = scope.let("pull" + i, gain.times(lines.get(i - 1).slope()));
            push[i] = scope.let("push" + i, gain.times(drive));
        }
        Expr through = scope.let(
                "loopGain", k.times(pull[1]).times(pull[2]).times(pull[3]).times(pull[4]));
        Expr rest = push[4].plus(pull[4].times(push[3].plus(pull[3].times(push[2].plus(pull[2].times(push[1]))))));
        Expr target = scope.let("target", source.minus(k.times(states.get(3).plus(rest))));
        Expr step = feedbackPoint(scope, through, target);
        List<Expr> taps = new ArrayList<>(List.of(step));
        for (int i = 1; i <= 4; i++) {
            step = scope.let("step" + i, pull[i].times(step).plus(push[i]));
            taps.add(scope.let("tap" + i, states.get(i - 1).plus(step)));
        }
        return taps;
    }

    /** A state may stand for itself here, since nothing reads a flow after the states have changed. */
    private static Expr name(Scope scope, String name, Expr value) {
        return value instanceof Var ? value : scope.let(name, value);
    }

    private Expr feedbackPoint(Scope scope, Expr through, Expr target) {
        Saturation saturation = filter.saturation();
        Expr linear = target.over(scope.let("loopDivisor", Expr.ONE.plus(through)));
        if (saturation == Saturation.NONE || saturation == Saturation.STAGES) {
            return scope.let("tap0", linear);
        }
        return filter.cheap() || through.is(0)
                ? scope.let("tap0", Shaper.apply(saturation, scope.let("guess", linear)))
                : Shaper.solve(
                                scope,
                                saturation,
                                through,
                                target,
                                new Shaper.Range(0, filter.feedback().most()))
                        .output();
    }

    /** A fixed number of rounds, each with the flows as lines through the last round's levels. */
    private List<Expr> saturatedStages(Scope scope, List<Var> states, Expr source, Expr k) {
        int newtonRounds = scope.dialect().single() ? 5 : 6;
        List<Expr> taps = solve(scope.round(1), states, source, k, Collections.nCopies(5, Line.STRAIGHT));
        List<Expr> levels = List.of();
        for (int round = 2; round <= SECANT_ROUNDS + newtonRounds + 1; round++) {
            Scope part = scope.round(round);
            boolean newton = round > SECANT_ROUNDS && round <= SECANT_ROUNDS + newtonRounds;
            List<Expr> reached = new ArrayList<>();
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i <= 4; i++) {
                Expr level = level(taps, i);
                level = part.let(
                        "level" + i, newton && round > SECANT_ROUNDS + 1 ? limited(level, levels.get(i)) : level);
                reached.add(level);
                lines.add(newton ? tangent(part, i, level) : secant(part, i, level));
            }
            levels = reached;
            taps = solve(part, states, source, k, lines);
        }
        return taps;
    }

    /** From the flat part of a tanh, a Newton step overshoots wildly. This stops it at zero. */
    private static Expr limited(Expr level, Expr last) {
        Expr far = Expr.of(4).times(last);
        Expr least = Op.MIN.of(Op.MIN.of(last.minus(Expr.ONE), far), Expr.ZERO);
        Expr most = Op.MAX.of(Op.MAX.of(last.plus(Expr.ONE), far), Expr.ZERO);
        return Op.MIN.of(Op.MAX.of(level, least), most);
    }

    private static Line secant(Scope scope, int i, Expr level) {
        Expr size = scope.let("size" + i, Op.MAX.of(Op.ABS.of(level), Expr.of(1e-9)));
        return new Line(scope.let("slope" + i, Op.TANH.of(size).over(size)), Expr.ZERO);
    }

    private static Line tangent(Scope scope, int i, Expr level) {
        Expr shaped = scope.let("shaped" + i, Op.TANH.of(level));
        Expr slope = scope.let("slope" + i, Expr.ONE.minus(shaped.squared()));
        return new Line(slope, shaped.minus(slope.times(level)));
    }
}

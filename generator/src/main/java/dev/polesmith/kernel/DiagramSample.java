package dev.polesmith.kernel;

import dev.polesmith.diagram.FeedbackLoops;
import dev.polesmith.diagram.IntegratorChains;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes the equations of a diagram's signals for one sample. A loop is solved for one of its signals, or for its
 * shapers. What is left of it is then done in the same way, so that in the end most signals come from their own equations.
 */
final class DiagramSample {
    /** A solver whose weight stays below this is in no loop that is stiff enough for 32 bits to make it grow. */
    private static final double NEVER_STIFF = 50;

    private static final Expr STIFF = Expr.of(10);

    private final DiagramKernel kernel;
    private final Diagram diagram;
    private final Labels labels;
    private final IntFunction<Expr> states;
    private final String suffix;
    private final Expr swell;
    private final IntegratorChains chains;
    private final Map<Integer, Expr> signals = new HashMap<>();

    /** What the integrators and low-passes add to their states to give their signals. */
    private final Map<Integer, Expr> steps = new HashMap<>();

    /** The equations from which a {@link #core} has been eliminated, by its blocks. */
    private final Map<List<Integer>, LoopEquations> cores = new HashMap<>();

    /** For an integrator whose signal a solver gives: 1 where its input would magnify that signal's rounding, and else 0. */
    private final Map<Integer, Expr> stiff = new HashMap<>();

    /** The suffix follows the signals' names. All signals are {@code swell} times lower than a shaper hears them. */
    DiagramSample(DiagramKernel kernel, Labels labels, IntFunction<Expr> states, String suffix, Expr swell) {
        this.swell = swell;
        this.kernel = kernel;
        this.diagram = kernel.topology().diagram();
        this.labels = labels;
        this.states = states;
        this.suffix = suffix;
        this.chains = labels.scope().dialect().single()
                ? IntegratorChains.of(kernel.topology(), kernel.lowestRate())
                : IntegratorChains.NONE;
    }

    private String name(int index) {
        return diagram.block(index).name() + suffix;
    }

    void set(int index, Expr value) {
        signals.put(index, labels.let(name(index), value));
    }

    Expr signal(int index) {
        return Objects.requireNonNull(signals.get(index));
    }

    /** Finds the signals of those blocks that have none yet. */
    void complete(List<Integer> blocks) {
        for (FeedbackLoops.Group group : FeedbackLoops.instant(
                diagram,
                blocks.stream().filter(index -> !signals.containsKey(index)).toList())) {
            if (group.isLoop()) {
                List<Integer> loop = kernel.topology().inOrder(group.blocks());
                LoopEquations earlier = cores.get(loop);
                if (earlier == null) {
                    solve(chains.pivoted(diagram, loop));
                } else {
                    offset(loop, earlier.workBack(loop, "step", signals));
                }
                complete(group.blocks());
            } else {
                evaluate(group.blocks().get(0));
            }
        }
    }

    /** The sum that a block reads. */
    Expr input(int index) {
        return sum(index, this::signal);
    }

    private Expr sum(int index, IntFunction<Expr> signal) {
        Expr sum = Expr.ZERO;
        for (Block.Link link : diagram.block(index).links()) {
            sum = sum.plus(Labels.times(kernel.weight(link), signal.apply(link.source())));
        }
        return sum;
    }

    private Expr gap(int index) {
        return labels.let(name(index) + " gap", input(index).minus(states.apply(index)));
    }

    /** Half of what a filter's state moves by. */
    Expr step(int index) {
        Expr step = steps.get(index);
        return step != null
                ? step
                : labels.let(
                        name(index) + " step",
                        diagram.kind(index).integrates()
                                ? Labels.times(kernel.tuning(index), input(index))
                                : Labels.times(lowpassGain(index), gap(index)));
    }

    /** A filter's next state. */
    Expr next(int index) {
        Expr isStiff = stiff.get(index);
        if (isStiff != null) {
            Expr bySignal = isStiff.times(signal(index).minus(states.apply(index)));
            Expr byInput = labels.let(name(index) + " is soft", Expr.ONE.minus(isStiff))
                    .times(step(index));
            return states.apply(index).plus(bySignal.plus(byInput).doubled());
        }
        return steps.containsKey(index) && !chains.pivots().contains(index)
                ? signal(index).plus(step(index))
                : states.apply(index).plus(step(index).doubled());
    }

    private Expr lowpassGain(int index) {
        return labels.let("lowpass gain", kernel.tuning(index).over(Expr.ONE.plus(kernel.tuning(index))));
    }

    /** A block's signal is its base, plus its scale times what it reads. All filters but the integrator read that less their state. */
    private Expr scale(int index) {
        Expr g = kernel.tuning(index);
        return switch (diagram.kind(index)) {
            case INTEGRATE, INTEGRATE_TANH -> g;
            case LOWPASS -> lowpassGain(index);
            case HIGHPASS -> labels.let("highpass gain", Expr.ONE.over(Expr.ONE.plus(g)));
            case ALLPASS ->
                labels.let("allpass gain", lowpassGain(index).doubled().minus(Expr.ONE));
            default -> Expr.ONE;
        };
    }

    private boolean isFilter(int index) {
        return diagram.kind(index).role() == Block.Role.FILTER;
    }

    private Expr base(int index) {
        return isFilter(index) && diagram.kind(index) != Block.Kind.HIGHPASS ? states.apply(index) : Expr.ZERO;
    }

    /** Gives a linear block its signal, from what is added to its base. */
    private void offset(int index, Expr added) {
        boolean stepped = diagram.kind(index).integrates() || diagram.kind(index) == Block.Kind.LOWPASS;
        if (stepped) {
            steps.put(index, labels.let(name(index) + " step", added));
        }
        Expr signal = base(index).plus(stepped ? step(index) : added);
        set(index, diagram.kind(index) == Block.Kind.INTEGRATE_TANH ? Op.TANH.of(signal) : signal);
    }

    private Expr lowered(Expr shaped) {
        return Labels.times(labels.let("shrink", Expr.ONE.over(swell)), shaped);
    }

    private void evaluate(int index) {
        Block block = diagram.block(index);
        if (block.kind().role() == Block.Role.SHAPER) {
            set(index, lowered(Shaper.apply(labels, name(index), block.kind(), Labels.times(swell, input(index)))));
        } else if (block.kind() == Block.Kind.PRODUCT) {
            set(
                    index,
                    Labels.times(
                            signal(block.sources().get(0)),
                            signal(block.sources().get(1))));
        } else {
            offset(
                    index,
                    Labels.times(
                            scale(index), isFilter(index) && !block.kind().integrates() ? gap(index) : input(index)));
        }
    }

    /**
     * The unknowns are what each block adds to its base. That keeps the precision at low cutoffs, where it is small. For a
     * pivot it is the whole signal, which is small near half the rate.
     */
    private void solve(List<Integer> loop) {
        LoopEquations equations = new LoopEquations(labels, this::name);
        List<LoopEquations.Row> written = Lists.map(loop, index -> row(equations, loop, index));
        List<Integer> shapers = kernel.topology().shapers(loop);
        if (Collections.disjoint(loop, chains.pivots()) && isTangled(loop)) {
            offset(loop, equations.solve(loop, "step"));
            return;
        }
        List<Integer> core = core(loop);
        cores.put(core, equations);
        Expr last = Expr.ZERO;
        for (int index : new LinkedHashSet<>(Lists.concat(core, loop.subList(0, loop.size() - shapers.size())))) {
            last = equations.eliminate(index);
        }
        int end = loop.get(loop.size() - 1);
        if (chains.pivots().contains(end)) {
            steps.put(
                    end,
                    labels.let(name(end) + " step", written.get(loop.size() - 1).step()));
            set(end, last);
        } else if (shapers.isEmpty()) {
            offset(end, last);
        } else if (shapers.size() == 1 && Shaper.isSolvable(diagram.kind(shapers.get(0)))) {
            solveOne(shapers.get(0), equations.remaining(shapers.get(0)));
        } else {
            Map<Integer, LoopEquations.Row> rows = new LinkedHashMap<>();
            shapers.forEach(shaper -> rows.put(shaper, equations.remaining(shaper)));
            Iterator<Expr> outputs = new ShaperLoop(diagram, rows)
                    .solve(labels.scope(), kernel.rounds(labels.scope().dialect()))
                    .iterator();
            shapers.forEach(shaper -> set(shaper, outputs.next()));
        }
    }

    private LoopEquations.Row row(LoopEquations equations, List<Integer> loop, int index) {
        Expr rest = sum(
                index,
                source -> !loop.contains(source)
                        ? signal(source)
                        : chains.pivots().contains(source) ? Expr.ZERO : base(source));
        boolean isPivot = chains.pivots().contains(index);
        boolean readsGap = isFilter(index) && !diagram.kind(index).integrates();
        LoopEquations.Row row = isPivot
                ? equations.add(index, kernel.tuning(index), rest)
                : equations.add(index, scale(index), readsGap ? rest.minus(states.apply(index)) : rest);
        if (isPivot) {
            row.startAt(base(index));
        }
        if (isPivot && readsGap) {
            // A low-pass is an integrator that reads its own signal.
            row.add(index, Expr.ONE.negated());
        }
        diagram.block(index).links().stream()
                .filter(link -> loop.contains(link.source()))
                .forEach(link -> row.add(link.source(), kernel.weight(link)));
        return row;
    }

    /**
     * Whether a loop is linear, and all the rest of it is still one loop once its last signal is known, as in a diode
     * ladder. Working back through its eliminated equations is then shorter than solving that again.
     */
    private boolean isTangled(List<Integer> loop) {
        List<FeedbackLoops.Group> rest = FeedbackLoops.instant(diagram, loop.subList(0, loop.size() - 1));
        return rest.size() == 1
                && rest.get(0).isLoop()
                && loop.stream().allMatch(index -> diagram.kind(index).isLinear());
    }

    /**
     * The linear loop within a loop that hears the rest only through shapers, as the stages of a diode ladder do, or else
     * nothing. It is eliminated first, so that it need not be solved again once the shapers are known.
     */
    private List<Integer> core(List<Integer> loop) {
        List<Integer> linear = Lists.filter(
                loop.subList(0, loop.size() - 1), index -> diagram.kind(index).isLinear());
        return FeedbackLoops.instant(diagram, linear).stream()
                .map(FeedbackLoops.Group::blocks)
                .filter(blocks -> blocks.size() > 1
                        && blocks.stream()
                                .flatMap(index -> diagram.block(index).sources().stream())
                                .allMatch(source -> blocks.contains(source)
                                        || !loop.contains(source)
                                        || diagram.kind(source).role() == Block.Role.SHAPER))
                .findFirst()
                .map(kernel.topology()::inOrder)
                .orElse(List.of());
    }

    private void offset(List<Integer> blocks, List<Expr> added) {
        IntStream.range(0, blocks.size()).forEach(i -> offset(blocks.get(i), added.get(i)));
    }

    private void solveOne(int shaper, LoopEquations.Row row) {
        Block block = diagram.block(shaper);
        Expr weight = Objects.requireNonNull(row.weights().get(shaper)).negated();
        Expr target = labels.let(name(shaper) + " raised", Labels.times(swell, row.rest()));
        if (block.kind().isInverse()) {
            weight = labels.let(name(shaper) + " weight", Expr.ONE.over(weight));
            target = labels.let(name(shaper) + " goal", Labels.times(weight, target));
        }
        Shaper.Point point = Shaper.solve(labels.scope(), block.kind(), weight, target, kernel.range(shaper));
        set(shaper, block.kind().isInverse() ? point.input() : lowered(point.output()));
        if (block.kind().isInverse()) {
            int source = block.sources().get(0);
            set(source, point.output());
            if (labels.scope().dialect().single()
                    && diagram.kind(source).integrates()
                    && kernel.range(shaper).heaviest() > NEVER_STIFF) {
                stiff.put(
                        source,
                        labels.let(
                                name(source) + " is stiff",
                                Op.AT_MOST.of(STIFF, kernel.tuning(source).times(weight))));
            }
        }
    }
}

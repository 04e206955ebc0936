package dev.polesmith.kernel;

import dev.polesmith.diagram.Topology;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A diagram with its coefficients, which writes its own kernel. */
final class DiagramKernel {
    /** Up to this many states, a host that waits on the longest chain of operations steps straight from state to state. */
    private static final int MOST_STEPPED = 2;

    /** A loop that ends once it has converged can afford rounds that it will hardly ever need. */
    private static final int SPARE_ROUNDS = 6;

    /** With this many more states that are lowered alike than otherwise, lowering the input saves work. */
    private static final int LEAST_MAJORITY = 3;

    private static final Set<Block.Kind> SATURATORS =
            Set.of(Block.Kind.TANH, Block.Kind.HYPERBOLIC, Block.Kind.CHEAP_TANH, Block.Kind.CHEAP_HYPERBOLIC);

    private final Topology topology;
    private final Diagram diagram;
    private final Coefficients coefficients;
    private final Map<Integer, Shaper.Range> ranges;
    private final int rounds;

    /**
     * The values that the diagram reads.
     *
     * @param tunings each filter's warped frequency and each delay's time in ms, by block
     * @param swells the factors by which a {@link JumpGuard} lowers the states
     */
    record Coefficients(Map<Term, Expr> weights, Map<Integer, Expr> tunings, Map<Integer, Expr> swells, Expr rate) {}

    /** The ranges are those of lone shapers' weights, and the rounds are Newton's for the other loops. */
    DiagramKernel(Topology topology, Coefficients coefficients, Map<Integer, Shaper.Range> ranges, int rounds) {
        this.topology = topology;
        this.diagram = topology.diagram();
        this.coefficients = coefficients;
        this.ranges = ranges;
        this.rounds = rounds;
    }

    Topology topology() {
        return topology;
    }

    double lowestRate() {
        return coefficients.rate().rate() == Rate.CONSTANT ? coefficients.rate().constant() : Term.RATE.min();
    }

    Expr weight(Block.Link link) {
        return Objects.requireNonNull(coefficients.weights().get(link.weight()));
    }

    Expr tuning(int index) {
        return coefficients.tunings().getOrDefault(index, Expr.ZERO);
    }

    Shaper.Range range(int shaper) {
        return Objects.requireNonNull(ranges.get(shaper));
    }

    int rounds(Dialect dialect) {
        return rounds + (dialect.iterates() ? SPARE_ROUNDS : 0);
    }

    /** Returns the outputs. The function gives what each block with memory holds under a constant input. */
    List<Expr> write(Scope scope, List<Expr> inputs, IntFunction<Expr> settled) {
        Labels labels = new Labels(scope);
        Expr swell = sharedSwell();
        Expr shrink = scope.let("shrink", Expr.ONE.over(swell));
        Map<Integer, Var> states = new LinkedHashMap<>();
        diagram.where(Block.Kind::hasState)
                .forEach(index -> states.put(
                        index,
                        scope.shrinking(scope.let(
                                        "share",
                                        coefficients
                                                .swells()
                                                .getOrDefault(index, Expr.ONE)
                                                .over(swell)))
                                .state(name(index, "state"))));
        DiagramSample sample = new DiagramSample(this, labels, states::get, "", swell);
        diagram.inputs()
                .forEach(index ->
                        sample.set(index, labels.let(name(index, "lowered"), shrink.times(inputs.get(index)))));
        diagram.where(Block.Kind.ONE::equals).forEach(index -> sample.set(index, Expr.ONE));
        diagram.where(Block.Kind.PREVIOUS::equals)
                .forEach(index -> sample.set(index, Objects.requireNonNull(states.get(index))));
        Map<Integer, DelayLine> lines = new LinkedHashMap<>();
        for (int index : diagram.where(Block.Kind.DELAY::equals)) {
            DelayLine line = new DelayLine(
                    scope.part(Words.upperCamel(diagram.block(index).name())),
                    diagram.block(index).tuning().most(),
                    coefficients.rate());
            sample.set(index, line.read(tuning(index)));
            lines.put(index, line);
        }
        Map<Integer, Expr> next = isStepped(scope.dialect()) ? stepped(labels, sample, states) : new HashMap<>();
        sample.complete(diagram.all());
        lines.forEach((index, line) ->
                line.write(labels.let(name(index, "input"), sample.input(index)), settled.apply(index)));
        states.keySet()
                .forEach(index -> next.computeIfAbsent(
                        index,
                        key -> diagram.kind(index) == Block.Kind.PREVIOUS ? sample.input(index) : sample.next(index)));
        states.forEach((index, state) ->
                scope.next(state, Objects.requireNonNull(next.get(index)), shrink.times(settled.apply(index))));
        return diagram.outputs().stream()
                .map(index -> swell.times(sample.signal(index)))
                .toList();
    }

    /** Whether it holds nothing but sums and linear filters. */
    private boolean isPlain() {
        return diagram.isLinear()
                && diagram.where(kind -> kind.role() == Block.Role.MEMORY || kind == Block.Kind.ONE)
                        .isEmpty();
    }

    /** Where all states are lowered alike, lowering the input does the same, and keeps that work out of the feedback. Around
     * one saturator the level is raised and lowered again, and a state that is not lowered alike gets a share of its own.
     */
    private Expr sharedSwell() {
        List<Expr> swells = Lists.map(
                diagram.where(Block.Kind::hasState),
                index -> coefficients.swells().getOrDefault(index, Expr.ONE));
        if (isPlain() && Set.copyOf(swells).size() == 1) {
            return swells.get(0);
        }
        List<Integer> others =
                diagram.where(kind -> !kind.isLinear() || kind.role() == Block.Role.MEMORY || kind == Block.Kind.ONE);
        boolean fits = others.size() <= 1 && others.stream().map(diagram::kind).allMatch(SATURATORS::contains);
        return Lists.find(
                        swells,
                        swell -> fits && 2 * Collections.frequency(swells, swell) - swells.size() >= LEAST_MAJORITY)
                .orElse(Expr.ONE);
    }

    private String name(int index, String word) {
        return Words.lowerCamel(diagram.block(index).name() + " " + word);
    }

    private boolean isStepped(Dialect dialect) {
        return dialect.pipelined()
                && isPlain()
                && !topology.solved().isEmpty()
                && diagram.where(Block.Kind::hasState).size() <= MOST_STEPPED;
    }

    /**
     * Each next state as a weighted sum of the states and the inputs. A weight is the step that comes of a 1 in that place
     * alone. An integrator's signal lies halfway between its state and the next.
     */
    private Map<Integer, Expr> stepped(Labels labels, DiagramSample sample, Map<Integer, Var> states) {
        Map<Integer, Map<Expr, Expr>> terms = new LinkedHashMap<>();
        EqualValues weights = new EqualValues(labels::definition);
        for (int source : Stream.concat(diagram.inputs().stream(), states.keySet().stream())
                .toList()) {
            String suffix = " from " + diagram.block(source).name();
            IntFunction<Expr> unit = index -> Expr.of(index == source ? 1 : 0);
            DiagramSample alone = new DiagramSample(this, labels, unit, suffix, Expr.ONE);
            diagram.inputs().forEach(index -> alone.set(index, unit.apply(index)));
            alone.complete(diagram.all());
            Expr signal = states.containsKey(source) ? states.get(source) : sample.signal(source);
            for (int index : states.keySet()) {
                Expr weight = weights.first(
                        labels.let(name(index, "change" + suffix), Labels.times(Expr.of(2), alone.step(index))));
                terms.computeIfAbsent(index, key -> new LinkedHashMap<>())
                        .merge(
                                weight.isNegative() ? weight.negated() : weight,
                                weight.isNegative() ? signal.negated() : signal,
                                Expr::plus);
            }
        }
        Map<Integer, Expr> next = new HashMap<>();
        states.forEach((index, state) -> {
            Expr sum = state;
            // A difference is ready later than a lone state, so it is added last.
            for (Map.Entry<Expr, Expr> term : Objects.requireNonNull(terms.get(index)).entrySet().stream()
                    .sorted(Comparator.comparing(
                            each -> each.getValue().variables().count()))
                    .toList()) {
                sum = sum.plus(Labels.times(
                        term.getKey(),
                        term.getValue().variables().count() > 1
                                ? labels.let("gap", term.getValue())
                                : term.getValue()));
            }
            Expr stepped = labels.let(name(index, "next"), sum);
            next.put(index, stepped);
            if (diagram.kind(index) == Block.Kind.INTEGRATE || diagram.kind(index) == Block.Kind.LOWPASS) {
                sample.set(index, state.plus(stepped).halved());
            }
        });
        return next;
    }
}

package dev.polesmith.kernel;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the equations of one part of a filter. Those that need no state leave through the sink as they are made. */
public final class Scope {
    private final Whole whole;
    private final String tag;
    private final int round;
    private final Expr swell;

    /** A state that is stored at a share of its value. */
    private record Shrunk(Var stored, Expr share) {}

    /** What all scopes of one kernel share. */
    private static final class Whole {
        private final Consumer<Equation> sink;
        private final Dialect dialect;
        private final Set<Var> declared = new HashSet<>();
        private final List<Step> steps = new ArrayList<>();
        private final List<Kernel.State> states = new ArrayList<>();
        private final List<Kernel.Line> lines = new ArrayList<>();
        private final Map<Expr, Var> slow = new HashMap<>();
        private final Map<Var, Shrunk> shrunk = new HashMap<>();

        Whole(Consumer<Equation> sink, Dialect dialect) {
            this.sink = sink;
            this.dialect = dialect;
        }
    }

    /** One round of a solver: how far a guess misses, and the equations of a better one, which are written on demand. */
    public record Round(Expr error, Supplier<List<Expr>> better) {}

    public Scope(String tag, Consumer<Equation> sink) {
        this(tag, sink, Dialect.PLAIN);
    }

    public Scope(String tag, Consumer<Equation> sink, Dialect dialect) {
        this(new Whole(sink, dialect), tag, 0, Expr.ONE);
    }

    private Scope(Whole whole, String tag, int round, Expr swell) {
        this.whole = whole;
        this.tag = tag;
        this.round = round;
        this.swell = swell;
    }

    /** A scope for one of several like parts of this one's kernel, whose names it keeps apart. */
    Scope part(String name) {
        return new Scope(whole, tag + name, 0, swell);
    }

    /** A scope whose states are stored so many times smaller than they are; see {@link JumpGuard}. */
    Scope shrinking(Expr factor) {
        return new Scope(whole, tag, round, factor);
    }

    /** A scope for one round of a solver that is written out, counted from 1. */
    Scope round(int number) {
        return new Scope(whole, tag, number, swell);
    }

    /** A scope for a kernel of its own, which {@link #adopt} then makes a part of this one's. */
    Scope inner(String name) {
        return new Scope(name, whole.sink, whole.dialect);
    }

    /** Takes over a kernel's steps and memory. The function restates what they hold under a constant input. */
    void adopt(Kernel inner, UnaryOperator<Expr> settled) {
        whole.steps.addAll(inner.steps());
        inner.states()
                .forEach(state -> whole.states.add(new Kernel.State(
                        state.variable(), state.next(), settled.apply(state.settled()), state.fades())));
        inner.lines()
                .forEach(line -> line(new Kernel.Line(
                        line.variable(), line.size(), line.position(), line.value(), settled.apply(line.settled()))));
    }

    Dialect dialect() {
        return whole.dialect;
    }

    void line(Kernel.Line delay) {
        whole.lines.add(delay);
    }

    /**
     * Refines guesses, which have these names, for at most so many rounds. A host that cannot leave a loop early gets
     * every round written out, and so does a problem that is not solved for each sample.
     */
    List<Expr> iterate(
            List<String> names,
            List<Expr> start,
            int rounds,
            Rate rate,
            Expr tolerance,
            BiFunction<Scope, List<Expr>, Round> solver) {
        if (!dialect().iterates() || rate.atMost(Rate.CONTROL)) {
            List<Expr> guesses = named(names, start);
            for (int number = 1; number <= rounds; number++) {
                Round next = solver.apply(round(number), guesses);
                guesses = round(number).named(names, next.better().get());
            }
            return guesses;
        }
        List<Var> refined = new ArrayList<>();
        for (int i = 0; i < start.size(); i++) {
            refined.add(new Var(names.get(i), tag, Rate.LOOP));
            whole.steps.add(new Equation(refined.get(i), start.get(i)));
        }
        int from = whole.steps.size();
        Round step = solver.apply(this, List.copyOf(refined));
        List<Equation> measure = takeFrom(from);
        List<Expr> better = new ArrayList<>(step.better().get());
        for (int i = 1; i < better.size(); i++) {
            // The guesses are replaced in order, so a later one must not read an earlier.
            if (better.get(i).variables().anyMatch(refined.subList(0, i)::contains)) {
                better.set(i, bind("next" + Words.capitalised(names.get(i)), better.get(i)));
            }
        }
        IntStream.range(0, better.size()).forEach(i -> whole.steps.add(new Equation(refined.get(i), better.get(i))));
        whole.steps.add(new Iteration(rounds, measure, step.error(), tolerance, takeFrom(from), List.copyOf(refined)));
        return List.copyOf(refined);
    }

    private List<Expr> named(List<String> names, List<Expr> values) {
        return Lists.generate(names.size(), i -> let(names.get(i), values.get(i)));
    }

    private List<Equation> takeFrom(int from) {
        List<Step> latest = whole.steps.subList(from, whole.steps.size());
        List<Equation> equations = latest.stream().map(Equation.class::cast).toList();
        latest.clear();
        return equations;
    }

    /** Gives a value a name, unless it has one or is 0 or plus or minus 1. A state is copied, since it will change. */
    public Expr let(String name, Expr value) {
        boolean named = value instanceof Var variable && !whole.declared.contains(variable);
        if (named || value.is(0) || value.is(1) || value.is(-1)) {
            return value;
        }
        // A coefficient that is asked for twice is computed once. Equal constants may mean different things.
        boolean shared = value.rate() != Rate.CONSTANT && value.rate() != Rate.LOOP;
        return shared ? whole.slow.computeIfAbsent(value, key -> bind(name, value)) : bind(name, value);
    }

    /** Gives a value a name, whatever it is. */
    public Var bind(String name, Expr value) {
        boolean inRound = round > 0 && value.rate() == Rate.LOOP;
        Equation equation =
                new Equation(inRound ? Var.inRound(name, tag, round) : Var.holding(name, tag, value), value);
        if (value.rate() == Rate.LOOP) {
            whole.steps.add(equation);
        } else {
            whole.sink.accept(equation);
        }
        return equation.variable();
    }

    /** The same for a control or an LFO, with what 32 bits lose of it. */
    Var bind(String name, TwoFloats value) {
        Var variable = Var.holding(name, tag, value);
        whole.sink.accept(new Equation(variable, value.high()));
        return variable;
    }

    /** Sound that an element or a host's opcode will produce. */
    public Var signal(String name) {
        return Var.sound(name, tag);
    }

    public Var state(String name) {
        Var state = new Var(name, tag, Rate.LOOP);
        whole.declared.add(state);
        if (swell.is(1)) {
            return state;
        }
        Var full = bind("full" + Words.capitalised(name), swell.times(state));
        whole.shrunk.put(full, new Shrunk(state, let("shrink", swell.reciprocal())));
        return full;
    }

    /** The next value of a state that dies away in silence. */
    public void next(Var state, Expr next, Expr settled) {
        Shrunk kept = whole.shrunk.getOrDefault(state, new Shrunk(state, Expr.ONE));
        whole.states.add(new Kernel.State(
                kept.stored(), kept.share().times(next), kept.share().times(settled), true));
    }

    /** The next value of a state that holds on, and that a reset clears. */
    public void hold(Var state, Expr next) {
        whole.states.add(new Kernel.State(state, next, Expr.ZERO, false));
    }

    public Kernel kernel(Var output, Expr value) {
        return kernel(List.of(new Equation(output, value)));
    }

    /** Closes the recurrence that the steps and the memory so far make up, without what its outputs do not need. */
    public Kernel kernel(List<Equation> outputs) {
        Map<Var, List<Expr>> sources = new HashMap<>();
        BiConsumer<Var, Stream<Expr>> add =
                (variable, values) -> values.forEach(sources.computeIfAbsent(variable, key -> new ArrayList<>())::add);
        for (Step step : whole.steps) {
            for (Var variable : written(step)) {
                add.accept(variable, Stream.concat(step.expressions(), written(step).stream()));
            }
        }
        whole.states.forEach(state -> add.accept(state.variable(), Stream.of(state.next())));
        whole.lines.forEach(line -> add.accept(line.variable(), line.expressions()));
        Set<Var> needed = new HashSet<>();
        Deque<Expr> open = new ArrayDeque<>(Lists.map(outputs, Equation::value));
        while (!open.isEmpty()) {
            Stream<Var> found = open.pop().variables().filter(needed::add);
            found.forEach(variable -> open.addAll(sources.getOrDefault(variable, List.of())));
        }
        Kernel kernel = new Kernel(
                Lists.filter(whole.states, state -> needed.contains(state.variable())),
                Lists.filter(whole.steps, step -> written(step).stream().anyMatch(needed::contains)),
                outputs,
                Lists.filter(whole.lines, line -> needed.contains(line.variable())),
                1);
        whole.states.clear();
        whole.steps.clear();
        whole.lines.clear();
        return kernel;
    }

    private static List<Var> written(Step step) {
        return step.match(equation -> List.of(equation.variable()), Iteration::refined);
    }
}

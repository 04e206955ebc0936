package dev.polesmith.kernel;

import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Names the equations of one part of a filter. Those that need no state leave through the sink as they are made. */
public final class Scope {
    private final String tag;
    private final Consumer<Equation> sink;
    private final Dialect dialect;
    private final int round;
    private final Set<Var> declared;
    private final List<Equation> loop;
    private final List<Kernel.State> states;
    private final Map<Expr, Var> slow;
    private final Map<Var, Shrunk> shrunk;
    private final Expr swell;
    private final List<Kernel.Line> lines;
    private final List<Kernel.Solver> solvers;

    /** A state that is stored at a share of its value. */
    private record Shrunk(Var stored, Expr share) {}

    public Scope(String tag, Consumer<Equation> sink) {
        this(tag, sink, Dialect.PLAIN);
    }

    public Scope(String tag, Consumer<Equation> sink, Dialect dialect) {
        this.tag = tag;
        this.sink = sink;
        this.dialect = dialect;
        this.round = 0;
        this.declared = new HashSet<>();
        this.loop = new ArrayList<>();
        this.states = new ArrayList<>();
        this.slow = new HashMap<>();
        this.shrunk = new HashMap<>();
        this.lines = new ArrayList<>();
        this.solvers = new ArrayList<>();
        this.swell = Expr.ONE;
    }

    private Scope(Scope whole, String part, int round, Expr swell) {
        this.swell = swell;
        this.shrunk = whole.shrunk;
        this.lines = whole.lines;
        this.solvers = whole.solvers;
        this.round = round;
        this.tag = whole.tag + part;
        this.sink = whole.sink;
        this.dialect = whole.dialect;
        this.declared = whole.declared;
        this.loop = whole.loop;
        this.states = whole.states;
        this.slow = whole.slow;
    }

    /** A scope for one of several like parts of this one's kernel, whose names it keeps apart. */
    Scope part(String name) {
        return new Scope(this, name, 0, swell);
    }

    /** A scope whose states are stored so many times smaller than they are; see {@link JumpGuard}. */
    Scope shrinking(Expr factor) {
        return new Scope(this, "", round, factor);
    }

    /** A scope for one round of a solver, counted from 1. */
    Scope round(int number) {
        return new Scope(this, "", number, swell);
    }

    Dialect dialect() {
        return dialect;
    }

    void line(Kernel.Line delay) {
        lines.add(delay);
    }

    /** Closes a solver whose round has been written, with the next value of each variable that it refines. */
    void iterate(Var error, Expr tolerance, int rounds, List<Equation> refinements) {
        loop.addAll(refinements);
        solvers.add(new Kernel.Solver(
                error,
                tolerance,
                rounds,
                refinements.stream().map(Equation::variable).toList()));
    }

    /** Gives a value a name, unless it has one or is 0 or plus or minus 1. A state is copied, since it will change. */
    public Expr let(String name, Expr value) {
        boolean named = value instanceof Var variable && !declared.contains(variable);
        if (named || value.is(0) || value.is(1) || value.is(-1)) {
            return value;
        }
        // A coefficient that is asked for twice is computed once. Equal constants may mean different things.
        boolean shared = value.rate() != Rate.CONSTANT && value.rate() != Rate.LOOP;
        return shared ? slow.computeIfAbsent(value, key -> bind(name, value)) : bind(name, value);
    }

    /** Gives a value a name, whatever it is. */
    public Var bind(String name, Expr value) {
        Equation equation = new Equation(
                round > 0 && value.rate() == Rate.LOOP ? Var.inRound(name, tag, round) : Var.holding(name, tag, value),
                value);
        if (value.rate() == Rate.LOOP) {
            loop.add(equation);
        } else {
            sink.accept(equation);
        }
        return equation.variable();
    }

    /** A signal that a structure or a host's opcode will produce. */
    public Var signal(String name) {
        return new Var(name, tag, Rate.AUDIO);
    }

    public Var state(String name) {
        Var state = new Var(name, tag, Rate.LOOP);
        declared.add(state);
        if (swell.is(1)) {
            return state;
        }
        Var full = bind("full" + Words.capitalised(name), swell.times(state));
        shrunk.put(full, new Shrunk(state, let("shrink", Expr.ONE.over(swell))));
        return full;
    }

    /** The next value of a state that dies away in silence. */
    public void next(Var state, Expr next, Expr settled) {
        Shrunk kept = shrunk.getOrDefault(state, new Shrunk(state, Expr.ONE));
        states.add(new Kernel.State(
                kept.stored(), kept.share().times(next), kept.share().times(settled), true));
    }

    /** The next value of a state that holds on, and that a reset clears. */
    public void hold(Var state, Expr next) {
        states.add(new Kernel.State(state, next, Expr.ZERO, false));
    }

    public Kernel kernel(Var output, Expr value) {
        return kernel(List.of(new Equation(output, value)));
    }

    /** Closes the recurrence that the states and equations so far make up, without what its outputs do not need. */
    public Kernel kernel(List<Equation> outputs) {
        Set<Var> needed = new HashSet<>();
        outputs.forEach(output -> output.value().variables().forEach(needed::add));
        lines.stream()
                .flatMap(Kernel.Line::expressions)
                .flatMap(Expr::variables)
                .forEach(needed::add);
        for (int known = 0; known < needed.size(); ) {
            known = needed.size();
            Stream.concat(loop.stream(), states.stream().map(state -> new Equation(state.variable(), state.next())))
                    .filter(equation -> needed.contains(equation.variable()))
                    .forEach(equation -> equation.value().variables().forEach(needed::add));
        }
        Kernel kernel = new Kernel(
                states.stream()
                        .filter(state -> needed.contains(state.variable()))
                        .toList(),
                loop.stream()
                        .filter(equation -> needed.contains(equation.variable()))
                        .toList(),
                outputs,
                lines.stream().findFirst(),
                solvers.stream().findFirst(),
                1);
        states.clear();
        loop.clear();
        return kernel;
    }
}

package dev.polesmith.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A recurrence. For each sample the equations are computed in order, then the outputs, and then each state takes its
 * next value. States start at zero.
 *
 * @param repeats how many times all that is done for each sample of the host; the last output counts
 */
public record Kernel(
        List<State> states,
        List<Equation> equations,
        List<Equation> outputs,
        Optional<Line> line,
        Optional<Solver> solver,
        int repeats) {
    /**
     * One value of memory.
     *
     * @param settled its value once the inputs have been constant for ever
     * @param fades whether it dies away in silence, and so may be cleared when it is tiny
     */
    public record State(Var variable, Expr next, Expr settled, boolean fades) {}

    /**
     * A delay line, which takes a value for each sample before the states change.
     *
     * @param size in samples, or in ms where the host reads by time and keeps the position itself
     */
    public record Line(Var variable, Expr size, Expr position, Expr value, Expr settled) {
        Stream<Expr> expressions() {
            return Stream.of(size, position, value);
        }
    }

    /**
     * Equations that are repeated, at most {@code rounds} times and until the error is within the tolerance. They start
     * with that of the error, and end by giving new values to the {@code refined} variables, in order.
     */
    public record Solver(Var error, Expr tolerance, int rounds, List<Var> refined) {
        public Var last() {
            return refined.get(refined.size() - 1);
        }
    }

    /** Targets store the states one after another or all at once, so the two must come to the same. */
    public Kernel {
        Set<Var> stored = new HashSet<>();
        for (State state : states) {
            if (state.next().variables().anyMatch(stored::contains)) {
                throw new IllegalArgumentException(state.variable() + " reads a state that is stored before it");
            }
            stored.add(state.variable());
        }
    }

    Kernel repeated(int times) {
        return new Kernel(states, equations, outputs, line, solver, times);
    }

    /** The same kernel, with its output in another variable. */
    public Kernel giving(Var output) {
        return new Kernel(
                states, equations, List.of(new Equation(output, outputs.get(0).value())), line, solver, repeats);
    }

    /** What is computed after the equations. */
    public Stream<Expr> results() {
        return Stream.of(
                        outputs.stream().map(Equation::value),
                        line.stream().flatMap(Line::expressions),
                        states.stream().map(State::next))
                .flatMap(Function.identity());
    }

    /** What a start on a constant input computes. */
    public Stream<Expr> settledValues() {
        return Stream.concat(states.stream().map(State::settled), line.stream().map(Line::settled));
    }

    /** The states that may be cleared, all together, when they are tiny. */
    public List<Var> fading() {
        return states.stream().filter(State::fades).map(State::variable).toList();
    }

    /** The variables that come from outside, in order of first use. */
    public List<Var> inputs() {
        return Stream.concat(equations.stream().map(Equation::value), results())
                .flatMap(Expr::variables)
                .filter(variable -> variable.rate() != Rate.LOOP)
                .distinct()
                .toList();
    }
}

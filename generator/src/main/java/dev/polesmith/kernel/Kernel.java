package dev.polesmith.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A recurrence. For each sample the equations are computed in order, then the outputs, and then each state takes its
 * next value. States start at zero.
 */
public record Kernel(List<State> states, List<Equation> equations, List<Equation> outputs) {
    /**
     * One value of memory.
     *
     * @param settled its value once the inputs have been constant for ever
     * @param fades whether it dies away in silence, and so may be cleared when it is tiny
     */
    public record State(Var variable, Expr next, Expr settled, boolean fades) {}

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

    /** The variables that come from outside, in order of first use. */
    public List<Var> inputs() {
        Stream<Expr> values = Stream.concat(
                Stream.concat(equations.stream(), outputs.stream()).map(Equation::value),
                states.stream().map(State::next));
        return values.flatMap(Expr::variables)
                .filter(variable -> variable.rate() != Rate.LOOP)
                .distinct()
                .toList();
    }
}

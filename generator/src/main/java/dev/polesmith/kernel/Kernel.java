package dev.polesmith.kernel;

import dev.polesmith.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A recurrence. For each sample the steps are computed in order, then the outputs; then each line takes a value, and each
 * state its next one. Lines and states start at zero.
 *
 * @param repeats how many times all that is done for each sample of the host; the last outputs count
 */
public record Kernel(List<State> states, List<Step> steps, List<Equation> outputs, List<Line> lines, int repeats) {
    /**
     * One value of memory.
     *
     * @param settled its value once the inputs have been constant for ever
     * @param fades whether it dies away in silence, and so may be cleared when it is tiny
     */
    public record State(Var variable, Expr next, Expr settled, boolean fades) {}

    /**
     * A delay line.
     *
     * @param size in samples, or in ms where the host reads by time and keeps the position itself
     */
    public record Line(Var variable, Expr size, Expr position, Expr value, Expr settled) {
        public Stream<Expr> expressions() {
            return Stream.of(size, position, value);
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
        return new Kernel(states, steps, outputs, lines, times);
    }

    /** The same kernel, with its one output in another variable. */
    public Kernel giving(Var output) {
        return new Kernel(
                states, steps, List.of(new Equation(output, outputs.get(0).value())), lines, repeats);
    }

    /** The equations of all steps, with those of a solver once. */
    public List<Equation> equations() {
        return steps.stream().flatMap(Step::equations).toList();
    }

    /** The steps, for a host whose dialect has no iteration. */
    public List<Equation> straight() {
        return steps.stream().map(Equation.class::cast).toList();
    }

    /** What is computed after the steps. */
    public Stream<Expr> results() {
        Stream<Expr> stored = Stream.concat(
                lines.stream().flatMap(Line::expressions), states.stream().map(State::next));
        return Stream.concat(outputs.stream().map(Equation::value), stored);
    }

    /** Everything that is computed for a sample. */
    public Stream<Expr> expressions() {
        return Stream.concat(steps.stream().flatMap(Step::expressions), results());
    }

    /** What a start on a constant input computes. */
    public Stream<Expr> settledValues() {
        return Stream.concat(states.stream().map(State::settled), lines.stream().map(Line::settled));
    }

    /** The states that may be cleared, all together, when they are tiny. */
    public List<Var> fading() {
        return states.stream().filter(State::fades).map(State::variable).toList();
    }

    /** The variables that come from outside, in order of first use. */
    public List<Var> inputs() {
        List<Var> used = expressions().flatMap(Expr::variables).distinct().toList();
        return Lists.filter(used, variable -> variable.rate() != Rate.LOOP);
    }
}

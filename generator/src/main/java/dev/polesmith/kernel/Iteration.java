package dev.polesmith.kernel;

import java.util.List;
import java.util.stream.Stream;

/**
 * A solver's loop. Each round measures the error's size, ends the loop if that is within the tolerance, and otherwise improves
 * the guess. The last equations of the improvement give new values to the {@code refined} variables, which were made
 * before the loop and hold the solution after it.
 */
public record Iteration(
        int rounds, List<Equation> measure, Expr error, Expr tolerance, List<Equation> improve, List<Var> refined)
        implements Step {
    @Override
    public Stream<Equation> equations() {
        return Stream.concat(measure.stream(), improve.stream());
    }

    @Override
    public Stream<Expr> expressions() {
        return Stream.concat(equations().map(Equation::value), Stream.of(error, tolerance));
    }
}

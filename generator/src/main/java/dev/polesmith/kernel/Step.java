package dev.polesmith.kernel;

import java.util.function.Function;
import java.util.stream.Stream;

/** One part of a kernel's work on a sample. */
public sealed interface Step permits Equation, Iteration {
    /** Its equations, in order. */
    Stream<Equation> equations();

    /** Everything that it computes. */
    Stream<Expr> expressions();

    /** Takes the function for its kind, so that a printer cannot leave one out. */
    default <R> R match(Function<Equation, R> equation, Function<Iteration, R> iteration) {
        return this instanceof Iteration solver ? iteration.apply(solver) : equation.apply((Equation) this);
    }
}

package dev.polesmith.kernel;

import java.util.stream.Stream;

/** Gives a variable its value. */
public record Equation(Var variable, Expr value) implements Step {
    @Override
    public Stream<Equation> equations() {
        return Stream.of(this);
    }

    @Override
    public Stream<Expr> expressions() {
        return Stream.of(value);
    }
}

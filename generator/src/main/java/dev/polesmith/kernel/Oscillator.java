package dev.polesmith.kernel;

/** A sine that starts at zero and rises. Its phase carries each step's rounding over to the next, so it keeps time. */
public record Oscillator(Expr input, Var output) implements Element.Recurrence {
    @Override
    public Expr settled() {
        return Expr.ZERO;
    }

    /** The input is the frequency in cycles a sample. */
    @Override
    public Kernel kernel(Scope scope) {
        Var phase = scope.state("phase");
        Var carry = scope.state("carry");
        Expr sine = scope.let("sine", Op.SIN.of(Expr.PI.doubled().times(phase)));
        Expr step = scope.let("step", carry.plus(input));
        Expr advanced = scope.let("advanced", phase.plus(step));
        scope.hold(carry, step.minus(advanced.minus(phase)));
        scope.hold(phase, advanced.minus(Op.FLOOR.of(advanced)));
        return scope.kernel(output, sine);
    }
}

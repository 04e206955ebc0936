package dev.polesmith.kernel;

/**
 * One-pole smoothing that starts at its first input. It remembers the gap to the input, not the output, because in
 * 32-bit floats an output would stall short of its goal, and it carries each step's rounding over to the next.
 *
 * @param samples the time constant
 */
public record Smoother(Expr input, Var output, Expr samples) implements Element.Recurrence {
    @Override
    public Expr settled() {
        return input;
    }

    @Override
    public Kernel kernel(Scope scope) {
        // 1 - exp(-1 / samples), in a form that does not cancel.
        Expr half = scope.let("halfStep", Op.TANH.of(Expr.of(0.5).over(samples)));
        Expr speed = scope.let("speed", half.doubled().over(Expr.ONE.plus(half)));
        Var gap = scope.state("gap");
        Var previous = scope.state("previous");
        Var started = scope.state("started");
        Expr behind = scope.let("behind", gap.plus(started.times(previous.minus(input))));
        Var carry = scope.state("carry");
        Expr step = scope.let("step", carry.minus(speed.times(behind)));
        Expr remaining = scope.let("remaining", behind.plus(step));
        scope.next(carry, step.minus(remaining.minus(behind)), Expr.ZERO);
        scope.next(gap, remaining, Expr.ZERO);
        scope.hold(previous, input);
        scope.hold(started, Expr.ONE);
        return scope.kernel(output, input.plus(remaining));
    }
}

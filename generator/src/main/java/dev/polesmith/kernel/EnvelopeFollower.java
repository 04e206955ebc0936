package dev.polesmith.kernel;

/**
 * Follows a level, at one speed while it rises and at another while it falls. It carries each step's rounding over to
 * the next, since in 32-bit floats the steps of a slow release would be lost.
 *
 * @param input from 0 to 1
 * @param attack the time constant of a rise, in samples
 * @param release the same for a fall
 */
public record EnvelopeFollower(Expr input, Var output, Expr attack, Expr release) implements Element.Recurrence {
    /** A time constant of so many samples leaves nothing of the gap, and does not divide by zero. */
    private static final double AT_ONCE = 0.025;

    @Override
    public Expr settled() {
        return input;
    }

    @Override
    public Kernel kernel(Scope scope) {
        Expr up = speed(scope, "attack", attack);
        Expr down = speed(scope, "release", release);
        Var level = scope.state("level");
        Var carry = scope.state("carry");
        Expr gap = scope.let("gap", input.minus(level));
        Expr step = scope.let(
                "step", carry.plus(up.times(Op.MAX.of(gap, Expr.ZERO))).plus(down.times(Op.MIN.of(gap, Expr.ZERO))));
        Expr moved = scope.let("moved", level.plus(step));
        scope.next(carry, step.minus(moved.minus(level)), Expr.ZERO);
        scope.next(level, moved, input);
        return scope.kernel(output, moved);
    }

    /** 1 - exp(-1 / samples), in a form that does not cancel. */
    private static Expr speed(Scope scope, String name, Expr samples) {
        Expr half = scope.let(name + "HalfStep", Op.TANH.of(Expr.of(0.5).over(Op.MAX.of(samples, Expr.of(AT_ONCE)))));
        return scope.let(name + "Speed", half.doubled().over(Expr.ONE.plus(half)));
    }
}

package dev.polesmith.kernel;

import dev.polesmith.text.Words;
import java.util.Optional;

/**
 * A straight line to each new value of a control-rate factor, where a step would click. It starts at its first input. A
 * host with a ramp of its own takes one block over it.
 */
public record Ramp(Expr input, Var output) implements Element.Recurrence {
    /** A power of two, so that the line ends exactly. */
    private static final double SAMPLES = 64;

    @Override
    public Expr settled() {
        return input;
    }

    /** The output lies the share {@code left} of {@code span} from the input. A change starts a new line where the last has got to. */
    @Override
    public Kernel kernel(Scope scope) {
        Var left = scope.state("left");
        Var span = scope.state("span");
        Var previous = scope.state("previous");
        Var started = scope.state("started");
        Expr change = scope.let("change", started.times(previous.minus(input)));
        Expr same = scope.let("same", Op.AT_MOST.of(Op.ABS.of(change), Expr.ZERO));
        Expr reach = scope.let("reach", Op.MAX.of(same, left).times(span).plus(change));
        Expr before = Op.MAX.of(left, Expr.ONE.minus(same));
        Expr share = scope.let("share", Op.MAX.of(before.minus(Expr.of(1 / SAMPLES)), Expr.ZERO));
        scope.next(left, share, Expr.ZERO);
        scope.hold(span, reach);
        scope.hold(previous, input);
        scope.hold(started, Expr.ONE);
        return scope.kernel(output, input.plus(share.times(reach)));
    }

    /** Adds a ramp to the circuit if the factor changes at control rate. Inside a delay's loop it is left to step. */
    static Expr of(Expr factor, String name, CircuitBuilder circuit) {
        if (factor.rate() != Rate.CONTROL || circuit.rows().isInLoop()) {
            return factor;
        }
        if (factor.isNegative()) {
            return of(factor.negated(), name, circuit).negated();
        }
        String section = circuit.sectionTag();
        Var goal = (Var) circuit.scope(section).let(name, factor);
        Ramp ramp = new Ramp(goal, new Var(goal.name() + "Ramp", section, Rate.AUDIO));
        circuit.finish(
                "ramp-" + section,
                "Ramp " + goal.name() + " for section " + section + ", so that a change does not click",
                Words.capitalised(goal.name()) + section,
                Optional.of(ramp));
        circuit.follows(ramp.output(), goal);
        return ramp.output();
    }
}

package dev.polesmith.plan;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;

/**
 * One of a host's own filters, with a kernel that models its arithmetic for the error estimate.
 *
 * @param precision what it computes in, which may be finer than the host's wires
 * @param crosstalk the noise that each sound going in or out puts on itself and on the others, in the host's roundings
 * @param correlation from a section's warped frequency and damping, how many times stronger than white noise its
 *     roundings of a very smooth signal are, at the frequencies that pass
 */
public record HostOpcode(
        String name,
        Precision precision,
        List<Var> parameters,
        List<Equation> setup,
        Kernel model,
        int crosstalk,
        DoubleBinaryOperator correlation) {
    /** A host's own line from one value of a control to the next, over a block. */
    static final HostOpcode RAMP = of("ramp", Precision.DOUBLE, 1, (scope, x) -> List.of(x.get(0)));

    /** The model gives the outputs, in the host's order, from the arguments, in the host's order. */
    public static HostOpcode of(
            String name, Precision precision, int arguments, BiFunction<Scope, List<Var>, List<Expr>> model) {
        List<Equation> setup = new ArrayList<>();
        Scope scope = new Scope("", setup::add);
        List<Var> parameters = Lists.generate(arguments, i -> scope.signal("argument" + i));
        Kernel kernel = scope.kernel(
                Lists.map(model.apply(scope, parameters), value -> new Equation(scope.signal("result"), value)));
        return new HostOpcode(name, precision, parameters, List.copyOf(setup), kernel, 0, (g, damping) -> 1);
    }

    /** The same for one that is built of several of the host's objects, with rounded wires between them. */
    public HostOpcode withCrosstalk(int roundings) {
        return new HostOpcode(name, precision, parameters, setup, model, roundings, correlation);
    }

    /** The same for one whose roundings of a very smooth signal add up. */
    public HostOpcode withCorrelation(DoubleBinaryOperator factor) {
        return new HostOpcode(name, precision, parameters, setup, model, crosstalk, factor);
    }

    /** The warped frequency that a prewarping opcode makes of its argument. */
    public static Expr warped(Expr hertz) {
        return Op.TAN.of(Expr.PI.times(hertz).over(Var.SAMPLE_RATE));
    }

    /** The argument that gives a prewarping opcode the warped frequency {@code g}, whatever rate the host has. */
    public static Expr hertz(Expr g) {
        // A moving one that was warped from a share of the rate is spared the way there and back.
        if (g instanceof Var named
                && !g.rate().atMost(Rate.SETUP)
                && named.definition() instanceof Expr.Apply tangent
                && tangent.is(Op.TAN)
                && tangent.left() instanceof Expr.Apply angle
                && angle.is(Op.MULTIPLY)
                && angle.left().equals(Expr.PI)) {
            return angle.right().times(Var.SAMPLE_RATE);
        }
        return Op.ATAN.of(g).over(Expr.PI).times(Var.SAMPLE_RATE);
    }
}

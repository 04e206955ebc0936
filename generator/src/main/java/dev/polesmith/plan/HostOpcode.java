package dev.polesmith.plan;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One of a host's own filters, with a kernel that models its arithmetic for the error estimate.
 *
 * @param precision what it computes in, which may be finer than the host's wires
 */
public record HostOpcode(String name, Precision precision, List<Var> parameters, List<Equation> setup, Kernel model) {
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
        return new HostOpcode(name, precision, parameters, List.copyOf(setup), kernel);
    }

    /** The warped frequency that a prewarping opcode makes of its argument. */
    public static Expr warped(Expr hertz) {
        return Op.TAN.of(Expr.PI.times(hertz).over(Var.SAMPLE_RATE));
    }

    /** The argument that gives a prewarping opcode the warped frequency {@code g}, whatever rate the host has. */
    public static Expr hertz(Expr g) {
        return Op.ATAN.of(g).over(Expr.PI).times(Var.SAMPLE_RATE);
    }
}

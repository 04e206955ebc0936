package dev.polesmith.kernel;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;

/**
 * A structure whose equations a function writes.
 *
 * @param factor how many times it runs for each sample
 * @param dcGain its gain for a constant input, or 0 where it cannot start settled
 * @param model the linear filter from which its error is estimated
 */
public record Effect(Expr input, Var output, int factor, Expr dcGain, Body body, Body model)
        implements Element.Recurrence {
    /** Writes the equations for an input, and returns the output. */
    public interface Body {
        Expr write(Scope scope, Expr input);
    }

    @Override
    public Expr settled() {
        return dcGain.times(input);
    }

    @Override
    public Kernel kernel(Scope scope) {
        return factor == 1 ? scope.kernel(output, body.write(scope, input)) : oversampled(scope);
    }

    /** The first substep of a sample takes the input and gives the output. The others take zeros. */
    private Kernel oversampled(Scope scope) {
        Var substep = scope.state("substepCount");
        Var held = scope.state("held");
        Expr first = scope.let("first", Op.MAX.of(Expr.ONE.minus(substep), Expr.ZERO));
        Expr signal = guard(
                scope, "Up", scope.let("stuffed", Expr.of(factor).times(first).times(input)));
        signal = guard(scope, "Down", scope.let("processed", body.write(scope, signal)));
        Expr result = scope.let(
                "result", first.times(signal).plus(Expr.ONE.minus(first).times(held)));
        scope.hold(substep, Op.WRAP.of(substep.plus(Expr.ONE), Expr.of(factor)));
        scope.hold(held, result);
        return scope.kernel(output, result).repeated(factor);
    }

    private Expr guard(Scope scope, String side, Expr input) {
        Expr signal = input;
        int count = 0;
        for (Section section : VirtualAnalogPart.Oversampled.guard(factor)) {
            Biquad c = Biquad.of(section);
            signal = new DirectForm(Expr.of(c.b0()), Expr.of(c.b1()), Expr.of(c.b2()), Expr.of(c.a1()), Expr.of(c.a2()))
                    .transposed(scope.part(side + ++count), signal, Expr.ZERO, Expr.ZERO);
        }
        return signal;
    }
}

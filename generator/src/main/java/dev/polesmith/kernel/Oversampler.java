package dev.polesmith.kernel;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Runs equations several times a sample, between low-passes. Its kernel is to be repeated so many times. */
record Oversampler(Scope scope, int factor) {
    /** The first substep of a sample takes the inputs and gives the outputs. The others take zeros. */
    List<Expr> around(List<Expr> inputs, BiFunction<Scope, List<Expr>, List<Expr>> body) {
        Var substep = scope.state("substepCount");
        Expr first = scope.let("first", Op.MAX.of(Expr.ONE.minus(substep), Expr.ZERO));
        List<Expr> raised = new ArrayList<>();
        for (Expr input : inputs) {
            raised.add(guard(
                    side("Up", raised.size()),
                    scope.let("stuffed", Expr.of(factor).times(first).times(input))));
        }
        List<Expr> results = new ArrayList<>();
        for (Expr output : body.apply(scope, raised)) {
            Expr signal = guard(side("Down", results.size()), scope.let("processed", output));
            Var held = scope.state("held");
            Expr result = scope.let(
                    "result", first.times(signal).plus(Expr.ONE.minus(first).times(held)));
            scope.hold(held, result);
            results.add(result);
        }
        scope.hold(substep, Op.WRAP.of(substep.plus(Expr.ONE), Expr.of(factor)));
        return results;
    }

    private static String side(String way, int signal) {
        return way + (signal == 0 ? "" : "Signal" + (signal + 1) + "_");
    }

    private Expr guard(String side, Expr input) {
        Expr signal = input;
        int count = 0;
        for (Section section : VirtualAnalogPart.Oversampled.guard(factor)) {
            Scope own = scope.part(side + ++count);
            signal = scope.dialect().takes(Dialect.Care.GUARDS)
                    ? trapezoidal(section, own, signal)
                    : direct(section, own, signal);
        }
        return signal;
    }

    private static Expr direct(Section section, Scope scope, Expr input) {
        Biquad c = Biquad.of(section);
        return new DirectForm(Expr.of(c.b0()), Expr.of(c.b1()), Expr.of(c.b2()), Expr.of(c.a1()), Expr.of(c.a2()))
                .transposed(scope, input, Expr.ZERO, Expr.ZERO);
    }

    private static Expr trapezoidal(Section figures, Scope scope, Expr input) {
        LinearSection section =
                LinearSection.of(figures, input, scope.signal("guarded")).undriven();
        Trapezoid filter = new Trapezoid(scope, section.poles(), section.g(), section.damping());
        return scope.let("y", section.mix(scope, filter.run(scope, Trapezoid.Memory.in(scope), input, Expr.ZERO)));
    }
}

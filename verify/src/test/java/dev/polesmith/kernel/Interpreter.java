package dev.polesmith.kernel;

import java.util.HashMap;
import java.util.Map;

/** Gives expressions and kernels their plain meaning, for the tests to hold folding, hoisting and printers against. */
final class Interpreter {
    private final Map<Var, Double> values = new HashMap<>();
    private final Map<Var, double[]> lines = new HashMap<>();

    void set(Var variable, double value) {
        values.put(variable, value);
    }

    void run(Equation equation) {
        set(equation.variable(), value(equation.value()));
    }

    double value(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            return apply.is(Op.READ)
                    ? lines.get((Var) apply.left())[(int) value(apply.right())]
                    : apply.op()
                            .apply(apply.operands().stream()
                                    .mapToDouble(this::value)
                                    .toArray());
        }
        return expr instanceof Var variable ? values.get(variable) : expr.constant();
    }

    /** One sample. */
    void run(Kernel kernel) {
        kernel.states().forEach(state -> values.putIfAbsent(state.variable(), 0.0));
        kernel.lines()
                .forEach(line -> lines.computeIfAbsent(line.variable(), key -> new double[(int) value(line.size())]));
        for (int repeat = 0; repeat < kernel.repeats(); repeat++) {
            for (Step step : kernel.steps()) {
                if (step instanceof Iteration iteration) {
                    run(iteration);
                } else {
                    run((Equation) step);
                }
            }
            kernel.outputs().forEach(this::run);
            kernel.lines()
                    .forEach(line -> lines.get(line.variable())[(int) value(line.position())] = value(line.value()));
            Map<Var, Double> next = new HashMap<>();
            kernel.states().forEach(state -> next.put(state.variable(), value(state.next())));
            values.putAll(next);
        }
    }

    private void run(Iteration iteration) {
        for (int round = 0; round < iteration.rounds(); round++) {
            iteration.measure().forEach(this::run);
            if (value(iteration.error()) <= value(iteration.tolerance())) {
                return;
            }
            iteration.improve().forEach(this::run);
        }
    }
}

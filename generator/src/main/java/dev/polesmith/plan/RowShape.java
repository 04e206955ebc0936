package dev.polesmith.plan;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Iteration;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Repetition;
import dev.polesmith.kernel.Step;
import dev.polesmith.kernel.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one row does, as a list that equals another row's if the two differ only in the numbers that they name. */
final class RowShape {
    private final Set<Var> outside;
    private final Map<Var, Integer> own = new HashMap<>();
    private final List<Object> parts = new ArrayList<>();

    private RowShape(Set<Var> outside) {
        this.outside = outside;
    }

    /** The variables from outside stand for themselves, and the row's own for the order in which they turn up. */
    static List<Object> of(List<Statement> statements, Repetition.Row row, Set<Var> outside) {
        RowShape shape = new RowShape(outside);
        shape.own.put(row.input(), 0);
        statements.forEach(shape::add);
        shape.add(row.output());
        return shape.parts;
    }

    /** Whether the statement only names a number. */
    static boolean isNumber(Statement statement) {
        return statement instanceof Statement.Let let
                && let.value() instanceof Expr.Num
                && let.rate().atMost(Rate.SETUP);
    }

    private void add(Statement statement) {
        parts.add(statement.getClass());
        statement.writes().forEach(this::add);
        if (statement instanceof Statement.Loop loop) {
            add(loop.kernel());
            loop.settled().forEach(this::add);
        } else if (statement instanceof Statement.Call call) {
            parts.add(call.opcode().name());
        }
        if (!isNumber(statement)) {
            statement.expressions().forEach(this::add);
        }
    }

    private void add(Kernel kernel) {
        parts.add(kernel.repeats());
        for (Step step : kernel.steps()) {
            parts.add(step.match(equation -> 0, Iteration::rounds));
            step.equations().forEach(equation -> add(equation.variable()));
        }
        for (Kernel.State state : kernel.states()) {
            parts.add(state.fades());
            add(state.variable());
        }
        kernel.lines().forEach(line -> add(line.variable()));
        kernel.settledValues().forEach(this::add);
    }

    private void add(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            parts.add(apply.op());
            apply.operands().forEach(this::add);
        } else if (expr instanceof Var variable && (own.containsKey(variable) || !outside.contains(variable))) {
            own.putIfAbsent(variable, own.size());
            parts.add(List.of(variable.rate(), own.get(variable)));
        } else {
            parts.add(expr);
        }
    }
}

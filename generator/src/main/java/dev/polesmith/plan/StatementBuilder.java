package dev.polesmith.plan;

import dev.polesmith.kernel.Dialect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.SolvedDiagram;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the statements that one structure becomes. */
public final class StatementBuilder {
    private final List<Statement> statements = new ArrayList<>();
    private final Element structure;
    private final Scope scope;
    private final String tag;
    private final Map<Expr, Var> signals = new HashMap<>();

    StatementBuilder(Element structure, String tag, Dialect dialect) {
        this.structure = structure;
        this.tag = tag;
        this.scope = new Scope(tag, equation -> statements.add(new Statement.Let(equation)), dialect);
    }

    public Scope scope() {
        return scope;
    }

    /** Calls a host's filter, and returns its outputs under the given names. */
    public List<Var> call(HostOpcode opcode, List<String> outputs, Expr... arguments) {
        List<Var> results = outputs.stream().map(scope::signal).toList();
        statements.add(new Statement.Call(opcode, results, List.of(arguments)));
        return results;
    }

    public Var call(HostOpcode opcode, String output, Expr... arguments) {
        return call(opcode, List.of(output), arguments).get(0);
    }

    /** A coefficient as a signal. One that follows a control steps from block to block, and is not ramped. */
    public Expr stepped(String name, Expr value) {
        if (value.rate() == Rate.AUDIO) {
            return scope.let(name, value);
        }
        return signals.computeIfAbsent(value, slow -> {
            Var signal = new Var(name, tag, Rate.AUDIO);
            statements.add(new Statement.Let(signal, slow));
            return signal;
        });
    }

    /** Ends with a kernel that gives the structure's output. */
    public void loop(Kernel kernel) {
        if (kernel.steps().isEmpty()
                && kernel.states().isEmpty()
                && kernel.lines().isEmpty()) {
            kernel.outputs().forEach(output -> statements.add(new Statement.Let(output.variable(), output.value())));
        } else {
            statements.add(new Statement.Loop(
                    kernel,
                    structure instanceof SolvedDiagram solved ? solved.steady() : List.of(structure.settled())));
        }
    }

    /** Adds a kernel whose output, on a constant input, comes to {@code settled}. */
    void loop(Kernel kernel, Expr settled) {
        statements.add(new Statement.Loop(kernel, List.of(settled)));
    }

    /** Ends with the structure's output. If the last call gives just that, it is made to write it directly. */
    public void result(Expr value) {
        int last = statements.size() - 1;
        if (last >= 0
                && statements.get(last) instanceof Statement.Call call
                && call.writes().contains(value)) {
            List<Var> writes = Lists.map(call.writes(), each -> each.equals(value) ? structure.output() : each);
            statements.set(last, new Statement.Call(call.opcode(), writes, call.arguments()));
        } else {
            statements.add(new Statement.Let(structure.output(), value));
        }
    }

    List<Statement> statements() {
        return List.copyOf(statements);
    }
}

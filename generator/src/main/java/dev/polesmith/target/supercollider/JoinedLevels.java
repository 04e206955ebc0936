package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Moves a control-rate level into the input gains of the one pole that it feeds, which spares it a signal of its own. */
final class JoinedLevels {
    private final Program program;
    private final Map<Var, List<Statement>> readers = new HashMap<>();

    /** The statements that make signals of control values. */
    private final Map<Expr, Statement.Let> held = new HashMap<>();

    private final IdentityHashMap<Statement, List<Statement>> replaced = new IdentityHashMap<>();

    private JoinedLevels(Program program) {
        this.program = program;
        for (Statement statement : program.statements()) {
            statement
                    .reads()
                    .forEach(read -> readers.computeIfAbsent(read, key -> new ArrayList<>())
                            .add(statement));
            if (statement instanceof Statement.Let let
                    && let.rate() == Rate.AUDIO
                    && let.value().rate() == Rate.CONTROL) {
                held.put(let.variable(), let);
            }
        }
    }

    static Program of(Program program) {
        JoinedLevels levels = new JoinedLevels(program);
        Lists.only(Statement.Let.class, program.statements()).forEach(levels::join);
        List<Program.Paragraph> paragraphs = Lists.map(
                program.paragraphs(),
                each -> new Program.Paragraph(
                        each.label(),
                        each.title(),
                        Lists.flatMap(
                                each.statements(),
                                statement -> levels.replaced.getOrDefault(statement, List.of(statement)))));
        return new Program(
                program.inputs(),
                program.controls(),
                Lists.filter(paragraphs, each -> !each.statements().isEmpty()),
                program.outputs());
    }

    private void join(Statement.Let scaled) {
        Var signal = scaled.variable();
        List<Statement> uses = readers.getOrDefault(signal, List.of());
        if (!(scaled.value() instanceof Expr.Apply product
                && product.is(Op.MULTIPLY)
                && product.left().rate() == Rate.CONTROL
                && product.right() instanceof Var
                && signal.isSound()
                && !program.outputs().contains(signal)
                && Set.copyOf(uses).size() == 1
                && uses.get(0) instanceof Statement.Call pole)) {
            return;
        }
        List<Statement.Let> gains = pole.arguments().stream()
                .flatMap(argument -> gain(argument, signal).stream())
                .toList();
        if (gains.size() == uses.size()) {
            gains.forEach(gain -> replaced.put(
                    gain,
                    List.of(new Statement.Let(gain.variable(), gain.value().times(product.left())))));
            List<Expr> arguments = Lists.map(
                    pole.arguments(),
                    argument -> gain(argument, signal)
                            .map(gain -> gain.variable().times(product.right()))
                            .orElse(argument));
            replaced.put(pole, List.of(new Statement.Call(pole.opcode(), pole.writes(), arguments)));
            replaced.put(scaled, List.of());
        }
    }

    /** The control value by which an argument multiplies the signal, if nothing else reads that. */
    private Optional<Statement.Let> gain(Expr argument, Var signal) {
        return argument instanceof Expr.Apply product
                        && product.is(Op.MULTIPLY)
                        && product.right().equals(signal)
                ? Optional.ofNullable(held.get(product.left()))
                        .filter(gain ->
                                readers.getOrDefault(gain.variable(), List.of()).size() == 1)
                : Optional.empty();
    }
}

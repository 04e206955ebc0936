package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Prints the statements of a filter's opcode, and collects the opcodes that its loops need. */
final class CsoundStatements {
    /**
     * Csound cannot clear the state of its own filters while a note plays, so this noise keeps them from fading into
     * subnormal numbers. The template rounds it off the output.
     */
    private static final List<String> FAINT_NOISE = List.of(
            "; In silence, faint noise keeps out subnormal numbers, which are slow.",
            "kQuiet = abs(downsamp(%s))",
            "if kQuiet < 1e-100 then",
            "  %s += rand:a(1e-100)",
            "endif");

    private final String filter;
    private final Names names;
    private final CsoundPrinter printer;
    private final Set<Var> sound;
    private final List<LoopOpcode> loops = new ArrayList<>();

    CsoundStatements(String filter, Program program, Names names) {
        this.filter = filter;
        this.names = names;
        this.printer = new CsoundPrinter(names, false);
        this.sound = program.sound();
    }

    /** Those of the statements so far. */
    List<LoopOpcode> loops() {
        return loops;
    }

    List<String> lines(Statement statement) {
        String results = printer.list(statement.writes());
        if (statement instanceof Statement.Loop loop) {
            Var output = loop.output().variable();
            LoopOpcode opcode = LoopOpcode.of(filter + "_" + output.fullName(), loop, !sound.contains(output), names);
            loops.add(opcode);
            return List.of(results + " " + opcode.name() + " " + opcode.arguments());
        }
        if (statement instanceof Statement.Call call) {
            return List.of(results + " " + call.primitive().name() + " " + printer.list(call.arguments()) + ", iKeep");
        }
        if (statement instanceof Statement.Convolve convolve) {
            TapTable table = TapTable.of(filter, convolve.convolution());
            String label = "kept" + convolve.convolution().tag();
            return List.of(
                    "if iKeep == 1 igoto " + label,
                    results + " dconv " + printer.list(statement.reads()) + ", " + table.size() + ", gi" + table.name(),
                    label + ":");
        }
        Statement.Let let = (Statement.Let) statement;
        List<String> lines = new ArrayList<>();
        defaults(let.value(), lines);
        lines.add(printer.assign(let.variable(), let.value()));
        if (let.value().is(Op.FINITE)) {
            FAINT_NOISE.forEach(line -> lines.add(line.replace("%s", results)));
        }
        return lines;
    }

    /** The guard of a signal reads its default as the signal {@code aDefault}. */
    private void defaults(Expr value, List<String> lines) {
        if (value instanceof Expr.Apply apply) {
            if (apply.is(Op.NUMBER_OR) && apply.rate() == Rate.AUDIO) {
                lines.add("aDefault upsamp " + printer.print(apply.right()));
            }
            apply.operands().forEach(operand -> defaults(operand, lines));
        }
    }
}

package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Names;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Prints statements as sclang, and gives out the slots of the buffer in which loops keep their values. */
final class ScStatements {

    private final ScPrinter printer;
    private final ScPrinter loopPrinter;
    private final List<Statement> fences;
    private int slots;

    ScStatements(Names names, ScGraph graph) {
        this.fences = graph.fences();
        this.printer = new ScPrinter(names, false, graph.hasManyWaits());
        this.loopPrinter = new ScPrinter(names, true, false);
    }

    /** How many slots the statements so far have taken. */
    int slots() {
        return slots;
    }

    List<String> lines(Statement statement) {
        return statement.match(
                let -> assign(let, printer.print(let.value())),
                this::lines,
                convolve -> lines(convolve.convolution()),
                call -> assign(call, call.opcode().name() + ".ar(" + printer.list(call.arguments()) + ")"));
    }

    private List<String> assign(Statement statement, String value) {
        return List.of(printer.assign(
                statement.writes().get(0), fences.contains(statement) ? "inOrder.(" + value + ")" : value));
    }

    /** The taps as a literal array, for the template's function {@code convolve}. */
    private List<String> lines(Convolution convolution) {
        List<String> lines = new ArrayList<>();
        lines.add(printer.print(convolution.output()) + " = convolve.(" + printer.print(convolution.input()) + ", #[");
        Numbers.rows(convolution.taps(), Numbers::single, ", ", ",").forEach(row -> lines.add("\t" + row));
        lines.add("]);");
        return lines;
    }

    /** A demand stream is computed anew at each use, so every named value is written to a slot and read from there. */
    private List<String> lines(Statement.Loop loop) {
        Kernel kernel = loop.kernel();
        int firstState = slots;
        List<String> lines = new ArrayList<>();
        kernel.states().forEach(state -> lines.add(printer.assign(state.variable(), "read.(" + slots++ + ")")));
        kernel.lines()
                .forEach(line -> lines.add(
                        printer.assign(line.variable(), "LocalBuf(" + printer.print(line.size()) + ").clear")));
        Expr first = kernel.outputs().get(0).value();
        int result = -1;
        for (Equation equation : kernel.straight()) {
            result = equation.variable().equals(first) ? slots : result;
            lines.add(printer.assign(equation.variable(), write(slots++, equation.value())));
        }
        if (result < 0) {
            result = slots++;
            lines.add(write(result, first) + ";");
        }
        kernel.outputs().stream()
                .skip(1)
                .forEach(output -> lines.add("also.(" + loopPrinter.print(output.value()) + ");"));
        kernel.lines()
                .forEach(line -> lines.add("steps = steps.add(Dbufwr("
                        + loopPrinter.list(List.of(line.value(), line.variable(), line.position())) + "));"));
        for (int i = 0; i < kernel.states().size(); i++) {
            lines.add(write(firstState + i, kernel.states().get(i).next()) + ";");
        }

        lines.add((loop.writes().size() == 1 ? "%s = eachSample.(%s);" : "#%s = outbox.(eachSample.(%s));")
                .formatted(printer.list(loop.writes()), result));
        return lines;
    }

    private String write(int slot, Expr value) {
        return "write.(" + slot + ", " + loopPrinter.print(value) + ")";
    }
}

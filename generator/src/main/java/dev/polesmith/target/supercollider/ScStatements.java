package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.Names;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Prints statements as sclang, and gives out the slots of the buffer in which loops keep their values. */
final class ScStatements {

    private final ScPrinter printer;
    private final ScPrinter loopPrinter;
    private final List<Statement> fences;
    private final Names names;
    private int slots;

    /** The rows that are being printed. Each of their values has a slot for every row. */
    private Optional<Statement.Rows> repeated = Optional.empty();

    ScStatements(Names names, ScGraph graph) {
        this.fences = graph.fences();
        this.names = names;
        this.printer = new ScPrinter(names, false, graph.hasManyWaits());
        this.loopPrinter = new ScPrinter(names, true, false);
    }

    /** How many slots the statements so far have taken. */
    int slots() {
        return slots;
    }

    List<String> lines(Statement statement) {
        return statement.match(
                let -> assign(let, value(let)),
                this::lines,
                convolve -> lines(convolve.convolution()),
                this::lines,
                this::lines);
    }

    /** A slower value may have to become a signal. */
    private String value(Statement.Let let) {
        String value = printer.print(let.value());
        if (let.rate() != Rate.AUDIO || let.value().rate() == Rate.AUDIO) {
            return value;
        }
        return let.value().rate() == Rate.CONTROL ? ScPrinter.stepped(value) : "DC.ar(" + value + ")";
    }

    private List<String> lines(Statement.Call call) {
        String name = call.opcode().name();
        List<String> arguments = new ArrayList<>(printer.each(call.arguments()));
        if (RotatingFrame.isDithered(call)) {
            int last = arguments.size() - 1;
            arguments.set(last, RotatingFrame.ditheredRadius(call, arguments.get(last)));
        }
        String function =
                name.equals(RotatingFrame.COMPLEX_POLE) ? name + "." : call.isRamp() ? "ramp_ar." : name + ".ar";
        return assign(call, function + "(" + String.join(", ", arguments) + ")");
    }

    /** The columns as arrays, and a function that takes the sum or the sound so far, and the number of a row. */
    private List<String> lines(Statement.Rows rows) {
        List<String> lines = new ArrayList<>();
        for (Statement.Rows.Column column : rows.columns()) {
            lines.add(names.of(column.variable()) + " = #[");
            // Products of integers would overflow.
            Numbers.rows(column.values(), value -> Numbers.single(value).replaceFirst("^-?\\d+$", "$0.0"), ", ", ",")
                    .forEach(row -> lines.add("\t" + row));
            lines.add("];");
        }
        String output = printer.print(rows.output());
        String input = printer.print(rows.input());
        lines.add("%s = (0..%s).inject(%s, { |%s, %s|"
                .formatted(
                        output,
                        rows.count() - 1,
                        rows.summed() ? "0" : input,
                        rows.summed() ? output : input,
                        printer.print(rows.index())));
        lines.add("\t// The figures in these comments are those of the first row.");
        repeated = Optional.of(rows);
        for (CodeBlock block : CodeBlock.of(rows.row().paragraphs(), this::lines)) {
            lines.add("\t// " + block.title());
            block.lines().forEach(line -> lines.add("\t" + line));
        }
        repeated = Optional.empty();
        String result = printer.print(rows.result());
        lines.add("\t" + (rows.summed() ? fenced(rows, output + " + " + result) : result));
        lines.add("});");
        return lines;
    }

    private String fenced(Statement statement, String value) {
        return fences.stream().anyMatch(fence -> fence.writes().equals(statement.writes()))
                ? "inOrder.(" + value + ")"
                : value;
    }

    /** Takes the next slot. */
    private String slot() {
        int first = slots;
        slots += repeated.map(Statement.Rows::count).orElse(1);
        return first + repeated.map(rows -> " + " + printer.print(rows.index())).orElse("");
    }

    private List<String> assign(Statement statement, String value) {
        return List.of(printer.assign(statement.writes().get(0), fenced(statement, value)));
    }

    /** The taps as a literal array, for the template's function {@code convolve}. */
    private List<String> lines(Convolution convolution) {
        List<String> lines = new ArrayList<>();
        lines.add(printer.print(convolution.output()) + " = convolve.(" + printer.print(convolution.input()) + ", #[");
        Numbers.rows(convolution.taps(), Numbers::single, ", ", ",").forEach(row -> lines.add("\t" + row));
        lines.add("]);");
        return lines;
    }

    /** A demand stream is computed anew at each use, so a value with several is written to a slot and read from there. */
    private List<String> lines(Statement.Loop loop) {
        Kernel kernel = loop.kernel();
        List<String> stateSlots = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Kernel.State state : kernel.states()) {
            String slot = slot();
            stateSlots.add(slot);
            lines.add(printer.assign(state.variable(), "read.(" + slot + ")"));
        }
        kernel.lines()
                .forEach(line -> lines.add(
                        printer.assign(line.variable(), "LocalBuf(" + printer.print(line.size()) + ").clear")));
        Expr first = kernel.outputs().get(0).value();
        String result = "";
        Set<Var> usedOnce = UsedOnce.of(kernel);
        for (Equation equation : kernel.straight()) {
            if (usedOnce.contains(equation.variable()) && !equation.variable().equals(first)) {
                lines.add(loopPrinter.assign(equation.variable(), equation.value()));
                continue;
            }
            String slot = slot();
            result = equation.variable().equals(first) ? slot : result;
            lines.add(printer.assign(equation.variable(), write(slot, equation.value())));
        }
        if (result.isEmpty()) {
            result = slot();
            lines.add(write(result, first) + ";");
        }
        kernel.outputs().stream()
                .skip(1)
                .forEach(output -> lines.add("also.(" + loopPrinter.print(output.value()) + ");"));
        kernel.lines()
                .forEach(line -> lines.add("steps = Dbufwr("
                        + loopPrinter.list(List.of(line.value(), line.variable(), line.position())) + ", steps);"));
        for (int i = 0; i < kernel.states().size(); i++) {
            lines.add(write(stateSlots.get(i), kernel.states().get(i).next()) + ";");
        }

        lines.add((loop.writes().size() == 1 ? "%s = eachSample.(%s);" : "#%s = outbox.(eachSample.(%s));")
                .formatted(printer.list(loop.writes()), result));
        return lines;
    }

    private String write(String slot, Expr value) {
        return "write.(" + slot + ", " + loopPrinter.print(value) + ")";
    }
}

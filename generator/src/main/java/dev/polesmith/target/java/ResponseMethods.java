package dev.polesmith.target.java;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.DiagramResponse;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.ResponseFormula;
import dev.polesmith.kernel.ResponseStep;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Prints the steps of a response, and gathers the static methods that they call. */
public final class ResponseMethods {
    /** A method's parameters take at most 255 slots, and a double two. More values are passed in an array. */
    private static final int MOST_PARAMETERS = 100;

    private static final int LINKS_IN_A_LINE = 4;

    /** The response of one kind of part. */
    public record Formula(String name, String help, String parameters, List<String> lines) {}

    /**
     * A diagram's equations. Each of its parameters and arguments has a comma before it.
     *
     * @param biased whether it has to find where it rests
     * @param guard the formula of its oversampling's low-pass, or empty
     */
    public record Diagram(
            String name,
            int size,
            String parameters,
            String arguments,
            boolean biased,
            int factor,
            String guard,
            List<String> lines) {}

    private final ResponsePrinter blank;
    private final List<Convolution> tabled;
    private final Function<Control, String> getters;
    private final Map<String, Formula> formulas = new LinkedHashMap<>();
    private final Map<DiagramResponse, Diagram> diagrams = new LinkedHashMap<>();
    private final Map<List<Double>, JavaConvolution.Table> tables = new LinkedHashMap<>();
    private boolean convolves;

    /** The filter's class has tables of the taps of these convolutions. */
    ResponseMethods(ResponsePrinter blank, List<Convolution> tabled, Function<Control, String> getters) {
        this.blank = blank;
        this.tabled = tabled;
        this.getters = getters;
    }

    List<Formula> formulas() {
        return List.copyOf(formulas.values());
    }

    List<Diagram> diagrams() {
        return List.copyOf(diagrams.values());
    }

    /** The taps of the convolutions in delays' loops. */
    List<JavaConvolution.Table> tables() {
        return List.copyOf(tables.values());
    }

    boolean convolves() {
        return convolves;
    }

    /** The test tells the variables that are declared elsewhere. */
    List<String> lines(ResponseStep step, ResponsePrinter printer, Predicate<Var> isField) {
        Var variable = step.variable();
        String first = (isField.test(variable) ? "" : printer.type(variable) + " ") + printer.print(variable) + " = "
                + value(step, printer) + ";";
        return step.action() instanceof ResponseStep.Rows rows ? loop(first, variable, rows, printer) : List.of(first);
    }

    private List<String> lines(List<ResponseStep> steps, ResponsePrinter printer) {
        return Lists.flatMap(steps, step -> lines(step, printer, variable -> false));
    }

    private String value(ResponseStep step, ResponsePrinter printer) {
        ResponseStep.Action action = step.action();
        if (action instanceof ResponseStep.Reading reading) {
            return "filter." + getters.apply(reading.control()) + "()";
        }
        Expr first = step.operands().get(0);
        List<Expr> arguments = step.operands().subList(1, step.operands().size());
        if (action instanceof ResponseFormula formula) {
            return printer.through(first, name(formula) + "(" + printer.list(arguments) + ")");
        }
        if (action instanceof ResponseStep.Convolved convolved) {
            return printer.through(
                    first, "convolution(" + printer.list(arguments) + ", " + table(convolved.taps()) + "())");
        }
        if (action instanceof ResponseStep.Heard heard) {
            return printer.through(first, call(heard, arguments, printer));
        }
        if (action == ResponseStep.Plain.PARTS) {
            return printer.parts(step.operands());
        }
        return step.variable().isSound() ? printer.gain(first) : printer.print(first);
    }

    private List<String> loop(String start, Var variable, ResponseStep.Rows rows, ResponsePrinter printer) {
        List<String> lines = new ArrayList<>();
        for (ResponseStep.Column column : rows.columns()) {
            String array = printer.print(column.variable());
            lines.add("double[] " + array + " = {");
            Numbers.rows(column.values(), Numbers::real, ", ", ",").forEach(row -> lines.add("    " + row));
            lines.add("};");
            printer.name(column.variable(), array + "[row]");
        }
        lines.add(start);
        lines.add("for (int row = 0; row < " + rows.count() + "; row++) {");
        lines(Lists.flatMap(rows.body(), ResponseStep.Paragraph::steps), printer)
                .forEach(line -> lines.add("    " + line));
        Expr next = rows.summed() ? variable.plus(rows.result()) : rows.result();
        lines.add("    " + printer.print(variable) + " = " + printer.gain(next) + ";");
        lines.add("}");
        return lines;
    }

    private String name(ResponseFormula formula) {
        if (!formulas.containsKey(formula.name())) {
            ResponsePrinter printer = blank.fresh();
            String parameters = Lists.join(", ", formula.parameters(), each -> "double " + printer.print(each));
            List<String> lines = Lists.concat(
                    lines(formula.steps(), printer), List.of("return " + printer.gain(formula.result()) + ";"));
            formulas.put(formula.name(), new Formula(formula.name(), formula.help(), parameters, lines));
        }
        return formula.name();
    }

    private String table(List<Double> taps) {
        convolves = true;
        name(ResponseFormula.LATE);
        return Lists.find(tabled, convolution -> convolution.taps().equals(taps))
                .map(JavaConvolution::table)
                .orElseGet(() -> tables.computeIfAbsent(
                        taps,
                        key -> new JavaConvolution.Table(
                                "loopTaps" + (tables.size() + 1), Numbers.rows(taps, Numbers::real, ", ", ","))))
                .method();
    }

    private String call(ResponseStep.Heard heard, List<Expr> arguments, ResponsePrinter printer) {
        Diagram diagram = diagrams.computeIfAbsent(heard.diagram(), this::diagram);
        List<Expr> values = arguments.subList(1, arguments.size());
        String passed = values.size() > MOST_PARAMETERS
                ? ", new double[] {" + printer.list(values) + "}"
                : Lists.join("", values, value -> ", " + printer.print(value));
        String w = printer.print(arguments.get(0));
        return diagram.biased() || diagram.factor() > 1
                ? diagram.name() + "Gain(" + heard.block() + ", " + w + passed + ")"
                : diagram.name() + "(" + w + passed + ").gain(" + heard.block() + ")";
    }

    private Diagram diagram(DiagramResponse diagram) {
        ResponsePrinter printer = blank.fresh();
        List<Var> values = diagram.parameters();
        boolean inArray = values.size() > MOST_PARAMETERS;
        IntStream.range(0, inArray ? values.size() : 0).forEach(i -> printer.name(values.get(i), "values[" + i + "]"));
        IntStream.range(0, diagram.rests().size())
                .forEach(i -> printer.name(diagram.rests().get(i), "rest[" + i + "]"));
        String parameters =
                inArray ? ", double[] values" : Lists.join("", values, value -> ", double " + printer.print(value));
        List<String> lines = new ArrayList<>(lines(diagram.tangents(), printer));
        for (int i = 0; i < diagram.signals().size(); i++) {
            lines.addAll(signal(i, diagram.signals().get(i), printer));
        }
        return new Diagram(
                "diagram" + (diagrams.size() + 1),
                diagram.signals().size(),
                parameters,
                inArray ? ", values" : Lists.join("", values, value -> ", " + printer.print(value)),
                !diagram.rests().isEmpty(),
                diagram.factor(),
                diagram.factor() > 1 ? name(ResponseFormula.guard(diagram.factor())) : "",
                lines);
    }

    private List<String> signal(int index, DiagramResponse.Signal signal, ResponsePrinter printer) {
        String response = signal.response()
                .map(tuned ->
                        name(tuned.formula()) + "(" + printer.list(List.of(ResponseFormula.W, tuned.tuning())) + ")")
                .orElse(printer.gain(Expr.ONE));
        List<String> calls = new ArrayList<>(
                List.of(signal.isInput() ? ".input(" + index + ")" : ".define(" + index + ", " + response + ")"));
        signal.links()
                .forEach(link -> calls.add(".reads(" + link.source() + ", " + printer.print(link.weight()) + ")"));
        if (!signal.offset().is(0)) {
            calls.add(".adds(" + printer.print(signal.offset()) + ")");
        }
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < calls.size(); from += LINKS_IN_A_LINE) {
            lines.add("signals" + String.join("", calls.subList(from, Math.min(calls.size(), from + LINKS_IN_A_LINE)))
                    + ";" + (from == 0 ? " // " + Words.lowerCamel(Words.asciiCamel(signal.name())) : ""));
        }
        return lines;
    }
}

package dev.polesmith.target;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Iteration;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints a kernel in the languages whose statements are C's. */
public final class CStyleStatements {
    private static final String INDENT = "    ";

    private final Printer printer;
    private final String declaration;
    private final Set<Var> refined = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private int round;

    private CStyleStatements(Printer printer, String declaration) {
        this.printer = printer;
        this.declaration = declaration;
    }

    /** The lines for one sample. A local starts with {@code declaration}, and {@code store} writes a delay line. */
    public static List<String> loop(
            Kernel kernel, Printer printer, String declaration, Function<Kernel.Line, String> store) {
        CStyleStatements code = new CStyleStatements(printer, declaration);
        kernel.steps().forEach(step -> code.refined.addAll(step.match(equation -> List.of(), Iteration::refined)));
        boolean once = kernel.repeats() == 1;
        List<String> lines = new ArrayList<>();
        kernel.steps().forEach(step -> lines.addAll(step.match(code::equation, code::iteration)));
        kernel.outputs()
                .forEach(output ->
                        lines.add((once ? declaration : "") + code.assign(output.variable(), output.value())));
        kernel.lines().forEach(line -> lines.add(store.apply(line)));
        kernel.states().forEach(state -> lines.add(code.assign(state.variable(), state.next())));
        return once
                ? lines
                : Stream.concat(
                                kernel.outputs().stream()
                                        .map(output -> "double " + code.assign(output.variable(), Expr.ZERO)),
                                counted("substep", kernel.repeats(), lines).stream())
                        .toList();
    }

    private static List<String> counted(String counter, int times, List<String> body) {
        List<String> lines =
                new ArrayList<>(List.of("for (int %1$s = 0; %1$s < %2$s; %1$s++) {".formatted(counter, times)));
        body.forEach(line -> lines.add(INDENT + line));
        lines.add("}");
        return lines;
    }

    private String assign(Var variable, Expr value) {
        return printer.print(variable) + " = " + printer.print(value) + ";";
    }

    private List<String> equation(Equation equation) {
        Var variable = equation.variable();
        String type = refined.contains(variable) ? "double " : declaration;
        String line = (declared.add(printer.print(variable)) ? type : "") + assign(variable, equation.value());
        boolean startsRound = variable.round() > round;
        round = Math.max(round, variable.round());
        return startsRound ? List.of("// Round " + round + " of solving the feedback", line) : List.of(line);
    }

    private List<String> iteration(Iteration solver) {
        List<String> body = new ArrayList<>();
        solver.measure().forEach(each -> body.addAll(equation(each)));
        body.add(
                "if (" + printer.print(Op.ABS.of(solver.error())) + " <= " + printer.print(solver.tolerance()) + ") {");
        body.addAll(List.of(INDENT + "break;", "}"));
        solver.improve().forEach(each -> body.addAll(equation(each)));
        return counted("round", solver.rounds(), body);
    }
}

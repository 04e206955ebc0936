package dev.polesmith.target;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Iteration;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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
        List<String> lines =
                new ArrayList<>(Lists.flatMap(kernel.steps(), step -> step.match(code::equation, code::iteration)));
        kernel.outputs()
                .forEach(out -> lines.add((once ? declaration : "") + printer.assign(out.variable(), out.value())));
        kernel.lines().forEach(line -> lines.add(store.apply(line)));
        kernel.states().forEach(state -> lines.add(printer.assign(state.variable(), state.next())));
        List<String> results =
                Lists.map(kernel.outputs(), out -> "double " + printer.assign(out.variable(), Expr.ZERO));
        return once ? lines : Lists.concat(results, counted("substep", kernel.repeats(), lines));
    }

    private static List<String> counted(String counter, int times, List<String> body) {
        List<String> lines =
                new ArrayList<>(List.of("for (int %1$s = 0; %1$s < %2$s; %1$s++) {".formatted(counter, times)));
        body.forEach(line -> lines.add(INDENT + line));
        lines.add("}");
        return lines;
    }

    private List<String> equation(Equation equation) {
        Var variable = equation.variable();
        String type = refined.contains(variable) ? "double " : declaration;
        String line = (declared.add(printer.print(variable)) ? type : "") + printer.assign(variable, equation.value());
        boolean startsRound = variable.round() > round;
        round = Math.max(round, variable.round());
        return startsRound ? List.of("// Round " + round + " of solving the feedback", line) : List.of(line);
    }

    private List<String> iteration(Iteration solver) {
        List<String> body = new ArrayList<>(Lists.flatMap(solver.measure(), this::equation));
        body.add("if (" + printer.print(solver.error()) + " <= " + printer.print(solver.tolerance()) + ") {");
        body.addAll(List.of(INDENT + "break;", "}"));
        solver.improve().forEach(each -> body.addAll(equation(each)));
        return counted("round", solver.rounds(), body);
    }
}

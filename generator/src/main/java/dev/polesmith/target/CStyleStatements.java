package dev.polesmith.target;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Prints a kernel in the languages whose statements are C's. */
public final class CStyleStatements {
    private static final String INDENT = "    ";

    private CStyleStatements() {}

    /** The lines for one sample. A local starts with {@code declaration}, and {@code store} writes a delay line. */
    public static List<String> loop(
            Statement.Loop loop, Printer printer, String declaration, Function<Kernel.Line, String> store) {
        Kernel kernel = loop.kernel();
        boolean once = kernel.repeats() == 1;
        List<String> lines = equations(kernel, printer, declaration);
        lines.add((once ? declaration : "")
                + assign(loop.output().variable(), loop.output().value(), printer));
        kernel.line().ifPresent(line -> lines.add(store.apply(line)));
        kernel.states().forEach(state -> lines.add(assign(state.variable(), state.next(), printer)));
        if (!once) {
            lines.replaceAll(line -> INDENT + line);
            lines.add(0, "double " + assign(loop.output().variable(), Expr.ZERO, printer));
            lines.add(1, "for (int substep = 0; substep < " + kernel.repeats() + "; substep++) {");
            lines.add("}");
        }
        return lines;
    }

    private static String assign(Var variable, Expr value, Printer printer) {
        return printer.print(variable) + " = " + printer.print(value) + ";";
    }

    private static List<String> equations(Kernel kernel, Printer printer, String declaration) {
        Kernel.Solver solver = kernel.solver().orElse(null);
        List<String> lines = new ArrayList<>();
        Set<String> declared = new HashSet<>();
        int round = 0;
        String indent = "";
        for (Equation equation : kernel.equations()) {
            Var variable = equation.variable();
            if (variable.round() > round) {
                round = variable.round();
                lines.add("// Round " + round + " of solving the feedback");
            }
            boolean tests = solver != null && variable.equals(solver.error());
            if (solver != null && tests) {
                lines.add("for (int round = 0; round < " + solver.rounds() + "; round++) {");
                indent = INDENT;
            }
            boolean first = declared.add(printer.print(variable));
            String type = solver != null && solver.refined().contains(variable) ? "double " : declaration;
            lines.add(indent + (first ? type : "") + assign(variable, equation.value(), printer));
            if (solver != null && tests) {
                lines.add(indent + "if (" + printer.print(Op.ABS.of(variable)) + " <= "
                        + printer.print(solver.tolerance()) + ") {");
                lines.addAll(List.of(indent + INDENT + "break;", indent + "}"));
            } else if (solver != null && !first && variable.equals(solver.last())) {
                lines.add("}");
                indent = "";
            }
        }
        return lines;
    }
}

package dev.polesmith.target;

import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Prints a kernel in the languages whose statements are C's. */
public final class Braces {
    private Braces() {}

    /** The lines for one sample. A local starts with {@code declaration}, and {@code store} writes a delay line. */
    public static List<String> loop(
            Statement.Loop loop, Printer printer, String declaration, Function<Kernel.Line, String> store) {
        Kernel kernel = loop.kernel();
        BiFunction<Var, Expr, String> assign =
                (variable, value) -> printer.print(variable) + " = " + printer.print(value) + ";";
        boolean once = kernel.repeats() == 1;
        List<String> lines = new ArrayList<>();
        Set<String> declared = new HashSet<>();
        int round = 0;
        for (Equation equation : kernel.equations()) {
            if (equation.variable().round() > round) {
                round = equation.variable().round();
                lines.add("// Round " + round + " of solving the feedback");
            }
            boolean first = declared.add(printer.print(equation.variable()));
            lines.add((first ? declaration : "") + assign.apply(equation.variable(), equation.value()));
        }
        lines.add((once ? declaration : "")
                + assign.apply(loop.output().variable(), loop.output().value()));
        kernel.line().ifPresent(line -> lines.add(store.apply(line)));
        kernel.states().forEach(state -> lines.add(assign.apply(state.variable(), state.next())));
        if (!once) {
            lines.replaceAll(line -> "    " + line);
            lines.add(0, "double " + assign.apply(loop.output().variable(), Expr.ZERO));
            lines.add(1, "for (int substep = 0; substep < " + kernel.repeats() + "; substep++) {");
            lines.add("}");
        }
        return lines;
    }
}

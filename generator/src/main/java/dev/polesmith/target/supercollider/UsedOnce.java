package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the values of a kernel that need no slot in the loops' buffer, since they can be computed where they are read. */
final class UsedOnce {
    private UsedOnce() {}

    /** Such a value is read once, and by then no state or delay line that it reads has taken its next value. */
    static Set<Var> of(Kernel kernel) {
        Map<Var, Long> uses = kernel.expressions()
                .flatMap(Expr::variables)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        // The lines and then the states are stored in order. Each value is computed after so many of them.
        List<Var> memory = Lists.concat(
                Lists.map(kernel.lines(), Kernel.Line::variable), Lists.map(kernel.states(), Kernel.State::variable));
        List<Stream<Expr>> stored = Lists.concat(
                Lists.map(kernel.lines(), Kernel.Line::expressions),
                Lists.map(kernel.states(), state -> Stream.of(state.next())));
        Map<Var, Integer> due = new HashMap<>();
        Map<Var, Integer> places = new HashMap<>();
        for (int i = 0; i < memory.size(); i++) {
            int place = i;
            places.put(memory.get(i), place);
            stored.get(i).flatMap(Expr::variables).forEach(read -> due.put(read, place));
        }
        Set<Var> found = new HashSet<>();
        List<Equation> equations = kernel.straight();
        for (int i = equations.size() - 1; i >= 0; i--) {
            Equation equation = equations.get(i);
            int time = due.getOrDefault(equation.variable(), 0);
            if (uses.getOrDefault(equation.variable(), 0L) == 1
                    && equation.value().variables().allMatch(read -> places.getOrDefault(read, time) >= time)) {
                found.add(equation.variable());
                equation.value().variables().forEach(read -> due.put(read, time));
            }
        }
        return found;
    }
}

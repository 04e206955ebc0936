package dev.polesmith.target;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Iteration;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Step;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Gives a program's variables names that are distinct where it matters, and none of the target's reserved words. */
public final class Names {
    private final Set<String> reserved;
    private final Predicate<Var> reusable;

    /** The variables that may have names of their own. The others share numbered ones. */
    private final Predicate<Var> distinguished;

    private final Map<Var, String> names = new LinkedHashMap<>();
    private final Map<Var, Integer> positions = new HashMap<>();
    private final Map<Var, Integer> lastUse = new HashMap<>();
    private final Map<String, Var> holders = new HashMap<>();

    /** The columns of rows, each with the variable that counts the rows. That counts as a column too. */
    private final Map<Var, Var> indexes = new HashMap<>();

    /**
     * A reusable variable goes without its tag if no other that is still needed has that name, as in
     * {@code signal = lowpass(signal)}. The arguments are named first, so that controls keep their names.
     */
    public Names(Program program, Set<String> reserved, Predicate<Var> reusable) {
        this(program, reserved, reusable, variable -> true);
    }

    /** As few names as will do: the arguments keep theirs, and the rest take turns with numbered ones. */
    public static Names fewest(Program program, Set<String> reserved) {
        Set<Var> arguments = Set.copyOf(program.arguments());
        return new Names(program, reserved, any -> true, own -> own.equals(Var.SAMPLE_RATE) || arguments.contains(own));
    }

    /** Names that have been chosen elsewhere. */
    static Names given(Map<Var, String> chosen) {
        return new Names(chosen);
    }

    private Names(Map<Var, String> chosen) {
        this.reserved = Set.of();
        this.reusable = variable -> false;
        this.distinguished = variable -> true;
        names.putAll(chosen);
    }

    private Names(Program program, Set<String> reserved, Predicate<Var> reusable, Predicate<Var> distinguished) {
        this.distinguished = distinguished;
        this.reserved = reserved;
        this.reusable = reusable;
        List<Event> events = new ArrayList<>(List.of(new Event(List.of(), program.arguments())));
        program.statements().forEach(statement -> add(statement, events));
        events.add(new Event(Lists.concat(program.outputs(), List.of(Var.SAMPLE_RATE)), List.of()));
        for (int i = 0; i < events.size(); i++) {
            for (Var read : events.get(i).reads()) {
                lastUse.put(read, i);
            }
        }
        claim(Var.SAMPLE_RATE, 0);
        for (int i = 0; i < events.size(); i++) {
            for (Var written : events.get(i).writes()) {
                claim(written, i);
            }
        }
    }

    /** Something that reads variables and then writes others. */
    private record Event(List<Var> reads, List<Var> writes) {}

    private void add(Statement statement, List<Event> events) {
        if (statement instanceof Statement.Rows rows) {
            addRows(rows, events);
            return;
        }
        if (statement instanceof Statement.Loop loop) {
            addInside(loop.kernel(), events);
        }
        events.add(new Event(statement.reads(), statement.writes()));
    }

    /** All that a row reads from outside is needed again by the next, but for the sound in a series. */
    private void addRows(Statement.Rows rows, List<Event> events) {
        List<Var> kept = new ArrayList<>(rows.cells());
        kept.add(rows.index());
        kept.forEach(column -> indexes.put(column, rows.index()));
        kept.addAll(rows.summed() ? rows.writes() : List.of());
        events.add(new Event(List.of(), List.copyOf(kept)));
        rows.row().statements().forEach(statement -> add(statement, events));
        events.add(new Event(List.of(rows.result()), rows.writes()));
        rows.reads().stream().skip(rows.summed() ? 0 : 1).forEach(kept::add);
        events.add(new Event(kept, List.of()));
    }

    /** States are needed from the start of a kernel to its end. */
    private static void addInside(Kernel kernel, List<Event> events) {
        List<Var> memory = Lists.concat(
                Lists.map(kernel.states(), Kernel.State::variable), Lists.map(kernel.lines(), Kernel.Line::variable));
        events.add(new Event(List.of(), memory));
        for (Step step : kernel.steps()) {
            step.equations()
                    .forEach(equation ->
                            events.add(new Event(equation.value().variables().toList(), List.of(equation.variable()))));
            if (step instanceof Iteration) {
                // The next round reads everything again.
                events.add(new Event(step.expressions().flatMap(Expr::variables).toList(), List.of()));
            }
        }
        events.add(new Event(
                Lists.concat(memory, kernel.results().flatMap(Expr::variables).toList()), List.of()));
    }

    private void claim(Var variable, int at) {
        if (names.containsKey(variable)) {
            return; // A solver writes it again.
        }
        lastUse.putIfAbsent(variable, at + 1);
        String name = reusable.test(variable) || indexes.containsKey(variable) ? variable.name() : variable.fullName();
        boolean own = distinguished.test(variable);
        name = own || holders.containsKey(name) ? name : "value1";
        for (int attempt = 1; !isFree(name, variable, at); attempt++) {
            name = own
                    ? variable.fullName() + (attempt == 1 ? "" : attempt == 2 ? "Value" : "Value" + (attempt - 1))
                    : "value" + attempt;
        }
        positions.put(variable, names.size());
        names.put(variable, name);
        holders.put(name, variable);
    }

    private boolean isFree(String name, Var claimant, int at) {
        Var holder = holders.get(name);
        if (holder == null) {
            return !reserved.contains(name);
        }
        return reusable.test(claimant) && reusable.test(holder) && lastUse.getOrDefault(holder, 0) <= at;
    }

    public String of(Var variable) {
        return Objects.requireNonNull(names.get(variable), variable::toString);
    }

    /** What counts the rows, if the variable stands for a column. */
    public Optional<Var> indexOf(Var variable) {
        return Optional.ofNullable(indexes.get(variable)).filter(index -> !index.equals(variable));
    }

    /** How many variables are made before this one. */
    public int position(Var variable) {
        return Objects.requireNonNull(positions.get(variable));
    }

    /** Every name, once, in order of first use. */
    public List<String> all() {
        return names.values().stream().distinct().toList();
    }
}

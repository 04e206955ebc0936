package dev.polesmith.form;

import dev.polesmith.kernel.Structure;
import dev.polesmith.kernel.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One way to run a structure. It remembers its recent systems, since a control leaves most sections as they are. */
final class Candidate {
    private static final int REMEMBERED = 8;

    private final List<Statement> statements;
    private final Set<Var> inputs = new LinkedHashSet<>();
    private final Map<List<Double>, Optional<Transfer>> systems = new HashMap<>();

    Candidate(List<Statement> statements) {
        this.statements = statements;
    }

    List<Statement> statements() {
        return statements;
    }

    /** The system for the circuit's variables as the host has them; empty if its rounded poles are unstable. */
    Optional<Transfer> system(Structure structure, Precision host, Map<Var, Double> numbers) {
        List<Double> key = new ArrayList<>();
        for (Var input : inputs()) {
            key.add(numbers.get(input));
        }
        if (systems.size() > REMEMBERED) {
            systems.clear();
        }
        return systems.computeIfAbsent(key, unknown -> {
            StateSpace system = Linearizer.of(structure, statements, host, numbers);
            return system.isStable() ? Optional.of(Transfer.of(system, host)) : Optional.empty();
        });
    }

    /** What the statements read from outside. A host's own filter may read the rate unasked. */
    private Set<Var> inputs() {
        if (inputs.isEmpty()) {
            inputs.add(Var.SAMPLE_RATE);
            statements.forEach(statement -> inputs.addAll(statement.reads()));
            statements.forEach(statement -> statement.writes().forEach(inputs::remove));
        }
        return inputs;
    }
}

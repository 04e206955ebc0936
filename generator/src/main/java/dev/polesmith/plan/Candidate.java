package dev.polesmith.plan;

import dev.polesmith.kernel.Dialect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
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
    private final List<Statement> model;
    private final Set<Var> inputs = new LinkedHashSet<>();
    private final Map<List<Double>, Optional<TransferPolynomials>> systems = new HashMap<>();
    private List<Var> reads = List.of();
    private final Set<Dialect.Care> cares;

    Candidate(List<Statement> statements) {
        this(statements, statements, Set.of());
    }

    /** The model is what the error is estimated from, and is linear. */
    Candidate(List<Statement> statements, List<Statement> model, Set<Dialect.Care> cares) {
        this.statements = statements;
        this.model = model;
        this.cares = cares;
    }

    boolean takes(Dialect.Care care) {
        return cares.contains(care);
    }

    List<Statement> statements() {
        return statements;
    }

    /** Whether both are loops, or differ only in what they work out once the rate is known. They then cost about the same. */
    boolean isPricedAs(Candidate other) {
        return (isLoop() && other.isLoop()) || (callsTheSameAs(other) && repeated() == other.repeated());
    }

    /** Whether the two differ only in how they tune the host's filters. */
    boolean callsTheSameAs(Candidate other) {
        return !isLoop() && !other.isLoop() && opcodes().equals(other.opcodes());
    }

    private boolean isLoop() {
        return statements.stream().anyMatch(Statement.Loop.class::isInstance);
    }

    private List<HostOpcode> opcodes() {
        return Lists.map(Lists.only(Statement.Call.class, statements), Statement.Call::opcode);
    }

    private long repeated() {
        return statements.stream()
                .filter(statement -> !statement.rate().atMost(Rate.SETUP))
                .count();
    }

    /** The system for the circuit's variables as the host has them; empty if its rounded poles are unstable. */
    Optional<TransferPolynomials> system(Element structure, Precision host, Map<Var, Double> numbers) {
        List<Double> key = Lists.map(inputs(), numbers::get);
        if (systems.size() > REMEMBERED) {
            systems.clear();
        }
        return systems.computeIfAbsent(key, unknown -> {
            StateSpace system = Linearizer.of(structure, model, host, numbers);
            return Optional.of(TransferPolynomials.of(system, host)).filter(TransferPolynomials::isStable);
        });
    }

    /** What the statements or their model read. */
    List<Var> reads() {
        if (reads.isEmpty()) {
            reads = Lists.concat(inputs(), Lists.flatMap(statements, Statement::reads));
        }
        return reads;
    }

    /** What the statements read from outside. A host's own filter may read the rate unasked. */
    private Set<Var> inputs() {
        if (inputs.isEmpty()) {
            inputs.add(Var.SAMPLE_RATE);
            model.forEach(statement -> inputs.addAll(statement.reads()));
            model.forEach(statement -> statement.writes().forEach(inputs::remove));
        }
        return inputs;
    }

    /** Whether all of its coefficients are constants. */
    boolean isFolded() {
        return reads().stream()
                .allMatch(read -> read.rate() == Rate.CONSTANT || read.isSound() || read.equals(Var.SAMPLE_RATE));
    }
}

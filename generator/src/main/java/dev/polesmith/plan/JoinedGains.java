package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Repetition;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Joins the gains of linear sections in series into one, after the last of them, which saves a multiplication in each
 * of the others. The signal between them is larger than it would be, which costs a float no precision.
 */
final class JoinedGains {
    /** With more, the product of a low filter's gains might underflow. */
    private static final int LONGEST_RUN = 4;

    private JoinedGains() {}

    /** A section's loop, and the factor that its last statement applies. */
    private record Scaled(List<Statement> before, Statement.Loop loop, Expr gain) {}

    /** {@code structures} has the statements of each of the circuit's steps. */
    static List<List<Statement>> joined(Circuit circuit, List<List<Statement>> structures) {
        List<Expr> read = new ArrayList<>(circuit.outputs());
        circuit.steps().forEach(step -> read.addAll(Lists.map(step.equations(), Equation::value)));
        read.addAll(Lists.map(circuit.structures(), Element::input));
        // A gain is not carried from one row into the next.
        Lists.flatMap(circuit.repetitions(), Repetition::rows)
                .forEach(row -> read.addAll(List.of(row.input(), row.output())));
        Map<Var, Long> readers = read.stream()
                .flatMap(Expr::variables)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<List<Statement>> joined = new ArrayList<>(structures);
        List<Expr> owed = new ArrayList<>();
        for (int i = 0; i < structures.size(); i++) {
            Optional<Scaled> scaled = scaled(circuit.steps().get(i), structures.get(i));
            if (scaled.isEmpty()) {
                continue;
            }
            Circuit.Step step = circuit.steps().get(i);
            Var output = element(step).output();
            owed.add(scaled.get().gain());
            List<Statement> statements = new ArrayList<>(scaled.get().before());
            Statement.Loop loop = scaled.get().loop();
            if (owed.size() < LONGEST_RUN
                    && readers.getOrDefault(output, 0L) == 1
                    && i + 1 < structures.size()
                    && scaled(circuit.steps().get(i + 1), structures.get(i + 1)).isPresent()
                    && output.equals(element(circuit.steps().get(i + 1)).input())) {
                statements.add(new Statement.Loop(loop.kernel().giving(output), loop.settled()));
            } else {
                Scope scope = new Scope(step.tag(), equation -> statements.add(new Statement.Let(equation)));
                Expr gain = scope.let("joinedGain", owed.stream().reduce(Expr.ONE, Expr::times));
                statements.add(loop);
                statements.add(
                        new Statement.Let(output, gain.times(loop.writes().get(0))));
                owed.clear();
            }
            joined.set(i, statements);
        }
        return joined;
    }

    private static Element element(Circuit.Step step) {
        return step.structure().orElseThrow();
    }

    private static Optional<Scaled> scaled(Circuit.Step step, List<Statement> statements) {
        int last = statements.size() - 1;
        return step.structure().filter(LinearSection.class::isInstance).isPresent()
                        && last > 0
                        && statements.get(last - 1) instanceof Statement.Loop loop
                        && statements.get(last) instanceof Statement.Let let
                        && let.value() instanceof Expr.Apply product
                        && product.is(Op.MULTIPLY)
                        && product.left().rate().atMost(Rate.SETUP)
                        && product.right().equals(loop.writes().get(0))
                ? Optional.of(new Scaled(statements.subList(0, last - 1), loop, product.left()))
                : Optional.empty();
    }
}

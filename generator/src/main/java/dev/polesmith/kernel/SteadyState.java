package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A linear diagram's signals under constant inputs, as weights on its sources, by Gauss and Jordan's elimination. */
final class SteadyState {
    /** A longer weight gets a name. A shorter one is then worked out only where a filter is reset. */
    private static final int MOST_OPERATIONS = 8;

    private final Diagram diagram;
    private final DiagramKernel kernel;
    private final Labels labels;

    /** Each is a weighted sum of signals that comes to zero, by the block that it comes from. */
    private final Map<Integer, Map<Integer, Expr>> open = new LinkedHashMap<>();

    /** Each signal as a weighted sum of others. */
    private final Map<Integer, Map<Integer, Expr>> solved = new LinkedHashMap<>();

    private record Pivot(int row, int signal, int rank) {}

    SteadyState(DiagramKernel kernel, Scope scope) {
        this.diagram = kernel.topology().diagram();
        this.kernel = kernel;
        this.labels = new Labels(scope);
        for (int index : diagram.where(kind -> kind.role() != Block.Role.SOURCE)) {
            // An integrator rests where it reads zero, and a high-pass gives zero.
            Map<Integer, Expr> row = diagram.kind(index) == Block.Kind.HIGHPASS ? new TreeMap<>() : links(index);
            add(row, diagram.kind(index).integrates() ? Map.of() : Map.of(index, Expr.ONE), Expr.of(-1));
            open.put(index, row);
        }
        for (Optional<Pivot> pivot = pivot(); pivot.isPresent(); pivot = pivot()) {
            eliminate(pivot.get());
        }
    }

    private Map<Integer, Expr> links(int index) {
        Map<Integer, Expr> row = new TreeMap<>();
        diagram.block(index).links().forEach(link -> add(row, Map.of(link.source(), Expr.ONE), kernel.weight(link)));
        return row;
    }

    private void add(Map<Integer, Expr> row, Map<Integer, Expr> other, Expr factor) {
        other.forEach((signal, weight) -> {
            Expr sum = row.getOrDefault(signal, Expr.ZERO).plus(Labels.times(factor, weight));
            row.put(signal, sum.operations().count() > MOST_OPERATIONS ? labels.let("steady", sum) : sum);
        });
        row.values().removeIf(weight -> weight.is(0));
    }

    /** A weight that cannot be zero: a lone one, a constant, or else 1 less a loop's gain. */
    private Optional<Pivot> pivot() {
        List<Pivot> pivots = new ArrayList<>();
        open.forEach((index, row) -> {
            List<Integer> unknown = row.keySet().stream()
                    .filter(signal -> diagram.kind(signal).role() != Block.Role.SOURCE)
                    .toList();
            for (int signal : unknown) {
                Expr weight = Objects.requireNonNull(row.get(signal));
                boolean sound = weight.rate() == Rate.CONSTANT && Math.abs(weight.constant()) > 1e-6;
                pivots.add(new Pivot(
                        index, signal, unknown.size() == 1 ? 0 : (sound ? 1 : 3) + (signal == index ? 0 : 1)));
            }
        });
        return pivots.stream().min(Comparator.comparingInt(Pivot::rank));
    }

    private void eliminate(Pivot pivot) {
        Map<Integer, Expr> row = Objects.requireNonNull(open.remove(pivot.row()));
        Expr divisor = Objects.requireNonNull(row.remove(pivot.signal()));
        row.replaceAll((signal, weight) -> divisor.isNegative()
                ? weight.over(divisor.negated())
                : weight.over(divisor).negated());
        for (Map<Integer, Expr> other :
                Stream.concat(open.values().stream(), solved.values().stream()).toList()) {
            Expr factor = other.remove(pivot.signal());
            add(other, factor == null ? Map.of() : row, factor == null ? Expr.ZERO : factor);
        }
        solved.put(pivot.signal(), row);
    }

    /** What these inputs give a block's signal. A constant's share is left out, so that a start on silence is from zero. */
    Expr signal(int index, List<Expr> inputs) {
        Expr sum = Expr.ZERO;
        for (Map.Entry<Integer, Expr> term :
                solved.getOrDefault(index, Map.of(index, Expr.ONE)).entrySet()) {
            sum = diagram.kind(term.getKey()) == Block.Kind.INPUT
                    ? sum.plus(Labels.times(term.getValue(), inputs.get(term.getKey())))
                    : sum;
        }
        return sum;
    }

    /** What a block's state or its delay line holds. */
    Expr memory(int index, List<Expr> inputs) {
        if (diagram.kind(index) != Block.Kind.HIGHPASS) {
            return signal(index, inputs);
        }
        return diagram.block(index).links().stream()
                .map(link -> Labels.times(kernel.weight(link), signal(link.source(), inputs)))
                .reduce(Expr.ZERO, Expr::plus);
    }
}

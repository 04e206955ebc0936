package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;

/** A linear diagram's signals under constant inputs, as weights on its sources, by Gauss and Jordan's elimination. */
final class SteadyState {
    /** A longer weight gets a name. A shorter one is then worked out only where a filter is reset. */
    private static final int MOST_OPERATIONS = 8;

    private static final double LEAST_PIVOT = 1e-6;

    private final Diagram diagram;
    private final DiagramKernel kernel;
    private final Labels labels;
    private final List<Setting> settings;

    /** Each is a weighted sum of signals that comes to zero, by the block that it comes from. */
    private final Map<Integer, Map<Integer, Weight>> open = new LinkedHashMap<>();

    /** Each signal as a weighted sum of others. */
    private final Map<Integer, Map<Integer, Weight>> solved = new LinkedHashMap<>();

    /** Whether a weight that some setting takes to zero had to be divided by. */
    private boolean mayFail;

    private record Pivot(int row, int signal, int rank) {}

    /** A formula, and its value at each of the settings. */
    private record Weight(Expr formula, List<Double> values) {
        Weight with(Expr result, Weight other, DoubleBinaryOperator operator) {
            return new Weight(
                    result,
                    Lists.generate(values.size(), i -> operator.applyAsDouble(values.get(i), other.values.get(i))));
        }

        boolean staysClearOfZero() {
            return values.stream().allMatch(value -> value * Math.signum(values.get(0)) > LEAST_PIVOT);
        }
    }

    /** The settings show which weights are safe to divide by. */
    SteadyState(DiagramKernel kernel, Scope scope, List<Setting> settings) {
        this.diagram = kernel.topology().diagram();
        this.kernel = kernel;
        this.labels = new Labels(scope);
        this.settings = settings;
        for (int index : diagram.where(kind -> kind.role() != Block.Role.SOURCE)) {
            // An integrator rests where it reads zero, and a high-pass gives zero.
            Map<Integer, Weight> row = diagram.kind(index) == Block.Kind.HIGHPASS ? new TreeMap<>() : links(index);
            add(row, diagram.kind(index).integrates() ? Map.of() : Map.of(index, fixed(1)), fixed(-1));
            open.put(index, row);
        }
        for (Optional<Pivot> pivot = pivot(); pivot.isPresent(); pivot = pivot()) {
            eliminate(pivot.get());
        }
    }

    private Weight fixed(double value) {
        return new Weight(Expr.of(value), Collections.nCopies(settings.size(), value));
    }

    private Map<Integer, Weight> links(int index) {
        Map<Integer, Weight> row = new TreeMap<>();
        for (Block.Link link : diagram.block(index).links()) {
            add(
                    row,
                    Map.of(link.source(), fixed(1)),
                    new Weight(kernel.weight(link), Lists.map(settings, link.weight()::at)));
        }
        return row;
    }

    private void add(Map<Integer, Weight> total, Map<Integer, Weight> terms, Weight factor) {
        terms.forEach((signal, weight) -> {
            Weight earlier = total.getOrDefault(signal, fixed(0));
            Weight term = factor.with(Labels.times(factor.formula(), weight.formula()), weight, (a, b) -> a * b);
            Expr sum = earlier.formula().plus(term.formula());
            total.put(
                    signal,
                    earlier.with(
                            sum.operations().count() > MOST_OPERATIONS ? labels.let("steady", sum) : sum,
                            term,
                            Double::sum));
        });
        total.values().removeIf(weight -> weight.formula().is(0));
    }

    /** A weight that cannot be zero: a lone one, a constant, or one that no setting takes near it. */
    private Optional<Pivot> pivot() {
        List<Pivot> pivots = new ArrayList<>();
        open.forEach((index, row) -> {
            List<Integer> unknown =
                    Lists.filter(row.keySet(), signal -> diagram.kind(signal).role() != Block.Role.SOURCE);
            for (int signal : unknown) {
                Weight weight = Objects.requireNonNull(row.get(signal));
                int doubt = !weight.staysClearOfZero() ? 5 : weight.formula().rate() == Rate.CONSTANT ? 1 : 3;
                pivots.add(new Pivot(
                        index, signal, unknown.size() == 1 && doubt < 5 ? 0 : doubt + (signal == index ? 0 : 1)));
            }
        });
        return pivots.stream().min(Comparator.comparingInt(Pivot::rank));
    }

    private void eliminate(Pivot pivot) {
        Map<Integer, Weight> row = Objects.requireNonNull(open.remove(pivot.row()));
        Weight divisor = Objects.requireNonNull(row.remove(pivot.signal()));
        Expr below = divisor.formula();
        mayFail |= !divisor.staysClearOfZero() && !diagram.shipped();
        row.replaceAll((signal, weight) -> weight.with(
                below.isNegative()
                        ? weight.formula().over(below.negated())
                        : weight.formula().over(below).negated(),
                divisor,
                (a, b) -> -a / b));
        for (Map<Integer, Weight> reader : Lists.concat(open.values(), solved.values())) {
            Weight factor = reader.remove(pivot.signal());
            if (factor != null) {
                add(reader, row, factor);
            }
        }
        solved.put(pivot.signal(), row);
    }

    /** What these inputs give a block's signal. A constant's share is left out, so that a start on silence is from zero. */
    Expr signal(int index, List<Expr> inputs) {
        Expr sum = Expr.ZERO;
        for (Map.Entry<Integer, Weight> term :
                solved.getOrDefault(index, Map.of(index, fixed(1))).entrySet()) {
            Expr weight = term.getValue().formula();
            if (diagram.kind(term.getKey()) == Block.Kind.INPUT) {
                sum = sum.plus(Labels.times(mayFail ? Op.FINITE.of(weight) : weight, inputs.get(term.getKey())));
            }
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

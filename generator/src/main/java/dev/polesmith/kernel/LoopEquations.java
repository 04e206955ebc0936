package dev.polesmith.kernel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Equations of the form unknown = start + scale (rest + a weighted sum of unknowns), from which unknowns are eliminated one by one. */
final class LoopEquations {
    private final Labels labels;
    private final IntFunction<String> names;
    private final Map<Integer, Row> open = new LinkedHashMap<>();
    private final Map<Integer, Row> eliminated = new HashMap<>();

    /** One equation. */
    static final class Row {
        private final Expr scale;
        private final Map<Integer, Expr> weights = new LinkedHashMap<>();
        private Expr rest;
        private Expr start = Expr.ZERO;
        private Expr step = Expr.ZERO;

        Row(Expr scale, Expr rest) {
            this.scale = scale;
            this.rest = rest;
        }

        Expr rest() {
            return rest;
        }

        void startAt(Expr value) {
            start = value;
        }

        /** What the last unknown adds to its start, once it has been eliminated. */
        Expr step() {
            return step;
        }

        Map<Integer, Expr> weights() {
            return weights;
        }

        void add(int unknown, Expr weight) {
            weights.compute(unknown, (key, earlier) -> earlier == null ? weight : Labels.plus(earlier, weight));
        }
    }

    LoopEquations(Labels labels, IntFunction<String> names) {
        this.labels = labels;
        this.names = names;
    }

    Row add(int unknown, Expr scale, Expr rest) {
        Row row = new Row(scale, rest);
        open.put(unknown, row);
        return row;
    }

    /** An equation that is left, with its parts named. */
    Row remaining(int unknown) {
        Row row = Objects.requireNonNull(open.get(unknown));
        row.rest = labels.let(names.apply(unknown) + " target", row.rest);
        row.weights.replaceAll((source, weight) -> labels.let(
                names.apply(unknown) + (source == unknown ? " loop gain" : " from " + names.apply(source)), weight));
        return row;
    }

    /**
     * Puts the unknown's equation into all that read it, and returns the part of it that no later unknown gives. For the
     * last one, that is its value.
     */
    Expr eliminate(int unknown) {
        Row row = Objects.requireNonNull(open.remove(unknown));
        String name = names.apply(unknown);
        Expr own = row.weights.remove(unknown);
        Expr divisor = own == null ? Expr.ONE : Expr.ONE.minus(Labels.times(row.scale, own));
        Expr gain = own == null ? row.scale : labels.let(name + " gain", row.scale.over(divisor));
        Expr part = Labels.times(gain, row.rest);
        if (!row.start.is(0)) {
            // The unknown and its step each get a weight of their own for the start, since either may be far less than
            // it.
            part = labels.let(name + " drive", part);
            Expr decay = own == null ? Expr.ZERO : labels.let(name + " decay", Labels.times(gain, own));
            row.step = Labels.plus(part, Labels.times(decay, row.start));
            Expr kept = Labels.times(labels.let(name + " keep", Expr.ONE.over(divisor)), row.start);
            part = Labels.plus(labels.let(name + " kept", kept), part);
        } else {
            row.step = part;
        }
        Row solved = new Row(Expr.ONE, open.isEmpty() ? part : labels.let(name + " part", part));
        row.weights.forEach((source, weight) -> solved.add(
                source,
                labels.let(
                        name + (row.weights.size() == 1 ? " slope" : " from " + names.apply(source)),
                        Labels.times(gain, weight))));
        for (Row reader : open.values()) {
            Expr weight = reader.weights.remove(unknown);
            if (weight != null) {
                Expr share = weight instanceof Expr.Num ? weight : labels.let(name + " share", weight);
                reader.rest = Labels.plus(reader.rest, Labels.times(share, solved.rest));
                solved.weights.forEach((source, slope) -> reader.add(source, Labels.times(share, slope)));
            }
        }
        eliminated.put(unknown, solved);
        return solved.rest;
    }

    /** Eliminates them all in this order, and works back. The values get this word after their names. */
    List<Expr> solve(List<Integer> order, String word) {
        order.forEach(this::eliminate);
        return workBack(order, word, Map.of());
    }

    /** The values of unknowns that were eliminated in this order, once those of all later ones that they read are known. */
    List<Expr> workBack(List<Integer> order, String word, Map<Integer, Expr> known) {
        Map<Integer, Expr> values = new HashMap<>(known);
        for (int i = order.size() - 1; i >= 0; i--) {
            Row row = Objects.requireNonNull(eliminated.get(order.get(i)));
            Expr value = row.rest;
            for (Map.Entry<Integer, Expr> term : row.weights.entrySet()) {
                value = value.plus(Labels.times(term.getValue(), Objects.requireNonNull(values.get(term.getKey()))));
            }
            values.put(order.get(i), labels.let(names.apply(order.get(i)) + " " + word, value));
        }
        return order.stream().map(values::get).toList();
    }
}

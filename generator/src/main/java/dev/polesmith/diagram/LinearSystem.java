package dev.polesmith.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Sparse equations x[i] = b[i] + the sum of a[i][j] x[j], eliminated in a given order. */
public final class LinearSystem<T> {
    private final Arithmetic<T> math;
    private final List<Integer> order;
    private final List<T> pivots = new ArrayList<>();

    /** For each unknown in order, its weights on later unknowns, and theirs on it, as they are when it is eliminated. */
    private final List<Map<Integer, T>> rows = new ArrayList<>();

    private final List<Map<Integer, T>> columns = new ArrayList<>();

    /** The function gives a row of weights. Those on unknowns that are not in the order are left out. */
    public LinearSystem(Arithmetic<T> math, List<Integer> order, IntFunction<Map<Integer, T>> weights) {
        this.math = math;
        this.order = order;
        Map<Integer, Map<Integer, T>> left = new LinkedHashMap<>();
        order.forEach(unknown -> left.put(unknown, new TreeMap<>(weights.apply(unknown))));
        left.values().forEach(row -> row.keySet().retainAll(left.keySet()));
        for (int unknown : order) {
            Map<Integer, T> row = Objects.requireNonNull(left.remove(unknown));
            T own = row.remove(unknown);
            T pivot = own == null ? math.of(1) : math.minus(math.of(1), own);
            Map<Integer, T> column = new TreeMap<>();
            left.forEach((reader, other) -> {
                T weight = other.remove(unknown);
                if (weight != null) {
                    T share = own == null ? weight : math.over(weight, pivot);
                    column.put(reader, weight);
                    row.forEach((source, value) -> other.merge(source, math.times(share, value), math::plus));
                }
            });
            pivots.add(pivot);
            rows.add(row);
            columns.add(column);
        }
    }

    /** In the order of the unknowns. Each is 1 less the gain around its loop, and their product is the determinant. */
    public List<T> pivots() {
        return pivots;
    }

    /** The unknowns that are not zero, for these values of b. */
    public Map<Integer, T> solve(Map<Integer, T> given) {
        return sweep(given, columns, rows);
    }

    /** How much of a change in each b reaches one unknown. */
    public Map<Integer, T> sensitivities(int unknown) {
        return sweep(Map.of(unknown, math.of(1)), rows, columns);
    }

    private Map<Integer, T> sweep(Map<Integer, T> given, List<Map<Integer, T>> forward, List<Map<Integer, T>> back) {
        Map<Integer, T> x = new HashMap<>(given);
        for (int i = 0; i < order.size(); i++) {
            T value = x.get(order.get(i));
            if (value != null) {
                T part = math.over(value, pivots.get(i));
                forward.get(i).forEach((later, weight) -> x.merge(later, math.times(weight, part), math::plus));
            }
        }
        for (int i = order.size() - 1; i >= 0; i--) {
            for (Map.Entry<Integer, T> term : back.get(i).entrySet()) {
                T later = x.get(term.getKey());
                if (later != null) {
                    x.merge(order.get(i), math.times(term.getValue(), later), math::plus);
                }
            }
            T pivot = pivots.get(i);
            x.computeIfPresent(order.get(i), (unknown, sum) -> math.over(sum, pivot));
        }
        return x;
    }
}

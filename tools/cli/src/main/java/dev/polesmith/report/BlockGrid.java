package dev.polesmith.report;

import dev.polesmith.diagram.FeedbackLoops;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Puts a diagram's nodes in columns and rows: its blocks, and after them an end for each output. A signal keeps its
 * row up to its last reader, so no wire runs through a block. Feedback runs in lanes below the rows.
 */
final class BlockGrid {
    private final List<List<Integer>> sources;
    private final int[] columns;
    private final int[] rows;
    private final Map<Integer, Integer> lanes = new HashMap<>();

    BlockGrid(Diagram diagram) {
        int blocks = diagram.blocks().size();
        sources = Lists.concat(Lists.map(diagram.blocks(), Block::sources), Lists.map(diagram.outputs(), List::of));
        columns = new int[sources.size()];
        rows = new int[sources.size()];
        List<List<Integer>> forward = ForwardLinks.of(sources, node -> diagram.kind(node) == Block.Kind.DELAY);
        for (FeedbackLoops.Group group : FeedbackLoops.among(diagram.all(), forward::get)) {
            int node = group.blocks().get(0);
            columns[node] = diagram.kind(node) == Block.Kind.INPUT
                    ? 0
                    : 1
                            + forward.get(node).stream()
                                    .mapToInt(this::column)
                                    .max()
                                    .orElse(0);
        }
        Arrays.fill(columns, blocks, columns.length, IntStream.of(columns).max().orElse(0) + 1);
        diagram.where(Block.Kind.ONE::equals)
                .forEach(one -> columns[one] = readers(one).min().orElse(1) - 1);
        chooseRows();
        chooseLanes();
    }

    List<Integer> nodes() {
        return Lists.generate(sources.size(), node -> node);
    }

    List<Integer> inColumn(int column) {
        return Lists.filter(nodes(), node -> columns[node] == column);
    }

    List<Integer> sources(int node) {
        return sources.get(node);
    }

    int column(int node) {
        return columns[node];
    }

    int row(int node) {
        return rows[node];
    }

    int columns() {
        return columns[columns.length - 1] + 1;
    }

    int rows() {
        return IntStream.of(rows).max().orElse(0) + 1;
    }

    boolean feedsBack(int source, int reader) {
        return columns[source] >= columns[reader];
    }

    /** Counted from the top, or -1 for a signal that is not fed back. */
    int lane(int source) {
        return lanes.getOrDefault(source, -1);
    }

    /** The columns of its readers. */
    private IntStream readers(int source) {
        return IntStream.range(0, sources.size())
                .filter(node -> sources.get(node).contains(source))
                .map(this::column);
    }

    /** The first column in which its row is free again. */
    private int end(int node) {
        return Math.max(columns[node] + 1, readers(node).max().orElse(0));
    }

    /** A node takes over the row of a signal that ends in it, or else the nearest one that is free. */
    private void chooseRows() {
        Map<Integer, Integer> owners = new HashMap<>();
        for (int column = 0; column < columns(); column++) {
            int here = column;
            List<Integer> left = new ArrayList<>();
            for (int node : inColumn(column)) {
                sources.get(node).stream()
                        .filter(source -> !feedsBack(source, node)
                                && end(source) == here
                                && source.equals(owners.get(rows[source])))
                        .min(Comparator.comparingInt(this::row))
                        .ifPresentOrElse(source -> place(node, rows[source], owners), () -> left.add(node));
            }
            for (int node : left) {
                double wanted = sources.get(node).stream()
                        .filter(source -> !feedsBack(source, node))
                        .mapToInt(this::row)
                        .average()
                        .orElse(0);
                int row = Collections.min(
                        Lists.filter(
                                Lists.generate(owners.size() + 1, each -> each),
                                each -> Optional.ofNullable(owners.get(each))
                                                .map(this::end)
                                                .orElse(-1)
                                        < here),
                        Comparator.comparingDouble(each -> Math.abs(each - wanted)));
                place(node, row, owners);
            }
        }
    }

    private void place(int node, int row, Map<Integer, Integer> owners) {
        rows[node] = row;
        owners.put(row, node);
    }

    /** Short loops lie inside long ones. */
    private void chooseLanes() {
        IntUnaryOperator first = source -> readers(source).min().orElse(Integer.MAX_VALUE);
        List<Integer> fed = nodes().stream()
                .filter(node -> first.applyAsInt(node) <= columns[node])
                .sorted(Comparator.comparingInt(node -> columns[node] - first.applyAsInt(node)))
                .toList();
        for (int source : fed) {
            List<Integer> taken = fed.stream()
                    .filter(other ->
                            first.applyAsInt(other) <= columns[source] && first.applyAsInt(source) <= columns[other])
                    .map(this::lane)
                    .toList();
            lanes.put(
                    source,
                    IntStream.iterate(0, lane -> lane + 1)
                            .filter(lane -> !taken.contains(lane))
                            .findFirst()
                            .orElseThrow());
        }
    }
}

package dev.polesmith.diagram;

import dev.polesmith.spec.Diagram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The order in which a diagram's unknowns are eliminated. Within a loop, the next is the one that adds the fewest terms
 * (Markowitz's rule), and of equals the first on the sound's way. Last come the shapers, or else the loop's entry.
 */
public final class EliminationOrder {
    private EliminationOrder() {}

    /** For one sample. */
    public static List<Integer> instant(Diagram diagram) {
        return FeedbackLoops.instant(diagram, diagram.all()).stream()
                .flatMap(group -> of(
                        diagram,
                        group.blocks(),
                        group.blocks().stream()
                                .filter(index -> diagram.kind(index).needsSolver())
                                .toList())
                        .stream())
                .toList();
    }

    /** For one frequency, at which delays are factors too. */
    public static List<Integer> steady(Diagram diagram) {
        return FeedbackLoops.all(diagram).stream()
                .flatMap(group -> of(diagram, group.blocks(), List.of()).stream())
                .toList();
    }

    private static List<Integer> of(Diagram diagram, List<Integer> loop, List<Integer> shapers) {
        Map<Integer, Set<Integer>> sources = new HashMap<>();
        loop.forEach(index -> sources.put(
                index,
                diagram.block(index).sources().stream()
                        .filter(loop::contains)
                        .collect(Collectors.toCollection(HashSet::new))));
        int entry = loop.stream()
                .filter(index -> !loop.containsAll(diagram.block(index).sources()))
                .findFirst()
                .orElse(loop.get(0));
        List<Integer> last = shapers.isEmpty() ? List.of(entry) : shapers;
        List<Integer> left = downstream(diagram, loop, last);
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Map<Integer, Integer> readers = new HashMap<>();
            sources.forEach((index, read) ->
                    read.forEach(source -> readers.merge(source, source.equals(index) ? 0 : 1, Integer::sum)));
            Integer next = Collections.min(
                    left,
                    Comparator.comparingLong(index -> readers.getOrDefault(index, 0)
                            * sources.getOrDefault(index, Set.of()).stream()
                                    .filter(source -> !source.equals(index))
                                    .count()));
            Set<Integer> inherited = Objects.requireNonNull(sources.remove(next));
            inherited.remove(next);
            sources.values().forEach(read -> read.addAll(read.remove(next) ? inherited : Set.of()));
            left.remove(next);
            order.add(next);
        }
        order.addAll(last);
        return order;
    }

    /** The loop's other blocks, nearest to these first. */
    private static List<Integer> downstream(Diagram diagram, List<Integer> loop, List<Integer> starts) {
        List<Integer> found = new ArrayList<>(starts);
        for (int i = 0; i < found.size(); i++) {
            for (int index : loop) {
                if (diagram.block(index).sources().contains(found.get(i)) && !found.contains(index)) {
                    found.add(index);
                }
            }
        }
        return new ArrayList<>(found.subList(starts.size(), found.size()));
    }
}

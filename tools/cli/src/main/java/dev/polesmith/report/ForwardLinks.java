package dev.polesmith.report;

import dev.polesmith.diagram.FeedbackLoops;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Chooses which of a diagram's links run from left to right. The others are drawn as feedback. */
final class ForwardLinks {
    private final List<List<Integer>> sources;
    private final List<List<Integer>> forward;

    private record Link(int source, int reader) {}

    private ForwardLinks(List<List<Integer>> sources) {
        this.sources = sources;
        this.forward = Lists.map(sources, ArrayList::new);
    }

    /** For each node, those of its sources that stand before it. The test tells a delay line. */
    static List<List<Integer>> of(List<List<Integer>> sources, Predicate<Integer> isDelay) {
        ForwardLinks links = new ForwardLinks(sources);
        FeedbackLoops.among(links.nodes(), sources::get).stream()
                .filter(FeedbackLoops.Group::isLoop)
                .forEach(
                        loop -> links.open(loop.blocks(), loop.blocks().stream().anyMatch(isDelay)));
        return links.forward;
    }

    private List<Integer> nodes() {
        return Lists.generate(sources.size(), node -> node);
    }

    private List<Integer> readers(int source) {
        return Lists.filter(nodes(), node -> sources.get(node).contains(source));
    }

    /**
     * Cuts each link that leads no further from where the sound enters, and then puts back those that close no loop.
     * Delay lines that are each fed from outside stay side by side.
     */
    private void open(List<Integer> loop, boolean delays) {
        List<Integer> entries = Lists.filter(loop, node -> !loop.containsAll(sources.get(node)));
        Map<Integer, Integer> depth = steps(entries, node -> Lists.filter(readers(node), loop::contains));
        Map<Integer, Integer> toExit =
                steps(Lists.filter(loop, node -> !loop.containsAll(readers(node))), sources::get);
        List<Link> cut = loop.stream()
                .flatMap(reader ->
                        sources.get(reader).stream().filter(loop::contains).map(source -> new Link(source, reader)))
                .filter(link -> depth.getOrDefault(link.source(), 0) >= depth.getOrDefault(link.reader(), 0))
                .sorted(Comparator.comparingInt(link -> -toExit.getOrDefault(link.source(), 0)))
                .toList();
        cut.forEach(link -> forward.get(link.reader()).removeAll(List.of(link.source())));
        for (Link link : cut) {
            if (!(delays && entries.contains(link.reader()))
                    && !steps(List.of(link.source()), forward::get).containsKey(link.reader())) {
                forward.get(link.reader()).add(link.source());
            }
        }
    }

    /** The fewest steps from the starts to each node that they reach. */
    private static Map<Integer, Integer> steps(List<Integer> starts, Function<Integer, List<Integer>> next) {
        Map<Integer, Integer> steps = new HashMap<>();
        List<Integer> front = starts;
        for (int step = 0; !front.isEmpty(); step++) {
            for (int node : front) {
                steps.put(node, step);
            }
            front = front.stream()
                    .map(next)
                    .flatMap(List::stream)
                    .distinct()
                    .filter(node -> !steps.containsKey(node))
                    .toList();
        }
        return steps;
    }
}

package dev.polesmith.diagram;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The integrators and low-passes that feed an integrator, directly or through sums, in a linear loop without delay. Near half the rate such a signal is the
 * small difference of a state and its step, and the next integrator would multiply the rounding of that by a huge g.
 *
 * @param pivots those that a loop can be solved for, so that their signals need not come from that difference
 * @param loose the others, and the integrators that they feed
 */
public record IntegratorChains(Set<Integer> pivots, Set<Integer> loose) {
    public static final IntegratorChains NONE = new IntegratorChains(Set.of(), Set.of());

    /** The share of the rate below which such a difference is accurate enough. */
    private static final double HIGH = 0.45;

    private static final Set<Block.Kind> STEPPING = Set.of(Block.Kind.INTEGRATE, Block.Kind.LOWPASS);

    /**
     * A pivot speeds up a loop that holds others. It slows down a loop that it opens alone, which therefore gets one only
     * for a fixed frequency near the top at this rate: nothing is promised of a moving one there.
     */
    public static IntegratorChains of(Topology topology, double rate) {
        Diagram diagram = topology.diagram();
        Set<Integer> pivots = new HashSet<>();
        Set<Integer> loose = new HashSet<>();
        for (List<Integer> loop : topology.solved()) {
            if (loop.stream().allMatch(index -> diagram.kind(index).isLinear())) {
                Map<Integer, List<Integer>> fed = fed(diagram, loop);
                List<Integer> feeding = Lists.filter(loop, fed::containsKey);
                if (opening(diagram, loop, feeding).isPresent()
                        && loop.stream().noneMatch(index -> isFixedHigh(diagram, index, rate))) {
                    continue;
                }
                addPivots(topology, loop, feeding, pivots);
                for (int index : Lists.filter(feeding, each -> !pivots.contains(each))) {
                    loose.add(index);
                    loose.addAll(fed.getOrDefault(index, List.of()));
                }
            }
        }
        return new IntegratorChains(Set.copyOf(pivots), Set.copyOf(loose));
    }

    private static boolean isFixedHigh(Diagram diagram, int index, double rate) {
        Value tuning = diagram.block(index).tuning();
        return diagram.kind(index).role() == Block.Role.FILTER && !tuning.moves() && tuning.most() > HIGH * rate;
    }

    /** The integrators that each block feeds. One that reads its own signal is a low-pass, whose gain stays small. */
    private static Map<Integer, List<Integer>> fed(Diagram diagram, List<Integer> loop) {
        Map<Integer, List<Integer>> fed = new HashMap<>();
        for (int index : Lists.filter(loop, each -> diagram.kind(each) == Block.Kind.INTEGRATE)) {
            Set<Integer> heard = heard(diagram, index);
            heard.stream()
                    .filter(source -> !heard.contains(index) && STEPPING.contains(diagram.kind(source)))
                    .forEach(source -> fed.computeIfAbsent(source, key -> new ArrayList<>())
                            .add(index));
        }
        return fed;
    }

    /** What a block reads, itself or through sums. */
    private static Set<Integer> heard(Diagram diagram, int index) {
        Set<Integer> heard = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(diagram.block(index).sources());
        while (!open.isEmpty()) {
            int source = open.pop();
            if (heard.add(source) && diagram.kind(source) == Block.Kind.SUM) {
                open.addAll(diagram.block(source).sources());
            }
        }
        return heard;
    }

    /** A loop that none of them opens is solved for its last block, and then what is left of it. */
    private static void addPivots(Topology topology, List<Integer> loop, List<Integer> feeding, Set<Integer> pivots) {
        List<Integer> order = topology.inOrder(loop);
        Optional<Integer> pivot = opening(topology.diagram(), order, feeding);
        if (pivot.isPresent()) {
            pivots.add(pivot.get());
        } else if (!Collections.disjoint(loop, feeding)) {
            pivots.addAll(Lists.filter(feeding, order.get(order.size() - 1)::equals));
            FeedbackLoops.instant(topology.diagram(), order.subList(0, order.size() - 1)).stream()
                    .filter(FeedbackLoops.Group::isLoop)
                    .forEach(group -> addPivots(topology, group.blocks(), feeding, pivots));
        }
    }

    /** The first of some blocks without which nothing is left of a loop. */
    private static Optional<Integer> opening(Diagram diagram, List<Integer> loop, Collection<Integer> among) {
        return Lists.find(
                loop,
                index -> among.contains(index)
                        && FeedbackLoops.instant(diagram, Lists.filter(loop, other -> !other.equals(index))).stream()
                                .noneMatch(FeedbackLoops.Group::isLoop));
    }

    /** A loop's order of elimination, with its pivot last if it has one of its own. */
    public List<Integer> pivoted(Diagram diagram, List<Integer> order) {
        return opening(diagram, order, pivots)
                .map(pivot -> Lists.concat(Lists.filter(order, index -> !index.equals(pivot)), List.of(pivot)))
                .orElse(order);
    }
}

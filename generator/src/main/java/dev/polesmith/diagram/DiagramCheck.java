package dev.polesmith.diagram;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Extreme;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses a user's diagram that is past a limit, cannot be solved or can grow. */
public final class DiagramCheck {
    private static final int MAX_SHAPERS_IN_A_LOOP = 6;
    private static final int MAX_SHAPERS = 16;
    private static final int MAX_DELAYS = 16;
    private static final int MAX_LINKS = 400;

    /** Nearer to having no solution than this, a loop magnifies every rounding beyond use. */
    private static final double LEAST_PIVOT = 1e-6;

    private final Topology topology;
    private final Diagram diagram;
    private final int factor;
    private final SettingSearch search;
    private final Messages messages;

    private DiagramCheck(Topology topology, int factor, SettingSearch search, Messages messages) {
        this.topology = topology;
        this.diagram = topology.diagram();
        this.factor = factor;
        this.search = search;
        this.messages = messages;
    }

    /** Reports the first fault, if there is one. */
    public static boolean passes(Topology topology, int factor, SettingSearch search, Messages messages) {
        DiagramCheck check = new DiagramCheck(topology, factor, search, messages);
        return check.fits(check.diagram.where(Block.Kind::needsSolver), MAX_SHAPERS, "shapers")
                && check.fits(check.diagram.where(Block.Kind.DELAY::equals), MAX_DELAYS, "delays")
                && check.fits(
                        Lists.flatMap(
                                check.diagram.all(),
                                index -> Collections.nCopies(
                                        check.diagram.block(index).links().size(), index)),
                        MAX_LINKS,
                        "terms in its sums")
                && topology.solved().stream().allMatch(check::hasOneSolution)
                && topology.groups().stream().allMatch(check::staysBounded);
    }

    private boolean refuse(List<Integer> blocks, String cause, String cure) {
        messages.error(diagram.block(blocks.get(0)).place(), cause, cure);
        return false;
    }

    private boolean fits(List<Integer> blocks, int limit, String things) {
        return blocks.size() <= limit
                || refuse(
                        blocks.subList(limit, blocks.size()),
                        "this diagram has " + blocks.size() + " " + things + ", and the limit is " + limit,
                        "split it into stages");
    }

    private String subject(List<Integer> loop) {
        return "the loop through " + topology.names(loop);
    }

    private boolean hasOneSolution(List<Integer> loop) {
        List<Integer> shapers = topology.shapers(loop);
        if (loop.stream().anyMatch(index -> diagram.kind(index) == Block.Kind.PRODUCT)) {
            return refuse(
                    loop,
                    subject(loop) + " has no delay, and multiplies two signals",
                    "put `previous(...)` around a signal in it, multiply outside the loop, or move a factor that is no sound to `let`");
        }
        if (shapers.size() > MAX_SHAPERS_IN_A_LOOP) {
            return refuse(
                    loop,
                    subject(loop) + " has " + shapers.size() + " shapers, and the limit is " + MAX_SHAPERS_IN_A_LOOP,
                    "take some out, or break the loop with `previous(...)`");
        }
        Extreme worst = search.least(setting -> leastPivot(loop, shapers, setting), LEAST_PIVOT);
        if (worst.value() > LEAST_PIVOT) {
            return true;
        }
        boolean unstable = worst.value() < -LEAST_PIVOT && shapers.isEmpty();
        return refuse(
                loop,
                subject(loop) + (unstable ? " is instantaneously unstable" : " has no unique solution") + worst.where()
                        + ": within one sample its gain is " + Numbers.rounded(1 - worst.value(), 3),
                "keep that gain below 1: lower the feedback or the cutoff, check the signs, or add `previous(...)`");
    }

    /** Each pivot has the sign of a minor, which is a straight line in each shaper's slope. So their ends decide. */
    private double leastPivot(List<Integer> loop, List<Integer> shapers, Setting setting) {
        double least = Double.POSITIVE_INFINITY;
        for (int ends = 0; ends < 1 << shapers.size(); ends++) {
            int steep = ends;
            Linearised lines = new Linearised(
                    topology,
                    setting,
                    factor,
                    index -> !shapers.contains(index) || ((steep >> shapers.indexOf(index)) & 1) == 0
                            ? 0
                            : diagram.kind(index) == Block.Kind.SINH_EXCESS ? LoudSignals.STEEP : 1);
            for (double pivot : lines.instant(loop).pivots()) {
                least = pivot < least ? pivot : least;
            }
        }
        return least;
    }

    /** A loop with shapers may sing, so it is judged as loud signals find it: with its saturators flat. */
    private boolean staysBounded(FeedbackLoops.Group group) {
        List<Integer> loop = group.blocks();
        if (!group.isLoop()) {
            return !diagram.kind(loop.get(0)).integrates()
                    || refuse(
                            loop,
                            topology.names(loop)
                                    + " integrates with no feedback, so a constant input grows without end",
                            "feed it back, as in `y: integrate(in - y)`, or use `lowpass`");
        }
        boolean linear = loop.stream().allMatch(index -> diagram.kind(index).isLinear());
        double enough = linear ? -Growth.THRESHOLD : -1e-6;
        Map<Object, Double> known = new HashMap<>();
        Extreme worst = search.least(
                setting -> LoudSignals.of(topology, setting, factor).stream()
                        .mapToDouble(loud -> known.computeIfAbsent(loud.key(), key -> -growth(loud, loop)))
                        .min()
                        .orElseThrow(),
                enough);
        return worst.value() > enough
                || refuse(
                        loop,
                        subject(loop) + " can grow without end" + worst.where(),
                        linear
                                ? "lower its feedback, or put a `tanh` in it"
                                : "lower its feedback, or let all of that pass through a saturator");
    }

    /** Of the parts that are still loops, once the flat shapers have cut it. */
    private double growth(Linearised lines, List<Integer> loop) {
        return FeedbackLoops.among(
                        loop,
                        index -> lines.gains(index).entrySet().stream()
                                .filter(link -> link.getValue() != 0
                                        || diagram.kind(index).isLinear())
                                .map(Map.Entry::getKey)
                                .toList())
                .stream()
                .filter(FeedbackLoops.Group::isLoop)
                .mapToDouble(part -> Growth.of(lines, part.blocks()))
                .max()
                .orElse(-1);
    }
}

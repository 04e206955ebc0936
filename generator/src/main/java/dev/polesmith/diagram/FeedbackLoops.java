package dev.polesmith.diagram;

import dev.polesmith.spec.Diagram;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Finds the loops among some blocks, by Tarjan's search for strongly connected components. */
public final class FeedbackLoops {
    private final Set<Integer> blocks;
    private final IntFunction<List<Integer>> sources;
    private final Map<Integer, Integer> reached = new HashMap<>();
    private final List<Integer> open = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    /** Blocks that all depend on each other, in the order in which they were written; or one block that is in no loop. */
    public record Group(List<Integer> blocks, boolean isLoop) {}

    private FeedbackLoops(Collection<Integer> blocks, IntFunction<List<Integer>> sources) {
        this.blocks = new HashSet<>(blocks);
        this.sources = sources;
    }

    /** Each group comes after those that it reads. */
    public static List<Group> among(List<Integer> blocks, IntFunction<List<Integer>> sources) {
        FeedbackLoops search = new FeedbackLoops(blocks, sources);
        blocks.forEach(search::visit);
        return search.groups;
    }

    /** The groups within one sample. */
    public static List<Group> instant(Diagram diagram, List<Integer> blocks) {
        return among(blocks, index -> diagram.block(index).instantSources());
    }

    /** The groups with loops through delays too. */
    public static List<Group> all(Diagram diagram) {
        return among(diagram.all(), index -> diagram.block(index).sources());
    }

    /** Returns the earliest open block that this one depends on, by when it was reached. */
    private int visit(int block) {
        Integer known = reached.get(block);
        if (known != null || !blocks.contains(block)) {
            return known == null ? Integer.MAX_VALUE : known;
        }
        int own = reached.size();
        int start = open.size();
        reached.put(block, own);
        open.add(block);
        int earliest = own;
        for (int source : sources.apply(block)) {
            earliest = Math.min(earliest, visit(source));
        }
        if (earliest == own) {
            List<Integer> group = open.subList(start, open.size());
            groups.add(new Group(
                    group.stream().sorted().toList(),
                    group.size() > 1 || sources.apply(block).contains(block)));
            group.forEach(member -> reached.put(member, Integer.MAX_VALUE));
            group.clear();
        }
        return earliest;
    }
}

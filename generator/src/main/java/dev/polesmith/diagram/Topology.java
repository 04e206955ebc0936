package dev.polesmith.diagram;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is worked out once for a diagram. In {@code diagram} each sinh in a loop without delay has become its input plus
 * an excess, which is a further block. The others keep their indices.
 *
 * @param instant the order of elimination within a sample
 * @param steady the same for one frequency
 * @param solved the loops without delay
 * @param groups all blocks, by the loops that they are in
 */
public record Topology(
        Diagram diagram,
        List<Integer> instant,
        List<Integer> steady,
        List<List<Integer>> solved,
        List<FeedbackLoops.Group> groups) {
    public static Topology of(Diagram drawn) {
        List<Block> blocks = new ArrayList<>(drawn.blocks());
        for (int index : loops(drawn).stream()
                .flatMap(List::stream)
                .filter(each -> drawn.kind(each) == Block.Kind.SINH)
                .toList()) {
            Block sinh = drawn.block(index);
            List<Block.Link> links = Stream.concat(
                            sinh.links().stream(), Stream.of(new Block.Link(blocks.size(), Term.of(1))))
                    .toList();
            blocks.add(new Block(
                    sinh.name() + " excess", sinh.place(), Block.Kind.SINH_EXCESS, sinh.links(), sinh.tuning()));
            blocks.set(index, new Block(sinh.name(), sinh.place(), Block.Kind.SUM, links, sinh.tuning()));
        }
        Diagram diagram = new Diagram(List.copyOf(blocks), drawn.outputs(), drawn.equations(), drawn.shipped());
        return new Topology(
                diagram,
                EliminationOrder.instant(diagram),
                EliminationOrder.steady(diagram),
                loops(diagram),
                FeedbackLoops.all(diagram));
    }

    private static List<List<Integer>> loops(Diagram diagram) {
        return FeedbackLoops.instant(diagram, diagram.all()).stream()
                .filter(FeedbackLoops.Group::isLoop)
                .map(FeedbackLoops.Group::blocks)
                .toList();
    }

    /** These blocks in the order in which they are eliminated within a sample. */
    public List<Integer> inOrder(Collection<Integer> blocks) {
        return instant.stream().filter(blocks::contains).toList();
    }

    /** The loops, with or without delay, that hold a shaper or a product. */
    public List<List<Integer>> nonlinearLoops() {
        return groups.stream()
                .filter(FeedbackLoops.Group::isLoop)
                .map(FeedbackLoops.Group::blocks)
                .filter(loop ->
                        loop.stream().anyMatch(index -> !diagram.kind(index).isLinear()))
                .toList();
    }

    public List<Integer> shapers(List<Integer> loop) {
        return loop.stream().filter(index -> diagram.kind(index).needsSolver()).toList();
    }

    /** As in "`u` and `y`": the signals that the user has named among these blocks. */
    public String names(List<Integer> blocks) {
        List<String> names =
                blocks.stream().map(index -> diagram.block(index).name()).toList();
        List<String> named =
                names.stream().filter(diagram.equations()::containsKey).toList();
        return Words.series(
                (named.isEmpty()
                                ? names.stream()
                                        .map(name -> name.replaceFirst(" [a-z_]+\\d*$", ""))
                                        .distinct()
                                : named.stream())
                        .map(Words::quoted)
                        .toList(),
                "and");
    }
}

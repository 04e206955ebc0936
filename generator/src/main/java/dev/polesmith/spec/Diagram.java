package dev.polesmith.spec;

import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Blocks and the links between them, with feedback, unsolved. The inputs are the first blocks.
 *
 * @param outputs the indices of the blocks that leave it
 * @param equations each named signal as it was written, and last {@code out}
 * @param shipped whether it is one of Polesmith's own, whose keys have ranges in which it is known to work
 */
public record Diagram(List<Block> blocks, List<Integer> outputs, Map<String, String> equations, boolean shipped) {
    /** A delay's least length in samples. The interpolation reads one sample later than this. */
    public static final double SHORTEST_DELAY = 2;

    /** The equations as lines, such as "low = integrate(band)". */
    public List<String> lines() {
        return Lists.map(equations.entrySet(), signal -> signal.getKey() + " = " + signal.getValue());
    }

    public Block block(int index) {
        return blocks.get(index);
    }

    public Block.Kind kind(int index) {
        return blocks.get(index).kind();
    }

    /** The indices of the blocks of some kinds. */
    public List<Integer> where(Predicate<Block.Kind> test) {
        return IntStream.range(0, blocks.size())
                .filter(index -> test.test(kind(index)))
                .boxed()
                .toList();
    }

    public List<Integer> all() {
        return where(kind -> true);
    }

    public List<Integer> inputs() {
        return where(Block.Kind.INPUT::equals);
    }

    public boolean has(Block.Kind kind) {
        return blocks.stream().anyMatch(block -> block.kind() == kind);
    }

    public boolean isLinear() {
        return blocks.stream().allMatch(block -> block.kind().isLinear());
    }

    /** Every weight and tuning. */
    public Stream<Term> terms() {
        return blocks.stream()
                .flatMap(block -> Stream.concat(
                        Stream.of(block.tuning().term()), block.links().stream().map(Block.Link::weight)));
    }
}

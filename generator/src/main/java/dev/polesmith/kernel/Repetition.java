package dev.polesmith.kernel;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps of a circuit that one {@code each} repeats. In them a row's values are variables, so that no row is
 * simplified in a way of its own.
 *
 * @param letter that of the stage, or of its first row
 * @param summed whether the rows lie side by side, and not in series
 * @param end the index of the step after the last, which lies past the last row if they are summed
 */
public record Repetition(String letter, boolean summed, List<Row> rows, int end, Var output) {

    /** The steps from an index up to another. */
    public record Row(int from, int to, Var input, Var output) {}

    /** For each step of a row, its index in every row. There are none if the rows differ in length. */
    public List<List<Integer>> counterparts() {
        int length = rows.get(0).to() - rows.get(0).from();
        boolean even = rows.stream().allMatch(row -> row.to() - row.from() == length);
        return IntStream.range(0, even ? length : 0)
                .mapToObj(step -> rows.stream().map(row -> row.from() + step).toList())
                .toList();
    }
}

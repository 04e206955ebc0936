package dev.polesmith.importer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What two lists of numbers without labels hold. A denominator starts with 1, and a section has its 1 at a0. */
enum TwoLists {
    FRACTION,
    SECTIONS,
    UNCLEAR;

    private static final int WIDTH = MatrixParser.COLUMNS.size();
    private static final int A0 = MatrixParser.COLUMNS.indexOf("a0");
    private static final double SAME = 1e-6;

    /** Lists in brackets of their own are more surely polynomials than rows of a table are. */
    static TwoLists of(List<Token> first, List<Token> second, boolean bracketed) {
        long sections = Stream.of(first, second)
                .filter(list -> list.size() % WIDTH == 0 && list.get(A0).isOne())
                .count();
        if (!second.get(0).isOne() || sections == 2) {
            return SECTIONS;
        }
        if (sections == 1) {
            return isSymmetric(first) ? UNCLEAR : SECTIONS;
        }
        // A row may also be a section without its a0, or with a row number.
        boolean unlikeSections = Stream.of(first, second).allMatch(list -> Math.abs(list.size() - WIDTH) > 1);
        boolean alike = first.size() == second.size() && first.size() > 1;
        boolean fraction =
                (alike || bracketed) && (isSymmetric(first) || (unlikeSections && (bracketed || first.size() > 2)));
        return fraction ? FRACTION : UNCLEAR;
    }

    /** The numerator of a classical design reads the same backwards, but for its signs. */
    private static boolean isSymmetric(List<Token> list) {
        if (!list.stream().allMatch(Token::isNumber)) {
            return false;
        }
        double[] sizes =
                list.stream().mapToDouble(number -> Math.abs(number.parsed())).toArray();
        double largest = Arrays.stream(sizes).max().orElseThrow();
        return IntStream.range(0, sizes.length)
                .allMatch(i -> Math.abs(sizes[i] - sizes[sizes.length - 1 - i]) <= SAME * largest);
    }
}

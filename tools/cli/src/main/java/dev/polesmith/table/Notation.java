package dev.polesmith.table;

import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Numbers;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a file writes its numbers. Thousands may be marked with the other sign, a space or an apostrophe. */
public enum Notation implements Spelled {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|\u221e)?|#?n/?a|null|none|#[\\w/]+[!?]");

    private final char mark;
    private final Pattern number;

    Notation(char mark, char thousands) {
        this.mark = mark;
        String whole = "[1-9]\\d{0,2}(?:[" + thousands + " '\u2019\u00a0\u202f]\\d{3})+|\\d+";
        this.number = Pattern.compile(
                "[-+]?(?:(?:" + whole + ")(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][-+]?\\d+)?");
    }

    private static String tidy(String cell) {
        return cell.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    }

    /** Whether the cell is a number in this notation. */
    boolean reads(String cell) {
        return cell.length() < LONGEST && number.matcher(tidy(cell)).matches();
    }

    /** NaN if it is not. */
    double value(String cell) {
        if (!reads(cell)) {
            return Double.NaN;
        }
        StringBuilder bare = new StringBuilder();
        tidy(cell)
                .chars()
                .filter(letter -> letter == mark || "0123456789+-eE".indexOf(letter) >= 0)
                .forEach(letter -> bare.append(letter == mark ? '.' : (char) letter));
        return Double.parseDouble(bare.toString());
    }

    /** With all the digits that it takes to read the same number back. */
    String text(double value) {
        return Numbers.exact(value).replace('.', mark);
    }

    static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    /** Whether the cell is empty, or says that there is no number. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(tidy(cell)).matches();
    }

    static boolean isWord(String cell) {
        return !isNumber(cell) && !isMissing(cell);
    }

    /** The notation that alone can read the cell. */
    static Optional<Notation> shownBy(String cell) {
        boolean point = POINT.reads(cell);
        return point == COMMA.reads(cell) ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    /** Whether the two read it as different numbers, as they do 1.234. */
    static boolean isAmbiguous(String cell) {
        return POINT.reads(cell) && COMMA.reads(cell) && POINT.value(cell) != COMMA.value(cell);
    }
}

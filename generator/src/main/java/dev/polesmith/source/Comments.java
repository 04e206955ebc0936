package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Tells a comment from the end of a text that YAML takes for one, as in {@code Take #2}. */
public final class Comments {
    /** A word that clings to the sign one space from the text, or a number at any distance. */
    private static final Pattern PART_OF_THE_TEXT =
            Pattern.compile(" #[^\\s#].*+| ++#\\d.*+| # \\d++(?:\\.\\p{Alpha}++)?");

    private Comments() {}

    /** The comment that starts at the mark, with the spaces before it, or nothing. */
    static String at(Mark mark) {
        int[] letters = mark.getBuffer();
        int end = mark.getPointer();
        while (end < letters.length && letters[end] == ' ') {
            end++;
        }
        if (end == letters.length || letters[end] != '#') {
            return "";
        }
        while (end < letters.length && letters[end] >= ' ') {
            end++;
        }
        return new String(letters, mark.getPointer(), end - mark.getPointer()).stripTrailing();
    }

    /** A free text, unless its comment may belong to it. */
    public static Optional<String> text(Node.Scalar scalar, Messages messages) {
        if (!PART_OF_THE_TEXT.matcher(scalar.comment()).matches()) {
            return Optional.of(scalar.text());
        }
        String whole = (scalar.text() + scalar.comment()).strip().replace("'", "''");
        String remark = scalar.comment().strip();
        return messages.refuse(
                scalar.place(),
                Words.quoted(remark) + " may be a comment or a part of the text",
                "write " + Words.quoted("'" + whole + "'") + " to keep it, or "
                        + Words.quoted("'" + scalar.text().replace("'", "''") + "' " + remark) + " for a comment");
    }
}

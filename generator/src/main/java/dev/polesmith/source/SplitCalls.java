package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Inside braces and square brackets YAML cuts {@code min(a, b)} at its comma. This says so, and joins the pieces. */
final class SplitCalls {
    private static final Pattern CALL = Pattern.compile("\\p{L}\\(");
    private static final int MOST_PIECES = 64;

    private SplitCalls() {}

    /** The children of a list or a mapping, with each call whole. In a mapping a piece is a key with no value. */
    static List<Node> joined(List<Node> children, boolean mapping, Messages messages) {
        int step = mapping ? 2 : 1;
        List<Node> joined = new ArrayList<>();
        int next = 0;
        while (next < children.size()) {
            Node child = children.get(next++);
            if (next % step == 0 && child instanceof Node.Scalar head && isCut(head)) {
                String text = head.text();
                int end = next;
                while (open(text) > 0
                        && end < Math.min(children.size(), next + step * MOST_PIECES)
                        && children.get(end) instanceof Node.Scalar piece
                        && (!mapping || children.get(end + 1).isBlank())) {
                    text += ", " + piece.text();
                    end += step;
                }
                if (open(text) == 0) {
                    messages.error(
                            head.place(),
                            "inside " + (mapping ? "`{...}`" : "`[...]`") + " YAML splits this expression at its comma",
                            "put it in quotes: `\"" + Words.oneLine(text) + "\"`");
                    child = new Node.Scalar(head.place(), text);
                    next = end;
                }
            }
            joined.add(child);
        }
        return joined;
    }

    /** Whether the text is unquoted, leaves a call open, and ends at a comma. */
    private static boolean isCut(Node.Scalar head) {
        String line = head.place().lineText();
        int start = head.place().column() - 1;
        int end = start + head.text().length();
        return open(head.text()) > 0
                && CALL.matcher(head.text()).find()
                && line.startsWith(head.text(), start)
                && (line.startsWith(",", end) || line.startsWith(" ,", end));
    }

    private static int open(String text) {
        return text.replace(")", "").length() - text.replace("(", "").length();
    }
}

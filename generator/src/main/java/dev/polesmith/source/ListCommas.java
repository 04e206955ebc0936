package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses a comma that splits a list, but may have been meant to mark decimals or thousands. */
public final class ListCommas {
    private static final Pattern WHOLE = Pattern.compile("[-+\\u2212]?\\d++");
    private static final Pattern ZERO = Pattern.compile("[-+\\u2212]?0");
    private static final Pattern GROUP = Pattern.compile("\\d{3}(?!\\d).*+");
    /** Decimals, unless they are as round as 1000, with whatever follows them; or thousands with their decimals. */
    private static final Pattern TAIL = Pattern.compile("(?![1-9]\\d+00(?!\\d))(?:\\d++(?!\\.)|\\d{3}\\.).*+");
    /** Nobody starts a number with a needless zero, or puts a semicolon in one. */
    private static final Pattern ONLY_A_TAIL = Pattern.compile("(?:0\\d|\\d++ *+;).*+");

    private ListCommas() {}

    /** A list that is tight throughout, like {@code [1,2,1]}, is ordinary. */
    public static void check(List<Node> items, Messages messages) {
        boolean[] tight = new boolean[items.size() + 1];
        boolean anyLoose = false;
        for (int i = 1; i < items.size(); i++) {
            tight[i] = touches(items.get(i - 1), items.get(i));
            anyLoose |= !tight[i];
        }
        boolean fractions = !anyLoose && areFractions(items);
        for (int i = 1; i < items.size(); i++) {
            if (tight[i] && items.get(i - 1) instanceof Node.Scalar head && items.get(i) instanceof Node.Scalar tail) {
                boolean pair = anyLoose && !tight[i - 1] && !tight[i + 1];
                if (isSplit(head.text(), tail.text(), pair || (fractions && i % 2 == 1))) {
                    refuse(head.place(), head.text(), tail.text(), messages);
                    return;
                }
            }
        }
    }

    /** Whether two items may be one number. Unless their surroundings cast doubt, the second must look like no other. */
    public static boolean isSplit(String head, String tail, boolean doubted) {
        return WHOLE.matcher(head).matches()
                && (doubted ? TAIL : ONLY_A_TAIL).matcher(tail).matches();
    }

    public static void refuse(Place place, String head, String tail, Messages messages) {
        String end = tail.split(";", -1)[0];
        boolean thousands = GROUP.matcher(end).matches() && !ZERO.matcher(head).matches();
        messages.error(
                place,
                Words.quoted(head + "," + end) + " may be one number or two",
                "write " + Words.quoted(head + (thousands ? "" : ".") + end) + " for one, or "
                        + Words.quoted(head + ", " + end) + " for two");
    }

    private static boolean touches(Node before, Node after) {
        if (!(before instanceof Node.Scalar head)) {
            return false;
        }
        int comma = head.place().column() - 1 + head.text().length();
        return head.place().line() == after.place().line()
                && after.place().column() == comma + 2
                && head.place().lineText().startsWith(",", comma);
    }

    /** As in {@code [0,5]} and {@code [0,5,-0,25]}, but not {@code [0,1]}, which is a delay. */
    private static boolean areFractions(List<Node> items) {
        return items.size() % 2 == 0
                && IntStream.range(0, items.size())
                        .allMatch(i -> items.get(i) instanceof Node.Scalar item
                                && (i % 2 == 0
                                        ? ZERO.matcher(item.text()).matches()
                                        : !List.of("0", "1").contains(item.text())));
    }
}

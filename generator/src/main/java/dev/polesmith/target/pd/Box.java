package dev.polesmith.target.pd;

import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something on a canvas. Sizes are those of Pd's 12-point font. */
public final class Box {
    static final int CHARACTER = 7;

    /** Stands in a box's text for a space that is part of a word. */
    static final char KEPT_SPACE = '\u0000';

    private static final int LINE = 16;
    private static final int WIDEST = 100;
    private static final Pattern SPACES = Pattern.compile(" +");

    private final String kind;
    private final String text;
    private final @Nullable Canvas inside;
    private final List<String> data = new ArrayList<>();
    private int inlets = 1;
    private int outlets = 1;
    private String caption = "";
    private final int commas;
    private final int textHeight;

    /** The longest line's length, where semicolons break the text; else 0. */
    private final int brokenColumns;

    private int drawnWidth;
    private int drawnHeight;
    int x;
    int y;

    /** The kind is Pd's word for it: obj, msg, text or floatatom. The text is not yet escaped. */
    Box(String kind, String text, @Nullable Canvas inside) {
        this.kind = kind;
        this.text = text;
        this.inside = inside;
        // The layout asks for a box's size thousands of times, so the text is measured once.
        int lines = 0;
        int longest = 0;
        for (String part : text.split(";", -1)) {
            for (String line : Words.wrap(part, WIDEST - 2)) {
                lines++;
                longest = Math.max(longest, line.length());
            }
        }
        this.commas = text.length() - text.replace(",", "").length();
        this.textHeight = Math.max(1, lines) * LINE + 5;
        this.brokenColumns = text.contains(";") ? longest + 2 : 0;
    }

    Box ports(int inletCount, int outletCount) {
        inlets = inletCount;
        outlets = outletCount;
        return this;
    }

    Box at(int left, int top) {
        x = left;
        y = top;
        return this;
    }

    /** The contents of an array, from an index on. Pd saves six digits of each, so no more are written. */
    Box holding(int start, List<Double> values) {
        for (int from = 0; from < values.size(); from += 10) {
            data.add(values.subList(from, Math.min(values.size(), from + 10)).stream()
                    .map(Numbers::brief)
                    .collect(Collectors.joining(" ", (start + from) + " ", "")));
        }
        return this;
    }

    /** The lines of a {@code text define}. */
    Box saying(List<String> lines) {
        data.add(lines.stream().collect(Collectors.joining(" \\;\n", "set ", " \\;")));
        return this;
    }

    /** The size of a graphical object, which its text does not give. */
    Box sized(int width, int height) {
        drawnWidth = width;
        drawnHeight = height;
        return this;
    }

    /** A comment that stands to the right of the box. */
    Box captioned(String comment) {
        caption = comment;
        return this;
    }

    String caption() {
        return caption;
    }

    boolean isInlet() {
        return text.startsWith("inlet");
    }

    boolean isOutlet() {
        return text.startsWith("outlet");
    }

    /** Pd versions differ in the spaces that they show around a comma. */
    private int columns() {
        return Math.min(WIDEST, Math.max(Math.max(3, 2 * Math.max(inlets, outlets) - 1), text.length() + commas));
    }

    int width() {
        if (drawnWidth > 0) {
            return drawnWidth;
        }
        return (brokenColumns > 0 ? brokenColumns : columns()) * CHARACTER + 4;
    }

    /** The width with the caption. */
    int reach() {
        return width() + (caption.isEmpty() ? 0 : (caption.length() + 1) * CHARACTER + 4);
    }

    int height() {
        return drawnHeight > 0 ? drawnHeight : textHeight;
    }

    int inletX(int inlet) {
        return portX(inlet, inlets);
    }

    int outletX(int outlet) {
        return portX(outlet, outlets);
    }

    private int portX(int index, int count) {
        return x + 3 + (count < 2 ? 0 : (width() - 7) * index / (count - 1));
    }

    /** A box as its template needs it. {@code columns} is empty where Pd's own width will do. */
    public record View(
            String kind, int x, int y, String text, String columns, List<String> data, Canvas.@Nullable View inside) {}

    View view() {
        String escaped = text.replace("\\", "\\\\")
                .replace("$", "\\$")
                .replace(",", " \\, ")
                .replace(";", " \\; ");
        escaped = (escaped.contains("  ") ? SPACES.matcher(escaped).replaceAll(" ") : escaped)
                .strip()
                .replace(String.valueOf(KEPT_SPACE), "\\ ");
        boolean sized = kind.equals("text") || (drawnWidth == 0 && (columns() > 55 || inlets > 4 || outlets > 4));
        String columns = sized ? Integer.toString((width() - 4) / CHARACTER) : "";
        return new View(kind, x, y, escaped, columns, data, inside == null ? null : inside.view());
    }
}

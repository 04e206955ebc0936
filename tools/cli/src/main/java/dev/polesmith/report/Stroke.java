package dev.polesmith.report;

import java.util.List;

/** How a curve is stroked, as SVG attributes. A solid one has no dashes. */
public record Stroke(String colour, String width, String dashes) {
    /** For the report's own setting, among curves for others. */
    static final Stroke BOLD = new Stroke("#000000", "2", "");

    /** Okabe and Ito's colours, which stay apart under each kind of colour blindness. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("", "10 4", "3 3", "10 3 2 3", "18 5");

    static Stroke number(int index) {
        return new Stroke(COLOURS.get(index % COLOURS.size()), "1.6", "");
    }

    /** Dashes let curves that coincide show through each other. The first 35 of these pens all differ. */
    static Stroke dashed(int index) {
        return new Stroke(COLOURS.get(index % COLOURS.size()), "1.8", DASHES.get(index % DASHES.size()));
    }
}

package dev.polesmith.report;

import java.util.List;

/** How a curve is stroked, as SVG attributes. */
public record Pen(String colour, String width, String dashes) {
    /** For the report's own setting, among curves for others. */
    static final Pen BOLD = new Pen("#000000", "2", "none");

    /** Okabe and Ito's colours, which stay apart under each kind of colour blindness. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("none", "8 4", "2 4", "10 4 2 4", "16 6");

    /** The pens of a figure's curves, of which the first 35 all differ. */
    static Pen number(int index) {
        return new Pen(
                COLOURS.get(index % COLOURS.size()), "1.6", DASHES.get(index / COLOURS.size() % DASHES.size()));
    }
}

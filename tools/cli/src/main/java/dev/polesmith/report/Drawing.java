package dev.polesmith.report;

import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The picture of a diagram, in pixels from its top left, with the equations that stand below it. */
public record Drawing(
        String id,
        String title,
        int width,
        int height,
        List<Wire> wires,
        List<Dot> dots,
        List<Box> boxes,
        List<Label> labels,
        List<String> equations) {
    /** A path with an arrow, whose tip points right. */
    public record Wire(String path, Dot tip, boolean feedback) {}

    /** A place where a wire branches, or bends. */
    public record Dot(int x, int y) {}

    /** The role is that of the block, in lower case. */
    public record Box(int x, int y, int width, int height, String role) {}

    /** The kinds of text. */
    public enum Style {
        BLOCK,
        TUNING,
        SIGNAL,
        GAIN
    }

    /** Its place is the middle of a block's text or a tuning, the start of a signal's name and the end of a gain. */
    public record Label(int x, int y, String text, Style style) {}

    /** One for each diagram in the spec. The first row of an {@code each} stands for the others. */
    static List<Drawing> of(Design design, Setting setting) {
        List<Design.Listed> stages = design.stages();
        List<String> outline = design.outline();
        Set<Place> seen = new HashSet<>();
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i).design() instanceof DiagramDesign drawn
                    && seen.add(drawn.stage().place())) {
                drawings.add(new DrawingBuilder(drawn.filter().diagram(), setting)
                        .drawing("diagram-" + (drawings.size() + 1), outline.get(i)));
            }
        }
        return drawings;
    }
}

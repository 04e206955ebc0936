package dev.polesmith.report;

import java.util.Comparator;
import java.util.List;

/**
 * One plot, as its template needs it. Coordinates are those of the SVG.
 *
 * @param mask a path around the regions that the curve must avoid, or nothing
 * @param circle a path along the unit circle, or nothing
 */
public record Figure(
        String id,
        String title,
        List<String> notes,
        Box box,
        Scale x,
        Scale y,
        String mask,
        String circle,
        List<Line> lines,
        List<Mark> marks) {
    /** The lines from back to front. */
    public List<Line> layers() {
        return lines.stream()
                .sorted(Comparator.comparing(line -> line.pen().equals(Stroke.BOLD)))
                .toList();
    }

    /** The lines that have a label. */
    public List<Line> legend() {
        return lines.stream().filter(line -> !line.label().isEmpty()).toList();
    }

    /** Whether a mark stands for several roots. */
    public boolean hasCounts() {
        return marks.stream().anyMatch(mark -> !mark.count().isEmpty());
    }

    /** The size of the picture, and the edges of the frame in it. */
    public record Box(int width, int height, int left, int top, int right, int bottom) {
        public boolean square() {
            return right - left == bottom - top;
        }
    }

    /** An axis. Its title's middle lies {@code along} it, and the title and labels stand at their offsets. */
    public record Scale(String title, String along, int titleOffset, int labelOffset, List<Tick> ticks) {
        public List<Tick> labelled() {
            return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
        }

        public List<Tick> unlabelled() {
            return ticks.stream().filter(tick -> tick.label().isEmpty()).toList();
        }
    }

    /** A grid line, which may have no label. A narrow window shows only the major labels. */
    public record Tick(String place, String label, boolean major) {}

    /** A curve, with a label if it belongs in the legend. {@code dots} is a path of its samples, or nothing. */
    public record Line(String label, Stroke pen, String path, String dots) {}

    /** A pole or a zero. {@code count} is empty where it is single. */
    public record Mark(boolean pole, String x, String y, String count) {}
}

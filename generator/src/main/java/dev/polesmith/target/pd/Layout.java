package dev.polesmith.target.pd;

import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places a canvas's boxes in rows, so that every cord runs down, no box lies on another and few cords cross boxes. */
final class Layout {
    private static final int GAP = 14;
    private static final int STEP = 14;
    private static final int SWEEPS = 3;

    /** How far a box may move in one sweep. */
    private static final int RANGE = 30 * STEP;

    private static final int CROSSING = 1500;

    /** Pd keeps a position in 16 bits, and orders inlets by it. A wider canvas is squeezed, though its boxes overlap. */
    private static final int FARTHEST = 32_000;

    private final List<Box> boxes;
    private final List<Canvas.Cord> cords;
    private final Map<Box, List<Canvas.Cord>> entering;
    private final Map<Box, List<Canvas.Cord>> leaving;
    private final Map<Box, Integer> depth = new HashMap<>();
    private final TreeMap<Integer, List<Box>> rows = new TreeMap<>();

    private Layout(List<Box> boxes, List<Canvas.Cord> cords) {
        this.boxes = boxes;
        this.cords = cords;
        this.entering = cords.stream().collect(Collectors.groupingBy(Canvas.Cord::to));
        this.leaving = cords.stream().collect(Collectors.groupingBy(Canvas.Cord::from));
    }

    /** Arranges all the boxes that the canvas has so far, below {@code top}. Inlets and outlets keep their order. */
    static void arrange(Canvas canvas, int top) {
        Layout layout = new Layout(List.copyOf(canvas.boxes()), canvas.cords());
        layout.assignRows(top);
        layout.rows.descendingMap().values().forEach(layout::placeAboveReaders);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            layout.rows.values().forEach(layout::improve);
        }
        int right = layout.boxes.stream().mapToInt(box -> box.x).max().orElse(0);
        if (right > FARTHEST) {
            layout.boxes.forEach(box -> box.x = (int) ((long) box.x * FARTHEST / right));
        }
    }

    private List<Canvas.Cord> entering(Box box) {
        return entering.getOrDefault(box, List.of());
    }

    private List<Canvas.Cord> leaving(Box box) {
        return leaving.getOrDefault(box, List.of());
    }

    private int earliest(Box box) {
        Integer known = depth.get(box);
        if (known == null) {
            IntStream below = entering(box).stream().mapToInt(cord -> earliest(cord.from()) + 1);
            known = box.isInlet() ? 1 : below.max().orElse(0);
            depth.put(box, known);
        }
        return known;
    }

    /** Each box goes just above its first reader, except that inlets share the top and outlets the bottom. */
    private void assignRows(int top) {
        int last = boxes.stream().mapToInt(this::earliest).max().orElse(0);
        List<Box> upward = new ArrayList<>(boxes);
        upward.sort(Comparator.comparingInt(this::earliest).reversed());
        for (Box box : upward) {
            if (box.isOutlet()) {
                depth.put(box, last);
            } else if (!box.isInlet()) {
                IntStream above = leaving(box).stream().mapToInt(cord -> earliest(cord.to()) - 1);
                above.min().ifPresent(row -> depth.put(box, row));
            }
        }
        boxes.forEach(box ->
                rows.computeIfAbsent(earliest(box), row -> new ArrayList<>()).add(box));
        int y = top;
        for (List<Box> row : rows.values()) {
            for (Box box : row) {
                box.y = y;
            }
            y += row.stream().mapToInt(Box::height).max().orElse(0) + GAP + 4;
        }
    }

    private void placeAboveReaders(List<Box> row) {
        for (Box box : row) {
            box.x = leaving(box).stream()
                    .min(Comparator.comparingInt((Canvas.Cord cord) -> cord.to().y)
                            .thenComparingInt(cord -> cord.to().x))
                    .map(cord -> cord.to().inletX(cord.inlet()) - 3)
                    .orElse(Canvas.MARGIN);
        }
        List<Box> ordered = new ArrayList<>(row);
        ordered.sort(
                Comparator.comparingInt(box -> isPort(box) ? -1 : leaving(box).isEmpty() ? Integer.MAX_VALUE : box.x));
        int free = Canvas.MARGIN;
        for (Box box : ordered) {
            box.x = Math.max(box.x, free);
            free = box.x + box.reach() + GAP;
        }
    }

    private static boolean isPort(Box box) {
        return box.isInlet() || box.isOutlet();
    }

    private void improve(List<Box> row) {
        int y = row.get(0).y;
        List<Canvas.Cord> passing = Lists.filter(cords, cord -> cord.from().y < y && cord.to().y > y);
        for (Box box : row) {
            // Only what the box can reach counts.
            int left = box.x - RANGE - GAP;
            int right = box.x + RANGE + box.reach() + GAP;
            List<Shadow> shadows = Lists.filter(
                    Lists.map(passing, cord -> Shadow.of(cord, box)),
                    shadow -> shadow.right() >= left && shadow.left() <= right);
            improve(
                    box,
                    isPort(box) ? row : Lists.filter(row, other -> other.x + other.reach() >= left && other.x <= right),
                    shadows);
        }
    }

    private void improve(Box box, List<Box> row, List<Shadow> passing) {
        List<Span> own = Lists.map(Lists.concat(entering(box), leaving(box)), cord -> span(cord, box));
        int start = box.x;
        int best = start;
        long least = cost(box, own, passing, Long.MAX_VALUE);
        for (int x = Math.max(Canvas.MARGIN, start - RANGE); x < start + RANGE && least >= STEP; x += STEP) {
            box.x = x;
            long cost = fits(box, row) ? cost(box, own, passing, least - STEP) : Long.MAX_VALUE;
            if (cost < least - STEP) {
                least = cost;
                best = x;
            }
        }
        box.x = best;
    }

    private static boolean fits(Box box, List<Box> row) {
        for (Box other : row) {
            boolean toTheLeft = other.x + other.reach() + GAP <= box.x;
            boolean toTheRight = box.x + box.reach() + GAP <= other.x;
            boolean keepsOrder =
                    !(isPort(box) && isPort(other)) || toTheLeft == (row.indexOf(other) < row.indexOf(box));
            if (!other.equals(box) && !((toTheLeft || toTheRight) && keepsOrder)) {
                return false;
            }
        }
        return true;
    }

    /** A cord, with how many rows it goes down and the boxes on its way that it may cross as one of its ends moves. */
    private record Span(Canvas.Cord cord, int drop, List<Box> between) {}

    private Span span(Canvas.Cord cord, Box moved) {
        int from = earliest(cord.from());
        int to = earliest(cord.to());
        List<Box> between = new ArrayList<>();
        int start = moved.x;
        for (List<Box> row : rows.subMap(from, false, to, false).values()) {
            for (Box box : row) {
                moved.x = start - RANGE;
                boolean passesRight = Shadow.of(cord, box).left() > box.x + box.reach() + 3;
                moved.x = start + RANGE;
                if (!passesRight && Shadow.of(cord, box).right() >= box.x - 3) {
                    between.add(box);
                }
            }
        }
        moved.x = start;
        return new Span(cord, to - from, between);
    }

    /** Stops counting once the cost reaches {@code enough}. */
    private static long cost(Box box, List<Span> own, List<Shadow> passing, long enough) {
        long cost = 0;
        for (Span span : own) {
            Canvas.Cord cord = span.cord();
            int slant = Math.abs(cord.from().outletX(cord.outlet()) - cord.to().inletX(cord.inlet()));
            cost += (cord.inlet() == 0 ? 3L : 1L) * slant / span.drop();
        }
        for (int i = 0; i < passing.size() && cost < enough; i++) {
            cost += passing.get(i).fallsOn(box) ? CROSSING : 0;
        }
        for (Span span : own) {
            for (int i = 0; i < span.between().size() && cost < enough; i++) {
                Box other = span.between().get(i);
                cost += Shadow.of(span.cord(), other).fallsOn(other) ? CROSSING : 0;
            }
        }
        return cost;
    }

    /** Where a cord runs, from side to side, at the height of a box. */
    private record Shadow(double left, double right) {
        static Shadow of(Canvas.Cord cord, Box box) {
            Box from = cord.from();
            double startX = from.outletX(cord.outlet());
            double startY = from.y + from.height();
            double slope = (cord.to().inletX(cord.inlet()) - startX) / (cord.to().y - startY);
            double atTop = startX + slope * (box.y - startY);
            double atBottom = atTop + slope * box.height();
            return new Shadow(Math.min(atTop, atBottom), Math.max(atTop, atBottom));
        }

        boolean fallsOn(Box box) {
            return right >= box.x - 3 && left <= box.x + box.reach() + 3;
        }
    }
}

package dev.polesmith.target.pd;

import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A patch or a subpatch: boxes and the cords between them. */
public final class Canvas {
    static final int MARGIN = 20;
    static final int TEXT_LINE = 18;
    private static final Pattern AFTER_SEMICOLON = Pattern.compile("(?<=;) ?(?!$)");

    private final String name;
    private final List<Box> boxes = new ArrayList<>();
    private final List<Cord> cords = new ArrayList<>();

    /** One of a box's outlets. */
    record Port(Box box, int outlet) {}

    record Cord(Box from, int outlet, Box to, int inlet) {}

    /** A cord as its template needs it. */
    public record Connection(int from, int outlet, int to, int inlet) {}

    /** A canvas as its template needs it. */
    public record View(String name, int width, int height, List<Box.View> boxes, List<Connection> connections) {}

    Canvas(String name) {
        this.name = name;
    }

    List<Box> boxes() {
        return boxes;
    }

    List<Cord> cords() {
        return cords;
    }

    /** An object, whose left inlet is fed by the left outlet of each source. */
    Box object(String text, Box... sources) {
        return add(new Box("obj", text, null), sources);
    }

    /** An object with one outlet, and each operand at an inlet of its own. */
    Box combine(String text, Box... operands) {
        Box box = object(text).ports(operands.length, 1);
        IntStream.range(0, operands.length).forEach(inlet -> connect(operands[inlet], 0, box, inlet));
        return box;
    }

    Port inlet(String caption) {
        return new Port(object("inlet~").captioned(caption), 0);
    }

    void outlet(Port from, String caption) {
        connect(from, object("outlet~").captioned(caption), 0);
    }

    Box message(String text, Box... sources) {
        return add(new Box("msg", text, null), sources);
    }

    Box subpatch(Canvas inside, Box... sources) {
        return add(new Box("obj", "pd " + inside.name, inside), sources);
    }

    /** A subpatch with each input at an inlet of its own. */
    Box subpatch(Canvas inside, List<Port> inputs, int outlets) {
        Box box = subpatch(inside).ports(inputs.size(), outlets);
        IntStream.range(0, inputs.size()).forEach(inlet -> connect(inputs.get(inlet), box, inlet));
        return box;
    }

    Box add(Box box, Box... sources) {
        boxes.add(box);
        Stream.of(sources).forEach(source -> connect(source, 0, box, 0));
        return box;
    }

    /** Comments, one under another from {@code top}. Returns where the next line would be. */
    int write(List<String> lines, int top) {
        int y = top;
        // Pd starts a new line after a semicolon, so each such line is made a comment of its own.
        for (String line : Lists.flatMap(lines, text -> List.of(AFTER_SEMICOLON.split(text, -1)))) {
            if (!line.isEmpty()) {
                add(new Box("text", line, null)).at(MARGIN, y);
            }
            y += line.isEmpty() ? TEXT_LINE / 2 : TEXT_LINE + 3;
        }
        return y;
    }

    void connect(Box from, int outlet, Box to, int inlet) {
        cords.add(new Cord(from, outlet, to, inlet));
    }

    void connect(Port from, Box to, int inlet) {
        connect(from.box(), from.outlet(), to, inlet);
    }

    int bottom() {
        return boxes.stream().mapToInt(box -> box.y + box.height()).max().orElse(0);
    }

    View view() {
        List<Box.View> views = new ArrayList<>(boxes.stream().map(Box::view).toList());
        for (Box box : boxes) {
            if (!box.caption().isEmpty()) {
                Box caption = new Box("text", box.caption(), null);
                views.add(caption.at(box.x + box.width() + 4, box.y).view());
            }
        }
        Map<Box, Integer> numbers = new HashMap<>();
        boxes.forEach(box -> numbers.put(box, numbers.size()));
        Function<Box, Integer> at = box -> numbers.getOrDefault(box, -1);
        List<Connection> connections = Lists.map(
                cords, cord -> new Connection(at.apply(cord.from), cord.outlet, at.apply(cord.to), cord.inlet));
        int right = boxes.stream().mapToInt(box -> box.x + box.reach()).max().orElse(0);
        return new View(
                name, Math.min(1200, right + 2 * MARGIN), Math.min(800, bottom() + 2 * MARGIN), views, connections);
    }
}

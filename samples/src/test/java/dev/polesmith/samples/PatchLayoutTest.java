package dev.polesmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the committed Pd patches as Pd draws them: no box lies on another, and every cord runs down. */
class PatchLayoutTest {
    private static final Pattern BOX =
            Pattern.compile("#X (obj|msg|text|floatatom|restore) (\\d+) (\\d+) (.*?)(?:, f (\\d+))?;");

    private record Outline(int x, int y, int width, int height, String text) {
        boolean overlaps(Outline other) {
            return x < other.x + other.width
                    && other.x < x + width
                    && y < other.y + other.height
                    && other.y < y + height;
        }
    }

    static List<Path> patches() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("generated/pd"))) {
            return files.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("patches")
    void boxesStandApartAndCordsRunDown(Path patch) throws IOException {
        Deque<List<Outline>> canvases = new ArrayDeque<>();
        int cords = 0;
        for (String line : Files.readAllLines(patch)) {
            Matcher box = BOX.matcher(line);
            if (line.startsWith("#N canvas")) {
                canvases.push(new ArrayList<>());
            } else if (box.matches()) {
                if (box.group(1).equals("restore")) {
                    canvases.pop();
                }
                Outline outline = outline(box);
                assertThat(canvases.peek()).as(line).noneMatch(outline::overlaps);
                canvases.peek().add(outline);
            } else if (line.startsWith("#X connect")) {
                Outline from = canvases.peek().get(Integer.parseInt(line.split(" ")[2]));
                Outline to = canvases.peek().get(Integer.parseInt(line.split(" ")[4]));
                assertThat(to.y()).as(from + " to " + to).isGreaterThan(from.y() + from.height());
                cords++;
            }
        }
        assertThat(cords).isPositive();
    }

    private static Outline outline(Matcher box) {
        String text = box.group(4).replace(" \\,", ",").replace("\\", "");
        int columns = box.group(5) == null ? 60 : Integer.parseInt(box.group(5));
        String[] words = text.split(" ");
        int widget =
                switch (words[0]) {
                    case "hsl", "bng", "tgl" -> Integer.parseInt(words[1]);
                    case "hradio" -> Integer.parseInt(words[1]) * Integer.parseInt(words[4]);
                    default -> box.group(1).equals("floatatom") ? 56 : 0;
                };
        List<String> lines = widget > 0
                ? List.of(" ".repeat(widget / 7))
                : Stream.of(text.split(" ?; ?"))
                        .flatMap(part -> Words.wrap(part, columns).stream())
                        .toList();
        int width = 7 * lines.stream().mapToInt(String::length).max().orElse(0) + 4;
        return new Outline(
                Integer.parseInt(box.group(2)), Integer.parseInt(box.group(3)), width, 16 * lines.size() + 4, text);
    }
}

package dev.polesmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
    /** A straight piece of wire, with the start of its signal. */
    private record Piece(Point signal, Rectangle box) {}

    private static Design design(String stage) {
        Messages messages = new Messages();
        Optional<Design> design = Designer.design(new SourceText("subject.yaml", "chain: [{" + stage + "}]"), messages);
        assertThat(messages.hasErrors()).as(messages.text()).isFalse();
        return design.orElseThrow();
    }

    private static Drawing drawing(String stage) {
        Design design = design(stage);
        List<Drawing> drawings = Drawing.of(design, design.spec().nominal());
        assertThat(drawings).hasSize(1);
        return drawings.get(0);
    }

    static Stream<String> stages() {
        return Stream.concat(
                Stream.of(
                        "type: ladder, cutoff: 1k, feedback: 3, mode: highpass, saturation: stages",
                        "type: diode-ladder, cutoff: 1k, feedback: 9, feedback-highpass: 90, saturation: tanh, solver: cheap",
                        "type: svf, cutoff: 1k, mode: notch, saturation: tanh",
                        "type: phaser, cutoff: 1k, stages: 24, poles: 2, feedback: 0.5",
                        "type: flanger, delay: 2",
                        "type: diagram, out: in",
                        "type: diagram, signals: {a: tanh(in + 0.3), b: a * a}, out: [b, a]",
                        "type: ladder, cutoff: 100 * n, each: {n: [1, 2, 3]}"),
                IntStream.range(0, 20).mapToObj(DrawingTest::tangle));
    }

    /** Seven signals, each of which reads the one before it and two others. */
    private static String tangle(int seed) {
        Random random = new Random(seed);
        List<String> blocks = List.of("", "lowpass", "previous", "highpass");
        return "type: diagram, cutoff: 1k, out: s6, signals: {"
                + String.join(
                        ", ",
                        Lists.generate(
                                7,
                                i -> "s%d: %s(%s + 0.01 * s%d - 0.02 * s%d)"
                                        .formatted(
                                                i,
                                                blocks.get(random.nextInt(4)),
                                                i == 0 ? "in" : "s" + (i - 1),
                                                random.nextInt(7),
                                                random.nextInt(7))))
                + "}";
    }

    private static List<Piece> pieces(Drawing.Wire wire) {
        List<Point> corners = Stream.of(wire.path().substring(1).split("L"))
                .map(corner -> corner.split(","))
                .map(corner -> new Point(Integer.parseInt(corner[0]), Integer.parseInt(corner[1])))
                .toList();
        return Lists.generate(corners.size() - 1, i -> {
            Rectangle box = new Rectangle(corners.get(i));
            box.add(corners.get(i + 1));
            assertThat(box.width * box.height).as("a wire is level or upright").isZero();
            box.grow(1, 1);
            return new Piece(corners.get(0), box);
        });
    }

    @ParameterizedTest
    @MethodSource("stages")
    void wiresNeitherRunThroughABlockNorAlongAnotherSignal(String stage) {
        Drawing drawing = drawing(stage);
        List<Piece> pieces = Lists.flatMap(drawing.wires(), DrawingTest::pieces);
        List<Rectangle> boxes =
                Lists.map(drawing.boxes(), box -> new Rectangle(box.x() + 1, box.y(), box.width() - 2, box.height()));

        assertThat(pieces)
                .isNotEmpty()
                .allMatch(piece -> new Rectangle(drawing.width(), drawing.height()).contains(piece.box()));
        assertThat(pieces).noneMatch(piece -> boxes.stream().anyMatch(piece.box()::intersects));
        assertThat(pieces)
                .noneMatch(piece -> pieces.stream()
                        .filter(other -> !other.signal().equals(piece.signal())
                                && other.box().intersects(piece.box()))
                        .map(other -> other.box().intersection(piece.box()))
                        .anyMatch(shared -> shared.width > 2 || shared.height > 2));
        assertThat(drawing.wires())
                .allMatch(wire -> wire.feedback()
                        == (pieces(wire).get(0).signal().x >= wire.tip().x()));
    }

    @Test
    void aLadderRunsFromLeftToRightWithOneWireBack() {
        Drawing drawing = drawing("type: ladder, cutoff: 1k, feedback: 3, saturation: tanh");

        assertThat(drawing.labels().stream()
                        .filter(label -> label.style() != Drawing.Style.TUNING)
                        .sorted(Comparator.comparingInt(Drawing.Label::x))
                        .map(Drawing.Label::text)
                        .collect(Collectors.joining(" ")))
                .isEqualTo("in \u22123 + tanh u lowpass y1 lowpass y2 lowpass y3 lowpass y4 out");
        assertThat(drawing.wires()).filteredOn(Drawing.Wire::feedback).hasSize(1);
        assertThat(drawing.dots()).hasSize(1);
    }

    @Test
    void thePageHoldsItAsSoundSvgInTheUsersWords(@TempDir Path folder) throws Exception {
        Page page = Page.of(folder, """
                controls: {freq: {default: 1k, min: 100, max: 5k}, res: {default: 2, min: 1, max: 9}}
                chain:
                  - type: diagram
                    cutoff: freq
                    signals: {Top_End: in - band / res - low, band: integrate(topEnd), low: integrate(band)}
                    out: low
                """);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(page.svg("diagram-1"))));

        assertThat(svg.getDocumentElement().getTextContent().lines())
                .contains("Diagram, cutoff 'freq'", "Top_End", "\u22121/res", "freq");
        assertThat(page.html())
                .contains("cutoff &#39;freq&#39;</title>", "band = integrate(Top_End)\n", "href=\"#diagrams\"");
    }
}

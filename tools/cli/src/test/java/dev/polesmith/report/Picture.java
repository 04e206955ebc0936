package dev.polesmith.report;

import dev.polesmith.plot.Point;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads a plot as a person would: by measuring what is drawn against the labels of the ticks. */
final class Picture {
    private static final Pattern PAIR = Pattern.compile("(-?[\\d.]+)[, ](-?[\\d.]+)");
    private static final Pattern BOX = Pattern.compile("M([\\d.]+),([\\d.]+)H([\\d.]+)V([\\d.]+)");

    private final Element svg;
    private final Ruler across;
    private final Ruler down;

    /** A pole or a zero, and the number beside it. */
    record Mark(Point place, String count) {}

    /** The first and last ticks of an axis, each as its place and its value. */
    private record Ruler(Point first, Point last, boolean logarithmic) {
        double value(double place) {
            double share = (place - first.x()) / (last.x() - first.x());
            return logarithmic
                    ? first.y() * Math.pow(last.y() / first.y(), share)
                    : first.y() + share * (last.y() - first.y());
        }
    }

    Picture(String text) {
        try {
            svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text)))
                    .getDocumentElement();
        } catch (Exception malformed) {
            throw new AssertionError(malformed);
        }
        across = ruler("x");
        down = ruler("y");
    }

    private static Stream<Element> inside(Element parent) {
        NodeList nodes = parent.getElementsByTagName("*");
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private Stream<Element> ofClass(String name) {
        return inside(svg).filter(element -> element.getAttribute("class").equals(name));
    }

    List<String> labels(String axis) {
        return ofClass(axis)
                .flatMap(Picture::inside)
                .map(Element::getTextContent)
                .toList();
    }

    private Ruler ruler(String axis) {
        List<Point> ticks = ofClass(axis)
                .flatMap(Picture::inside)
                .map(label -> new Point(
                        Double.parseDouble(label.getAttribute(axis)),
                        Double.parseDouble(label.getTextContent().replace("k", "e3"))))
                .toList();
        Point last = ticks.get(ticks.size() - 1);
        double evenStep = (last.y() - ticks.get(0).y()) / (ticks.size() - 1);
        return new Ruler(ticks.get(0), last, ticks.get(1).y() - ticks.get(0).y() < evenStep / 2 && evenStep > 0);
    }

    private Point point(String x, String y) {
        return new Point(across.value(Double.parseDouble(x)), down.value(Double.parseDouble(y)));
    }

    private List<Point> points(String text) {
        return PAIR.matcher(text)
                .results()
                .map(pair -> point(pair.group(1), pair.group(2)))
                .toList();
    }

    List<String> curveNames() {
        return ofClass("curve").map(Element::getTextContent).toList();
    }

    List<Point> curve(String name) {
        return points(ofClass("curve")
                .filter(path -> path.getTextContent().equals(name))
                .findFirst()
                .orElseThrow()
                .getAttribute("d"));
    }

    List<Point> dots() {
        return points(ofClass("dots").findFirst().orElseThrow().getAttribute("d"));
    }

    Point highest() {
        return curve("").stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
    }

    Point lowest() {
        return curve("").stream().min(Comparator.comparingDouble(Point::y)).orElseThrow();
    }

    double at(double x) {
        return at("", x);
    }

    double at(String name, double x) {
        List<Point> curve = curve(name);
        int after = IntStream.range(1, curve.size())
                .filter(i -> curve.get(i).x() >= x)
                .findFirst()
                .orElseThrow();
        Point from = curve.get(after - 1);
        Point to = curve.get(after);
        double share = across.logarithmic()
                ? Math.log(x / from.x()) / Math.log(to.x() / from.x())
                : (x - from.x()) / (to.x() - from.x());
        return from.y() + share * (to.y() - from.y());
    }

    /** The lower left and the upper right corner of each shaded region. */
    List<Point> maskCorners() {
        List<Point> corners = new ArrayList<>();
        BOX.matcher(ofClass("mask").findFirst().orElseThrow().getAttribute("d"))
                .results()
                .forEach(box ->
                        corners.addAll(List.of(point(box.group(1), box.group(2)), point(box.group(3), box.group(4)))));
        return corners;
    }

    List<Mark> marks(String kind) {
        return ofClass(kind)
                .map(mark -> new Mark(points(mark.getAttribute("transform")).get(0), mark.getTextContent()))
                .toList();
    }
}

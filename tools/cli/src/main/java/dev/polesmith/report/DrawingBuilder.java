package dev.polesmith.report;

import dev.polesmith.report.Drawing.Dot;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a diagram on its {@link BlockGrid}. Before each column lie upright channels, one for each signal that changes
 * rows there. Then come the gains, the sum, the block's own box, and the name of its signal.
 */
final class DrawingBuilder {
    private static final int MARGIN = 12;
    /** Between two channels or two lanes. */
    private static final int PITCH = 10;
    /** Between two wires that enter a sum. */
    private static final int PORT = 22;

    private static final int SUM = 22;
    private static final int ARROW = 18;
    private static final int BOX = 36;

    private final Diagram diagram;
    private final BlockGrid grid;
    private final BlockLabels words;
    private final List<List<Channel>> channels;
    /** For each link of each node, how many places it enters below the node's middle. */
    private final List<int[]> ports;
    /** For each column, where its channels begin and where its nodes do. One more gutter marks the right edge. */
    private final int[] gutters;

    private final int[] lefts;
    /** The middle of each row, and last the first lane. */
    private final int[] middles;

    private final List<Drawing.Wire> wires = new ArrayList<>();
    private final List<Drawing.Box> boxes = new ArrayList<>();
    private final List<Drawing.Label> labels = new ArrayList<>();
    /** The corners of each signal's wires. */
    private final Map<Integer, List<List<Dot>>> routes = new TreeMap<>();

    /** One that rises comes from a lane of feedback. */
    private record Channel(int source, boolean rises) {}

    DrawingBuilder(Diagram diagram, Setting setting) {
        this.diagram = diagram;
        grid = new BlockGrid(diagram);
        words = new BlockLabels(diagram, setting);
        channels = Lists.generate(grid.columns(), this::channels);
        ports = Lists.map(grid.nodes(), this::ports);
        gutters = new int[grid.columns() + 1];
        lefts = new int[grid.columns()];
        middles = new int[grid.rows() + 1];
    }

    Drawing drawing(String id, String title) {
        measure();
        for (int node : grid.nodes()) {
            for (int link = 0; link < grid.sources(node).size(); link++) {
                connect(node, link);
            }
            draw(node);
        }
        wires.sort(Comparator.comparing(wire -> !wire.feedback()));
        int lanes = 1 + grid.nodes().stream().mapToInt(grid::lane).max().orElseThrow();
        return new Drawing(
                id,
                title,
                gutters[grid.columns()] + MARGIN,
                middles[grid.rows()] + PITCH * lanes,
                wires,
                Lists.flatMap(routes.values(), DrawingBuilder::branches),
                boxes,
                labels,
                diagram.lines());
    }

    private boolean isEnd(int node) {
        return node >= diagram.blocks().size();
    }

    private Channel channel(int node, int link) {
        int source = grid.sources(node).get(link);
        return new Channel(source, grid.feedsBack(source, node));
    }

    /** From the left, in an order with few crossings. */
    private List<Channel> channels(int column) {
        return Stream.concat(
                        grid.inColumn(column).stream()
                                .flatMap(node ->
                                        Lists.generate(grid.sources(node).size(), link -> channel(node, link))
                                                .stream()),
                        grid.inColumn(column - 1).stream()
                                .filter(node -> grid.lane(node) >= 0)
                                .map(node -> new Channel(node, false)))
                .distinct()
                .sorted(Comparator.comparing(Channel::rises)
                        .thenComparingInt(each -> each.rises() ? -grid.lane(each.source()) : -grid.row(each.source())))
                .toList();
    }

    /** The middle is for the signal whose row the node has taken over, if there is one. */
    private int[] ports(int node) {
        int[] places = new int[grid.sources(node).size()];
        IntUnaryOperator side = link -> channel(node, link).rises()
                ? 1
                : Integer.signum(grid.row(grid.sources(node).get(link)) - grid.row(node));
        List<Integer> links = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(link -> side.applyAsInt(link) != 0)
                        .thenComparingInt(side::applyAsInt)
                        .thenComparingInt(
                                link -> channels.get(grid.column(node)).indexOf(channel(node, link))))
                .toList();
        int above = 0;
        int below = 0;
        for (int link : links.subList(Math.min(1, links.size()), links.size())) {
            places[link] = side.applyAsInt(link) < 0 ? --above : ++below;
        }
        return places;
    }

    private void measure() {
        gutters[0] = MARGIN;
        for (int column = 0; column < grid.columns(); column++) {
            List<Integer> nodes = grid.inColumn(column);
            int gains = nodes.stream()
                    .flatMap(node -> Lists.generate(grid.sources(node).size(), link -> gain(node, link)).stream())
                    .mapToInt(text -> width(text) + ARROW)
                    .max()
                    .orElse(0);
            lefts[column] = gutters[column] + PITCH * channels.get(column).size() + gains;
            gutters[column + 1] = nodes.stream()
                    .mapToInt(node ->
                            right(node) + width(name(node)) + (name(node).isEmpty() ? 0 : 6))
                    .max()
                    .orElse(lefts[column]);
        }
        int top = MARGIN;
        for (int row = 0; row < grid.rows(); row++) {
            int here = row;
            IntSummaryStatistics reach = grid.nodes().stream()
                    .filter(node -> grid.row(node) == here)
                    .flatMapToInt(node -> IntStream.concat(IntStream.of(0), IntStream.of(ports.get(node))))
                    .summaryStatistics();
            middles[row] = top + BOX / 2 - PORT * reach.getMin();
            top = middles[row] + PORT * reach.getMax() + BOX / 2 + MARGIN;
        }
        middles[grid.rows()] = top;
    }

    /** In a font of fixed pitch. */
    private static int width(String text) {
        return text.length() * 15 / 2;
    }

    private String gain(int node, int link) {
        return isEnd(node)
                ? ""
                : words.gain(diagram.block(node).links().get(link).weight());
    }

    private String name(int node) {
        return isEnd(node) ? words.output(node - diagram.blocks().size()) : words.signal(node);
    }

    private boolean sums(int node) {
        int links = grid.sources(node).size();
        return !isEnd(node) && (links > 1 || (links == 1 && diagram.kind(node) == Block.Kind.SUM));
    }

    private int boxWidth(int node) {
        return isEnd(node) || words.function(node).isEmpty()
                ? 0
                : Math.max(width(words.function(node)), width(words.tuning(node))) + 14;
    }

    private int right(int node) {
        int sum = sums(node) ? SUM + (boxWidth(node) > 0 ? ARROW : 0) : 0;
        return lefts[grid.column(node)] + sum + boxWidth(node);
    }

    private int x(int column, Channel channel) {
        return gutters[column] + PITCH * (1 + channels.get(column).indexOf(channel));
    }

    private void connect(int node, int link) {
        Channel channel = channel(node, link);
        int source = channel.source();
        int from = middles[grid.row(source)];
        Dot tip = new Dot(lefts[grid.column(node)], middles[grid.row(node)] + PORT * ports.get(node)[link]);
        int last = x(grid.column(node), channel);
        List<Dot> route = new ArrayList<>(List.of(new Dot(right(source), from)));
        if (channel.rises()) {
            int down = x(grid.column(source) + 1, new Channel(source, false));
            int lane = middles[grid.rows()] + PITCH * grid.lane(source);
            route.addAll(
                    List.of(new Dot(down, from), new Dot(down, lane), new Dot(last, lane), new Dot(last, tip.y())));
        } else if (from != tip.y()) {
            route.addAll(List.of(new Dot(last, from), new Dot(last, tip.y())));
        }
        route.add(tip);
        routes.computeIfAbsent(source, key -> new ArrayList<>()).add(route);
        wire(route, channel.rises());
        label(tip.x() - 10, tip.y() - 9, gain(node, link), Drawing.Style.GAIN);
    }

    private void wire(List<Dot> route, boolean feedback) {
        wires.add(new Drawing.Wire(
                "M" + Lists.join("L", route, dot -> dot.x() + "," + dot.y()), route.get(route.size() - 1), feedback));
    }

    private void label(int x, int y, String text, Drawing.Style style) {
        if (!text.isEmpty()) {
            labels.add(new Drawing.Label(x, y, text, style));
        }
    }

    private void draw(int node) {
        int left = lefts[grid.column(node)];
        int y = middles[grid.row(node)];
        label(right(node) + 5, isEnd(node) ? y : y - 10, name(node), Drawing.Style.SIGNAL);
        if (sums(node)) {
            IntSummaryStatistics reach = IntStream.of(ports.get(node)).summaryStatistics();
            int height = PORT * (reach.getMax() - reach.getMin()) + SUM;
            boxes.add(new Drawing.Box(left, y + PORT * reach.getMin() - SUM / 2, SUM, height, "arithmetic"));
            label(left + SUM / 2, y, diagram.kind(node) == Block.Kind.PRODUCT ? "\u00d7" : "+", Drawing.Style.BLOCK);
        }
        int width = boxWidth(node);
        if (width > 0) {
            int start = right(node) - width;
            if (sums(node)) {
                wire(List.of(new Dot(left + SUM, y), new Dot(start, y)), false);
            }
            boxes.add(new Drawing.Box(
                    start,
                    y - BOX / 2,
                    width,
                    BOX,
                    diagram.kind(node).role().name().toLowerCase(Locale.ROOT)));
            label(
                    start + width / 2,
                    words.tuning(node).isEmpty() ? y : y - 7,
                    words.function(node),
                    Drawing.Style.BLOCK);
            label(start + width / 2, y + 8, words.tuning(node), Drawing.Style.TUNING);
        }
    }

    /** The corners from which one signal's wires lead in three directions or four. */
    private static List<Dot> branches(List<List<Dot>> routes) {
        return routes.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(at -> Stream.of(
                                        new Dot(at.x() + 1, at.y()),
                                        new Dot(at.x() - 1, at.y()),
                                        new Dot(at.x(), at.y() + 1),
                                        new Dot(at.x(), at.y() - 1))
                                .filter(beside -> routes.stream().anyMatch(route -> passes(route, beside)))
                                .count()
                        > 2)
                .toList();
    }

    private static boolean passes(List<Dot> route, Dot at) {
        return IntStream.range(1, route.size())
                .anyMatch(i ->
                        (route.get(i - 1).x() - at.x()) * (long) (route.get(i).x() - at.x()) <= 0
                                && (route.get(i - 1).y() - at.y())
                                                * (long) (route.get(i).y() - at.y())
                                        <= 0);
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A magnitude that is given by the name of a standard, or by points. */
public final class CurveStage extends StageType {
    public static final int MOST_SECTIONS = 32;
    public static final int MOST_POINTS = 2_000;

    private static final Key STANDARD = new Key("standard", "a-weighting");
    private static final Key TIME = new Key("time", "50 us");
    private static final Key POINTS = new Key("points", "[[20, 6], [200, 0], [20 kHz, -4]]");
    private static final Key SECTIONS = new Key("sections", "8");
    private static final int USUAL_SECTIONS = 16;
    private static final double POINTS_TOLERANCE = 0.5;

    /** In ms. */
    private static final double SHORTEST_TIME = 0.001;

    private static final double LONGEST_TIME = 10;

    CurveStage() {
        super("curve", "curve", "A standard curve, such as A-weighting or RIAA, or one through your own points");
    }

    @Override
    List<Row> rows() {
        ValueKind point =
                new ValueKind.Tuple(ValueKind.either(ValueKind.fixed(Unit.HERTZ), ValueKind.fixed(Unit.GAIN)), 2);
        return List.of(
                STANDARD.choice("The curve", Standard.values()),
                TIME.fixed(Unit.MILLISECONDS, "The time constant of `de-emphasis` or `pre-emphasis`"),
                POINTS.takes(new ValueKind.ListOf(point), "Pairs of Hz and dB, from low to high"),
                Key.TOLERANCE.fixed(
                        Unit.LOSS, "How far it may stray: 0.1 dB from a standard and 0.5 dB from points if left out"),
                SECTIONS.whole(1, MOST_SECTIONS, "The most peaks and shelves for the points, 16 if left out"));
    }

    @Override
    public Starter starter() {
        return Starter.of(List.of(), STANDARD.line())
                .optional(Key.TOLERANCE.line())
                .variant("the emphasis of FM radio", List.of(STANDARD), STANDARD.line("de-emphasis"), TIME.line())
                .variant("a curve of your own", List.of(STANDARD), POINTS.line(), SECTIONS.line());
    }

    @Override
    Filter read(StageFields fields) {
        Optional<Double> tolerance = AnalogMethod.tolerance(fields);
        if (fields.oneOf(STANDARD, POINTS).equals(Optional.of(POINTS))) {
            return points(fields, tolerance);
        }
        if (!fields.mentions(STANDARD) && !fields.mentions(POINTS)) {
            fields.fail(
                    fields.place(),
                    "this curve stage needs `standard` or `points`",
                    "add one, as in " + STANDARD.example() + " or " + POINTS.example());
        }
        Optional<Standard> standard = fields.get(STANDARD).flatMap(node -> fields.word(STANDARD, node, Standard.class));
        double time = 0;
        if (standard.filter(Standard::takesTime).isPresent()) {
            time = fields.need(fields.required(TIME).flatMap(node -> time(fields, node)), 1.0);
        } else if (standard.isPresent()) {
            fields.refuse("applies only to `de-emphasis` and `pre-emphasis`", "remove it", TIME);
        }
        if (standard.isPresent()) {
            fields.refuse("applies only to `points`", "remove it", SECTIONS);
        }
        // Without a rate nothing is fitted, and only a tolerance that is asked for holds.
        double usual = fields.rate().isPresent() ? AnalogMethod.USUAL_TOLERANCE : Double.POSITIVE_INFINITY;
        return new Filter.StandardCurve(fields.need(standard, Standard.PINK), time, tolerance.orElse(usual));
    }

    private static Optional<Double> time(StageFields fields, Node node) {
        return fields.fixed(TIME, node, Unit.MILLISECONDS)
                .flatMap(time -> time >= SHORTEST_TIME && time <= LONGEST_TIME
                        ? Optional.of(time)
                        : fields.refuse(
                                node.place(),
                                "a time constant of " + Unit.MILLISECONDS.show(time) + " is out of range",
                                "keep it from 1 us to 10 ms, and write its unit, as in " + TIME.example()));
    }

    private static Filter points(StageFields fields, Optional<Double> tolerance) {
        fields.refuse("applies only to `de-emphasis` and `pre-emphasis`", "remove it", TIME);
        List<Node> items = Fields.items(fields.get(POINTS).orElseThrow());
        List<Double> hertz = new ArrayList<>();
        List<Double> decibels = new ArrayList<>();
        if (items.size() < 2 || items.size() > MOST_POINTS) {
            fields.fail(
                    fields.place(POINTS),
                    "expected 2 to " + MOST_POINTS + " points, but found " + items.size(),
                    "write them like " + POINTS.example());
            items = List.of();
        }
        for (Node item : items) {
            List<Node> pair = Fields.items(item);
            if (pair.size() != 2) {
                fields.fail(
                        item.place(),
                        "expected a pair of Hz and dB, but found " + item.found(),
                        "write them like " + POINTS.example());
                break;
            }
            double frequency = number(fields, pair.get(0), Unit.HERTZ);
            if (!hertz.isEmpty() && frequency <= hertz.get(hertz.size() - 1)) {
                fields.fail(
                        item.place(),
                        Unit.HERTZ.show(frequency) + " is not above " + Unit.HERTZ.show(hertz.get(hertz.size() - 1)),
                        "list each frequency once, from low to high");
            }
            hertz.add(frequency);
            decibels.add(number(fields, pair.get(1), Unit.GAIN));
        }
        Optional<Integer> sections = fields.whole(SECTIONS);
        return new Filter.PointCurve(
                List.copyOf(hertz),
                List.copyOf(decibels),
                tolerance.orElse(POINTS_TOLERANCE),
                sections.orElse(USUAL_SECTIONS),
                tolerance.isPresent() || sections.isEmpty());
    }

    /** A point may lie above the top of the spectrum. */
    private static double number(StageFields fields, Node node, Unit unit) {
        return fields.need(
                Optional.of(node)
                        .filter(given -> fields.requireFixed(POINTS, given))
                        .flatMap(given -> Quantities.read(given, unit, fields.names())),
                Double.NaN);
    }
}

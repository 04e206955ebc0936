package dev.polesmith.spec;

import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Linkwitz-Riley ways that sum to an all-pass. A way has the high-pass of each split below it, the low-pass of its own,
 * and for each split above it the all-pass to which that split's two sides sum.
 */
final class CrossoverStage extends StageType {
    private static final Key AT = new Key("at", "[250, 2.5 kHz]");
    private static final int USUAL_ORDER = 4;
    private static final ClassicalStage.Kind KIND = ClassicalStage.Kind.LINKWITZ_RILEY;

    CrossoverStage() {
        super("crossover", "crossover", "Splits the sound into bands that sum flat, each an output of its own");
    }

    @Override
    List<Row> rows() {
        return List.of(
                AT.takes(
                        ValueKind.oneOrMore(new ValueKind.Quantity(Unit.HERTZ, true)),
                        "The frequencies between the bands, rising"),
                Key.ORDER.whole(KIND.orderStep(), KIND.maxOrder(), "Higher is steeper; an even number, 4 if left out"),
                Ways.OUT.takes(
                        new ValueKind.ListOf(ValueKind.Plain.TEXT),
                        "The bands' names from low to high: the spec's outputs"));
    }

    @Override
    boolean repeats() {
        return false;
    }

    @Override
    public Starter starter() {
        return Starter.of(
                List.of(new Starter.Knob("freq", "default: 250, min: 80, max: 800", "Where the lowest band ends")),
                AT.line("[freq, 2.5 kHz]"),
                Key.ORDER.line(),
                Ways.OUT.line("[low, mid, high]"));
    }

    @Override
    Filter read(StageFields fields) {
        List<Value> splits = fields.need(fields.required(AT).map(node -> splits(node, fields)), List.of());
        int order = fields.order().orElse(USUAL_ORDER);
        if (order % KIND.orderStep() != 0) {
            fields.fail(
                    fields.place(Key.ORDER),
                    "a crossover's order is even",
                    "use " + (order - 1) + " or " + (order + 1));
        }
        List<String> names = fields.need(fields.required(Ways.OUT).map(node -> Ways.names(node, fields)), List.of());
        if (!splits.isEmpty() && !names.isEmpty() && names.size() != splits.size() + 1) {
            fields.fail(
                    fields.place(Ways.OUT),
                    "`at` makes " + (splits.size() + 1) + " bands, but `out` has " + Words.count(names.size(), "name"),
                    "give one more name than frequencies");
        }
        Place place = fields.place(fields.has(Key.ORDER) ? Key.ORDER : Key.TYPE);
        return new Filter.Split(IntStream.range(0, fields.isComplete() ? names.size() : 0)
                .mapToObj(way -> new Spec.Route(
                        names.get(way),
                        way(way, splits, order).stream()
                                .map(filter -> new Stage(place, this, fields.structure(), filter))
                                .toList()))
                .toList());
    }

    private static List<Value> splits(Node node, StageFields fields) {
        List<Node> items = Fields.items(node);
        if (items.isEmpty() || items.size() >= Ways.MOST) {
            fields.fail(
                    node.place(),
                    "expected 1 to " + (Ways.MOST - 1) + " frequencies",
                    "write them like " + AT.example());
            return List.of();
        }
        List<Value> splits = items.stream()
                .map(item -> fields.need(fields.playable(AT, item, Unit.HERTZ), StageFields.UNKNOWN))
                .toList();
        for (int i = 1; i < splits.size(); i++) {
            if (splits.get(i).most() <= splits.get(i - 1).least()) {
                fields.fail(
                        items.get(i).place(),
                        splits.get(i).show(Unit.HERTZ) + " is not above "
                                + splits.get(i - 1).show(Unit.HERTZ),
                        "list the frequencies from low to high");
            }
        }
        return splits;
    }

    private static List<Filter> way(int way, List<Value> splits, int order) {
        List<Filter> filters = new ArrayList<>();
        for (int i = 0; i < splits.size(); i++) {
            if (i > way) {
                filters.addAll(allpass(splits.get(i), order / 2));
            } else {
                filters.add(new Filter.Classical(
                        new Filter.Family(KIND, 0, 0),
                        i < way ? Mode.HIGHPASS : Mode.LOWPASS,
                        order,
                        Edge.CROSSOVER,
                        Unity.PEAK,
                        new Tuning.Cutoff(splits.get(i)),
                        Discretisation.BILINEAR));
            }
        }
        return filters;
    }

    /** The all-pass with the poles of a Butterworth filter of this order. */
    private static List<Filter> allpass(Value cutoff, int order) {
        List<Filter> filters = new ArrayList<>();
        if (order % 2 == 1) {
            filters.add(new Filter.OnePole(Shape.ALLPASS, List.of(cutoff), Discretisation.BILINEAR));
        }
        for (int pair = order / 2; pair >= 1; pair--) {
            double q = 1 / (2 * StrictMath.sin(Math.PI * (2 * pair - 1) / (2 * order)));
            filters.add(new Filter.StateVariable(
                    Optional.of(Shape.ALLPASS),
                    Shape.ALLPASS.mix(),
                    cutoff,
                    new Width(Unit.QUALITY, new Value.Fixed(q))));
        }
        return filters;
    }
}

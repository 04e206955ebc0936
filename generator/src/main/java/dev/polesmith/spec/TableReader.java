package dev.polesmith.spec;

import dev.polesmith.source.Node;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a table: values between which an expression moves. */
final class TableReader {
    static final Key FROM = new Key("from", "vowel");
    static final Key VALUES = new Key("values", "[700, 300, 320]");
    static final Key AT = new Key("at", "[0, 0.8, 2]");
    private static final int MAX_POINTS = 64;

    private final Fields fields;
    private final Names names;
    private final Optional<Unit> wanted;

    TableReader(Node.Mapping mapping, Names names, Optional<Unit> wanted) {
        this.fields = new Fields(mapping, KeyGroup.TABLE.table(), "this table", names);
        this.names = names;
        this.wanted = wanted;
    }

    static List<Row> rows() {
        ValueKind numbers = new ValueKind.ListOf(ValueKind.Plain.AMOUNT);
        return List.of(
                FROM.takes(ValueKind.Plain.TEXT, "The control or expression that moves through the table"),
                VALUES.takes(numbers, "The values between which it moves"),
                AT.takes(numbers, "Where each value stands; if left out, they are spread evenly"),
                Key.SCALE.choice(
                        "The scale on which the lines between the values are straight", Word.LINEAR, Word.LOG));
    }

    Optional<Measured> read() {
        boolean log = fields.is(Key.SCALE, Word.LOG);
        Optional<Measured> from = fields.required(FROM).flatMap(node -> names.expression(node, Optional.empty()));
        Optional<List<Measured>> values =
                fields.required(VALUES).flatMap(node -> list(VALUES, node, wanted, Measured.bare(Term.of(0))));
        if (from.isEmpty() || values.isEmpty()) {
            return Optional.empty();
        }
        List<Double> heights = numbers(values.get());
        if (log && heights.stream().anyMatch(height -> height <= 0)) {
            return fields.refuse(
                    fields.place(VALUES), "a logarithmic table lies above zero", "raise its values, or remove `scale`");
        }
        Measured unit = values.get().stream()
                .filter(value -> value.unit().isPresent())
                .findFirst()
                .orElse(values.get().get(0));
        String text = from.get().text() + " mapped to "
                + Words.series(heights.stream().map(Numbers::brief).toList(), "and");
        return points(from.get(), heights.size())
                .map(points -> new Term.Table(from.get().term(), points, heights, log))
                .map(table -> unit.with(
                                table.from() instanceof Term.Constant x
                                        ? Term.Constant.folding(table.lookUp(x.value()), table)
                                        : table)
                        .shown(text));
    }

    private Optional<List<Double>> points(Measured from, int count) {
        if (!fields.has(AT)) {
            double least = names.bounds().least(from.term()).value();
            double most = names.bounds().most(from.term()).value();
            List<Double> even = IntStream.range(0, count)
                    .mapToObj(i -> least + (most - least) * i / (count - 1))
                    .toList();
            return rises(even)
                    ? Optional.of(even)
                    : fields.refuse(
                            fields.place(FROM),
                            "this does not move, so it has no range to spread the values over",
                            "name a control, or say where the values stand, as in " + AT.example());
        }
        return fields.get(AT)
                .flatMap(node -> list(AT, node, from.unit(), from))
                .map(TableReader::numbers)
                .flatMap(points -> points.size() == count && rises(points)
                        ? Optional.of(points)
                        : fields.refuse(
                                fields.place(AT),
                                points.size() == count
                                        ? "the points of `at` do not rise"
                                        : "`at` has " + points.size() + " points for " + count + " values",
                                "give one point for each value, each above the one before"));
    }

    private static boolean rises(List<Double> points) {
        return IntStream.range(1, points.size()).allMatch(i -> points.get(i) - points.get(i - 1) > 1 / Bounds.LARGEST);
    }

    /** Fixed numbers whose units agree with each other and with the last argument's. */
    private Optional<List<Measured>> list(Key key, Node node, Optional<Unit> unit, Measured like) {
        List<Node> items = Fields.items(node);
        if (items.size() < 2 || items.size() > MAX_POINTS) {
            return fields.refuse(
                    node.place(),
                    key.quoted() + " takes a list of 2 to " + MAX_POINTS + " numbers",
                    "write it like " + key.example());
        }
        List<Measured> numbers = new ArrayList<>();
        Measured before = like;
        for (Node item : items) {
            Optional<Measured> number = names.fixed(item, unit);
            if (number.isEmpty()) {
                return Optional.empty();
            }
            if (!before.agreesWith(number.get())) {
                return fields.refuse(
                        item.place(),
                        "this is " + number.get().noun() + ", where the table has " + before.noun(),
                        "use one unit");
            }
            if (Math.abs(number.get().term().range().most()) > Bounds.LARGEST) {
                return fields.refuse(item.place(), "this number is too large", "check its exponent");
            }
            before = before.beside(number.get(), before.term());
            numbers.add(number.get());
        }
        return Optional.of(numbers);
    }

    private static List<Double> numbers(List<Measured> fixed) {
        return fixed.stream()
                .map(number -> ((Term.Constant) number.term()).value())
                .toList();
    }
}

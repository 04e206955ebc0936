package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads {@code each}: columns of values, with which something is repeated row by row. */
final class Each {
    static final Row ROW = Key.EACH.takes(
            new ValueKind.Named(ValueKind.either(
                    new ValueKind.ListOf(ValueKind.either(ValueKind.Plain.TEXT, new ValueKind.Keys(KeyGroup.TABLE))),
                    new ValueKind.Keys(KeyGroup.STEPS))),
            "Repeats it with each row of these values, which its keys can name");

    private static final Key TO = new Key("to", "8");
    private static final Key COUNT = new Key("count", "8");
    private static final int MAX_COLUMNS = 32;

    private Each() {}

    /** The keys of a column that is given by its ends. */
    static List<Row> steps() {
        return List.of(
                TableReader.FROM.takes(ValueKind.Plain.AMOUNT, "The first value"),
                TO.takes(ValueKind.Plain.AMOUNT, "The last value"),
                COUNT.whole(1, ChainReader.MAX_STAGES, "How many values there are"),
                Key.SCALE.choice("The scale on which the steps are even", Word.LINEAR, Word.LOG));
    }

    /** The names that each row can see. There are no rows after an error. */
    static List<Names> rows(Node node, Names names) {
        Messages messages = names.messages();
        int errors = messages.errorCount();
        Map<Node.Scalar, List<Node>> columns = new LinkedHashMap<>();
        List<Node.Entry> entries = ControlTable.entries(Optional.of(node), Key.EACH, MAX_COLUMNS, messages);
        Identifiers.declare(entries, "value", messages)
                .values()
                .forEach(entry -> columns.put(entry.key(), column(entry.value(), names)));
        if (messages.errorCount() > errors || columns.containsValue(List.of())) {
            return List.of();
        }
        if (columns.isEmpty()) {
            messages.error(node.place(), "`each` has no values", "write it like " + Key.EACH.example());
            return List.of();
        }
        Node.Entry first = entries.get(0);
        int count = columns.values().iterator().next().size();
        columns.forEach((name, column) -> {
            if (column.size() != count) {
                messages.error(
                        name.place(),
                        name.found() + " has " + Words.count(column.size(), "value") + ", but "
                                + first.key().found() + " has " + count,
                        "give every name one value for each row");
            }
        });
        return IntStream.range(0, messages.errorCount() > errors ? 0 : count)
                .mapToObj(row -> names.with(columns.entrySet().stream()
                        .map(column -> new Names.Cell(
                                column.getKey(), column.getValue().get(row), names))
                        .toList()))
                .toList();
    }

    private static List<Node> column(Node node, Names names) {
        if (node instanceof Node.Mapping mapping) {
            return stepped(new Fields(mapping, KeyGroup.STEPS.table(), "these steps", names));
        }
        if (node instanceof Node.Sequence list
                && !list.items().isEmpty()
                && list.items().size() <= ChainReader.MAX_STAGES) {
            return list.items();
        }
        names.messages()
                .error(
                        node.place(),
                        "expected a list of 1 to " + ChainReader.MAX_STAGES + " values, or their ends",
                        "write it like `[1, 2, 3]` or `{from: 1, to: 8, count: 8}`");
        return List.of();
    }

    /** The values as if they had been listed. */
    private static List<Node> stepped(Fields fields) {
        Function<Key, Optional<Measured>> end =
                key -> fields.required(key).flatMap(node -> fields.names().fixed(node, Optional.empty()));
        Optional<Measured> from = end.apply(TableReader.FROM);
        Optional<Measured> to = end.apply(TO);
        int count = fields.required(COUNT).flatMap(node -> fields.whole(COUNT)).orElse(0);
        boolean log = fields.is(Key.SCALE, Word.LOG);
        if (from.isEmpty() || to.isEmpty()) {
            return List.of();
        }
        double first = from.get().term().range().least();
        double last = to.get().term().range().least();
        if (!from.get().agreesWith(to.get())) {
            fields.error(
                    TO,
                    "this is " + to.get().noun() + ", but `from` is "
                            + from.get().noun(),
                    "use one unit");
        } else if (log && !(first > 0 && last > 0)) {
            fields.error(Key.SCALE, "logarithmic steps lie above zero", "raise `from` and `to`, or remove `scale`");
        }
        String symbol =
                from.get().beside(to.get(), Term.of(0)).unit().map(Unit::symbol).orElse("");
        int steps = Math.max(1, count - 1);
        return IntStream.range(0, count)
                .mapToDouble(i -> log
                        ? first * StrictMath.pow(last / first, (double) i / steps)
                        : first + (last - first) * i / steps)
                .<Node>mapToObj(value -> new Node.Scalar(
                        fields.place(), (Numbers.exact(Numbers.tidied(value, Math.abs(value))) + " " + symbol).strip()))
                .toList();
    }
}

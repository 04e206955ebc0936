package dev.polesmith.spec;

import dev.polesmith.text.Lists;
import java.util.List;

/**
 * The keys that one mapping may hold. The readers check a spec against it, and the starters and the JSON Schema are
 * written from it.
 */
public record KeyTable(List<Row> rows) {
    public List<Key> keys() {
        return rows.stream().map(Row::key).toList();
    }

    public Row row(Key key) {
        return Lists.find(rows, row -> row.key() == key)
                .orElseThrow(() -> new IllegalArgumentException("the table has no row for " + key.quoted()));
    }

    <T extends ValueKind> T content(Key key, Class<T> kind) {
        return kind.cast(row(key).content());
    }

    <T extends Spelled> List<T> words(Key key, Class<T> kind) {
        ValueKind.Choice choice = row(key).content() instanceof ValueKind.Choices any
                ? any.choice()
                : content(key, ValueKind.Choice.class);
        return choice.known().stream().map(kind::cast).toList();
    }
}

package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.List;

/** A YAML value and its place. Scalars stay text: their meaning depends on their key. */
public sealed interface Node {
    Place place();

    /** What the user wrote, for a message. */
    default String found() {
        if (this instanceof Scalar scalar) {
            return scalar.text().isBlank() ? "nothing" : Words.quoted(scalar.text());
        }
        return this instanceof Sequence ? "a list" : "a set of keys";
    }

    /** Whether nothing was written here. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isBlank();
    }

    /** The comment is the one that ends an unquoted text, with the spaces before it. */
    record Scalar(Place place, String text, String comment) implements Node {
        public Scalar(Place place, String text) {
            this(place, text, "");
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {}

    /** Entries in the order written, repeated keys included. */
    record Mapping(Place place, List<Entry> entries) implements Node {}

    record Entry(Scalar key, Node value) {}
}

package dev.polesmith.spec;

import dev.polesmith.source.Comments;
import dev.polesmith.source.CurlyQuotes;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The entries of one mapping, checked against the keys that it may hold. Every getter reports its own errors. */
class Fields {
    static final double QUIETEST = -120;

    private final Place place;
    private final KeyTable table;
    private final String subject;
    private final Names names;
    private final Messages messages;
    private final Map<Key, Node.Entry> entries = new HashMap<>();
    /** Keys that were suggested for a misspelling, and so need no second error for being absent. */
    private final Set<Key> misspelt = new HashSet<>();

    /** The subject names the mapping in messages, as in "this chebyshev stage". */
    Fields(Node.Mapping mapping, KeyTable table, String subject, Names names) {
        this.place = mapping.place();
        this.table = table;
        this.subject = subject;
        this.names = names;
        this.messages = names.messages();
        List<Key> keys = table.keys();
        for (Node.Entry entry : mapping.entries()) {
            if (messages.isFull()) {
                break;
            }
            Spelled.find(entry.key().text(), keys).ifPresentOrElse(key -> add(key, entry), () -> unknown(entry, keys));
        }
    }

    /** The fields of the value under {@code parent}, which must be a mapping. */
    static Optional<Fields> of(Node node, Key parent, KeyTable table, String subject, Names names) {
        return node instanceof Node.Mapping mapping
                ? Optional.of(new Fields(mapping, table, subject, names))
                : names.messages()
                        .refuse(
                                node.place(),
                                "expected the keys of " + subject + ", but found " + node.found(),
                                "write it like " + parent.example());
    }

    private void add(Key key, Node.Entry entry) {
        Node.Entry first = entries.putIfAbsent(key, entry);
        if (first != null) {
            messages.error(
                    entry.key().place(),
                    key.quoted() + " is repeated; it is first given on line "
                            + first.key().place().line(),
                    "keep one of the two");
        }
    }

    private void unknown(Node.Entry entry, List<Key> keys) {
        String text = entry.key().text();
        Place at = entry.key().place();
        Optional<Key> elsewhere = Spelled.find(text, KeyGroup.allKeys());
        if (text.contains(":") || text.contains("=")) {
            Spelled.find(text.split("[:=]", 2)[0], keys).ifPresent(misspelt::add);
            messages.error(at, Words.quoted(text) + " is read as one word", "put a colon and a space after the key");
        } else if (elsewhere.isPresent() && Spelled.find(text + "s", keys).isEmpty()) {
            messages.error(
                    at,
                    elsewhere.get().quoted() + " does not apply to " + subject,
                    "remove it or check its indentation; the keys here are " + Spelled.choices(keys));
        } else {
            Spelled.nearest(text, keys).ifPresent(misspelt::add);
            messages.error(
                    at,
                    "unknown key " + Words.quoted(text) + " in " + subject,
                    CurlyQuotes.cure(text).orElse(Spelled.suggest(text, keys)));
        }
    }

    Place place() {
        return place;
    }

    /** Where the key's value is, or else where the mapping starts. */
    Place place(Key key) {
        return get(key).map(Node::place).orElse(place);
    }

    Names names() {
        return names;
    }

    Messages messages() {
        return messages;
    }

    boolean has(Key key) {
        return entries.containsKey(key);
    }

    /** Whether the key is there, or a misspelling of it. */
    boolean mentions(Key key) {
        return has(key) || misspelt.contains(key);
    }

    Optional<Node> get(Key key) {
        return Optional.ofNullable(entries.get(key)).map(Node.Entry::value);
    }

    Optional<Node> required(Key key) {
        if (!mentions(key)) {
            messages.error(place, subject + " needs " + key.quoted(), "add it, as in " + key.example());
        }
        return get(key);
    }

    /** The items of a list, or a value that stands alone. */
    static List<Node> items(Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of(node);
    }

    /** Reports a fault in the key's value. */
    void error(Key key, String cause, String cure) {
        messages.error(place(key), cause, cure);
    }

    <T> Optional<T> refuse(Place at, String cause, String cure) {
        return messages.refuse(at, cause, cure);
    }

    /** Refuses whichever of the keys are present. The reason continues the sentence that the key begins. */
    void refuse(String reason, String cure, Key... keys) {
        for (Key key : keys) {
            Node.Entry entry = entries.get(key);
            if (entry != null) {
                messages.error(entry.key().place(), key.quoted() + " " + reason, cure);
            }
        }
    }

    /** The first of the keys that is present; any other is refused. */
    Optional<Key> oneOf(Key... keys) {
        List<Key> present = Stream.of(keys).filter(this::has).toList();
        for (Key extra : present.stream().skip(1).toList()) {
            refuse("conflicts with " + present.get(0).quoted(), "keep one of the two", extra);
        }
        return present.stream().findFirst();
    }

    Optional<String> text(Node node) {
        return node instanceof Node.Scalar scalar
                ? Comments.text(scalar, messages)
                : messages.refuse(node.place(), "expected text, but found " + node.found(), "put the text in quotes");
    }

    <T extends Spelled> Optional<T> word(Key key, Node node, Class<T> kind) {
        List<T> options = table.words(key, kind);
        String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
        return Spelled.find(text, options)
                .or(() -> messages.refuse(
                        node.place(),
                        key.quoted() + " cannot be " + node.found() + " in " + subject,
                        CurlyQuotes.cure(text).orElse(Spelled.suggest(text, options))));
    }

    /** The key's word, or the first option where the key is absent or wrong. */
    <T extends Spelled> T wordOrFirst(Key key, Class<T> kind) {
        return get(key).flatMap(node -> word(key, node, kind))
                .orElse(table.words(key, kind).get(0));
    }

    <T extends Spelled> Optional<T> requiredWord(Key key, Class<T> kind) {
        return required(key).flatMap(node -> word(key, node, kind));
    }

    Optional<Integer> whole(Key key) {
        return get(key).flatMap(node -> whole(key, node));
    }

    private Optional<Integer> whole(Key key, Node node) {
        ValueKind.Whole range = table.content(key, ValueKind.Whole.class);
        String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        Optional<Double> number = Optional.of(text)
                .filter(digits -> digits.matches("\\+?\\d{1,9}(\\.0*)?"))
                .map(Double::parseDouble);
        if (Quantities.isExpression(node, names)) {
            number = Quantities.number(node, Unit.NUMBER, names);
            if (number.isEmpty()) {
                return Optional.empty();
            }
        }
        double value = number.orElse(Double.NaN);
        double whole = Math.rint(value);
        if (Math.abs(value - whole) < 1e-9 && whole >= range.least() && whole <= range.most()) {
            return Optional.of((int) whole);
        }
        return messages.refuse(
                node.place(),
                key.quoted() + " cannot be " + node.found() + " in " + subject,
                CurlyQuotes.cure(text).orElse("use a whole number from " + range.least() + " to " + range.most()));
    }

    Unit unit(Key key) {
        return table.content(key, ValueKind.Quantity.class).unit();
    }

    /** How many items the key's list must have. */
    int size(Key key) {
        return table.content(key, ValueKind.Tuple.class).size();
    }

    Optional<Double> number(Key key, Unit unit, double least, double most) {
        return get(key).flatMap(node -> Quantities.within(node, unit, least, most, key.quoted(), names));
    }

    /** A level that is written in dB, as a factor. */
    Optional<Double> amplitude(Key key, double mostDecibels) {
        return number(key, Unit.GAIN, QUIETEST, mostDecibels).map(decibels -> StrictMath.pow(10, decibels / 20));
    }

    /** A time. A bare number below {@code doubtful} may have been meant as seconds, and is refused. */
    Optional<Double> seconds(Key key, double doubtful) {
        boolean bare = get(key).filter(Quantities::isBare).isPresent();
        return get(key).flatMap(node -> Quantities.read(node, Unit.MILLISECONDS, names))
                .flatMap(ms -> bare && ms > 0 && ms < doubtful
                        ? messages.refuse(
                                place(key),
                                "this " + key.quoted() + " may be in seconds or in ms",
                                "write `" + Numbers.brief(ms) + " s` or `" + Unit.MILLISECONDS.show(ms) + "`")
                        : Optional.of(ms / 1000));
    }

    /** Whether the key holds the word, or has it by default. */
    boolean is(Key key, Word word) {
        return wordOrFirst(key, Word.class) == word;
    }
}

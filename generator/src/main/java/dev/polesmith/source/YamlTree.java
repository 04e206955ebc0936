package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the parser's events, which bounds the nesting and rules out recursive aliases. */
public final class YamlTree {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_NODES = 200_000;
    /** A long text counts as many values, since its aliases cost as much to read. */
    private static final int LETTERS_IN_A_VALUE = 100;

    private static final Pattern LEADING_DIGITS = Pattern.compile("\\d.*", Pattern.DOTALL);
    private static final Pattern DIGITS_AND_MARKS =
            Pattern.compile("(?:.{1,1000} [-+*/] )?[-+\\u2212]?\\d[\\d.,]{0,40}");

    private final SourceText source;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;

    private record Anchored(Node node, int size) {}

    /** Ends the reading at a fault after which the rest of the file has no meaning. */
    private static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Messages messages;

    private YamlTree(SourceText source, Messages messages) {
        this.source = source;
        this.messages = messages;
        String text = YamlHints.tabsAsSpaces(source);
        // The parser fails where the end of its buffer splits a surrogate pair, as in an emoji.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        this.events = new Parse(settings).parseString(text).iterator();
    }

    public static Optional<Node> parse(SourceText source, Messages messages) {
        try {
            return new YamlTree(source, messages).document();
        } catch (YamlEngineException fault) {
            YamlHints.explain(fault, source, messages);
            return Optional.empty();
        } catch (NumberFormatException badEscape) {
            YamlHints.explainEscape(source, messages);
            return Optional.empty();
        } catch (Unreadable reported) {
            return Optional.empty();
        }
    }

    private Optional<Node> document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start) {
                Node node = node(start, 0);
                if (root != null && !node.isBlank()) {
                    return messages.refuse(
                            node.place(), "a second document starts here", "keep each spec in a file of its own");
                }
                root = node.isBlank() ? root : node;
            }
        }
        return root != null
                ? Optional.of(root)
                : messages.refuse(
                        source.place(1, 1),
                        "the file is empty",
                        "start with `chain: [{type: butterworth, mode: lowpass, order: 4, cutoff: 1 kHz}]`");
    }

    private Node node(NodeEvent event, int depth) {
        Mark mark = event.getStartMark().orElseThrow();
        Place place = source.place(mark.getLine() + 1, mark.getColumn() + 1);
        if (depth > MAX_DEPTH) {
            throw stop(place, "the nesting is deeper than " + MAX_DEPTH + " levels", "check the brackets");
        }
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place);
        }
        int before = nodes;
        grow(1, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            List<Node> children = new ArrayList<>();
            while (events.next() instanceof NodeEvent child) {
                children.add(node(child, depth + 1));
            }
            boolean list = event.getEventId() == Event.ID.SequenceStart;
            List<Node> whole = SplitCalls.joined(children, !list, messages);
            node = list ? sequence(place, whole) : mapping(place, whole);
        }
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, nodes - before)));
        return node;
    }

    private Node scalar(ScalarEvent scalar, Place place) {
        grow(scalar.getValue().length() / LETTERS_IN_A_VALUE, place);
        scalar.getTag()
                .filter(tag -> tag.startsWith("!"))
                .ifPresent(tag -> messages.error(
                        place,
                        "YAML takes " + Words.quoted(tag) + " for a tag, and leaves it out of the text",
                        "put all of the text in quotes, or remove the tag"));
        if (!scalar.isPlain()) {
            return new Node.Scalar(place, scalar.getValue());
        }
        Mark end = scalar.getEndMark().orElseThrow();
        boolean absent = Set.of("~", "null").contains(scalar.getValue());
        return new Node.Scalar(place, absent ? "" : scalar.getValue(), Comments.at(end));
    }

    private Node aliased(String name, Place place) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw stop(
                    place,
                    "the alias " + Words.quoted("*" + name) + " refers to no finished value above it",
                    "define the anchor first, or put the text in quotes");
        }
        grow(anchored.size(), place);
        return anchored.node();
    }

    private void grow(int size, Place place) {
        nodes += size;
        if (nodes > MAX_NODES) {
            throw stop(place, "the file holds more than " + MAX_NODES + " values", "use fewer values or aliases");
        }
    }

    private Node sequence(Place place, List<Node> children) {
        ListCommas.check(children, messages);
        return new Node.Sequence(place, List.copyOf(children));
    }

    private Node mapping(Place place, List<Node> children) {
        List<Node.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        for (int i = 0; i < children.size(); i += 2) {
            if (!(children.get(i) instanceof Node.Scalar key)) {
                throw stop(children.get(i).place(), "a key must be a word", "check the brackets and the indentation");
            }
            Node value = children.get(i + 1);
            Node.Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
            if (last != null && value.isBlank() && last.value() instanceof Node.Scalar head && split(head, key)) {
                Node joined = new Node.Scalar(head.place(), head.text() + "," + key.text());
                entries.set(entries.size() - 1, new Node.Entry(last.key(), joined));
            } else if (key.text().equals("<<") && !(value instanceof Node.Scalar)) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
            } else {
                entries.add(new Node.Entry(key, value));
            }
        }
        if (!merged.isEmpty()) {
            Set<String> own = new HashSet<>();
            entries.forEach(entry -> own.add(Words.normal(entry.key().text())));
            merged.forEach(from -> merge(from, entries, own));
        }
        return new Node.Mapping(place, List.copyOf(entries));
    }

    /** The merge key, {@code <<}, adds the entries that are not there yet. */
    private void merge(Node from, List<Node.Entry> entries, Set<String> own) {
        if (!(from instanceof Node.Mapping mapping)) {
            throw stop(
                    from.place(), "`<<` merges sets of keys, but found " + from.found(), "write it like `<<: *base`");
        }
        mapping.entries().stream()
                .filter(entry -> !own.contains(Words.normal(entry.key().text())))
                .forEach(entries::add);
        mapping.entries().forEach(entry -> own.add(Words.normal(entry.key().text())));
    }

    /** Inside braces YAML reads {@code 1,200} as a value and a key. Joined again, it gets the message on commas. */
    private static boolean split(Node.Scalar head, Node.Scalar tail) {
        return DIGITS_AND_MARKS.matcher(head.text()).matches()
                && LEADING_DIGITS.matcher(tail.text()).matches();
    }

    private Unreadable stop(Place place, String cause, String cure) {
        messages.error(place, cause, cure);
        return new Unreadable();
    }
}

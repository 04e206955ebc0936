package dev.polesmith.spec;

import dev.polesmith.source.CurlyQuotes;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads an instrument's source, and the keys that belong to it. */
final class SourceReader {
    private static final int MAX_PARTIALS = 32;
    private static final int MAX_PATH = 250;
    private static final Pattern UNSAFE = Pattern.compile("[\"$;,{}<>*?|\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private static final Range BURSTS = new Range(0.01, 1000);
    private static final Term USUAL_BURST = Term.of(5);

    private final Fields fields;
    private final NoteTerms terms;
    private final Messages messages;

    SourceReader(Fields fields, NoteTerms terms) {
        this.terms = terms;
        this.fields = fields;
        this.messages = fields.messages();
    }

    /** Without {@code source}, a key of one of the sources chooses it. */
    Optional<Source> read() {
        Map<Key, Source.Kind> owners = new LinkedHashMap<>();
        owners.put(Key.PULSE_WIDTH, Source.Kind.PULSE);
        owners.put(Key.PARTIALS, Source.Kind.PARTIALS);
        owners.put(Key.BURST, Source.Kind.BURST);
        owners.put(Key.FILE, Source.Kind.FILE);
        Optional<Source.Kind> named = fields.has(Key.SOURCE)
                ? fields.requiredWord(Key.SOURCE, Source.Kind.class)
                : Optional.of(owners.keySet().stream()
                        .filter(fields::has)
                        .findFirst()
                        .map(owners::get)
                        .orElse(Source.Kind.SAW));
        return named.flatMap(kind -> {
            owners.forEach((key, owner) -> {
                if (owner != kind) {
                    fields.refuse(
                            "does not apply to " + kind.title(),
                            "remove it, or use `source: " + owner.word() + "`",
                            key);
                }
            });
            return source(kind);
        });
    }

    private Optional<Source> source(Source.Kind kind) {
        return switch (kind) {
            case PULSE ->
                Optional.of(new Source.Pulse(
                        fields.number(Key.PULSE_WIDTH, Unit.WEIGHT, 0.01, 0.99).orElse(0.5)));
            case PARTIALS -> fields.required(Key.PARTIALS).flatMap(this::partials);
            case BURST ->
                Optional.of(
                        new Source.Burst(terms.time(fields, Key.BURST, BURSTS).orElse(USUAL_BURST)));
            case FILE -> fields.required(Key.FILE).flatMap(this::file);
            default -> Optional.of(new Source.Plain(kind));
        };
    }

    private Optional<Source> file(Node node) {
        return fields.text(node).flatMap(text -> {
            String path = text.strip().replace('\\', '/');
            Matcher unsafe = UNSAFE.matcher(path);
            if (path.isEmpty() || path.length() > MAX_PATH) {
                return messages.refuse(
                        node.place(),
                        "expected a path of 1 to " + MAX_PATH + " characters",
                        "write it like " + Key.FILE.example());
            }
            if (CurlyQuotes.isAt(node.place())) {
                return messages.refuse(node.place(), "these quotes may be a part of the file's name", CurlyQuotes.CURE);
            }
            return unsafe.find()
                    ? messages.refuse(
                            node.place(),
                            "the hosts cannot all open a file whose path holds "
                                    + (Words.oneLine(unsafe.group()).isEmpty()
                                            ? "a control character"
                                            : Words.quoted(unsafe.group())),
                            "rename the file")
                    : Optional.of(new Source.SoundFile(path, node.place()));
        });
    }

    private Optional<Source> partials(Node node) {
        if (!(node instanceof Node.Sequence list)
                || list.items().isEmpty()
                || list.items().size() > MAX_PARTIALS) {
            return messages.refuse(
                    node.place(),
                    "expected a list of 1 to " + MAX_PARTIALS + " partials",
                    "write it like " + Key.PARTIALS.example());
        }
        int errors = messages.errorCount();
        List<Source.Partial> partials = IntStream.range(0, list.items().size())
                .mapToObj(index -> partial(list.items().get(index), index + 1))
                .flatMap(Optional::stream)
                .filter(partial -> partial.amplitude() != 0)
                .toList();
        if (partials.isEmpty() && messages.errorCount() == errors) {
            return messages.refuse(node.place(), "these partials are silent", "give one an amplitude other than 0");
        }
        double sum = partials.stream()
                .mapToDouble(partial -> Math.abs(partial.amplitude()))
                .sum();
        return Optional.of(new Source.Partials(partials.stream()
                .map(partial -> new Source.Partial(partial.ratio(), partial.amplitude() / sum))
                .toList()));
    }

    /** An amplitude alone is that of the harmonic with the item's number. */
    private Optional<Source.Partial> partial(Node node, int harmonic) {
        if (!(node instanceof Node.Sequence pair)) {
            return Quantities.read(node, Unit.WEIGHT, fields.names())
                    .map(amplitude -> new Source.Partial(harmonic, amplitude));
        }
        if (pair.items().size() != 2) {
            return messages.refuse(
                    node.place(),
                    "a partial is an amplitude, or a ratio and an amplitude",
                    "write it like `0.5` or `[2.76, 0.5]`");
        }
        Optional<Double> amplitude = Quantities.read(pair.items().get(1), Unit.WEIGHT, fields.names());
        return Quantities.read(pair.items().get(0), Unit.RATIO, fields.names())
                .flatMap(ratio -> amplitude.map(size -> new Source.Partial(ratio, size)));
    }
}

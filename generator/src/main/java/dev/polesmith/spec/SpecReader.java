package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.source.YamlTree;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a spec's top level. */
public final class SpecReader {
    private static final int MAX_SIGNALS = 32;

    private final SourceText source;
    private final String defaultName;
    private final Fields fields;
    private final Messages messages;

    private SpecReader(SourceText source, String defaultName, Node.Mapping root, Messages messages) {
        this.source = source;
        this.defaultName = defaultName;
        this.fields = new Fields(root, KeyGroup.SPEC.table(), "the spec", messages);
        this.messages = messages;
    }

    /**
     * After errors the result holds only the parts that were right, so that later steps can report on those too. It
     * is empty if the file cannot be read as a spec at all.
     */
    public static Optional<Spec> read(SourceText source, Messages messages) {
        return read(source, nameOfFile(source), messages);
    }

    private static String nameOfFile(SourceText source) {
        return Words.upperCamel(source.fileName().replaceFirst("\\.[^.]*$", "").replaceAll("\\p{Punct}", " "));
    }

    /** As {@link #read}, but a file whose name cannot be a filter's gives {@code Unnamed}, and no error. */
    public static Optional<Spec> readFromAnyFile(SourceText source, Messages messages) {
        String name = nameOfFile(source);
        return read(source, Identifiers.isLegal(name) ? name : "Unnamed", messages);
    }

    /** A spec without a {@code name} gets the given one, in place of its file's. */
    public static Optional<Spec> read(SourceText source, String defaultName, Messages messages) {
        return YamlTree.parse(source, messages)
                .flatMap(root -> root instanceof Node.Mapping mapping
                        ? Optional.of(new SpecReader(source, defaultName, mapping, messages).spec())
                        : messages.refuse(
                                root.place(),
                                "expected a spec, but found " + root.found(),
                                "put the stages under `chain`, as in " + Key.CHAIN.example()));
    }

    private Spec spec() {
        fields.get(Key.VERSION).ifPresent(this::checkVersion);
        OptionalDouble rate = fields.get(Key.SAMPLE_RATE)
                .flatMap(node -> Quantities.sampleRate(node, messages))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        ControlTable controls = new ControlTable(fields.get(Key.CONTROLS), fields.get(Key.LFOS), messages);
        ChainReader reader =
                new ChainReader(new StageFields.Context(controls, rate, fields.mentions(Key.SAMPLE_RATE), messages));
        boolean routed = fields.mentions(Key.OUTPUTS);
        List<Stage> chain = (routed ? fields.get(Key.CHAIN) : fields.required(Key.CHAIN))
                .map(node -> reader.chain(node, Structure.AUTO))
                .orElse(List.of());
        if (!routed && fields.get(Key.CHAIN).filter(ChainReader::isEmpty).isPresent()) {
            messages.error(fields.place(Key.CHAIN), "the chain is empty", "add a stage, as in " + Key.CHAIN.example());
        }
        List<Spec.Route> outputs = fields.get(Key.OUTPUTS).map(reader::outputs).orElse(List.of());
        int channels = fields.whole(Key.CHANNELS).orElse(1);
        if (channels * outputs.size() > MAX_SIGNALS) {
            messages.error(
                    fields.place(Key.OUTPUTS),
                    "the outputs and channels make " + channels * outputs.size() + " signals, and the limit is "
                            + MAX_SIGNALS,
                    "use fewer channels, with a copy of the filter for each group");
        }
        String description = fields.get(Key.DESCRIPTION).flatMap(fields::text).orElse("");
        List<Control> declared = controls.finish();
        Instrument instrument = fields.get(Key.INSTRUMENT)
                .filter(node -> !node.isBlank() && outputs.size() <= MAX_SIGNALS)
                .flatMap(new InstrumentReader(new NamedControls(controls, declared, messages), outputs, messages)::read)
                .orElse(Instrument.DEFAULT);
        return new Spec(
                source.fileName(),
                name(),
                description,
                targets(),
                rate,
                accuracy(),
                declared,
                controls.lfos(),
                chain,
                outputs,
                channels,
                instrument);
    }

    private void checkVersion(Node node) {
        if (!(node instanceof Node.Scalar version && version.text().matches(KeyGroup.FORMAT_VERSION + "(\\.0)?"))) {
            messages.error(
                    node.place(),
                    "this Polesmith reads format version " + KeyGroup.FORMAT_VERSION + ", but found " + node.found(),
                    "update Polesmith, or write " + Key.VERSION.example());
        }
    }

    private OptionalDouble accuracy() {
        return fields.get(Key.ACCURACY)
                .flatMap(node -> Quantities.read(node, Unit.GAIN, messages))
                .flatMap(decibels -> decibels < 0
                        ? Optional.of(decibels)
                        : messages.refuse(
                                fields.place(Key.ACCURACY),
                                "`accuracy` is the level of the error beside the sound, so it lies below 0 dB",
                                "write "
                                        + (decibels == 0
                                                ? Key.ACCURACY.example()
                                                : "`accuracy: " + Unit.GAIN.show(-decibels) + "`")))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private Spec.Name name() {
        Optional<Node> given = fields.get(Key.NAME).filter(node -> !node.isBlank());
        Place place = given.map(Node::place).orElse(source.place(1, 1));
        String written = fields.get(Key.NAME)
                .flatMap(fields::text)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse(defaultName);
        String verb = given.isPresent() ? "write" : "the name comes from the file's; add";
        boolean valid =
                Identifiers.check(written, place, "MyFilter", better -> verb + " `name: " + better + "`", messages);
        return new Spec.Name(valid ? written : "Unnamed", place);
    }

    private List<TargetId> targets() {
        return fields.get(Key.TARGETS).stream()
                .flatMap(SpecReader::items)
                .takeWhile(node -> !messages.isFull())
                .flatMap(node -> fields.word(Key.TARGETS, node, TargetId.class).stream())
                .distinct()
                .toList();
    }

    /** A list, or words with commas between them. */
    private static Stream<Node> items(Node node) {
        if (node instanceof Node.Scalar words) {
            return Stream.of(words.text().split(",", -1)).map(word -> new Node.Scalar(node.place(), word.strip()));
        }
        return Fields.items(node).stream();
    }
}

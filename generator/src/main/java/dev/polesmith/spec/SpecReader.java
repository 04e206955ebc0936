package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.source.YamlTree;
import dev.polesmith.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a spec's top level. */
public final class SpecReader {
    private static final int MAX_SIGNALS = 32;

    private final SourceText source;
    private final String defaultName;
    private final OptionalDouble rate;
    private final Names names;
    private final Fields fields;
    private final Messages messages;

    private SpecReader(
            SourceText source,
            String defaultName,
            Node.Mapping root,
            Map<String, ControlTable.Alone> known,
            Messages messages) {
        this.source = source;
        this.defaultName = defaultName;
        this.messages = messages;
        Fields sections = new Fields(root, KeyGroup.SPEC.table(), "the spec", Names.builtIn(new Messages()));
        ControlTable controls = new ControlTable(sections::get, known, messages);
        Names declared = Names.of(controls, sections.get(Key.LET), messages);
        this.rate = sections.get(Key.SAMPLE_RATE)
                .flatMap(node -> Quantities.sampleRate(node, declared))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        this.names = declared.at(rate);
        this.fields = new Fields(root, KeyGroup.SPEC.table(), "the spec", names);
    }

    /** A control's unit may show only after an expression has used it, and then the spec is read again. */
    private static Spec read(SourceText source, String defaultName, Node.Mapping root, Messages messages) {
        Messages first = new Messages();

        SpecReader reader = new SpecReader(source, defaultName, root, Map.of(), first);
        Spec spec = reader.spec();
        Optional<Map<String, ControlTable.Alone>> units =
                reader.names.controls().hindsight();
        if (units.isPresent()) {
            return new SpecReader(source, defaultName, root, units.get(), messages).spec();
        }
        messages.addAll(first);
        return spec;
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
        Optional<Spec> read = parse(source, defaultName, messages);
        read.ifPresent(spec -> spec.name().check(messages));
        return read;
    }

    /** As {@link #read}, but any text may be the name. It is the caller who checks it, should code be written under it. */
    public static Optional<Spec> readWithAnyName(SourceText source, Messages messages) {
        return parse(source, nameOfFile(source), messages);
    }

    private static Optional<Spec> parse(SourceText source, String defaultName, Messages messages) {
        return YamlTree.parse(source, messages)
                .flatMap(root -> root instanceof Node.Mapping mapping
                        ? Optional.of(read(source, defaultName, mapping, messages))
                        : messages.refuse(
                                root.place(),
                                "expected a spec, but found " + root.found(),
                                "put the stages under `chain`, as in " + Key.CHAIN.example()));
    }

    private Spec spec() {
        fields.get(Key.VERSION).ifPresent(this::checkVersion);
        StageFields.Context context =
                new StageFields.Context(rate, fields.mentions(Key.SAMPLE_RATE), new LinkedHashSet<>(), messages);
        ChainReader reader = new ChainReader(context, new ChannelCount(fields.whole(Key.CHANNELS), messages));
        boolean routed = fields.mentions(Key.OUTPUTS);
        List<Stage> written = (routed ? fields.get(Key.CHAIN) : fields.required(Key.CHAIN))
                .map(node -> reader.withWays(node, Structure.AUTO, names))
                .orElse(List.of());
        List<Spec.Route> ways = Ways.of(written);
        List<Stage> chain = Ways.refusedIn(written.subList(0, written.size() - (ways.isEmpty() ? 0 : 1)), messages);
        if (!routed && fields.get(Key.CHAIN).filter(ChainReader::isEmpty).isPresent()) {
            messages.error(fields.place(Key.CHAIN), "the chain is empty", "add a stage, as in " + Key.CHAIN.example());
        }
        List<Spec.Route> outputs = Ways.joined(
                ways,
                fields.get(Key.OUTPUTS)
                        .map(node -> reader.outputs(node, ways, names))
                        .orElse(List.of()));
        String description = fields.get(Key.DESCRIPTION).flatMap(fields::text).orElse("");
        Optional<Wet> wet = Wet.read(fields, node -> context.read(Key.WET, node, Unit.WEIGHT, names));
        int channels = channels(reader.channels(), outputs.size());
        checkInputs(reader.inputs().size(), channels);
        List<Control> declared = names.controls().finish(names);
        Instrument instrument = fields.get(Key.INSTRUMENT)
                .filter(node -> !node.isBlank() && outputs.size() <= MAX_SIGNALS)
                .flatMap(
                        new InstrumentReader(new NamedControls(names.inNote(), declared, messages), outputs, messages)
                                ::read)
                .orElse(Instrument.DEFAULT);
        names.controls().warnOfUnused(instrument);
        OptionalDouble accuracy = accuracy();
        names.finish();
        return new Spec(
                source.fileName(),
                name(),
                description,
                targets(),
                rate,
                accuracy,
                declared,
                names.controls().lfos(),
                names.controls().followers(),
                List.copyOf(context.moving()),
                reader.inputs(),
                wet.isEmpty() ? chain : outputs.isEmpty() ? List.of(wet.get().around(chain)) : List.of(),
                wet.isEmpty()
                        ? outputs
                        : outputs.stream()
                                .map(route -> besideTheInput(wet.get(), chain, route))
                                .toList(),
                channels,
                instrument);
    }

    private int channels(ChannelCount count, int outputs) {
        int channels = count.finish(names.controls().spreads());
        if (channels * outputs > MAX_SIGNALS) {
            messages.error(
                    fields.place(fields.has(Key.OUTPUTS) ? Key.OUTPUTS : Key.CHANNELS),
                    "the outputs and channels make " + channels * outputs + " signals, and the limit is " + MAX_SIGNALS,
                    "use fewer channels, with a copy of the filter for each group");
        }
        return channels;
    }

    private void checkInputs(int inputs, int channels) {
        if (inputs > 1) {
            Wet.refuseForSeveralInputs(fields);
        }
        if (inputs * channels > MAX_SIGNALS) {
            messages.error(
                    fields.place(fields.has(Key.CHANNELS) ? Key.CHANNELS : Key.CHAIN),
                    "the inputs and channels make " + inputs * channels + " signals, and the limit is " + MAX_SIGNALS,
                    "use fewer channels, with a copy of the filter for each group");
        }
    }

    /** Each output is mixed with the spec's own input, so each has the whole way from there. */
    private static Spec.Route besideTheInput(Wet wet, List<Stage> chain, Spec.Route route) {
        return new Spec.Route(
                route.name(),
                List.of(wet.around(
                        Stream.concat(chain.stream(), route.stages().stream()).toList())));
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
                .flatMap(node -> Quantities.read(node, Unit.GAIN, names))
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
        return new Spec.Name(written, place, given.isPresent());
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

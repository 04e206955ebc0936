package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads lists of stages, and hands each stage to the reader of its type. */
final class ChainReader {
    static final int MAX_STAGES = 128;

    private final StageFields.Context context;
    private final Messages messages;
    private final ChannelCount channels;
    private int stages;
    private boolean pastTheChain;
    private List<String> inputs = List.of();

    ChainReader(StageFields.Context context, ChannelCount channels) {
        this.context = context;
        this.messages = context.messages();
        this.channels = channels;
    }

    ChannelCount channels() {
        return channels;
    }

    /** The names of the spec's inputs, if it has several. */
    List<String> inputs() {
        return inputs;
    }

    /** Makes these the spec's inputs, if the stage that is being read is the first of the spec's chain. */
    boolean takeInputs(List<String> names) {
        boolean first = stages == 1 && !pastTheChain;
        inputs = first ? names : inputs;
        return first;
    }

    /** The stages that have no errors. */
    List<Stage> chain(Node node, Structure inherited, Names names) {
        return Ways.refusedIn(withWays(node, inherited, names), messages);
    }

    /** The same with the stages that have {@link Ways}, for the spec's own chain. */
    List<Stage> withWays(Node node, Structure inherited, Names names) {
        if (node.isBlank()) {
            return List.of();
        }
        if (!(node instanceof Node.Sequence list)) {
            messages.error(
                    node.place(),
                    "expected a list of stages, but found " + node.found(),
                    "start each stage with `- `, or write " + Key.CHAIN.example());
            return List.of();
        }
        return list.items().stream()
                .flatMap(item -> stages(item, inherited, names).stream())
                .toList();
    }

    static boolean isEmpty(Node node) {
        return node.isBlank()
                || (node instanceof Node.Sequence list && list.items().isEmpty());
    }

    List<Spec.Route> outputs(Node node, List<Spec.Route> ways, Names names) {
        pastTheChain = true;
        if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            messages.error(
                    node.place(),
                    "expected outputs by name, but found " + node.found(),
                    "write them like " + Key.OUTPUTS.example());
            return List.of();
        }
        List<Node.Entry> named = new ArrayList<>();
        List<Spec.Route> routes = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            boolean repeated = entry.value() instanceof Node.Mapping keys
                    && value(keys, Key.TYPE).isEmpty();
            List<List<Stage>> chains = repeated
                    ? repeatedOutputs((Node.Mapping) entry.value(), names)
                    : List.of(chain(entry.value(), Structure.AUTO, names));
            for (int i = 0; i < chains.size(); i++) {
                Node.Scalar name = repeated
                        ? new Node.Scalar(
                                entry.key().place(), entry.key().text().strip() + (i + 1))
                        : entry.key();
                Ways.check(name, ways, messages);
                named.add(new Node.Entry(name, entry.value()));
                routes.add(new Spec.Route(name.text().strip(), chains.get(i)));
            }
            if (routes.size() > MAX_STAGES) {
                break;
            }
        }
        Identifiers.declare(named, "output", messages);
        return List.copyOf(routes);
    }

    private List<List<Stage>> repeatedOutputs(Node.Mapping mapping, Names names) {
        Fields fields = new Fields(mapping, KeyGroup.REPEATED.table(), "a set of outputs", names);
        Optional<Node> each = fields.required(Key.EACH);
        Optional<Node> chain = fields.required(Key.CHAIN);
        return each.isEmpty() || chain.isEmpty()
                ? List.of()
                : repeat(each.get(), names, row -> List.of(chain(chain.get(), Structure.AUTO, row)));
    }

    /** The chains that the function reads for each row of an {@code each}. The first row with an error is the last. */
    List<List<Stage>> repeat(Node each, Names names, Function<Names, List<List<Stage>>> reader) {
        List<Names> rows = Each.rows(each, names);
        List<List<Stage>> chains = new ArrayList<>();
        int errors = messages.errorCount();
        for (int i = 0; i < rows.size() && messages.errorCount() == errors && stages <= MAX_STAGES; i++) {
            Stage.Copy copy = new Stage.Copy(each.place(), i, rows.size());
            reader.apply(rows.get(i))
                    .forEach(chain -> chains.add(
                            chain.stream().map(stage -> stage.in(copy)).toList()));
        }
        return List.copyOf(chains);
    }

    private static Optional<Node> value(Node.Mapping mapping, Key key) {
        return mapping.entries().stream()
                .filter(entry -> key.matches(entry.key().text()))
                .map(Node.Entry::value)
                .findFirst();
    }

    /** One item of a chain, as often as its {@code each} has rows. A {@code parallel} repeats its branches instead. */
    private List<Stage> stages(Node node, Structure inherited, Names names) {
        if (stages < MAX_STAGES
                && node instanceof Node.Mapping mapping
                && value(mapping, Key.EACH).isPresent()
                && !(value(mapping, Key.TYPE).orElse(node) instanceof Node.Scalar type
                        && StageTypes.PARALLEL.matches(type.text()))) {
            return repeat(
                            value(mapping, Key.EACH).get(),
                            names,
                            row -> List.of(stage(node, inherited, row).stream().toList()))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }
        return stage(node, inherited, names).stream().toList();
    }

    private Optional<Stage> stage(Node node, Structure inherited, Names names) {
        if (++stages > MAX_STAGES) {
            return stages > MAX_STAGES + 1
                    ? Optional.empty()
                    : messages.refuse(node.place(), "there are more than " + MAX_STAGES + " stages", "split the spec");
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return messages.refuse(
                    node.place(),
                    "expected a stage, but found " + node.found(),
                    "write it like `{type: butterworth, mode: lowpass, order: 4, cutoff: 1 kHz}`");
        }
        int errors = messages.errorCount();
        return type(mapping, names).flatMap(type -> {
            StageFields fields = new StageFields(mapping, type, inherited, this, context, names);
            Key anchor = Stream.of(Key.ORDER, Key.STOP)
                    .filter(fields::has)
                    .findFirst()
                    .orElse(Key.TYPE);
            Stage stage = new Stage(fields.place(anchor), type, fields.structure(), type.read(fields));
            Stage heard = Wet.read(fields, wet -> fields.playable(Key.WET, wet, Unit.WEIGHT))
                    .map(wet -> Ways.beside(stage, wet))
                    .orElse(stage);
            return fields.isComplete() && messages.errorCount() == errors ? Optional.of(heard) : Optional.empty();
        });
    }

    /** After a wrong type the other keys are still checked: as the nearest type's, or else against every type's. */
    private Optional<StageType> type(Node.Mapping mapping, Names names) {
        Optional<Node> written = value(mapping, Key.TYPE);
        String word = written.orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
        Optional<StageType> type = Spelled.find(word, StageTypes.ALL);
        if (type.isPresent()) {
            return type;
        }
        Optional<StageType> nearest = Spelled.nearest(word, StageTypes.ALL);
        Node.Mapping checked = nearest.isEmpty() ? mapping : new Node.Mapping(mapping.place(), List.of());
        Fields fields = new Fields(checked, StageTypes.anyTable(), "this stage", names);
        written.or(() -> fields.required(Key.TYPE)).ifPresent(node -> fields.word(Key.TYPE, node, StageType.class));
        return nearest;
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads lists of stages, and hands each stage to the reader of its type. */
final class ChainReader {
    static final int MAX_STAGES = 128;

    private final StageFields.Context context;
    private final Messages messages;
    private int stages;

    ChainReader(StageFields.Context context) {
        this.context = context;
        this.messages = context.messages();
    }

    /** The stages that have no errors. */
    List<Stage> chain(Node node, Structure inherited) {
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
                .flatMap(item -> stage(item, inherited).stream())
                .toList();
    }

    static boolean isEmpty(Node node) {
        return node.isBlank()
                || (node instanceof Node.Sequence list && list.items().isEmpty());
    }

    List<Spec.Route> outputs(Node node) {
        if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            messages.error(
                    node.place(),
                    "expected outputs by name, but found " + node.found(),
                    "write them like " + Key.OUTPUTS.example());
            return List.of();
        }
        return Identifiers.declare(mapping.entries(), "output", messages).values().stream()
                .map(entry -> new Spec.Route(entry.key().text().strip(), chain(entry.value(), Structure.AUTO)))
                .toList();
    }

    private Optional<Stage> stage(Node node, Structure inherited) {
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
        return type(mapping).flatMap(type -> {
            StageFields fields = new StageFields(mapping, type, inherited, this, context);
            Key anchor = Stream.of(Key.ORDER, Key.STOP)
                    .filter(fields::has)
                    .findFirst()
                    .orElse(Key.TYPE);
            Stage stage = new Stage(fields.place(anchor), type, fields.structure(), type.read(fields));
            return fields.isComplete() && messages.errorCount() == errors ? Optional.of(stage) : Optional.empty();
        });
    }

    /** After a wrong type the other keys are still checked: as the nearest type's, or else against every type's. */
    private Optional<StageType> type(Node.Mapping mapping) {
        Optional<Node> written = mapping.entries().stream()
                .filter(entry -> Key.TYPE.matches(entry.key().text()))
                .map(Node.Entry::value)
                .findFirst();
        String word = written.orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
        Optional<StageType> type = Spelled.find(word, StageTypes.ALL);
        if (type.isPresent()) {
            return type;
        }
        Optional<StageType> nearest = Spelled.nearest(word, StageTypes.ALL);
        Node.Mapping checked = nearest.isEmpty() ? mapping : new Node.Mapping(mapping.place(), List.of());
        Fields fields = new Fields(checked, StageTypes.anyTable(), "this stage", messages);
        written.or(() -> fields.required(Key.TYPE)).ifPresent(node -> fields.word(Key.TYPE, node, StageType.class));
        return nearest;
    }
}

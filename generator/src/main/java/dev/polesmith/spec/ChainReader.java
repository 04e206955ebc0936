package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;

/** Reads lists of stages, and hands each stage to the reader of its type. */
final class ChainReader {
    private static final int MAX_STAGES = 128;

    private final Parameters parameters;
    private final Messages messages;
    private int stages;

    ChainReader(Parameters parameters, Messages messages) {
        this.parameters = parameters;
        this.messages = messages;
    }

    /** The stages that have no errors. */
    List<Stage> chain(Node node) {
        if (!(node instanceof Node.Sequence list)) {
            messages.error(
                    node.place(),
                    "expected a list of stages, but found " + node.found(),
                    "start each stage with `- `, or write " + Key.CHAIN.example());
            return List.of();
        }
        return list.items().stream().flatMap(item -> stage(item).stream()).toList();
    }

    private Optional<Stage> stage(Node node) {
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
        Optional<Stage> stage = type(mapping).flatMap(type -> {
            Fields fields = new Fields(mapping, type.keys(), "this " + type.word() + " stage", messages);
            return new ClassicalReader(type, fields, parameters).read();
        });
        return messages.errorCount() == errors ? stage : Optional.empty();
    }

    /** Where the type is absent or wrong, the other keys are still checked, against those of every type. */
    private Optional<StageType> type(Node.Mapping mapping) {
        List<StageType> types = List.of(StageType.values());
        Optional<StageType> known = mapping.entries().stream()
                .filter(entry -> Key.TYPE.matches(entry.key().text()))
                .findFirst()
                .flatMap(entry -> entry.value() instanceof Node.Scalar word
                        ? Spelled.find(word.text(), types)
                        : Optional.empty());
        return known.or(() -> {
            List<Key> keys = types.stream()
                    .flatMap(type -> type.keys().stream())
                    .distinct()
                    .toList();
            Fields fields = new Fields(mapping, keys, "this stage", messages);
            return fields.required(Key.TYPE).flatMap(node -> fields.word(Key.TYPE, node, types));
        });
    }
}

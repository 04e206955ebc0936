package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        Optional<Stage> stage = type(mapping).flatMap(type -> {
            Fields fields = new Fields(mapping, type.table(), "this " + type.word() + " stage", messages);
            Structure structure =
                    fields.has(Key.STRUCTURE) ? fields.wordOrFirst(Key.STRUCTURE, Structure.class) : inherited;
            Place place = fields.place(Stream.of(Key.ORDER, Key.STOP)
                    .filter(fields::has)
                    .findFirst()
                    .orElse(Key.TYPE));
            return filter(type, fields, structure).map(filter -> new Stage(place, type, structure, filter));
        });
        return messages.errorCount() == errors ? stage : Optional.empty();
    }

    private Optional<? extends Filter> filter(StageType type, Fields fields, Structure structure) {
        return switch (type) {
            case GAIN -> parameters.required(fields, Key.GAIN).map(gain -> new Filter.Gain(gain, Unit.GAIN));
            case SHELF -> new EqualiserReader(fields, parameters).shelf();
            case PEAK -> new EqualiserReader(fields, parameters).peak();
            case ONE_POLE -> new EqualiserReader(fields, parameters).onePole();
            case SVF -> new AnalogReader(fields, parameters).stateVariable();
            case LADDER, DIODE_LADDER -> new AnalogReader(fields, parameters).ladder(type == StageType.DIODE_LADDER);
            case PHASER -> new AnalogReader(fields, parameters).phaser();
            case FLANGER -> new AnalogReader(fields, parameters).flanger();
            case COEFFICIENTS -> new GivenReader(fields, parameters).coefficients();
            case ANALOG -> new GivenReader(fields, parameters).analog();
            case PARALLEL -> fields.required(Key.BRANCHES).flatMap(node -> parallel(node, structure));
            default -> new ClassicalReader(type, fields, parameters).read();
        };
    }

    /** A branch is a list of stages, or one stage alone. */
    private Optional<Filter> parallel(Node node, Structure structure) {
        if (!(node instanceof Node.Sequence list)
                || list.items().isEmpty()
                || list.items().size() > MAX_STAGES) {
            return messages.refuse(
                    node.place(),
                    "expected a list of 1 to " + MAX_STAGES + " branches",
                    "give each branch as a list of stages, as in " + Key.BRANCHES.example());
        }
        return Optional.of(new Filter.Parallel(list.items().stream()
                .map(branch ->
                        branch instanceof Node.Mapping ? new Node.Sequence(branch.place(), List.of(branch)) : branch)
                .map(branch -> chain(branch, structure))
                .toList()));
    }

    /** After a wrong type the other keys are still checked: as the nearest type's, or else against every type's. */
    private Optional<StageType> type(Node.Mapping mapping) {
        List<StageType> types = List.of(StageType.values());
        Optional<Node> written = mapping.entries().stream()
                .filter(entry -> Key.TYPE.matches(entry.key().text()))
                .map(Node.Entry::value)
                .findFirst();
        String word = written.orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
        Optional<StageType> type = Spelled.find(word, types);
        if (type.isPresent()) {
            return type;
        }
        Optional<StageType> nearest = Spelled.nearest(word, types);
        Node.Mapping checked = nearest.isEmpty() ? mapping : new Node.Mapping(mapping.place(), List.of());
        Fields fields = new Fields(checked, StageType.anyTable(), "this stage", messages);
        written.or(() -> fields.required(Key.TYPE)).ifPresent(node -> fields.word(Key.TYPE, node, StageType.class));
        return nearest;
    }
}

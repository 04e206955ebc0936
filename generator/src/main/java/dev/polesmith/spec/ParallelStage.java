package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Chains side by side. A branch is a list of stages, or one stage alone. */
final class ParallelStage extends StageType {
    private static final Key BRANCHES = new Key("branches", "[[], [{type: gain, gain: -6}]]");

    ParallelStage() {
        super("parallel", "parallel branches", "Chains side by side and summed: formants, filter banks, dry and wet");
    }

    @Override
    List<Row> rows() {
        ValueKind stage = ValueKind.Plain.STAGE;
        ValueKind branch = ValueKind.either(new ValueKind.ListOf(stage), stage, ValueKind.Plain.BLANK);
        return List.of(
                BRANCHES.takes(new ValueKind.ListOf(branch), "Chains that are summed; an empty one passes its input"));
    }

    @Override
    public Starter starter() {
        String range = "default: 700, min: 250, max: 1.2 kHz";
        String branches = "\n[{type: svf, mode: bandpass, cutoff: freq, q: 8}]"
                + "\n[{type: svf, mode: bandpass, cutoff: 2.6 kHz, q: 12}, {type: gain, gain: -9}]";
        return Starter.of(
                List.of(new Starter.Knob("freq", range, "The lower of two formants")), BRANCHES.line(branches));
    }

    @Override
    Filter read(StageFields fields) {
        List<Node> branches = fields.need(fields.required(BRANCHES).flatMap(node -> branches(fields, node)), List.of());
        Function<Names, List<List<Stage>>> chains = names -> branches.stream()
                .map(branch ->
                        branch instanceof Node.Mapping ? new Node.Sequence(branch.place(), List.of(branch)) : branch)
                .map(branch -> fields.chain(branch, names))
                .toList();
        List<List<Stage>> all = fields.repeated(chains);
        if (all.size() > ChainReader.MAX_STAGES) {
            fields.error(
                    Key.EACH,
                    "this makes " + all.size() + " branches, and the limit is " + ChainReader.MAX_STAGES,
                    "use fewer rows");
        }
        return new Filter.Parallel(all);
    }

    private static Optional<List<Node>> branches(StageFields fields, Node node) {
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of();
        if (items.isEmpty() || items.size() > ChainReader.MAX_STAGES) {
            return fields.refuse(
                    node.place(),
                    "expected a list of 1 to " + ChainReader.MAX_STAGES + " branches",
                    "give each branch as a list of stages, as in " + BRANCHES.example());
        }
        return Optional.of(items);
    }
}

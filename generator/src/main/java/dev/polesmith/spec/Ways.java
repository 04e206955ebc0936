package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rule for stages with a list for {@code out}. Such a stage is read as a {@link Filter.Split}. It ends the chain, its
 * names are the spec's outputs, and each of its ways goes in front of that output's own stages.
 */
final class Ways {
    static final Key OUT = new Key("out", "[low, high]");
    static final int MOST = 32;

    private Ways() {}

    /** The names in a list for {@code out}. None after an error. */
    static List<String> names(Node node, StageFields fields) {
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of();
        if (items.isEmpty() || items.size() > MOST || !items.stream().allMatch(Node.Scalar.class::isInstance)) {
            fields.fail(
                    node.place(),
                    "expected a list of 1 to " + MOST + " names of outputs",
                    "write it like " + OUT.example());
            return List.of();
        }
        List<Node.Entry> entries = items.stream()
                .map(item -> new Node.Entry((Node.Scalar) item, item))
                .toList();
        Identifiers.declare(entries, "output", fields.messages());
        return entries.stream().map(entry -> entry.key().text().strip()).toList();
    }

    /** The ways of a chain's last stage, if it has any. */
    static List<Spec.Route> of(List<Stage> chain) {
        return !chain.isEmpty() && chain.get(chain.size() - 1).filter() instanceof Filter.Split split
                ? split.ways()
                : List.of();
    }

    /** The stages, of which none may have ways. */
    static List<Stage> refusedIn(List<Stage> stages, Messages messages) {
        stages.stream()
                .filter(stage -> stage.filter() instanceof Filter.Split)
                .forEach(stage -> messages.error(
                        stage.place(),
                        "this " + stage.type().title()
                                + " has several outputs, so it must be the last stage of the spec's `chain`",
                        "move it there, and put the stages that follow it under `outputs`"));
        return stages.stream()
                .filter(stage -> !(stage.filter() instanceof Filter.Split))
                .toList();
    }

    /** The stage beside its input. Each way is mixed by itself. */
    static Stage beside(Stage stage, Wet wet) {
        if (!(stage.filter() instanceof Filter.Split split)) {
            return wet.around(List.of(stage));
        }
        return new Stage(
                stage.place(),
                stage.type(),
                stage.structure(),
                new Filter.Split(split.ways().stream()
                        .map(way -> new Spec.Route(way.name(), List.of(wet.around(way.stages()))))
                        .toList()));
    }

    /** Refuses stages for an output that is none of the ways. */
    static void check(Node.Scalar output, List<Spec.Route> ways, Messages messages) {
        List<String> names = ways.stream().map(Spec.Route::name).toList();
        if (!ways.isEmpty() && names.stream().map(Words::normal).noneMatch(Words.normal(output.text())::equals)) {
            messages.error(
                    output.place(),
                    "the chain's last stage has no output " + output.found(),
                    "use " + Words.choices(names) + ", which its `out` names");
        }
    }

    /** The spec's outputs: the ways, each followed by the stages that {@code outputs} gives it. */
    static List<Spec.Route> joined(List<Spec.Route> ways, List<Spec.Route> outputs) {
        return ways.isEmpty()
                ? outputs
                : ways.stream()
                        .map(way -> new Spec.Route(
                                way.name(),
                                Stream.concat(
                                                Stream.of(way),
                                                outputs.stream()
                                                        .filter(output -> Words.normal(output.name())
                                                                .equals(Words.normal(way.name()))))
                                        .flatMap(route -> route.stages().stream())
                                        .toList()))
                        .toList();
    }
}

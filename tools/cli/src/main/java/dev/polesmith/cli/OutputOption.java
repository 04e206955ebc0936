package dev.polesmith.cli;

import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that picks one of a spec's named outputs. */
final class OutputOption {
    @Option(names = "--output", paramLabel = "NAME", description = "One of the spec's outputs. Default: all.")
    private @Nullable String chosen;

    /** The indices of the wanted outputs. */
    List<Integer> indices(Spec spec) {
        List<String> names = spec.outputs().stream().map(Spec.Route::name).toList();
        String wanted = chosen;
        List<Integer> indices = IntStream.range(0, spec.outputCount())
                .filter(i -> wanted == null
                        || Words.normal(wanted).equals(Words.normal(names.isEmpty() ? "" : names.get(i))))
                .boxed()
                .toList();
        if (indices.isEmpty()) {
            throw new Refusal(
                    "--output",
                    spec.fileName() + " has no output " + Words.quoted(String.valueOf(chosen)),
                    names.isEmpty() ? "leave out `--output`: it has no named outputs" : "use " + Words.choices(names));
        }
        return indices;
    }
}

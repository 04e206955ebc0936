package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that picks one of a spec's named outputs. */
final class OutputOption {
    @Option(names = "--output", paramLabel = "NAME", description = "One of the spec's outputs. Default: all.")
    private @Nullable String chosen;

    /** The parts on the way to each wanted output, by its name. */
    Map<String, List<Part>> paths(Design design, Setting setting) {
        List<String> names =
                design.spec().outputs().stream().map(Spec.Route::name).toList();
        List<List<Part>> all = design.paths(setting);
        Map<String, List<Part>> paths = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            String name = names.isEmpty() ? "" : names.get(i);
            if (chosen == null || Words.normal(chosen).equals(Words.normal(name))) {
                paths.put(name, all.get(i));
            }
        }
        if (paths.isEmpty()) {
            throw new Refusal(
                    "--output",
                    design.spec().fileName() + " has no output " + Words.quoted(String.valueOf(chosen)),
                    names.isEmpty() ? "leave out `--output`: it has no named outputs" : "use " + Words.choices(names));
        }
        return paths;
    }
}

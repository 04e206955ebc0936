package dev.polesmith.maven;

import dev.polesmith.api.Diagnostic;
import dev.polesmith.api.FilterDesign;
import dev.polesmith.api.FilterSpec;
import dev.polesmith.api.GenerateOptions;
import dev.polesmith.api.GeneratedCode;
import dev.polesmith.api.SpecException;
import dev.polesmith.api.Target;
import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.SpecOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;

/** One run over a project's specs. It writes nothing unless all of them are right. */
final class Build {
    private final BuildOptions recipe;
    private final BuildRecord ledger;
    private final OutputUpdate update;
    private final Log log;
    private final Map<Path, BuildRecord.Entry> entries = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    Build(BuildOptions recipe, BuildRecord ledger, OutputUpdate update, Log log) {
        this.recipe = recipe;
        this.ledger = ledger;
        this.update = update;
        this.log = log;
    }

    /** Returns the errors, each with its place, cause and cure. */
    List<String> run(List<Path> specs) throws IOException {
        Map<String, Path> names = new HashMap<>();
        for (Path spec : specs) {
            GenerateOptions options;
            try {
                options = recipe.optionsFor(spec);
            } catch (IllegalArgumentException noPackage) {
                refuse(
                        spec,
                        "the folder `" + recipe.subfolder(spec) + "` cannot be a Java package",
                        "name each folder with letters, digits and `_`, starting with a letter and not as a keyword");
                continue;
            }
            try {
                BuildRecord.Entry entry = entry(spec, options);
                entries.put(spec, entry);
                entry.warnings().lines().forEach(log::warn);
                // Some file systems ignore letter case.
                Path other =
                        names.putIfAbsent((recipe.subfolder(spec) + "/" + entry.name()).toLowerCase(Locale.ROOT), spec);
                if (other != null) {
                    refuse(
                            spec,
                            "the name `" + entry.name() + "` is also that of " + other,
                            "give each spec a `name` of its own");
                }
            } catch (SpecException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        if (faults.isEmpty()) {
            publish();
        }
        return faults;
    }

    private void refuse(Path spec, String cause, String cure) {
        faults.add(new Diagnostic(Diagnostic.Severity.ERROR, spec.toString(), 1, 1, cause, cure).toString());
    }

    private BuildRecord.Entry entry(Path file, GenerateOptions options) throws IOException {
        FilterSpec spec = FilterSpec.read(file);
        String input = BuildRecord.digest(recipe.fingerprint() + spec.text());
        Optional<BuildRecord.Entry> known =
                ledger.of(file).filter(entry -> entry.input().equals(input));
        if (known.isPresent() && known.get().isIntact()) {
            log.info(known.get().name() + " is up to date");
            return known.get();
        }
        FilterDesign design = spec.design();
        List<Diagnostic> warnings = new ArrayList<>(design.warnings());
        Map<Path, String> digests = new LinkedHashMap<>();
        recipe.folders().forEach((target, folder) -> {
            GeneratedCode code = design.generate(target, options);
            warnings.addAll(code.warnings());
            if (target == Target.JAVA) {
                double error = code.verify();
                log.info(design.name() + " matches the reference engine"
                        + (Double.isFinite(error) ? " to " + Math.round(error) + " dB" : ""));
            }
            code.files().forEach((name, text) -> {
                Path path = folder.resolve(recipe.subfolder(file)).resolve(name);
                update.put(path, text, new SpecOrigin(file, design.name()));
                digests.put(path, BuildRecord.digest(text));
            });
        });
        String said = warnings.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
        return new BuildRecord.Entry(input, design.name(), digests, said);
    }

    /** Changes the files and the ledger together, or nothing. */
    private void publish() throws IOException {
        ledger.leftOver(entries.values()).forEach(update::drop);
        if (update.messages().hasErrors()) {
            faults.add(update.obstacles().stripTrailing());
            return;
        }
        try (FileTransaction drafts = new FileTransaction()) {
            String text = BuildRecord.text(entries);
            if (!BuildRecord.holds(ledger.file(), BuildRecord.digest(text))) {
                drafts.add(ledger.file(), text);
            }
            update.publish(drafts);
        }
        update.messages().text().lines().forEach(log::warn);
    }
}

package dev.polesmith.maven;

import dev.polesmith.api.Diagnostic;
import dev.polesmith.api.FilterDesign;
import dev.polesmith.api.FilterSpec;
import dev.polesmith.api.GeneratedCode;
import dev.polesmith.api.SpecException;
import dev.polesmith.api.Target;
import dev.polesmith.files.Drafts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/** One run over a project's specs. It writes nothing unless all of them are right. */
final class Build {
    private final Recipe recipe;
    private final Ledger ledger;
    private final Log log;
    private final Map<Path, Ledger.Entry> entries = new LinkedHashMap<>();
    private final Map<Path, String> fresh = new LinkedHashMap<>();

    Build(Recipe recipe, Ledger ledger, Log log) {
        this.recipe = recipe;
        this.ledger = ledger;
        this.log = log;
    }

    /** Returns the errors, each with its place, cause and cure. */
    List<String> run(List<Path> specs) throws IOException {
        List<String> faults = new ArrayList<>();
        Map<String, Path> names = new HashMap<>();
        for (Path spec : specs) {
            try {
                Ledger.Entry entry = entry(spec);
                entries.put(spec, entry);
                // Some file systems ignore letter case.
                Path other = names.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), spec);
                if (other != null) {
                    faults.add(new Diagnostic(
                                    Diagnostic.Severity.ERROR,
                                    spec.toString(),
                                    1,
                                    1,
                                    "the name `" + entry.name() + "` is also that of " + other,
                                    "give each spec a `name` of its own")
                            .toString());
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

    private Ledger.Entry entry(Path file) throws IOException {
        FilterSpec spec = FilterSpec.read(file);
        String input = Ledger.digest(recipe.fingerprint() + spec.text());
        Optional<Ledger.Entry> known =
                ledger.of(file).filter(entry -> entry.input().equals(input));
        if (known.isPresent() && known.get().isIntact()) {
            log.info(known.get().name() + " is up to date");
            return known.get();
        }
        FilterDesign design = spec.design();
        design.warnings().forEach(warning -> log.warn(warning.toString()));
        Map<Path, String> digests = new LinkedHashMap<>();
        recipe.folders().forEach((target, folder) -> {
            GeneratedCode code = design.generate(target, recipe.options());
            code.warnings().forEach(warning -> log.warn(warning.toString()));
            if (target == Target.JAVA) {
                double error = code.verify();
                log.info(design.name() + " matches the reference engine"
                        + (Double.isFinite(error) ? " to " + Math.round(error) + " dB" : ""));
            }
            code.files().forEach((name, text) -> {
                fresh.put(folder.resolve(name), text);
                digests.put(folder.resolve(name), Ledger.digest(text));
            });
        });
        return new Ledger.Entry(input, design.name(), digests);
    }

    /** Changes the files and the ledger together, or nothing. */
    private void publish() throws IOException {
        Map<Path, String> files = new LinkedHashMap<>(fresh);
        files.put(ledger.file(), Ledger.text(entries));
        try (Drafts drafts = new Drafts()) {
            ledger.leftOver(entries.values()).forEach(drafts::remove);
            for (Map.Entry<Path, String> file : files.entrySet()) {
                // A file that is right already is left alone, so that nothing is compiled again.
                if (!Ledger.holds(file.getKey(), Ledger.digest(file.getValue()))) {
                    drafts.add(file.getKey(), file.getValue());
                }
            }
            drafts.publish(true);
        }
    }
}

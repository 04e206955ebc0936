package dev.polesmith.api;

import dev.polesmith.design.Design;
import dev.polesmith.engine.Engines;
import dev.polesmith.generate.Output;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import dev.polesmith.verify.Verdict;
import dev.polesmith.verify.Verifier;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One target's files for a filter. */
public final class GeneratedCode {
    private final Design design;
    private final Output output;
    private final List<Diagnostic> warnings;

    GeneratedCode(Design design, Output output, List<Diagnostic> warnings) {
        this.design = design;
        this.output = output;
        this.warnings = warnings;
    }

    /**
     * Gives the files. Save them as UTF-8.
     *
     * @return each file's text by its name, such as {@code WarmLow.java}, with the main file first
     */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        output.files().forEach(file -> files.put(file.name(), file.text()));
        return Collections.unmodifiableMap(files);
    }

    /**
     * Gives what this target has to say, such as a setting that its host needs.
     *
     * @return the warnings and notes
     */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Runs the files in their real engine against the reference engine, as the command {@code verify} does. Java runs
     * in this JVM, and the other targets need their programs installed.
     *
     * @return the error of the worst trial, in dB
     * @throws SpecException if the code fails, misses its accuracy or has no engine here
     */
    public double verify() {
        List<Setting> settings = Lists.map(Verifier.rates(design, List.of(output)), Setting::defaults);
        Verdict verdict = new Verifier(design, settings, Engines.ofThisMachine()).verify(output);
        Messages messages = new Messages();
        if (!verdict.passed()) {
            messages.error(
                    design.spec().place(),
                    "the check of " + output.target().title() + " ended with: " + Words.oneLine(verdict.summary()),
                    verdict instanceof Verdict.Unverified
                            ? "install its engine"
                            : "use `structure: auto` or a less extreme stage, and check any templates of your own");
        }
        SpecException.throwOnErrors(messages);
        return 20 * Math.log10(((Verdict.Measured) verdict).worst().error());
    }
}

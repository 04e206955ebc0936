package dev.polesmith.api;

import dev.polesmith.source.Messages;
import dev.polesmith.source.TemplateFolder;
import dev.polesmith.target.Options;
import dev.polesmith.target.java.JavaFlags;
import dev.polesmith.target.java.JavaTarget;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.Optional;

/** Choices about generated code that are no part of a spec. */
public final class GenerateOptions {
    /** No Java package, no fused multiply-add, and Polesmith's own templates. */
    public static final GenerateOptions DEFAULT = new GenerateOptions("", false, Optional.empty());

    private final String javaPackage;
    private final boolean fma;
    private final Optional<Path> templates;

    private GenerateOptions(String javaPackage, boolean fma, Optional<Path> templates) {
        this.javaPackage = javaPackage;
        this.fma = fma;
        this.templates = templates;
    }

    /**
     * Puts the Java class in a package.
     *
     * @param name such as {@code com.example.audio}, or empty for none
     * @return options with that package
     * @throws IllegalArgumentException if Java has no such package
     */
    public GenerateOptions withPackage(String name) {
        if (!name.isEmpty() && !new JavaTarget().isPackage(name)) {
            throw new IllegalArgumentException(
                    Words.quoted(name) + " is not a Java package: write it like `com.example.audio`");
        }
        return new GenerateOptions(name, fma, templates);
    }

    /**
     * Lets Java use {@code Math.fma}, which is faster where the processor has the instruction and very slow elsewhere.
     *
     * @param allowed whether it may
     * @return options with that choice
     */
    public GenerateOptions withFma(boolean allowed) {
        return new GenerateOptions(javaPackage, allowed, templates);
    }

    /**
     * Overrides single templates.
     *
     * @param folder whose templates take the place of those with the same paths
     * @return options with that folder
     */
    public GenerateOptions withTemplates(Path folder) {
        return new GenerateOptions(javaPackage, fma, Optional.of(folder));
    }

    Options resolve(Messages messages) {
        return new JavaFlags(javaPackage, fma, false)
                .options(templates.flatMap(folder -> TemplateFolder.read(folder, messages)));
    }
}

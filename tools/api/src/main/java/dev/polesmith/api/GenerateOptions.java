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
    /** No Java package or interface, no fused multiply-add, and Polesmith's own templates. */
    public static final GenerateOptions DEFAULT = new GenerateOptions("", "", false, Optional.empty());

    private final String javaPackage;
    private final String implemented;
    private final boolean fma;
    private final Optional<Path> templates;

    private GenerateOptions(String javaPackage, String implemented, boolean fma, Optional<Path> templates) {
        this.implemented = implemented;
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
        return new GenerateOptions(name, implemented, fma, templates);
    }

    /**
     * Has the Java class implement an interface of your own, whose methods it must have.
     *
     * @param name such as {@code com.example.audio.Effect}, or empty for none
     * @return options with that interface
     * @throws IllegalArgumentException if no interface can have that name
     */
    public GenerateOptions withInterface(String name) {
        if (!name.isEmpty() && !new JavaTarget().isQualified(name)) {
            throw new IllegalArgumentException(Words.quoted(name)
                    + " is not the name of a Java interface: write it like `com.example.audio.Effect`");
        }
        return new GenerateOptions(javaPackage, name, fma, templates);
    }

    /**
     * Lets Java use {@code Math.fma}, which is faster where the processor has the instruction and very slow elsewhere.
     *
     * @param allowed whether it may
     * @return options with that choice
     */
    public GenerateOptions withFma(boolean allowed) {
        return new GenerateOptions(javaPackage, implemented, allowed, templates);
    }

    /**
     * Overrides single templates.
     *
     * @param folder whose templates take the place of those with the same paths
     * @return options with that folder
     */
    public GenerateOptions withTemplates(Path folder) {
        return new GenerateOptions(javaPackage, implemented, fma, Optional.of(folder));
    }

    Options resolve(Messages messages) {
        return new JavaFlags(javaPackage, implemented, fma, false)
                .options(templates.flatMap(folder -> TemplateFolder.read(folder, messages)));
    }
}

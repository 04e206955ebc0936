package dev.polesmith.target.java;

import dev.polesmith.source.TemplateFolder;
import dev.polesmith.target.Flag;
import dev.polesmith.target.Options;
import java.util.Map;
import java.util.Optional;

/** What the command chooses for Java alone. The package is empty for the default one, and the interface for none. */
public record JavaFlags(String javaPackage, String implemented, boolean fma, boolean vector) {
    private static final Flag.Value NAME = new Flag.Value(
            "NAME",
            name -> name.isEmpty() || new JavaTarget().isPackage(name),
            "a Java package",
            "write names with dots between them, none a keyword and the first not `java`, as in `com.example.audio`");
    private static final Flag.Value INTERFACE = new Flag.Value(
            "NAME",
            name -> name.isEmpty() || new JavaTarget().isQualified(name),
            "the name of a Java interface",
            "write it with its package, as in `com.example.audio.Effect`");

    static final Flag IMPLEMENTS =
            new Flag("--implements", "An interface of your own for the Java class.", Optional.of(INTERFACE));

    static final Flag PACKAGE = new Flag("--package", "The Java package. Default: none.", Optional.of(NAME));
    static final Flag FMA =
            new Flag("--fma", "Let Java use fused multiply-add (needs Java 9 and the instruction).", Optional.empty());
    static final Flag VECTOR = new Flag(
            "--vector",
            "Let Java filter several channels at once (needs Java 17 and its incubating Vector API).",
            Optional.empty());

    static JavaFlags of(Options options) {
        Map<String, String> given = options.flags();
        return new JavaFlags(
                given.getOrDefault(PACKAGE.name(), ""),
                given.getOrDefault(IMPLEMENTS.name(), ""),
                Boolean.parseBoolean(given.get(FMA.name())),
                Boolean.parseBoolean(given.get(VECTOR.name())));
    }

    public Options options(Optional<TemplateFolder> templates) {
        return new Options(
                Map.of(
                        PACKAGE.name(),
                        javaPackage,
                        IMPLEMENTS.name(),
                        implemented,
                        FMA.name(),
                        "" + fma,
                        VECTOR.name(),
                        "" + vector),
                templates);
    }
}

package dev.polesmith.cli;

import dev.polesmith.generate.Request;
import dev.polesmith.generate.UserTemplates;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import dev.polesmith.target.java.JavaTarget;
import dev.polesmith.text.TemplateFolder;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what is generated. */
final class TargetOptions {
    @Option(
            names = {"-t", "--targets"},
            split = ",",
            paramLabel = "TARGET",
            completionCandidates = CompletionWords.Targets.class,
            description =
                    "Any of java, csound, supercollider, pd and supercollider-plugin. Default: the spec's targets, or the first four.")
    private List<String> targets = new ArrayList<>();

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package. Default: none.")
    private String javaPackage = "";

    @Option(names = "--fma", description = "Let Java use fused multiply-add (needs Java 9 and the instruction).")
    private boolean fma;

    @Option(
            names = "--vector",
            description = "Let Java filter several channels at once (needs Java 17 and its incubating Vector API).")
    private boolean vector;

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Templates that take the place of the built-in ones with their paths.")
    private @Nullable Path templates;

    Request request() {
        if (!javaPackage.isEmpty() && !new JavaTarget().isPackage(javaPackage)) {
            throw new Refusal(
                    "--package",
                    Words.quoted(javaPackage) + " is not a Java package",
                    "write names with dots between them, none a keyword and the first not `java`, as in `com.example.audio`");
        }
        List<TargetId> ids = targets.stream()
                .map(word -> choice("-t", word, List.of(TargetId.values())))
                .toList();
        Messages messages = new Messages();
        Optional<TemplateFolder> own =
                Optional.ofNullable(templates).flatMap(folder -> UserTemplates.read(folder, messages));
        if (messages.hasErrors()) {
            throw new Refusal(messages.text());
        }
        return new Request(ids, new Options(javaPackage, fma, vector, own));
    }

    /** The choice that an option's word names. */
    static <T extends Spelled> T choice(String option, String word, List<T> choices) {
        return Spelled.find(word, choices)
                .orElseThrow(() ->
                        new Refusal(option, "unknown choice " + Words.quoted(word), Spelled.suggest(word, choices)));
    }
}

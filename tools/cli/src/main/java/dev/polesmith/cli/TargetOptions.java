package dev.polesmith.cli;

import dev.polesmith.generate.Request;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import dev.polesmith.source.TemplateFolder;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Flag;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose what is generated. */
final class TargetOptions {
    @Option(
            names = {"-t", "--targets"},
            split = ",",
            paramLabel = "TARGET",
            completionCandidates = CompletionWords.Targets.class,
            description =
                    "Any of java, csound, supercollider, pd, c, csound-plugin, supercollider-plugin and pd-external."
                            + " Default: the spec's targets, or the first four.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Templates that take the place of the built-in ones with their paths.")
    private @Nullable Path templates;

    private final Map<Flag, OptionSpec> flags = new LinkedHashMap<>();

    @Spec
    void addFlagsOfTargets(CommandSpec command) {
        Targets.all().flatMap(target -> target.flags().stream()).forEach(flag -> {
            OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.help());
            flag.value().ifPresent(value -> option.paramLabel(value.label()).type(String.class));
            flags.put(flag, option.build());
        });
        flags.values().forEach(command::addOption);
    }

    Request request() {
        Map<String, String> given = new HashMap<>();
        flags.forEach((flag, option) -> {
            Object value = option.getValue();
            if (value != null) {
                given.put(flag.name(), checked(flag, value.toString()));
            }
        });
        List<TargetId> ids = Lists.map(targets, word -> choice("-t", word, List.of(TargetId.values())));
        Messages messages = new Messages();
        Optional<TemplateFolder> own =
                Optional.ofNullable(templates).flatMap(folder -> TemplateFolder.read(folder, messages));
        if (messages.hasErrors()) {
            throw new Refusal(messages.text());
        }
        return new Request(ids, new Options(given, own));
    }

    private static String checked(Flag flag, String text) {
        flag.value().filter(value -> !value.fits().test(text)).ifPresent(value -> {
            throw new Refusal(flag.name(), Words.quoted(text) + " is not " + value.kind(), value.cure());
        });
        return text;
    }

    /** The choice that an option's word names. */
    static <T extends Spelled> T choice(String option, String word, List<T> choices) {
        return Spelled.find(word, choices)
                .orElseThrow(() ->
                        new Refusal(option, "unknown choice " + Words.quoted(word), Spelled.suggest(word, choices)));
    }
}

package dev.polesmith.cli;

import dev.polesmith.guide.SchemaText;
import dev.polesmith.guide.StarterText;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that help with writing specs and typing commands, and read no file. */
final class HelpCommands {
    private HelpCommands() {}

    @Command(name = "new", description = "Prints a commented starter spec, or lists the stage types.")
    static final class New extends Subcommand {

        @Parameters(
                paramLabel = "TYPE",
                arity = "0..1",
                completionCandidates = CompletionWords.Types.class,
                description = "One of ${COMPLETION-CANDIDATES}. Leave it out to see when to choose each.")
        private @Nullable String type;

        @Option(
                names = "--as-diagram",
                description = "Print the stage as the equations of a diagram, for you to change.")
        private boolean asDiagram;

        @Override
        public Integer call() {
            Optional<StageType> chosen = Optional.ofNullable(type).map(New::find);
            console()
                    .out()
                    .print(
                            asDiagram
                                    ? chosen.flatMap(StarterText::asDiagram).orElseThrow(() -> noDiagram(chosen))
                                    : chosen.map(StarterText::of).orElseGet(StarterText::list));
            return Exit.DONE;
        }

        private static Refusal noDiagram(Optional<StageType> chosen) {
            List<StageType> drawn = Lists.filter(
                    StageTypes.ALL, each -> StarterText.asDiagram(each).isPresent());
            return new Refusal(
                    "polesmith new",
                    chosen.map(each -> Words.quoted(each.word()) + " is not a diagram")
                            .orElse("`--as-diagram` needs a type"),
                    "use it with " + Words.choices(Lists.map(drawn, StageType::word)));
        }

        private static StageType find(String word) {
            return Spelled.find(word, StageTypes.ALL)
                    .orElseThrow(() -> new Refusal(
                            "polesmith new",
                            "unknown stage type " + Words.quoted(word),
                            Spelled.suggest(word, StageTypes.ALL)));
        }
    }

    @Command(name = "schema", description = "Prints the JSON Schema of a spec, for editors.")
    static final class Schema extends Subcommand {

        @Override
        public Integer call() {
            console().out().print(SchemaText.text());
            return Exit.DONE;
        }
    }

    @Command(
            name = "completion",
            description = "Prints a completion script for bash and zsh.",
            footer = "%nTo use it in this shell:%n  eval \"$(polesmith completion)\"")
    static final class Completion extends Subcommand {
        /** What picocli writes, which the template adds to. */
        public record Script(String script) {}

        @Spec
        private CommandSpec command;

        @Override
        public Integer call() {
            CommandSpec root = command.root();
            String script = AutoComplete.bash(root.name(), root.commandLine());
            console().out().print(Templates.fill("guide/completion", new Script(script)));
            return Exit.DONE;
        }
    }
}

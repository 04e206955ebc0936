package dev.polesmith.cli;

import dev.polesmith.guide.StarterText;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.text.Words;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Prints a commented starter spec, or lists the stage types.")
final class NewCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "TYPE",
            arity = "0..1",
            completionCandidates = CompletionWords.Types.class,
            description = "One of ${COMPLETION-CANDIDATES}. Leave it out to see when to choose each.")
    private @Nullable String type;

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(type == null ? StarterText.list() : StarterText.of(find(type)));
        return Exit.DONE;
    }

    private static StageType find(String word) {
        return Spelled.find(word, StageTypes.ALL)
                .orElseThrow(() -> new Refusal(
                        "polesmith new",
                        "unknown stage type " + Words.quoted(word),
                        Spelled.suggest(word, StageTypes.ALL)));
    }
}

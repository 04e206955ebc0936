package dev.polesmith.cli;

import dev.polesmith.text.Templates;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "%nTo use it in this shell:%n  eval \"$(polesmith completion)\"")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec command;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        CommandSpec root = command.root();
        String script = AutoComplete.bash(root.name(), root.commandLine());
        console.out().print(Templates.fill("guide/completion", Map.of("script", script)));
        return Exit.DONE;
    }
}

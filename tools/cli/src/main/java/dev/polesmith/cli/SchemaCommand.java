package dev.polesmith.cli;

import dev.polesmith.guide.SchemaText;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints the JSON Schema of a spec, for editors.")
final class SchemaCommand implements Callable<Integer> {
    private final Console console;

    SchemaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(SchemaText.text());
        return Exit.DONE;
    }
}

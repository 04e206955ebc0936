package dev.polesmith.cli;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.WriteFault;
import dev.polesmith.source.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** One of the commands, which returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    final Console console() {
        return main.console;
    }

    static OutputUpdate update(List<Path> specs, boolean force) {
        return new OutputUpdate(specs, new OutputUpdate.Force(force, "`--force`", path -> false));
    }

    /** Writes all the files or none, and prints their paths. What became of the user's files is told only once it is true. */
    final void write(OutputUpdate update) {
        write(update, "-o");
    }

    /** The option is the one that chooses the folder. */
    final void write(OutputUpdate update, String option) {
        if (update.messages().hasErrors()) {
            throw new Refusal(update.obstacles());
        }
        try (FileTransaction drafts = new FileTransaction()) {
            update.publish(drafts);
        } catch (WriteFault fault) {
            throw refusal(fault, option);
        }
        update.paths().forEach(path -> console().println(path.toString()));
        console().report(update.messages());
    }

    static Refusal refusal(WriteFault fault) {
        return refusal(fault, "-o");
    }

    private static Refusal refusal(WriteFault fault, String option) {
        return new Refusal(
                fault.file(),
                String.valueOf(fault.getMessage()),
                "check the folder's permissions and free space, or choose another with `" + option + "`");
    }
}

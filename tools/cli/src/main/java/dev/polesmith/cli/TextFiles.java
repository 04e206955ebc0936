package dev.polesmith.cli;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.WriteFault;
import java.nio.file.Path;
import java.util.List;

/** Writes a command's text files, all or none, and turns a failure into a refusal. */
final class TextFiles {
    private TextFiles() {}

    static OutputUpdate update(List<Path> specs, boolean force) {
        return new OutputUpdate(specs, new OutputUpdate.Force(force, "`--force`", path -> false));
    }

    /** Prints the files' paths. What became of the user's files is told only once it is true. */
    static void write(OutputUpdate update, Console console) {
        if (update.messages().hasErrors()) {
            throw new Refusal(update.obstacles());
        }
        try (FileTransaction drafts = new FileTransaction()) {
            update.publish(drafts);
        } catch (WriteFault fault) {
            throw refusal(fault);
        }
        update.paths().forEach(path -> console.println(path.toString()));
        console.report(update.messages());
    }

    static Refusal refusal(WriteFault fault) {
        return new Refusal(
                fault.file(),
                String.valueOf(fault.getMessage()),
                "check the folder's permissions and free space, or choose another with `-o`");
    }
}

package dev.polesmith.cli;

import dev.polesmith.files.Drafts;
import dev.polesmith.files.WriteFault;
import dev.polesmith.source.SourceText;
import java.nio.file.Path;
import java.util.Map;

/** Writes a command's text files, all or none, and turns a failure into a refusal. */
final class TextFiles {
    private TextFiles() {}

    static void write(Map<Path, String> files, boolean replace) {
        try (Drafts drafts = new Drafts()) {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                if (SourceText.startsNowhere(file.getKey())) {
                    throw new Refusal(file.getKey().toString(), SourceText.LOST_FOLDER, SourceText.NAME_CURE);
                }
                drafts.add(file.getKey(), file.getValue());
            }
            drafts.publish(replace);
        } catch (WriteFault fault) {
            throw new Refusal(
                    fault.file(),
                    String.valueOf(fault.getMessage()),
                    "check the folder's permissions and free space, or choose another with `-o`");
        }
    }
}

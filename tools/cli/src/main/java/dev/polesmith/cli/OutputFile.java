package dev.polesmith.cli;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.WriteFault;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** An imported spec's file, written whole or not at all. It is the user's from then on. */
record OutputFile(Path path, boolean force) {
    /** Reports what stands in the way of a file that is made from {@code input}. */
    void check(Path input, Messages messages) {
        Place place = Place.whole(path.toString());
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isRegularFile(path)) {
            messages.error(place, "this is not an ordinary file", "name a file with `-o`, or leave it out to print");
        } else if (isSameFile(input)) {
            messages.error(place, "this is the file that is being imported", "choose another name with `-o`");
        } else if (!force) {
            messages.error(
                    place,
                    "the file exists, so nothing was written",
                    "choose another name with `-o`, or overwrite it with `--force`");
        }
    }

    private boolean isSameFile(Path input) {
        try {
            return Files.isSameFile(path, input);
        } catch (IOException missing) {
            return false;
        }
    }

    void write(String text) {
        if (SourceText.startsNowhere(path)) {
            throw new Refusal(path.toString(), SourceText.LOST_FOLDER, SourceText.NAME_CURE);
        }
        try (FileTransaction drafts = new FileTransaction()) {
            drafts.add(path, text);
            drafts.publish(force);
        } catch (WriteFault fault) {
            throw TextFiles.refusal(fault);
        }
    }
}

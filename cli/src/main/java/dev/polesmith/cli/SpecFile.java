package dev.polesmith.cli;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** A spec to be written, whole or not at all. */
record SpecFile(Path path, boolean force) {
    /** Reports what stands in the way of a spec that is made from {@code input}. */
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

    /** Writes a draft beside the file, and then moves it there. */
    void write(String text) {
        try {
            Path place = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path folder = Objects.requireNonNull(place.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = folder.resolve(
                    ".polesmith-import." + ProcessHandle.current().pid());
            draft.toFile().deleteOnExit();
            try {
                Files.writeString(draft, text);
                Files.move(draft, place, force ? new CopyOption[] {StandardCopyOption.ATOMIC_MOVE} : new CopyOption[0]);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException fault) {
            throw new Refusal(
                    path.toString(),
                    "the file cannot be written",
                    "check its folder's name, permissions and free space, or choose another with `-o`");
        }
    }
}

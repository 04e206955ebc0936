package dev.polesmith.cli;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.target.GeneratedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;

/** A text file to be written, whole or not at all. */
record OutputFile(Path path, Kind kind, boolean force) {
    /** How far into a page its mark may stand. The code that it lists further down has marks of its own. */
    private static final int HEAD = 2048;

    /** What the file holds, with the words for what may stand in its way. */
    enum Kind {
        SPEC("the file that is being imported", "the file exists", ", or leave it out to print"),
        PAGE("the spec itself", "Polesmith did not write this file", "");

        private final String input;
        private final String taken;
        private final String alternative;

        Kind(String input, String taken, String alternative) {
            this.input = input;
            this.taken = taken;
            this.alternative = alternative;
        }
    }

    /** Reports what stands in the way of a file that is made from {@code input}. */
    void check(Path input, Messages messages) {
        Place place = Place.whole(path.toString());
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isRegularFile(path)) {
            messages.error(place, "this is not an ordinary file", "name a file with `-o`" + kind.alternative);
        } else if (isSameFile(input)) {
            messages.error(place, "this is " + kind.input, "choose another name with `-o`");
        } else if (!mayReplace()) {
            messages.error(
                    place,
                    kind.taken + ", so nothing was written",
                    "choose another name with `-o`, or overwrite it with `--force`");
        }
    }

    /** A spec is the user's as soon as it is written. A page is Polesmith's while it has its mark. */
    private boolean mayReplace() {
        return force || (kind == Kind.PAGE && isMarked());
    }

    private boolean isMarked() {
        try (InputStream bytes = Files.newInputStream(path)) {
            return new String(bytes.readNBytes(HEAD), StandardCharsets.UTF_8).contains(GeneratedFile.MARK);
        } catch (IOException unreadable) {
            return false;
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
        TextFiles.write(Map.of(path, text), mayReplace());
    }
}

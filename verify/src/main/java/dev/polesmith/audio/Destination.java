package dev.polesmith.audio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Where a rendered file may be written.
 *
 * @param replace whether it may take the place of a file
 */
public record Destination(Path path, boolean replace) {
    /** Who wrote a file. */
    public enum Author {
        POLESMITH,
        POLESMITH_AND_AN_EDITOR,
        UNKNOWN
    }

    /** Without {@code force}, refuses a sound file that is not just as Polesmith wrote it. */
    public static Destination claim(Path path, boolean force) {
        return claim(path, force, SoftwareTag::author);
    }

    /** The same for any kind of file, whose author the function finds. */
    public static Destination claim(Path path, boolean force, Function<Path, Author> author) {
        if (!Files.exists(path)) {
            return new Destination(path, force);
        }
        if (!Files.isRegularFile(path)) {
            throw new AudioFault(
                    path,
                    Files.isDirectory(path) ? "this is a folder" : "this is not an ordinary file",
                    "name a file, such as `out.wav`");
        }
        if (!Files.isWritable(path)) {
            throw new AudioFault(path, "the file is read-only", "choose another name, or make it writable");
        }
        if (force) {
            return new Destination(path, true);
        }
        return switch (author.apply(path)) {
            case POLESMITH -> new Destination(path, true);
            case POLESMITH_AND_AN_EDITOR ->
                throw new AudioFault(
                        path,
                        "this file has been changed since Polesmith wrote it, so nothing was written",
                        "choose another name, or overwrite it with `--force`");
            case UNKNOWN ->
                throw new AudioFault(
                        path,
                        "this file exists, and Polesmith did not write it or it has been edited since, so nothing was written",
                        "the last name is the output, even where a wildcard gives it; choose another,"
                                + " or overwrite this file with `--force`");
        };
    }
}

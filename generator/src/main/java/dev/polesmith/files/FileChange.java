package dev.polesmith.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;

/**
 * The change of one file, and its reversal.
 *
 * @param path the file as the user knows it
 * @param place the name that changes
 * @param fresh where the new content waits
 * @param kept where the old content waits, until every change is made
 */
record FileChange(Path path, Path place, Path fresh, Path kept) {
    private static final int MOST_LINKS = 40;

    static FileChange beside(Path path, Path place, String name) {
        return new FileChange(path, place, place.resolveSibling(name), place.resolveSibling(name + ".old"));
    }

    /** The end of a chain of symbolic links, which need not exist. */
    static Path followed(Path link) throws IOException {
        Path place = link.toAbsolutePath();
        for (int i = 0; Files.isSymbolicLink(place); i++) {
            if (i == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            Path target = place.resolveSibling(Files.readSymbolicLink(place));
            // No folder is made for a link, since that could turn it into a name for any file.
            place = Objects.requireNonNullElse(target.getParent(), target)
                    .toRealPath()
                    .resolve(Objects.toString(target.getFileName(), ""));
        }
        return place;
    }

    /** Gives the old file a second name, so that its place is never empty. */
    void keep() throws IOException {
        if (Files.isRegularFile(place)) {
            try {
                Files.createLink(kept, place);
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.copy(place, kept, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    void remove() throws IOException {
        Files.move(place, kept, StandardCopyOption.ATOMIC_MOVE);
    }

    void create() throws IOException {
        Files.move(fresh, place);
    }

    /** The new file gets the old one's permissions. */
    void replace() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view != null && Files.isRegularFile(place)) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(place);
            // Some file systems refuse to set even those that the file has.
            if (!view.readAttributes().permissions().equals(permissions)) {
                view.setPermissions(permissions);
            }
        }
        Files.move(fresh, place, StandardCopyOption.ATOMIC_MOVE);
    }

    void undo() throws IOException {
        if (Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(kept, place, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.delete(place);
        }
    }
}

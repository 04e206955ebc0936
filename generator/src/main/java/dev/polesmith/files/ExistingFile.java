package dev.polesmith.files;

import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Seal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;

/**
 * What stands where a generated file belongs.
 *
 * @param text with line feeds, or empty if there is none to read
 */
record ExistingFile(Kind kind, String text) {
    /** Each with the reason why it cannot simply be replaced, if there is one. */
    enum Kind {
        NOTHING(""),
        UNEDITED(""),
        EDITED("this file has been edited"),
        UNSEALED("this file has no checksum, like all of an earlier release, and may hold your edits"),
        FOREIGN("Polesmith did not write this file, or its checksum was deleted"),
        READ_ONLY("this file is read-only"),
        UNREADABLE("the file cannot be read"),
        NO_FILE("this is a folder, or otherwise not an ordinary file");

        final String reason;

        Kind(String reason) {
            this.reason = reason;
        }
    }

    static ExistingFile at(Path path) {
        if (!Files.isRegularFile(path)) {
            return new ExistingFile(Files.exists(path) ? Kind.NO_FILE : Kind.NOTHING, "");
        }
        try {
            String text = Seal.withLineFeeds(new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
            if (Seal.isIntact(text)) {
                return new ExistingFile(isReadOnly(path) ? Kind.READ_ONLY : Kind.UNEDITED, text);
            }
            if (Seal.isIn(text)) {
                return new ExistingFile(Kind.EDITED, text);
            }
            return new ExistingFile(text.contains(GeneratedFile.MARK) ? Kind.UNSEALED : Kind.FOREIGN, text);
        } catch (IOException fault) {
            return new ExistingFile(Kind.UNREADABLE, "");
        }
    }

    /** By the file's own permissions where it has them, since root may write to any. */
    private static boolean isReadOnly(Path path) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return view == null
                ? !Files.isWritable(path)
                : !view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
    }

    boolean holds(String wanted) {
        return text.equals(Seal.withLineFeeds(wanted));
    }

    boolean isUsers() {
        return kind != Kind.NOTHING && kind != Kind.UNEDITED;
    }

    /** Whether it can be neither judged nor copied. */
    boolean isOpaque() {
        return kind == Kind.UNREADABLE || kind == Kind.NO_FILE;
    }
}

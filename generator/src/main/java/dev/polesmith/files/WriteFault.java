package dev.polesmith.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** A file cannot be written. The message is the cause, in words for the user. */
public final class WriteFault extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;

    public WriteFault(Path file, IOException fault) {
        super("the file cannot be written: " + reason(fault), fault);
        this.file = file.toString();
    }

    /** The path as the user gave it. */
    public String file() {
        return file;
    }

    private static String reason(IOException fault) {
        if (fault instanceof FileAlreadyExistsException inTheWay) {
            return "the file " + inTheWay.getFile() + " is in the way";
        }
        if (fault instanceof NotDirectoryException notFolder) {
            return notFolder.getFile() + " is a file and not a folder";
        }
        if (fault instanceof NoSuchFileException) {
            return "its folder cannot be made";
        }
        String reason = fault instanceof FileSystemException known
                ? Objects.requireNonNullElse(known.getReason(), "access is denied")
                : String.valueOf(fault.getMessage());
        return reason.toLowerCase(Locale.ROOT);
    }
}

package dev.polesmith.table;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.Destination;
import dev.polesmith.files.FileTransaction;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Where a table is written. CSV has no room for a tag, so the checksum that marks a file as Polesmith's is kept beside
 * its bytes, in an extended attribute. Where that is lost, the file counts as the user's.
 */
public record TableFile(Destination destination) {
    private static final String ATTRIBUTE = "polesmith.checksum";

    /** Without {@code force}, refuses a file that is not just as Polesmith wrote it. */
    public static TableFile claim(Path path, boolean force) {
        return new TableFile(Destination.claim(path, force, TableFile::author));
    }

    /** Writes the table with these samples in its chosen columns: whole, or not at all. */
    public void write(Table table, double[][] columns) {
        Path path = destination.path();
        try (FileTransaction drafts = new FileTransaction()) {
            try (FileChannel file = drafts.open(path);
                    Writer writer = new OutputStreamWriter(Channels.newOutputStream(file), StandardCharsets.UTF_8)) {
                table.write(columns, writer);
                file.force(true);
            }
            drafts.publish(destination.replace());
        } catch (IOException fault) {
            throw AudioFault.unwritable(path, fault);
        } catch (UncheckedIOException fault) {
            throw AudioFault.unwritable(path, Objects.requireNonNull(fault.getCause()));
        }
        try {
            attributes(path).write(ATTRIBUTE, checksum(path));
        } catch (IOException unsupported) {
            // The next render will ask for --force.
        }
    }

    private static Destination.Author author(Path path) {
        try {
            UserDefinedFileAttributeView view = attributes(path);
            ByteBuffer kept = ByteBuffer.allocate(view.size(ATTRIBUTE));
            view.read(ATTRIBUTE, kept);
            return kept.flip().equals(checksum(path))
                    ? Destination.Author.POLESMITH
                    : Destination.Author.POLESMITH_AND_AN_EDITOR;
        } catch (IOException none) {
            return Destination.Author.UNKNOWN;
        }
    }

    private static UserDefinedFileAttributeView attributes(Path path) throws IOException {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(path, UserDefinedFileAttributeView.class);
        if (view == null) {
            throw new IOException("The file system has no extended attributes");
        }
        return view;
    }

    private static ByteBuffer checksum(Path path) throws IOException {
        CRC32C checksum = new CRC32C();
        try (InputStream stream = new CheckedInputStream(Files.newInputStream(path), checksum)) {
            stream.transferTo(OutputStream.nullOutputStream());
        }
        return StandardCharsets.US_ASCII.encode(Long.toHexString(checksum.getValue()));
    }
}

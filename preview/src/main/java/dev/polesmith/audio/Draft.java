package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A hidden file that replaces its destination in one step, or is deleted: also when a signal ends the JVM. */
final class Draft implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path destination;
    private final Path path;
    private final Thread sweeper = new Thread(this::delete);
    private @Nullable FileChannel file;
    private boolean deleted;

    private Draft(Path destination) {
        this.destination = destination;
        this.path = destination.resolveSibling(".polesmith-render." + UUID.randomUUID());
    }

    /** Makes the folder if it is missing. A symbolic link stays, and the file that it names is replaced. */
    static Draft beside(Path destination) throws AudioFault {
        if (Files.exists(destination) && !Files.isRegularFile(destination)) {
            throw new AudioFault(
                    destination,
                    Files.isDirectory(destination) ? "this is a folder" : "this is not an ordinary file",
                    "name a file, such as `out.wav`");
        }
        if (Files.exists(destination) && !Files.isWritable(destination)) {
            throw new AudioFault(destination, "the file is read-only", "choose another name, or make it writable");
        }
        try {
            Draft draft = new Draft(followed(destination.toAbsolutePath()));
            Runtime.getRuntime().addShutdownHook(draft.sweeper);
            try {
                draft.create();
            } catch (IOException fault) {
                draft.close();
                throw fault;
            }
            return draft;
        } catch (IOException fault) {
            throw AudioFault.unwritable(destination, fault);
        }
    }

    private static Path followed(Path link) throws IOException {
        Path place = link;
        for (int i = 0; Files.isSymbolicLink(place); i++) {
            if (i == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            Path target = place.resolveSibling(Files.readSymbolicLink(place));
            // No folder is made for a link, since that could turn it into a name for any file.
            place = Objects.requireNonNull(target.getParent()).toRealPath().resolve(target.getFileName());
        }
        return place;
    }

    private synchronized void create() throws IOException {
        if (deleted) {
            throw new ClosedChannelException();
        }
        Path folder = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    void write(long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            Objects.requireNonNull(file).write(bytes, position + bytes.position());
        }
    }

    /** Gets the first {@code length} bytes onto the disk, and only then moves them into place. */
    void publish(long length) throws IOException {
        try (FileChannel whole = Objects.requireNonNull(file)) {
            whole.truncate(length).force(true);
        }
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null
                && Files.exists(destination)
                && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(destination))) {
            view.setPermissions(Files.getPosixFilePermissions(destination));
        }
        Files.move(path, destination, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Leaves the channel open, so that a writer that is still running as the JVM ends has no fault to report. */
    private synchronized void delete() {
        deleted = true;
        path.toFile().delete();
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
            delete();
            Runtime.getRuntime().removeShutdownHook(sweeper);
        } catch (IOException | IllegalStateException failedOrEnding) {
            delete();
        }
    }
}

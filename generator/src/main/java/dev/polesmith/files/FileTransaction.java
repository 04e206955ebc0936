package dev.polesmith.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that take their places all together or not at all. Each is written beside its place first, in a folder that is
 * made if it is missing. A symbolic link stays, and the file that it names is replaced. Closing this, or ending the JVM,
 * waits for a {@link #publish} that has begun, and deletes whatever was not published.
 */
public final class FileTransaction implements AutoCloseable {
    private final String prefix =
            ".polesmith-draft." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".";
    private final Thread sweeper = new Thread(this::sweep);
    private final List<FileChange> removals = new ArrayList<>();
    private final List<FileChange> drafts = new ArrayList<>();
    /** Drafts, kept files and new folders, the latest first. */
    private final Deque<Path> litter = new ArrayDeque<>();

    /** Set before the lock is taken, so that a long run of drafts gives way. */
    private volatile boolean ended;

    public FileTransaction() {
        try {
            Runtime.getRuntime().addShutdownHook(sweeper);
        } catch (IllegalStateException shuttingDown) {
            ended = true;
        }
    }

    public synchronized void add(Path path, String text) throws WriteFault {
        try {
            Files.writeString(begin(path), text, StandardOpenOption.CREATE_NEW);
        } catch (IOException fault) {
            throw new WriteFault(path, fault);
        }
    }

    synchronized void add(Path path, byte[] content) throws WriteFault {
        try {
            Files.write(begin(path), content, StandardOpenOption.CREATE_NEW);
        } catch (IOException fault) {
            throw new WriteFault(path, fault);
        }
    }

    /** For content that comes in parts. The caller closes the channel before it publishes. */
    public synchronized FileChannel open(Path path) throws WriteFault {
        try {
            return FileChannel.open(begin(path), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException fault) {
            throw new WriteFault(path, fault);
        }
    }

    /** Has a file deleted along with the other changes, if it exists. Of a symbolic link, only the link goes. */
    public synchronized void remove(Path path) {
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(path)) {
            removals.add(draft(path, path.toAbsolutePath()));
        }
    }

    /** Has a file get a name that is free, before any draft takes its place. */
    synchronized void rename(Path path, Path free) {
        removals.add(new FileChange(path, path.toAbsolutePath(), free, free));
    }

    /** Drafts a copy of a file's bytes as they are now, under a name that is free or is being freed. */
    synchronized void copy(Path path, Path name) throws WriteFault {
        try {
            requireOpen();
            FileChange draft = draft(name, name.toAbsolutePath());
            drafts.add(draft);
            Files.copy(path, draft.fresh(), StandardCopyOption.COPY_ATTRIBUTES);
        } catch (IOException fault) {
            throw new WriteFault(name, fault);
        }
    }

    /**
     * Makes every change. If one fails, the files that were replaced or deleted come back.
     *
     * @param replace whether a draft may take the place of a file
     */
    public synchronized void publish(boolean replace) throws WriteFault {
        // Removals go first, since a new name may differ from an old one only in letter case.
        List<FileChange> changes = new ArrayList<>(removals);
        changes.addAll(drafts);
        Deque<FileChange> made = new ArrayDeque<>();
        for (FileChange change : changes) {
            try {
                if (made.isEmpty()) {
                    requireOpen();
                }
                if (made.size() < removals.size()) {
                    change.remove();
                } else if (replace) {
                    if (made.size() + 1 < changes.size()) {
                        change.keep();
                    }
                    change.replace();
                } else {
                    change.create();
                }
                made.push(change);
            } catch (IOException fault) {
                made.forEach(this::undo);
                throw new WriteFault(change.path(), fault);
            }
        }
    }

    /** Returns the name that the new content is to have until it is published. */
    private Path begin(Path path) throws IOException {
        requireOpen();
        Path place = FileChange.followed(path);
        makeFolder(Objects.requireNonNullElse(place.getParent(), place));
        FileChange draft = draft(path, place);
        drafts.add(draft);
        return draft.fresh();
    }

    private FileChange draft(Path path, Path place) {
        FileChange draft = FileChange.beside(path, place, prefix + litter.size());
        litter.push(draft.fresh());
        litter.push(draft.kept());
        return draft;
    }

    private void requireOpen() throws IOException {
        if (ended) {
            throw new IOException("the command was interrupted");
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (Files.exists(folder)) {
                throw new NotDirectoryException(folder.toString());
            }
            if (folder.getParent() != null) {
                makeFolder(folder.getParent());
            }
            Files.createDirectories(folder);
            litter.push(folder);
        }
    }

    private void undo(FileChange change) {
        try {
            change.undo();
        } catch (IOException stuck) {
            litter.remove(change.kept()); // It is the only copy of the old file.
        }
    }

    /** A folder that a file was published in is not empty, and so stays. */
    private void sweep() {
        ended = true;
        synchronized (this) {
            litter.forEach(path -> path.toFile().delete());
            litter.clear();
        }
    }

    @Override
    public void close() {
        sweep();
        try {
            Runtime.getRuntime().removeShutdownHook(sweeper);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and finds nothing left.
        }
    }
}

package dev.polesmith.cli;

import dev.polesmith.source.SourceText;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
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
 * Text files that take their places all together or not at all. Each is written beside its place first. Closing this,
 * or ending the JVM, waits for a {@link #publish} that has begun, and deletes whatever was not published.
 */
final class Drafts implements AutoCloseable {
    private final String prefix =
            ".polesmith-draft." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".";
    private final Thread sweeper = new Thread(this::sweep);
    private final List<Draft> drafts = new ArrayList<>();
    /** Drafts, kept files and new folders, the latest first. */
    private final Deque<Path> litter = new ArrayDeque<>();

    /** Set before the lock is taken, so that a long run of drafts gives way. */
    private volatile boolean ended;

    /** The path is as the user knows it, and the place is where its links lead. */
    private record Draft(Path path, Path place, Path text, Path kept) {}

    Drafts() {
        try {
            Runtime.getRuntime().addShutdownHook(sweeper);
        } catch (IllegalStateException shuttingDown) {
            ended = true;
        }
    }

    synchronized void add(Path path, String text) {
        requireOpen(path);
        if (SourceText.startsNowhere(path)) {
            throw new Refusal(path.toString(), SourceText.LOST_FOLDER, SourceText.NAME_CURE);
        }
        try {
            Path place = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            makeFolder(Objects.requireNonNull(place.getParent()));
            String name = prefix + drafts.size();
            Draft draft = new Draft(path, place, place.resolveSibling(name), place.resolveSibling(name + ".old"));
            litter.push(draft.text());
            Files.writeString(draft.text(), text, StandardOpenOption.CREATE_NEW);
            drafts.add(draft);
        } catch (IOException fault) {
            throw refusal(path, fault);
        }
    }

    /** Moves every draft to its place. If one cannot be moved, the files that were replaced come back. */
    synchronized void publish(boolean replace) {
        Deque<Draft> moved = new ArrayDeque<>();
        for (Draft draft : drafts) {
            if (moved.isEmpty()) {
                requireOpen(draft.path());
            }
            try {
                if (moved.size() + 1 < drafts.size() && Files.isRegularFile(draft.place())) {
                    keep(draft);
                }
                if (replace) {
                    Files.move(draft.text(), draft.place(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(draft.text(), draft.place());
                }
                moved.push(draft);
            } catch (IOException fault) {
                moved.forEach(this::undo);
                throw refusal(draft.path(), fault);
            }
        }
    }

    private void requireOpen(Path path) {
        if (ended) {
            throw new Refusal(path.toString(), "interrupted, so nothing was written", "run the command again");
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (folder.getParent() != null) {
                makeFolder(folder.getParent());
            }
            Files.createDirectories(folder);
            litter.push(folder);
        }
    }

    private void keep(Draft draft) throws IOException {
        litter.push(draft.kept());
        try {
            Files.createLink(draft.kept(), draft.place());
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(draft.place(), draft.kept(), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private void undo(Draft draft) {
        try {
            if (Files.exists(draft.kept())) {
                Files.move(draft.kept(), draft.place(), StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(draft.place());
            }
        } catch (IOException stuck) {
            litter.remove(draft.kept()); // It is the only copy of the old file.
        }
    }

    private static Refusal refusal(Path path, IOException fault) {
        return new Refusal(
                path.toString(),
                "the file cannot be written: " + reason(fault),
                "check the folder's permissions and free space, or choose another with `-o`");
    }

    private static String reason(IOException fault) {
        if (fault instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file and not a folder";
        }
        if (fault instanceof NoSuchFileException) {
            return "its folder cannot be made";
        }
        if (fault instanceof FileSystemException known) {
            return Objects.requireNonNullElse(known.getReason(), "access is denied");
        }
        return String.valueOf(fault.getMessage());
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

package dev.polesmith.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an {@link OutputUpdate} has decided to do, before anything is touched. */
final class PlannedChanges {
    private final List<Path> saved = new ArrayList<>();
    private final List<Path> removed = new ArrayList<>();
    private final Map<Path, String> written = new LinkedHashMap<>();
    private final Map<Path, byte[]> compiled = new LinkedHashMap<>();

    /** Keeps a copy of the file as it is now, and returns the copy's name. */
    Path save(Path path) {
        saved.add(path);
        return suffixed(path, ".old");
    }

    void remove(Path path) {
        removed.add(path);
    }

    void write(Path path, String text) {
        written.put(path, text);
    }

    void write(Path path, byte[] content) {
        compiled.put(path, content);
    }

    static Path suffixed(Path path, String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }

    /** An earlier copy moves on to the first free one of {@code FILE.old.1}, {@code FILE.old.2} and so on. */
    void addTo(FileTransaction drafts) throws WriteFault {
        for (Path path : saved) {
            Path copy = suffixed(path, ".old");
            Path free = copy;
            for (int i = 1; Files.exists(free, LinkOption.NOFOLLOW_LINKS); i++) {
                free = suffixed(copy, "." + i);
            }
            if (!free.equals(copy)) {
                drafts.rename(copy, free);
            }
            drafts.copy(path, copy);
        }
        removed.forEach(drafts::remove);
        for (Map.Entry<Path, String> file : written.entrySet()) {
            drafts.add(file.getKey(), file.getValue());
        }
        for (Map.Entry<Path, byte[]> file : compiled.entrySet()) {
            drafts.add(file.getKey(), file.getValue());
        }
    }
}

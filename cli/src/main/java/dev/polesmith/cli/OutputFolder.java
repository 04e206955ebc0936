package dev.polesmith.cli;

import dev.polesmith.generate.Output;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.target.GeneratedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files that a run of {@code generate} stands for, each at {@code folder/target/name}. */
final class OutputFolder {
    private final Path folder;
    private final Map<Path, String> files = new LinkedHashMap<>();

    OutputFolder(Path folder) {
        this.folder = folder;
    }

    void add(Output output) {
        output.files().forEach(file -> files.put(path(folder, output, file), file.text()));
    }

    static Path path(Path folder, Output output, GeneratedFile file) {
        return folder.resolve(output.target().word()).resolve(file.name());
    }

    Set<Path> paths() {
        return files.keySet();
    }

    /** A file's text with line feeds, since a checkout on Windows may have changed the line ends. */
    static Optional<String> read(Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new String(Files.readAllBytes(path), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException fault) {
            throw new Refusal(path.toString(), "the file cannot be read", "check its permissions");
        }
    }

    /** The files that are missing or differ. */
    List<Path> stale() {
        return files.keySet().stream()
                .filter(path -> !read(path).equals(Optional.ofNullable(files.get(path))))
                .toList();
    }

    /** Writes all the files that differ, or none. */
    void write(boolean force, Console console) {
        List<Path> stale = stale();
        console.report(obstacles(stale, force));
        Map<Path, String> changed = new LinkedHashMap<>(files);
        changed.keySet().retainAll(Set.copyOf(stale));
        TextFiles.write(changed, true);
    }

    private static Messages obstacles(List<Path> paths, boolean force) {
        Messages messages = new Messages();
        for (Path path : paths) {
            Place place = Place.whole(path.toString());
            if (Files.isDirectory(path)) {
                messages.error(place, "a folder is in the way", "move it, or choose another place with `-o`");
            } else if (!force
                    && read(path)
                            .filter(text -> !text.contains(GeneratedFile.MARK))
                            .isPresent()) {
                messages.error(
                        place,
                        "Polesmith did not write this file, so nothing was written",
                        "move it, choose another place with `-o`, or overwrite it with `--force`");
            }
        }
        return messages;
    }
}

package dev.polesmith.cli;

import dev.polesmith.generate.Output;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.target.GeneratedFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

    /** Writes every file beside its place before it moves any there, so that a fault leaves the old output whole. */
    void write(boolean force, Console console) {
        List<Path> stale = stale();
        console.report(obstacles(stale, force));
        Map<Path, Path> staged = new LinkedHashMap<>();
        Deque<Path> madeFolders = new ArrayDeque<>();
        Path current = Path.of("");
        String ending = "." + ProcessHandle.current().pid();
        try {
            for (Path path : stale) {
                current = path;
                Path place = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
                makeFolder(Objects.requireNonNull(place.getParent()), madeFolders);
                Path draft = place.resolveSibling("." + place.getFileName() + ending);
                draft.toFile().deleteOnExit();
                staged.put(draft, place);
                Files.writeString(draft, Objects.requireNonNull(files.get(path)));
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                current = move.getValue();
                Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException fault) {
            Stream.concat(staged.keySet().stream(), madeFolders.stream())
                    .map(Path::toFile)
                    .forEach(File::delete);
            throw new Refusal(
                    current.toString(),
                    "the file cannot be written: " + reason(fault),
                    "check the folder's permissions and free space, or choose another with `-o`");
        }
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(Objects.requireNonNull(folder.getParent()), made);
            Files.createDirectories(folder);
            made.addFirst(folder);
        }
    }

    private static String reason(IOException fault) {
        if (fault instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file and not a folder";
        }
        if (fault instanceof FileSystemException known) {
            return Objects.requireNonNullElse(known.getReason(), "access is denied");
        }
        return String.valueOf(fault.getMessage());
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

package dev.polesmith.files;

import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.SpecReader;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spec that a file is made from, and the filter's name.
 *
 * <p>A file's bytes are the same wherever it lies, so its header gives only the spec's file name. The way from the file
 * to the spec is kept beside the bytes, in an extended attribute. Where that is lost, as in a clone, the header's name
 * is looked for in the likely folders.
 */
public record SpecOrigin(Path spec, String name) {
    private static final String ATTRIBUTE = "polesmith.spec";
    private static final Pattern COMMAND = Pattern.compile("polesmith generate (?:'([^'\n]+)'|(\\S+)) ");

    /** Another spec that the file was made from, if it still exists and still has this name. */
    Optional<Path> rival(Path file, String text) {
        return Lists.find(candidates(file, text), File::isFile)
                .map(File::toPath)
                .filter(other -> !OutputUpdate.isSameFile(spec, other) && hasName(other));
    }

    private List<File> candidates(Path file, String text) {
        List<File> candidates = new ArrayList<>();
        recorded(file).ifPresent(candidates::add);
        Matcher command = COMMAND.matcher(text);
        if (command.find()) {
            String fileName = command.group(command.group(1) == null ? 2 : 1);
            candidates.add(new File(spec.toFile().getParentFile(), fileName));
            candidates.add(new File(fileName));
            for (Path above = file.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
                candidates.add(new File(above.toFile(), fileName));
            }
        }
        return candidates;
    }

    /** A spec that cannot be read just now is taken to have it still. */
    private boolean hasName(Path other) {
        Messages unshown = new Messages();
        return SourceText.read(other, unshown)
                .flatMap(source -> SpecReader.read(source, unshown))
                .map(read -> Words.normal(read.name().identifier()).equals(Words.normal(name)))
                .orElse(true);
    }

    private static Optional<File> recorded(Path file) {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
        if (view == null) {
            return Optional.empty();
        }
        try {
            ByteBuffer way = ByteBuffer.allocate(view.size(ATTRIBUTE));
            view.read(ATTRIBUTE, way);
            String relative = StandardCharsets.UTF_8.decode(way.flip()).toString();
            return Optional.of(file.toRealPath().resolve(relative).normalize().toFile());
        } catch (IOException | IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    /** The way is relative, so that a project can be moved or copied. */
    void record(Path file) {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
        Path folder = spec.toAbsolutePath().getParent();
        if (view == null || folder == null) {
            return;
        }
        try {
            Path way = file.toRealPath().relativize(folder.toRealPath().resolve(spec.getFileName()));
            view.write(ATTRIBUTE, StandardCharsets.UTF_8.encode(way.toString()));
        } catch (IOException | IllegalArgumentException unsupported) {
            // The header's name must serve, as on a file system without attributes or on another drive.
        }
    }
}

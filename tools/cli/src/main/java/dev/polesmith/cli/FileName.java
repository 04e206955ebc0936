package dev.polesmith.cli;

import dev.polesmith.source.Refusal;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Words;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;

/** Reads the name of a file that is to be written. A path alone forgets that it ended in a slash. */
final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
        if (name.equals("-")) {
            throw new Refusal(name, "a dash does not stand for standard output here", "name a file");
        }
        if (name.endsWith("/") || name.endsWith(File.separator)) {
            throw new Refusal(Words.oneLine(name), "this names a folder", "add the name of a file in it");
        }
        return path(name);
    }

    /** Any path, to read or to write. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException unusable) {
            throw new Refusal(Words.oneLine(name), "this cannot be a file's name here", SourceText.NAME_CURE);
        }
    }
}

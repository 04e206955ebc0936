package dev.polesmith.source;

import java.nio.file.Path;

/** A position in a file, counted from 1, with the text of its line. Line 0 stands for the whole file. */
public record Place(String file, int line, int column, String lineText) {
    public static Place whole(String file) {
        return new Place(file, 0, 0, "");
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }

    public static Place whole(Path file) {
        return whole(file.toString());
    }
}

package dev.polesmith.audio;

import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.Locale;

/** A kind of sound file. */
public enum Container {
    WAV,
    /** Written as AIFC when the samples are floats, which plain AIFF cannot hold. */
    AIFF,
    AIFC;

    /** The container that a file's extension names, or {@code fallback} if it has none. */
    public static Container of(Path file, Container fallback) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        return switch (extension) {
            case "" -> fallback;
            case ".wav", ".wave", ".bwf", ".amb" -> WAV;
            case ".aif", ".aiff" -> AIFF;
            case ".aifc" -> AIFC;
            default ->
                throw new AudioFault(
                        file,
                        Words.quoted(extension) + " files cannot be written",
                        "end the name with `.wav`, `.aiff` or `.aifc`");
        };
    }

    /** The most bytes that a file can have. WAV counts them in 32 bits without a sign, and AIFF with one. */
    long capacity() {
        return this == WAV ? 0xFFFF_FFFFL : Integer.MAX_VALUE;
    }
}

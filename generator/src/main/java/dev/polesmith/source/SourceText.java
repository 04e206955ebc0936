package dev.polesmith.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A text file, decoded from whichever encoding it was saved in, with line feeds for line ends. */
public final class SourceText {
    /** Java reads file names in the locale's character set, and loses the letters that it lacks. */
    public static final String NAME_CURE =
            "rename it, or set a UTF-8 locale for letters outside ASCII, as with `LC_ALL=C.UTF-8`";

    public static final String LOST_FOLDER = "the working folder's name cannot be read in this locale";

    private static final int MAX_BYTES = 1 << 20;
    private static final char MALFORMED = '\ufffd';
    private static final int UTF_8_MARK_BYTES = 3;

    private final String file;
    private final List<String> lines;

    public SourceText(String file, String text) {
        this.file = file;
        String bare = text.startsWith("\ufeff") ? text.substring(1) : text;
        this.lines = List.of(bare.split("\r\n|\r|\n", -1));
    }

    public static Optional<SourceText> read(Path path, Messages messages) {
        Place place = Place.whole(path.toString());
        if (Files.isDirectory(path)) {
            return messages.refuse(place, "this is a folder", "name a file inside it");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                return messages.refuse(place, "the file is larger than 1 MiB", "check that this is the right file");
            }
            return Optional.of(new SourceText(path.toString(), decode(bytes)));
        } catch (NoSuchFileException missing) {
            if (startsNowhere(path)) {
                return messages.refuse(place, LOST_FOLDER, NAME_CURE);
            }
            return messages.refuse(place, "there is no such file", "check the path and its spelling");
        } catch (IOException fault) {
            return messages.refuse(place, "the file cannot be read", "check its permissions");
        }
    }

    /** Whether the path starts from a working folder whose name Java has lost, and so would lead to another. */
    public static boolean startsNowhere(Path path) {
        try {
            return !path.isAbsolute()
                    && !Path.of(System.getProperty("user.dir")).isAbsolute();
        } catch (InvalidPathException lost) {
            return true;
        }
    }

    /** UTF-16 or UTF-8. A line that is not UTF-8 is Latin-1, since a comment may have been pasted from anywhere. */
    public static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        String whole = new String(bytes, StandardCharsets.UTF_8);
        if (whole.indexOf(MALFORMED) < 0) {
            return whole;
        }
        StringBuilder text = new StringBuilder();
        int start = whole.startsWith("\ufeff") ? UTF_8_MARK_BYTES : 0;
        for (int end = start + 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
                text.append(decodeLine(ByteBuffer.wrap(bytes, start, end - start)));
                start = end;
            }
        }
        return text.toString();
    }

    private static CharSequence decodeLine(ByteBuffer line) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(line.duplicate());
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252").decode(line);
        }
    }

    public String file() {
        return file;
    }

    /** The file's name without its folders. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    public List<String> lines() {
        return lines;
    }

    public String text() {
        return String.join("\n", lines);
    }

    public Place place(int line, int column) {
        return new Place(file, line, column, line <= lines.size() ? lines.get(line - 1) : "");
    }
}

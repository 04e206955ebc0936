package dev.polesmith.source;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text file, decoded from whichever encoding it was saved in, with line feeds for line ends. */
public final class SourceText {
    /** Java reads file names in the locale's character set, and loses the letters that it lacks. */
    public static final String NAME_CURE =
            "rename it, or set a UTF-8 locale for letters outside ASCII, as with `LC_ALL=C.UTF-8`";

    public static final String LOST_FOLDER = "the working folder's name cannot be read in this locale";

    private static final int MAX_BYTES = 1 << 20;
    /** The least confidence that ICU has in valid UTF-8 beyond ASCII. */
    private static final int VALID = 80;

    private static final String NOT_TEXT = "\ufffd";
    private static final Pattern SOUND = Pattern.compile("(?s)(?:RIFF|RIFX|RF64|FORM|fLaC|OggS|ID3).{0,20}\\x00");

    private final String file;
    private final List<String> lines;

    public SourceText(String file, String text) {
        this.file = file;
        String bare = text.startsWith("\ufeff") ? text.substring(1) : text;
        this.lines = List.of(bare.split("\r\n|\r|\n", -1));
    }

    public static Optional<SourceText> read(Path path, Messages messages) {
        Place place = Place.whole(path);
        if (Files.isDirectory(path)) {
            return messages.refuse(place, "this is a folder", "name a file inside it");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            if (SOUND.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).lookingAt()) {
                return messages.refuse(
                        place,
                        "this is a sound file and not a spec or other text",
                        "name the text file first, as in `polesmith render SPEC IN OUT`");
            }
            if (bytes.length > MAX_BYTES) {
                return messages.refuse(place, "the file is larger than 1 MiB", "check that this is the right file");
            }
            String text = decode(bytes);
            return text.equals(NOT_TEXT)
                    ? messages.refuse(place, "this file is not text", "check that this is the right file")
                    : Optional.of(new SourceText(path.toString(), text));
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

    /**
     * Bytes that are text in no encoding give one replacement character. Valid UTF-8 ranks first: with a few accents
     * ICU gives it less than Latin-1 gets for common words.
     */
    public static String decode(byte[] bytes) {
        Optional<CharsetMatch> best = Stream.of(
                        new CharsetDetector().setText(bytes).detectAll())
                .max(Comparator.comparing((CharsetMatch match) ->
                                match.getName().equals("UTF-8") && match.getConfidence() >= VALID)
                        .thenComparing(CharsetMatch::getConfidence));
        try {
            return best.isPresent() ? best.get().getString() : NOT_TEXT;
        } catch (IOException unsupported) {
            return NOT_TEXT;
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

package dev.polesmith.target;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The checksum in a file's header, which tells Polesmith's own text from text that the user has edited. */
public final class Seal {
    private static final String LEAD = GeneratedFile.MARK + " with checksum ";

    /** The words for a header, which {@link #apply} completes. No target needs to escape them. */
    public static final String BLANK = LEAD + "00000000";

    private static final Pattern WORDS = Pattern.compile(LEAD + "([0-9a-f]{8})");

    private Seal() {}

    /** Whether the text has the words, whatever their checksum. */
    public static boolean isIn(String text) {
        return WORDS.matcher(text).find();
    }

    /** Whether the text is as it was sealed, line ends aside. */
    public static boolean isIntact(String text) {
        return isIn(text) && apply(text).equals(text);
    }

    /** Gives the first such words the checksum of all the rest. Later ones are quotations, as in a report. */
    public static String apply(String text) {
        Matcher words = WORDS.matcher(text);
        if (!words.find()) {
            throw new IllegalArgumentException("the text has no place for a checksum");
        }
        String before = text.substring(0, words.start(1));
        String after = text.substring(words.end(1));
        CRC32 sum = new CRC32();
        sum.update(withLineFeeds(before + after).getBytes(StandardCharsets.UTF_8));
        return before + HexFormat.of().toHexDigits((int) sum.getValue()) + after;
    }

    /** A checkout or an editor may have changed the line ends, or dropped the last. */
    public static String withLineFeeds(String text) {
        String fed = text.replace("\r\n", "\n").replace('\r', '\n');
        return fed.endsWith("\n") ? fed : fed + "\n";
    }
}

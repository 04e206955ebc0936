package dev.polesmith.audio;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Files spelled out in hexadecimal, with text between angle brackets. */
final class Spelling {
    private Spelling() {}

    static byte[] bytes(String spelled) {
        return HexFormat.of()
                .parseHex(Pattern.compile("<(.*?)>")
                        .matcher(spelled)
                        .replaceAll(text -> hex(text.group(1)))
                        .replace(" ", ""));
    }

    /** For text that has angle brackets of its own. */
    static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String little(String id, String body) {
        return chunk(id, Integer.reverseBytes(bytes(body).length), body);
    }

    static String big(String id, String body) {
        return chunk(id, bytes(body).length, body);
    }

    private static String chunk(String id, int size, String body) {
        return "<%s> %08x %s".formatted(id, size, body) + "00".repeat(bytes(body).length % 2);
    }
}

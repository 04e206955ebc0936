package dev.polesmith.audio;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes frames out of an ID3v2 tag, of versions 2.2 to 2.4. Each character of a string is one byte. */
final class Id3Frames {
    private static final int HEAD = 10;
    private static final int UNSYNCHRONISED = 0x80;
    private static final int EXTENDED = 0x40;
    private static final int FOOTER = 0x10;

    private static final String VOLUME_IDS = "RVA[2D]?|XRVA?|RGAD";
    private static final String DESCRIPTIONS = "(?i:replaygain_|r128_|mp3gain_|itunnorm|peakvalue|averagelevel)";
    private static final Pattern SUSPECT = Pattern.compile(VOLUME_IDS + "|" + DESCRIPTIONS);

    /** An encoding, a language and a byte order mark may stand before a description. */
    private static final Pattern DESCRIBED = Pattern.compile("(?s).{0,10}" + DESCRIPTIONS);

    private Id3Frames() {}

    /** The tag with padding for its frames of ReplayGain and the like, or empty if they cannot be told apart. */
    static Optional<String> withoutLoudness(String tag) {
        if (!SUSPECT.matcher(narrowed(tag)).find()) {
            return Optional.of(tag);
        }
        if (!tag.startsWith("ID3") || tag.length() < HEAD + 4) {
            return Optional.empty();
        }
        int version = tag.charAt(3);
        int flags = tag.charAt(5);
        String stored = tag.substring(HEAD, (int) Math.min(tag.length(), HEAD + number(tag, 6, 4, 7)));
        // From 2.4 on, each frame is unsynchronised by itself, and can be copied as it is.
        int undone = version < 4 ? flags & UNSYNCHRONISED : 0;
        String frames = undone == 0 ? stored : stored.replace("\u00ff\0", "\u00ff");
        long first = 0;
        if ((flags & EXTENDED) != 0) {
            first = version < 4 ? 4 + number(tag, HEAD, 4, 8) : number(tag, HEAD, 4, 7);
        }
        String head = tag.substring(0, 5) + (char) (flags & ~(undone | EXTENDED | FOOTER)) + tag.substring(6, HEAD);
        String rest = frames.substring((int) Math.min(first, frames.length()));
        // Some programs write the sizes of 2.4 as in 2.3.
        return kept(rest, version, version < 4 ? 8 : 7)
                .or(() -> kept(rest, version, 8))
                .map(kept -> narrowed(rest).equals(narrowed(kept))
                        ? tag
                        : head + kept + "\0".repeat(tag.length() - HEAD - kept.length()));
    }

    private static Optional<String> kept(String frames, int version, int sizeBits) {
        int width = version == 2 ? 3 : 4;
        int head = version == 2 ? 6 : HEAD;
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (at + head <= frames.length() && frames.charAt(at) != 0) {
            String id = frames.substring(at, at + width);
            long end = at + head + number(frames, at + width, width, sizeBits);
            if (end > frames.length() || !id.matches("[A-Z\\d ]+")) {
                return Optional.empty();
            }
            boolean described = id.matches("TXXX?|COMM?|PRIV")
                    && DESCRIBED
                            .matcher(narrowed(frames.substring(at + head, (int) end)))
                            .lookingAt();
            if (!described && !id.matches(VOLUME_IDS)) {
                kept.append(frames, at, (int) end);
            }
            at = (int) end;
        }
        return narrowed(frames.substring(at)).isEmpty() ? Optional.of(kept.toString()) : Optional.empty();
    }

    /** Without its zeros, Latin text in UTF-16 reads as it does in the other encodings. */
    private static String narrowed(String text) {
        return text.replace("\0", "");
    }

    private static long number(String bytes, int start, int count, int bitsEach) {
        IntStream digits = bytes.substring(start, start + count).chars();
        return digits.asLongStream().reduce(0, (high, low) -> (high << bitsEach) + low);
    }
}

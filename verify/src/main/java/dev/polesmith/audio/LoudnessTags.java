package dev.polesmith.audio;

import java.util.Optional;
import java.util.regex.Pattern;

/** Clears the measured loudness and peaks out of a tag, which keeps its length. */
final class LoudnessTags {
    private static final int BEXT_LOUDNESS = 412;

    /** Five little-endian figures of 0x7FFF, which stands for none. */
    private static final String BEXT_UNMEASURED = "\u00ff\u007f".repeat(5);

    /** The elements of iXML, and of the Audio Definition Model. */
    private static final Pattern ELEMENT =
            Pattern.compile("(?is)<((?=[\\w:]*(?:loudness|true_?peak|maxpeak|rmspower|replay_?gain))[\\w:]++)"
                    + "(?:[^<>]*/>|[^<>]*>.*?</\\1\\s*>)");

    private static final Pattern IN_TEXT = Pattern.compile("(?i)replaygain_\\w+[ =:]+[-+]?[\\d.]+(?: ?dB)?");

    private LoudnessTags() {}

    /** Empty if the tag may hold such figures, but is too damaged to be cleared. */
    static Optional<Tag> cleared(Tag tag) {
        Optional<String> body =
                switch (tag.id()) {
                    case "id3 ", "ID3 " -> Id3Frames.withoutLoudness(tag.body());
                    case "iXML", "axml" -> Optional.of(blanked(tag.body(), ELEMENT));
                    case "bext" -> Optional.of(unmeasured(tag.body()));
                    default -> Optional.of(tag.body());
                };
        return body.map(text -> new Tag(tag.id(), blanked(text, IN_TEXT)));
    }

    /** Older versions of the chunk have zeros in that place. */
    private static String unmeasured(String bext) {
        int end = BEXT_LOUDNESS + BEXT_UNMEASURED.length();
        return bext.length() < end || bext.substring(BEXT_LOUDNESS, end).matches("\\x00*")
                ? bext
                : bext.substring(0, BEXT_LOUDNESS) + BEXT_UNMEASURED + bext.substring(end);
    }

    private static String blanked(String text, Pattern figures) {
        return figures.matcher(text).replaceAll(found -> " ".repeat(found.end() - found.start()));
    }
}

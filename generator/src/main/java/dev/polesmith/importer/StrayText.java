package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.text.Words;
import java.util.regex.Pattern;

/** Sorts text that is not understood into titles, which are left out, and what may change the sound. */
final class StrayText {
    private static final String NUMBER = "[-+]?\\.?\\d[\\d.]*+(?:e[-+]?\\d++)?";
    /** A level, a named amount, a word that switches something, or a row of numbers. */
    private static final Pattern ACTIVE = Pattern.compile(
            "\\d ?dB\\b"
                    + "|\\b(?:gain|scal(?:e|ing)|factor|volume|level|delay|multipl\\w++|divide\\w*+)\\b\\D{0,20}\\d"
                    + "|\\b(?:invert\\w*+|negate\\w*+|polarity|muted?|bypass(?:ed)?|disabled?)\\b"
                    + "|(?<![^\\s,;\\[(])" + NUMBER + "(?:[\\s,;]++" + NUMBER + "){2}(?![^\\s,;\\])])",
            Pattern.CASE_INSENSITIVE);
    /** Among an equaliser's commands also a frequency, a time or a Q, a row, and a command of any name. */
    private static final Pattern SETTING = Pattern.compile(
            "\\d ?(?:k?Hz|ms|samples)\\b|\\bQ\\W{0,3}\\d|^[\\s\\d.,;+-]++$"
                    + "|^\\s*+(?!(?:title|name|note|comment|date|author|source|model|export|created|generated|measure"
                    + "|https?)\\w*+\\s*+:)\\p{L}\\w*+(?:\\s*+\\d++)?\\s*+[:=]",
            Pattern.CASE_INSENSITIVE);

    private StrayText() {}

    static boolean mayChangeTheSound(String text) {
        return ACTIVE.matcher(text).find();
    }

    static void aboveCoefficients(Line line, Messages messages) {
        report(line, mayChangeTheSound(line.text()), messages);
    }

    static void amongCommands(Line line, Messages messages) {
        boolean setting = SETTING.matcher(line.text()).find();
        report(line, mayChangeTheSound(line.text()) || setting, messages);
    }

    private static void report(Line line, boolean active, Messages messages) {
        String text = Words.quoted(line.text());
        if (active) {
            messages.error(
                    line.place(),
                    text + " may change the sound, and is not understood",
                    "write it as the other filters are written, or as "
                            + Words.quoted("# " + line.text().strip()) + " if it is a comment");
        } else {
            messages.warning(line.place(), text + " is taken for a title, and left out", "put `#` before it to say so");
        }
    }
}

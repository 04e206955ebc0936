package dev.polesmith.source;

import java.util.Locale;

/** Something to tell the user: where, why, and what to do about it. */
public record Message(Severity severity, Place place, String cause, String cure) {
    private static final int EXCERPT = 110;

    /** An error stops the command; a warning or a note does not. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** The message as printed. An error shows its line, with a mark under the column. */
    public String text() {
        String head = place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + cause + "\n";
        boolean excerpt = severity == Severity.ERROR && !place.lineText().isBlank();
        return head + (excerpt ? excerpt() : "") + "  help: " + cure + "\n";
    }

    private String excerpt() {
        String line = place.lineText();
        int column = Math.min(place.column() - 1, line.length());
        int from = column < EXCERPT ? 0 : column - EXCERPT / 2;
        String shown = line.substring(from, Math.min(line.length(), from + EXCERPT + 10))
                .replaceAll("\\p{Cc}", " ");
        return "  | " + shown.stripTrailing() + "\n  | " + " ".repeat(column - from) + "^\n";
    }
}

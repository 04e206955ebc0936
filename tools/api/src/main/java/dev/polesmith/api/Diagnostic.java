package dev.polesmith.api;

import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Lists;
import java.util.List;

/**
 * An error, a warning or a note about a spec.
 *
 * @param severity how much it matters
 * @param file the spec's path or name
 * @param line from 1, or 0 for the whole file
 * @param column from 1, or 0 for the whole file
 * @param cause what is wrong
 * @param cure what to do about it
 */
public record Diagnostic(Severity severity, String file, int line, int column, String cause, String cure) {

    /** How much a diagnostic matters. */
    public enum Severity {
        /** Nothing is made. */
        ERROR,
        /** The result may not be what was meant. */
        WARNING,
        /** For information. */
        NOTE
    }

    static List<Diagnostic> of(Messages messages) {
        return Lists.map(messages.list(), message -> {
            Place place = message.place();
            Severity severity = Severity.valueOf(message.severity().name());
            return new Diagnostic(
                    severity, place.file(), place.line(), place.column(), message.cause(), message.cure());
        });
    }

    /**
     * Writes it as the command does.
     *
     * @return the place, the severity and the cause, and the cure on a second line
     */
    @Override
    public String toString() {
        return new Message(Message.Severity.valueOf(severity.name()), new Place(file, line, column, ""), cause, cure)
                .text()
                .stripTrailing();
    }
}

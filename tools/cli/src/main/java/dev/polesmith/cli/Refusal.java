package dev.polesmith.cli;

import dev.polesmith.source.Message;
import dev.polesmith.source.Place;

/** Ends a command over bad input. Its message is the text for the user, place and cure included. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String text) {
        super(text);
    }

    Refusal(String place, String cause, String cure) {
        this(new Message(Message.Severity.ERROR, Place.whole(place), cause, cure).text());
    }
}

package dev.polesmith.source;

/** Ends a command over bad input. Its message is the text for the user, place and cure included. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String text) {
        super(text);
    }

    public Refusal(String place, String cause, String cure) {
        this(new Message(Message.Severity.ERROR, Place.whole(place), cause, cure).text());
    }
}

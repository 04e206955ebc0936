package dev.polesmith.fuzz;

import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;

/** What any input must end in: a result, or an error with its place, cause and cure. */
public final class Outcome {
    private Outcome() {}

    /** Messages may point into other files than the source, since one file can include another. */
    public static void check(SourceText source, boolean hasResult, Messages messages) {
        require(hasResult || messages.hasErrors(), "there is no result and no error", "");
        for (Message message : messages.list()) {
            String text = message.text();
            Place place = message.place();
            require(!message.cause().isBlank() && !message.cure().isBlank(), "no cause or no cure", text);
            require(!place.file().isEmpty() && !place.file().equals("imported.yaml"), "not the user's file", text);
            if (place.line() != 0 && place.file().equals(source.file())) {
                require(place.line() > 0 && place.line() <= source.lines().size(), "no such line", text);
                int length = source.lines().get(place.line() - 1).length();
                require(place.column() > 0 && place.column() <= length + 1, "no such column", text);
            }
            String words = message.cause() + message.cure();
            require(words.chars().noneMatch(Character::isISOControl), "a control character is printed", text);
            require(words.length() < 2000, "the message is too long to read", text);
        }
    }

    public static void require(boolean holds, String fault, String evidence) {
        if (!holds) {
            throw new AssertionError(fault + "\n" + evidence);
        }
    }
}

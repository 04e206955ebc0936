package dev.polesmith.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the messages about one file, so that all of its errors are reported at once. */
public final class Messages {
    private final Set<Message> messages = new LinkedHashSet<>();
    private int errors;

    public void error(Place place, String cause, String cure) {
        messages.add(new Message(Message.Severity.ERROR, place, cause, cure));
        errors++;
    }

    /** Reports an error in place of a result. */
    public <T> Optional<T> refuse(Place place, String cause, String cure) {
        error(place, cause, cure);
        return Optional.empty();
    }

    public void warning(Place place, String cause, String cure) {
        messages.add(new Message(Message.Severity.WARNING, place, cause, cure));
    }

    /** A target cannot do something: an error if the user named it, and else a warning that it is skipped. */
    public void unable(boolean named, Place place, String cause, String cure) {
        if (named) {
            error(place, cause, cure);
        } else {
            warning(place, cause + ", so that target is skipped", cure);
        }
    }

    public void note(Place place, String cause, String cure) {
        messages.add(new Message(Message.Severity.NOTE, place, cause, cure));
    }

    public void addAll(Messages others) {
        messages.addAll(others.messages);
        errors += others.errors;
    }

    /** How many times an error has been reported. It tells a reader whether its own part went wrong. */
    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** In the order of the file. */
    public List<Message> list() {
        return messages.stream()
                .sorted(Comparator.comparingInt((Message m) -> m.place().line())
                        .thenComparingInt(m -> m.place().column()))
                .toList();
    }

    public String text() {
        return list().stream().map(Message::text).collect(Collectors.joining());
    }
}

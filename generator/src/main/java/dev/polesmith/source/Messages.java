package dev.polesmith.source;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the messages about one file, so that all of its errors are reported at once. */
public final class Messages {
    /** Of each severity. A file with more is not what it was taken for, and its messages would fill the memory. */
    private static final int MOST = 500;

    private final Map<Message.Severity, Integer> counts = new EnumMap<>(Message.Severity.class);
    private final Set<Message> messages = new LinkedHashSet<>();
    private int errors;

    /** Whatever was expected at a curly quote, the quote is what must change. */
    public void report(Message.Severity severity, Place place, String cause, String cure) {
        boolean error = severity == Message.Severity.ERROR;
        add(new Message(severity, place, cause, error && CurlyQuotes.isAt(place) ? CurlyQuotes.CURE : cure));
        errors += error ? 1 : 0;
    }

    public void error(Place place, String cause, String cure) {
        report(Message.Severity.ERROR, place, cause, cure);
    }

    /** Reports an error in place of a result. */
    public <T> Optional<T> refuse(Place place, String cause, String cure) {
        error(place, cause, cure);
        return Optional.empty();
    }

    public void warning(Place place, String cause, String cure) {
        add(new Message(Message.Severity.WARNING, place, cause, cure));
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
        add(new Message(Message.Severity.NOTE, place, cause, cure));
    }

    public void addAll(Messages others) {
        others.messages.forEach(this::add);
        errors += others.errors;
    }

    private void add(Message message) {
        int count = counts.getOrDefault(message.severity(), 0);
        Message kept = count < MOST
                ? message
                : new Message(
                        message.severity(),
                        message.place(),
                        "there are more than " + MOST + " such messages, and the rest are left out",
                        "check that this is the right file, and correct those above first");
        if (count <= MOST && messages.add(kept)) {
            counts.put(message.severity(), count + 1);
        }
    }

    /** Whether a reader may stop looking for errors. Aliases can repeat one error without adding a message. */
    public boolean isFull() {
        return counts.getOrDefault(Message.Severity.ERROR, 0) > MOST || errors > 10 * MOST;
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

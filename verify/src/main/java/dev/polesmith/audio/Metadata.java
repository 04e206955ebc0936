package dev.polesmith.audio;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The tags of a sound that its filtered copy keeps, and an account of the others. */
public record Metadata(List<Tag> tags, List<Loss> losses) {
    static final Metadata NONE = new Metadata(List.of(), List.of());

    private static final int MOST_NAMED = 12;

    /** Why something is not copied. */
    enum Reason {
        OUTDATED("the sound has changed", "measure the new file if you need such figures"),
        UNREAD("it is unknown, damaged or too large", "the input still has it"),
        CONTAINER("WAV and AIFF store it differently", "to keep it, give the output the input's extension"),
        CHANNELS("the channels have changed", "to keep it, write one output with `--output`");

        private final String cause;
        private final String cure;

        Reason(String cause, String cure) {
            this.cause = cause;
            this.cure = cure;
        }
    }

    record Loss(String what, Reason reason) {}

    Metadata without(Predicate<Tag> lost, Reason reason) {
        List<Loss> all = new ArrayList<>(losses);
        tags.stream().filter(lost).forEach(tag -> all.add(new Loss(tag.title(), reason)));
        return new Metadata(tags.stream().filter(lost.negate()).toList(), all);
    }

    Metadata lacking(String what, Reason reason) {
        List<Loss> all = new ArrayList<>(losses);
        all.add(new Loss(what, reason));
        return new Metadata(tags, all);
    }

    /** Notes what is not copied, and why. */
    public void report(Place place, Messages messages) {
        for (Reason reason : Reason.values()) {
            List<Loss> alike = Lists.filter(losses, loss -> loss.reason() == reason);
            List<String> lost = alike.stream().map(Loss::what).distinct().toList();
            List<String> named = new ArrayList<>(lost.subList(0, Math.min(lost.size(), MOST_NAMED)));
            if (lost.size() > named.size()) {
                named.add(lost.size() - named.size() + " more");
            }
            if (!named.isEmpty()) {
                messages.note(
                        place,
                        "metadata is dropped, since " + reason.cause + ": " + Words.series(named, "and"),
                        reason.cure);
            }
        }
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;

/** The number of a spec's channels: what {@code channels} says, or else the number of chains in its first {@code per-channel}. */
final class ChannelCount {
    private final Messages messages;
    private int count;
    private String origin = "`channels` is ";

    ChannelCount(Optional<Integer> given, Messages messages) {
        this.messages = messages;
        this.count = given.orElse(0);
    }

    /** A stage has this many chains. */
    void require(int chains, Place place) {
        if (count == 0) {
            count = chains;
            origin = "the stage on line " + place.line() + " has ";
        } else if (chains != count) {
            messages.error(
                    place,
                    "this stage has " + Words.count(chains, "chain") + ", but " + origin + count,
                    "give one chain for each channel; `[]` leaves a channel as it is");
        }
    }

    /** The count, once the stages have been read. The places are those of LFOs' spreads. */
    int finish(List<Place> spreads) {
        if (count <= 1 && !messages.hasErrors()) {
            spreads.forEach(place -> messages.error(
                    place,
                    "`spread` sets the channels apart, and there is only one",
                    "add " + Key.CHANNELS.example() + " at the top of the spec, or remove `spread`"));
        }
        return Math.max(1, count);
    }
}

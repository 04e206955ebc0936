package dev.polesmith.render;

import dev.polesmith.design.Design;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.util.List;

/** How the filter is run over a signal. */
public enum Course {
    FROM_SILENCE(""),
    /** As if each channel's first sample had lasted for ever. */
    SETTLED("--settle"),
    /** Forward and back, each time settled. */
    ZERO_PHASE("--zero-phase");

    private final String option;

    Course(String option) {
        this.option = option;
    }

    /** Reports why this course has no meaning for the filter, or with these sweeps and this tail. */
    public void check(Design design, List<Sweep> sweeps, Tail tail, Messages messages) {
        if (this == FROM_SILENCE) {
            return;
        }
        Place place = Place.whole(option);
        String cure = "leave out `" + option + "`";
        String lack = this == SETTLED
                ? ", so it has no steady state that is in proportion to its input"
                : ", so running it backward does not undo its phase";
        if (design.saturates() || design.isBiased()) {
            messages.error(place, "the filter saturates or adds an offset" + lack, cure + ", or that stage");
        } else if (!design.spec().modulators().isEmpty()) {
            messages.error(
                    place, "an LFO or a follower moves the filter" + lack, cure + ", or give the stage fixed values");
        }
        if (this == ZERO_PHASE && design.spec().inputsPerChannel() > 1) {
            messages.error(place, "the filter mixes several inputs, and its result cannot go back through them", cure);
        }
        if (this == ZERO_PHASE && sweeps.stream().anyMatch(Sweep::moves)) {
            messages.error(place, "a sweep moves the filter" + lack, cure + ", or give `--set` one value");
        }
        if (this == ZERO_PHASE && !tail.equals(Tail.NONE)) {
            messages.error(
                    place,
                    "the result is as long as the input, and has no tail",
                    "leave out `--tail`, and add silence to both ends of the input if you need it");
        }
    }
}

package dev.polesmith.bench;

import java.util.List;
import java.util.OptionalDouble;

/** One comparison. */
record Row(String work, String peer, Figure ours, Figure peers, Goal goal) {
    OptionalDouble ratio() {
        return ours.time().isPresent() && peers.time().isPresent()
                ? OptionalDouble.of(
                        goal.ratio(ours.time().getAsDouble(), peers.time().getAsDouble()))
                : OptionalDouble.empty();
    }

    String outcome() {
        for (Figure figure : List.of(ours, peers)) {
            if (figure instanceof Figure.Missing missing) {
                return "not measured: " + missing.reason();
            }
        }
        return ratio().stream().anyMatch(goal::isMetBy) ? "met" : "missed";
    }
}

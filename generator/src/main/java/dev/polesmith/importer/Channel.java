package dev.polesmith.importer;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A channel of Equalizer APO. Numbers follow the 7.1 layout, and stay numbers beyond it.
 *
 * @param beyondSix whether it was given by a number that 5.1 does not have
 */
public record Channel(String name, boolean beyondSix) {
    /** How to name a channel, for a message. */
    public static final String CHOICES = "L, R, C, LFE, RL, RR, SL, SR, RC or a number from 1";

    private static final List<String> LAYOUT = List.of("L", "R", "C", "LFE", "RL", "RR", "SL", "SR");
    private static final Map<String, String> OTHER_NAMES = Map.of("LEFT", "L", "RIGHT", "R", "SUB", "LFE", "RC", "RC");
    private static final Map<String, String> TWINS = Map.of("RL", "SL", "SL", "RL", "RR", "SR", "SR", "RR");

    public static Optional<Channel> find(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT);
        if (name.matches("[1-9]\\d{0,2}")) {
            int number = Integer.parseInt(name);
            return Optional.of(new Channel(number <= LAYOUT.size() ? LAYOUT.get(number - 1) : name, number > 6));
        }
        return Optional.ofNullable(LAYOUT.contains(name) ? name : OTHER_NAMES.get(name))
                .map(found -> new Channel(found, false));
    }

    boolean isAmong(Collection<Channel> channels) {
        return channels.stream().anyMatch(other -> other.name.equals(name));
    }

    /** Up to 5.1 there is one pair of surrounds, which answers to both names. This is the name that a file uses. */
    Channel asNamedIn(Collection<Channel> named) {
        Predicate<Channel> paired = other -> other.twin().stream().anyMatch(twin -> twin.isAmong(named));
        boolean twoPairs = beyondSix || named.stream().anyMatch(paired.or(other -> other.beyondSix));
        return twin().filter(twin -> !twoPairs && twin.isAmong(named)).orElse(this);
    }

    private Optional<Channel> twin() {
        return Optional.ofNullable(TWINS.get(name)).map(twin -> new Channel(twin, false));
    }
}

package dev.polesmith.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A channel of Equalizer APO. Numbers follow the 7.1 layout, and stay numbers beyond it. */
public record Channel(String name) {
    /** How to name a channel, for a message. */
    public static final String CHOICES = "L, R, C, LFE, RL, RR, SL, SR, RC or a number from 1";

    private static final List<String> LAYOUT = List.of("L", "R", "C", "LFE", "RL", "RR", "SL", "SR");
    private static final Map<String, String> OTHER_NAMES = Map.of("LEFT", "L", "RIGHT", "R", "SUB", "LFE", "RC", "RC");

    public static Optional<Channel> find(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT);
        if (name.matches("[1-9]\\d{0,2}")) {
            int number = Integer.parseInt(name);
            return Optional.of(new Channel(number <= LAYOUT.size() ? LAYOUT.get(number - 1) : name));
        }
        return Optional.ofNullable(LAYOUT.contains(name) ? name : OTHER_NAMES.get(name))
                .map(Channel::new);
    }
}

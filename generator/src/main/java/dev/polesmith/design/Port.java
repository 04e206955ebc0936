package dev.polesmith.design;

import java.util.OptionalInt;

/**
 * One of the signals whose responses a design tells apart.
 *
 * @param name the output's, or empty where the spec names none
 * @param channel counted from 0, and empty where every channel has the same stages
 */
public record Port(int output, String name, OptionalInt channel) {

    /** As in "low, channel 2". Empty for a design's only port. */
    public String title() {
        return channel.isEmpty() ? name : (name.isEmpty() ? "" : name + ", ") + "channel " + (channel.getAsInt() + 1);
    }
}

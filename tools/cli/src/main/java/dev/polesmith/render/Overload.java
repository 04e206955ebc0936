package dev.polesmith.render;

/** What is done about sound beyond full scale, which only floats can hold. */
public sealed interface Overload {
    record Refuse() implements Overload {}

    /** Holds it at full scale. */
    record Clip() implements Overload {}

    /** Scales the whole sound, up or down, so that its peak has a level in dBFS. */
    record Normalize(double peakDb) implements Overload {}
}

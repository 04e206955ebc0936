package dev.polesmith.render;

/** How long the filter runs on after its input has ended. */
public sealed interface Tail {
    Tail NONE = new Timed(0);

    record Timed(double seconds) implements Tail {}

    record UntilFaded() implements Tail {}
}

package dev.polesmith.render;

/** How long the filter runs on after its input has ended. */
public sealed interface Tail {
    Tail NONE = new Timed(0);

    record Timed(double seconds) implements Tail {}

    /** Until the sound has faded, and for no more than {@link #MOST_SECONDS}. */
    record UntilFaded() implements Tail {
        public static final int MOST_SECONDS = 30;
    }
}

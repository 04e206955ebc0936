package dev.polesmith.render;

/** Is told after each block how far a pass over the sound has come. */
@FunctionalInterface
public interface Progress {
    /** What a pass is for. */
    enum Task {
        FILTERING,
        MEASURING,
        RENDERING
    }

    /** Both times are in seconds. {@code done} passes the input's {@code length} during the tail. */
    void reached(Task task, double done, double length);
}

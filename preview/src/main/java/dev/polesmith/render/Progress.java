package dev.polesmith.render;

/** Is told after each block how far a render has come. */
@FunctionalInterface
public interface Progress {
    /** Both are in seconds. {@code done} passes the input's {@code length} while the tail is added. */
    void reached(double done, double length);
}

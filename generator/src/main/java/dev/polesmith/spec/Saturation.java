package dev.polesmith.spec;

/** Where and how a virtual analog stage saturates. Full scale is 1. */
public enum Saturation implements Spelled {
    NONE,
    TANH,
    HYPERBOLIC,
    /** A tanh in every stage of a ladder. */
    STAGES,
    /** A tanh after each integrator of a state-variable filter. */
    INTEGRATORS;

    /** The shaper's call around an equation. */
    String around(String text) {
        return this == NONE ? text : word() + "(" + text + ")";
    }

    /** The end of a stage's description. */
    String describe() {
        return this == NONE ? "" : ", saturation " + word();
    }
}

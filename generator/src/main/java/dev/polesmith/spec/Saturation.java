package dev.polesmith.spec;

/** Where and how a virtual analog stage saturates. Full scale is 1. */
public enum Saturation implements Spelled {
    NONE,
    TANH,
    HYPERBOLIC,
    /** A tanh in every stage of a ladder. */
    STAGES,
    /** A tanh after each integrator of a state-variable filter. */
    INTEGRATORS
}

package dev.polesmith.kernel;

/** A part of a filter that has memory. A target prints its kernel, unless one of its native rules applies. */
public sealed interface Structure permits LinearSection, Smoother {
    Expr input();

    Var output();

    /** The output once the input has been constant for ever. */
    Expr settled();

    Kernel kernel(Scope scope);
}

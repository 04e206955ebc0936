package dev.polesmith.kernel;

/** A part of a filter that has memory. */
public sealed interface Element permits Element.Recurrence, Convolution {
    Expr input();

    Var output();

    /** The output once the input has been constant for ever. */
    Expr settled();

    /** A structure with feedback. A target prints its kernel, unless one of its native rules applies. */
    sealed interface Recurrence extends Element
            permits LinearSection, Smoother, SmoothingError, Ramp, Oscillator, EnvelopeFollower, Effect, SolvedDiagram {
        Kernel kernel(Scope scope);
    }
}

package dev.polesmith.kernel;

import java.util.List;

/**
 * A structure whose equations a function writes.
 *
 * @param factor how many times it runs for each sample
 * @param dcGain its gain for a constant input, or 0 where it cannot start settled
 */
public record Effect(Expr input, Var output, int factor, Expr dcGain, Body body) implements Element.Recurrence {
    /** Writes the equations for an input, and returns the output. */
    public interface Body {
        Expr write(Scope scope, Expr input);
    }

    @Override
    public Expr settled() {
        return dcGain.times(input);
    }

    @Override
    public Kernel kernel(Scope scope) {
        Expr result = factor == 1
                ? body.write(scope, input)
                : new Oversampler(scope, factor)
                        .around(List.of(input), (part, x) -> List.of(body.write(part, x.get(0))))
                        .get(0);
        return scope.kernel(output, result).repeated(factor);
    }
}

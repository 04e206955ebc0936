package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A {@link Section} whose parameters are expressions. Its kernel is trapezoidal (Zavalishin's TPT), which stays true
 * and bounded however fast the parameters move.
 */
public record LinearSection(
        Expr input, Var output, int poles, Expr g, Expr damping, Expr drive, Expr low, Expr band, Expr high)
        implements Structure {

    public List<Expr> parameters() {
        return List.of(g, damping, drive, low, band, high);
    }

    /** Whether nothing moves once the sample rate is known. */
    public boolean isFixed() {
        return Rate.fastest(parameters()).atMost(Rate.SETUP);
    }

    /** The same response with the drive moved into the mix, which is all one while nothing moves. */
    public LinearSection undriven() {
        return new LinearSection(
                input, output, poles, g, damping, Expr.ONE, product(low), product(band), product(high));
    }

    private Expr product(Expr weight) {
        return drive.times(weight);
    }

    /** The numbers that the parameters come to. */
    public Section at(ToDoubleFunction<Expr> evaluate) {
        double[] values = parameters().stream().mapToDouble(evaluate).toArray();
        return new Section(poles, values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    @Override
    public Expr settled() {
        return product(low).times(input);
    }

    @Override
    public Kernel kernel(Scope scope) {
        return scope.kernel(output, mix(scope, Taps.of(scope, poles, drive.times(input), g, damping)));
    }

    /** The section's output, from the taps of a filter that is fed the driven input. */
    public Expr mix(Scope scope, Taps taps) {
        return low.times(taps.lowpass())
                .plus(scope.let("bandGain", band.times(damping)).times(taps.bandpass()))
                .plus(high.times(taps.highpass()));
    }
}

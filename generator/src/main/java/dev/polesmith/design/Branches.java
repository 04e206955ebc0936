package dev.polesmith.design;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Chains that share an input, and whose outputs are summed. */
public record Branches(List<List<Part>> chains) implements Part {
    @Override
    public Complex response(double w) {
        return chains.stream()
                .map(chain -> chain.stream().map(part -> part.response(w)).reduce(Complex.ONE, Complex::multiply))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** By a central difference, since the delay of a sum does not follow from its terms' delays. */
    @Override
    public double groupDelay(double w) {
        double half = StrictMath.atan(w);
        double step = 1e-6 * Math.max(half, 1e-4);
        Complex turn = response(StrictMath.tan(half - step))
                .multiply(response(StrictMath.tan(half + step)).conjugate());
        return turn.getArgument() / (4 * step);
    }

    @Override
    public Stream<Part> leaves() {
        return chains.stream().flatMap(List::stream).flatMap(Part::leaves);
    }
}

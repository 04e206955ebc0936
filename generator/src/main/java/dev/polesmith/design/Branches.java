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

    @Override
    public Stream<Part> leaves() {
        return chains.stream().flatMap(List::stream).flatMap(Part::leaves);
    }
}

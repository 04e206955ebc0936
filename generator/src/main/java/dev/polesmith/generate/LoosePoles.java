package dev.polesmith.generate;

import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * The poles of a diagram that has no sections at the host's rate: one that holds a delay line, is oversampled, is
 * silent, or is just at the edge of oscillation.
 *
 * @param rate the one at which the diagram runs
 * @param channel counted from 1, or empty if all channels are alike
 * @param poles from the lowest frequency, and none if they are too many to be sought
 */
public record LoosePoles(String rate, String channel, boolean delays, boolean found, List<Pole> poles) {
    /** The most that are sought where a delay line makes them. */
    private static final int MOST = 256;

    /** One pole, with the frequency at which it rings. */
    public record Pole(DesignText.Root root, String frequency, String radius) {}

    /** One for each such diagram among the parts, however many of its outputs are heard. */
    static List<LoosePoles> of(List<Part> leaves, OptionalInt channel, double rate) {
        Set<Diagram> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return leaves.stream()
                .flatMap(part -> part instanceof VirtualAnalogPart.Oversampled oversampled
                        ? oversampled.inside().stream()
                        : Stream.of(part))
                .flatMap(part -> part instanceof DiagramPart drawn ? Stream.of(drawn) : Stream.empty())
                .filter(drawn -> (drawn.factor() > 1 || drawn.factored().isEmpty()) && seen.add(drawn.diagram()))
                .map(drawn -> of(drawn, channel, drawn.factor() * rate))
                .toList();
    }

    private static LoosePoles of(DiagramPart part, OptionalInt channel, double rate) {
        Optional<List<Complex>> poles = part.poles(MOST);
        return new LoosePoles(
                Numbers.exact(rate),
                channel.isPresent() ? Integer.toString(channel.getAsInt() + 1) : "",
                !part.delays().isEmpty(),
                poles.isPresent(),
                poles.orElse(List.of()).stream()
                        .map(z -> Math.abs(z.getImaginary()) < 1e-12 ? new Complex(z.getReal()) : z)
                        .sorted(Comparator.comparingDouble(LoosePoles::angle).thenComparingDouble(Complex::norm))
                        .map(z -> new Pole(
                                DesignText.root(z),
                                Numbers.rounded(angle(z) * rate / (2 * Math.PI), 6),
                                Numbers.rounded(z.norm(), 9)))
                        .toList());
    }

    private static double angle(Complex z) {
        return Math.abs(StrictMath.atan2(z.getImaginary(), z.getReal()));
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Another way to run a band that may jump. A pair of poles becomes a section at each edge, but a real root becomes a factor
 * that spans the band. Where a prototype's section mixes the two kinds, its images have huge gains that cancel, and would
 * burst. Adding a constant to that section makes its zeros of the poles' kind, and the constant is taken off again.
 *
 * @param design the band of the raised prototype
 * @param offsets for each of its sections, how much of its input is taken off after it and the next
 */
public record RaisedBand(FormulaDesign design, List<Double> offsets) {
    /** More would cost 32-bit hosts their accuracy. Only poles that are all but real need it, and those burst the least. */
    private static final int MOST_DOUBLINGS = 6;

    /** The function makes a band of a prototype. */
    static Optional<RaisedBand> of(
            List<Section> prototype, Tuning tuning, Function<List<Section>, FormulaDesign> band) {
        if (!isNeeded(prototype, tuning)) {
            return Optional.empty();
        }
        return Optional.of(new RaisedBand(
                band.apply(Lists.map(prototype, section -> raised(section, offset(section)))),
                Lists.flatMap(
                        prototype, section -> section.poles() == 1 ? List.of(0.0) : List.of(offset(section), 0.0))));
    }

    /** Whether a section mixes the two kinds, in a band that only control-rate controls move. */
    static boolean isNeeded(List<Section> prototype, Tuning tuning) {
        List<Value> values = tuning instanceof Tuning.Centred centred
                ? List.of(centred.centre(), centred.width().value())
                : tuning instanceof Tuning.Edges edges ? List.of(edges.low(), edges.high()) : List.of();
        List<Control> movers =
                values.stream().flatMap(value -> value.term().movers().stream()).toList();
        return !movers.isEmpty()
                && movers.stream().noneMatch(Control::audioRate)
                && prototype.stream().anyMatch(section -> offset(section) != 0);
    }

    private static double offset(Section section) {
        List<Complex> zeros = Roots.analogZeros(section);
        if (section.poles() == 1 || zeros.stream().allMatch(zero -> zero.norm() == 0)) {
            return 0;
        }
        boolean realZeros = zeros.get(0).getImaginary() == 0;
        if (Roots.analogPoles(section).get(0).getImaginary() == 0) {
            return realZeros ? 0 : -section.high();
        }
        if (!realZeros) {
            return 0;
        }
        // The zeros near the poles as the constant grows.

        return IntStream.rangeClosed(0, MOST_DOUBLINGS)
                .mapToDouble(doublings -> Math.scalb(section.plateau(), doublings))
                .filter(offset ->
                        Roots.analogZeros(raised(section, offset)).stream().anyMatch(zero -> zero.getImaginary() != 0))
                .findFirst()
                .orElse(0);
    }

    private static Section raised(Section section, double offset) {
        return offset == 0
                ? section
                : Section.twoPole(
                        section.g(),
                        section.damping(),
                        section.low() + offset,
                        section.band() + offset,
                        section.high() + offset);
    }
}

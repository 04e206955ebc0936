package dev.polesmith.design;

import dev.polesmith.spec.ClassicalStage;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A part with feedback of its own, which may saturate. Its response is the one for small signals. */
public sealed interface VirtualAnalogPart extends Part permits DelayPart, DiagramPart, VirtualAnalogPart.Oversampled {
    /** Sections that stand roughly where the response peaks, and are as sharp. */
    List<Section> landmarks();

    /** The length of each delay line, in samples. */
    default List<Double> delays() {
        return List.of();
    }

    /** The most samples that its delay lines can hold together. */
    default int longest() {
        return 0;
    }

    /** The small-signal response as parts in series, where it has such a form at the host's rate. */
    default List<Part> factored() {
        return List.of();
    }

    /**
     * Parts that run at a multiple of the rate, between two copies of a low-pass. With no parts it only delays, as an
     * oversampled stage in a parallel branch does.
     */
    record Oversampled(int factor, List<Part> inside) implements VirtualAnalogPart {
        private static final Map<Integer, List<Section>> GUARDS = new ConcurrentHashMap<>();

        /** Elliptic, flat within 0.01 dB to 0.42 of the host's rate, and 80 dB down where aliases would fold back below that. */
        public static List<Section> guard(int factor) {
            Filter.Family family = new Filter.Family(ClassicalStage.Kind.ELLIPTIC, 0.01, 80);
            return GUARDS.computeIfAbsent(factor, key -> {
                List<Section> prototype = SectionOrder.quietest(new Elliptic(9, family).sections());
                return Lists.map(prototype, section -> section.shifted(Warp.g(0.42, factor)));
            });
        }

        /** In samples of the host's rate, at low frequencies. */
        public static double latency(int factor) {
            return guard(factor).stream()
                            .mapToDouble(each -> 2 * each.groupDelay(0))
                            .sum()
                    / factor;
        }

        /** The sum over the frequencies of the higher rate that fold onto this one. */
        @Override
        public Complex response(double w) {
            Complex sum = Complex.ZERO;
            for (int image = 0; image < factor; image++) {
                double high = StrictMath.tan((StrictMath.atan(w) + Math.PI * image) / factor);
                sum = sum.add(Stream.of(guard(factor), inside, guard(factor))
                        .<Part>flatMap(List::stream)
                        .map(part -> part.response(high))
                        .reduce(Complex.ONE, Complex::multiply));
            }
            return sum;
        }

        @Override
        public List<Section> landmarks() {
            return inside.stream()
                    .flatMap(part -> ((VirtualAnalogPart) part).landmarks().stream())
                    .map(section -> section.shifted(factor))
                    .toList();
        }
    }
}

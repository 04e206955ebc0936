package dev.polesmith.plot;

import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.List;
import java.util.stream.Stream;

/** What parts in series hold that decides where, and how finely, their curves are sampled. */
final class ResponseFeatures {
    private ResponseFeatures() {}

    /** The sections, with stand-ins for the parts that have feedback of their own. */
    static Stream<Section> sections(List<Part> path) {
        return Part.landmarks(path.stream().flatMap(Part::leaves).toList()).stream();
    }

    /** The length of each delay line and convolution, in samples. */
    static List<Double> delays(List<Part> path) {
        return path.stream()
                .flatMap(Part::leaves)
                .flatMap(part -> part instanceof VirtualAnalogPart circuitry
                        ? circuitry.delays().stream()
                        : Stream.of(part instanceof Fir fir ? fir.taps().size() - 1.0 : 0.0))
                .filter(length -> length > 0)
                .toList();
    }

    /** The length of all those together. */
    static double echo(List<Part> path) {
        return delays(path).stream().mapToDouble(length -> length).sum();
    }

    /** The work for one frequency or one sample, where a section counts as 1. */
    static int cost(List<Part> path) {
        Stream<Part> leaves = path.stream().flatMap(Part::leaves);
        return 1 + leaves.mapToInt(ResponseFeatures::cost).sum();
    }

    private static int cost(Part part) {
        if (part instanceof VirtualAnalogPart.Oversampled oversampled) {
            return 30 * oversampled.factor();
        }
        if (part instanceof Fir fir) {
            return 1 + fir.taps().size() / 4;
        }
        return part instanceof DiagramPart drawn
                ? 4 * drawn.diagram().blocks().size()
                : part instanceof Section ? 1 : 10;
    }
}

package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.design.Roots;
import dev.polesmith.design.Section;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Chooses the frequencies at which a response is sampled, so that no narrow peak or notch falls between two. */
public final class Frequencies {
    private static final double PER_DECADE = 150;

    /** The distance between points of the even grid, as a share of their frequency. */
    private static final double SPACING = StrictMath.log(10) / PER_DECADE;

    static final int PER_TOOTH = 8;
    private static final double WORK = 4e6;

    private Frequencies() {}

    /** From 10 Hz, or from lower where a section needs it, to half the rate. */
    public static Axis axis(List<List<Part>> paths, double rate) {
        Stream<Section> sections = paths.stream().flatMap(ResponseFeatures::sections);
        double lowest = sections.mapToDouble(each -> each.frequency(rate)).min().orElse(rate);
        double start = Math.min(Math.min(10, rate / 200), lowest / 2);
        return Axis.frequency(Axis.decade(Math.max(start, 1e-4)), rate / 2);
    }

    /** How many points a path may have beyond those that its roots need. */
    static int budget(List<Part> path) {
        return (int) Math.max(1000, Math.min(100_000, WORK / ResponseFeatures.cost(path)));
    }

    /** An even grid on the axis, with more points around each pole and zero and on the teeth of each comb. */
    static NavigableSet<Double> of(List<Part> path, double rate, Axis axis, int budget) {
        // Many filters have a zero at half the rate, where there is no phase.
        double top = 0.49999 * rate;
        NavigableSet<Double> points = new TreeSet<>(List.of(axis.min()));
        for (double frequency = top; frequency > axis.min(); frequency /= 1 + SPACING) {
            points.add(frequency);
        }
        ResponseFeatures.sections(path).forEach(section -> {
            Roots.poles(section).forEach(root -> surround(root, rate, points));
            Roots.zeros(section).forEach(root -> surround(root, rate, points));
        });
        List<Double> delays = ResponseFeatures.delays(path).stream().distinct().toList();
        for (double delay : delays) {
            long stride = stride(delay, budget / delays.size());
            for (long n = stride; n < delay * PER_TOOTH / 2; n += stride) {
                // Just beside a tooth's notch, for the same reason.
                points.add((n + 1e-3) * rate / (delay * PER_TOOTH));
            }
        }
        return points.subSet(axis.min(), true, top, true);
    }

    /** A long stride is an odd number of half teeth, so that it meets peaks and notches in turn. */
    private static long stride(double delay, int budget) {
        long least = (long) Math.ceil(delay * PER_TOOTH / 2 / Math.max(1, budget));
        long half = PER_TOOTH / 2;
        return least <= half / 2 ? least : half * (((least + half - 1) / half) | 1);
    }

    private static void surround(Complex root, double rate, NavigableSet<Double> points) {
        if (root.getImaginary() <= 0) {
            return;
        }
        double angle = StrictMath.atan2(root.getImaginary(), root.getReal());
        double width = Math.abs(StrictMath.log(root.norm())) / angle;
        if (width > 4 * SPACING) {
            return;
        }
        DoubleStream offsets = width < 1e-10
                ? DoubleStream.of(1e-10, 1e-6, 1e-4, 2e-3)
                : DoubleStream.concat(
                        DoubleStream.of(width / 100),
                        DoubleStream.iterate(width / 2, offset -> offset < SPACING, offset -> 2 * offset));
        double centre = angle * rate / (2 * Math.PI);
        offsets.forEach(offset -> points.addAll(List.of(centre * (1 - offset), centre * (1 + offset))));
    }
}

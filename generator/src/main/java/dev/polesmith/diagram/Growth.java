package dev.polesmith.diagram;

import dev.polesmith.spec.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Whether a loop's signals die away. Each measure is negative if they do, and zero at the threshold. */
public final class Growth {
    /** A loop that is this near its threshold does not die away. */
    public static final double THRESHOLD = -1e-9;

    private static final int ROUNDS = 48;

    private Growth() {}

    /** From its poles, and from the gain of a trip through its delay lines. */
    public static double of(Linearised lines, List<Integer> loop) {
        List<Complex> poles = lines.poles(loop);
        double growth = poles.stream().mapToDouble(Growth::of).max().orElse(-1);
        List<Integer> delays = loop.stream()
                .filter(index -> lines.topology().diagram().kind(index) == Block.Kind.DELAY)
                .toList();
        return delays.isEmpty() || growth > -THRESHOLD
                ? growth
                : Math.max(growth, roundTrip(lines, loop, delays, poles) - 1);
    }

    /** Minus the damping ratio. A pole at zero or at infinity in s lies on the unit circle in z. */
    private static double of(Complex pole) {
        return pole.isNaN() || pole.norm() < 1e-13 || pole.norm() > 1e9 ? 0 : pole.getReal() / pole.norm();
    }

    /** The largest gain of a trip through the delay lines, at any frequency and whatever their lengths. */
    private static double roundTrip(Linearised lines, List<Integer> loop, List<Integer> delays, List<Complex> poles) {
        DoubleStream near = poles.stream()
                .filter(Complex::isFinite)
                .flatMapToDouble(pole -> IntStream.rangeClosed(-8, 8)
                        .mapToDouble(step -> Math.abs(pole.getImaginary() + step * pole.getReal() / 4)));
        double[] frequencies = DoubleStream.concat(
                        near,
                        poles.isEmpty() ? DoubleStream.of(1) : DoubleStream.iterate(1e-8, w -> w < 1e5, w -> 2 * w))
                .map(w -> Math.max(w, 1e-12))
                .distinct()
                .toArray();
        Arithmetic<Bins> math = Bins.arithmetic(frequencies.length);
        LinearSystem<Bins> open = lines.at(
                math,
                new Bins(new double[frequencies.length], frequencies),
                index -> math.of(0),
                lines.topology().steady().stream().filter(loop::contains).toList());
        List<List<Bins>> trips = delays.stream()
                .map(from -> open.solve(Map.of(from, math.of(1))))
                .map(signals -> delays.stream()
                        .map(to -> lines.input(math, to, signals))
                        .toList())
                .toList();
        return DoubleStream.of(largestGain(math, trips)).max().orElseThrow();
    }

    /**
     * The structured singular value of a matrix, given by its columns: its largest eigenvalue once each line may turn the
     * phase. Packard's power iteration finds the phases.
     */
    private static double[] largestGain(Arithmetic<Bins> math, List<List<Bins>> columns) {
        int size = columns.size();
        int count = columns.get(0).get(0).re().length;
        List<Bins> sent = IntStream.range(0, size)
                .mapToObj(line -> Bins.of(new double[count], bin -> new Complex(1, StrictMath.sin(line * line))))
                .toList();
        List<Bins> wanted = sent;
        double[] logarithm = new double[count];
        int rounds = size == 1 ? 2 : ROUNDS;
        for (int round = 0; round < rounds; round++) {
            List<Bins> given = sent;
            List<Bins> back = IntStream.range(0, size)
                    .mapToObj(to -> IntStream.range(0, size)
                            .mapToObj(from -> columns.get(from).get(to).times(given.get(from)))
                            .reduce(math.of(0), Bins::plus))
                    .toList();
            double[] length = normalise(back);
            for (int bin = 0; bin < count && round >= rounds / 2; bin++) {
                logarithm[bin] += StrictMath.log(length[bin]);
            }
            List<Bins> weights = aligned(wanted, back);
            wanted = columns.stream()
                    .map(column -> IntStream.range(0, size)
                            .mapToObj(to -> column.get(to).times(weights.get(to)))
                            .reduce(math.of(0), Bins::plus))
                    .toList();
            normalise(wanted);
            sent = aligned(back, wanted);
        }
        return DoubleStream.of(logarithm)
                .map(sum -> StrictMath.exp(2 * sum / rounds))
                .toArray();
    }

    /** Scales a vector to length 1 at each frequency, and returns the lengths that it had. */
    private static double[] normalise(List<Bins> vector) {
        double[] lengths = new double[vector.get(0).re().length];
        for (int bin = 0; bin < lengths.length; bin++) {
            double power = Double.MIN_NORMAL;
            for (Bins entry : vector) {
                power += entry.power(bin);
            }
            lengths[bin] = Math.sqrt(power);
            for (Bins entry : vector) {
                entry.re()[bin] /= lengths[bin];
                entry.im()[bin] /= lengths[bin];
            }
        }
        return lengths;
    }

    /** The sizes of one vector, with the opposite phases of another. */
    private static List<Bins> aligned(List<Bins> sizes, List<Bins> phases) {
        List<Bins> result = new ArrayList<>();
        for (Bins phase : phases) {
            Bins entry = Bins.flat(phase.re().length, 0);
            for (int bin = 0; bin < entry.re().length; bin++) {
                double scale = Math.sqrt(sizes.get(result.size()).power(bin) / (phase.power(bin) + Double.MIN_NORMAL));
                entry.re()[bin] = scale * phase.re()[bin];
                entry.im()[bin] = -scale * phase.im()[bin];
            }
            result.add(entry);
        }
        return result;
    }
}

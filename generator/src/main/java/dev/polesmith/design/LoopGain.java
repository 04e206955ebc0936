package dev.polesmith.design;

import dev.polesmith.spec.Warp;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The highest gain around a delay's loop, and the warped frequency at which it lies. */
record LoopGain(double gain, double w) {
    private static final int NARROWINGS = 24;

    /** The responses that a part can have, where the phase of each delay line in it may be any. */
    private record Disc(Complex centre, double radius) {
        static Disc at(Complex point) {
            return new Disc(point, 0);
        }

        Disc plus(Disc other) {
            return new Disc(centre.add(other.centre), radius + other.radius);
        }

        Disc times(Disc other) {
            return new Disc(centre.multiply(other.centre), centre.norm() * other.radius + radius * other.reach());
        }

        double reach() {
            return centre.norm() + radius;
        }

        /** A line with this in its feedback. One that grows is held by its limit. */
        Disc comb() {
            double gain = reach();
            if (!(gain < 1)) {
                return new Disc(Complex.ZERO, Double.POSITIVE_INFINITY);
            }
            double radiusOfRing = 1 / (1 - gain * gain);
            return radius == 0
                    ? new Disc(centre.conjugate().multiply(radiusOfRing), radiusOfRing)
                    : new Disc(Complex.ZERO, 1 / (1 - gain));
        }
    }

    /** Whether the sound never dies away. */
    boolean grows() {
        return gain >= 1 - 1e-9;
    }

    static LoopGain of(double feedback, List<Part> loop) {
        double[] grid = grid(loop.stream().flatMap(Part::leaves).toList());
        double[] gains = DoubleStream.of(grid).map(w -> gain(feedback, loop, w)).toArray();
        double top = DoubleStream.of(gains).max().orElseThrow();
        LoopGain best = new LoopGain(-1, 0);
        for (int i = 0; i < grid.length; i++) {
            int below = Math.max(0, i - 1);
            int above = Math.min(grid.length - 1, i + 1);
            LoopGain found = new LoopGain(gains[i], grid[i]);
            boolean summit = gains[i] > (1 + 1e-9) * gains[below] && gains[i] >= gains[above];
            if (summit && gains[i] > 0.9 * top) {
                found = found.or(narrowed(feedback, loop, grid[below], grid[above]));
            }
            best = best.or(found);
        }
        return best;
    }

    private LoopGain or(LoopGain other) {
        return other.gain > gain * (1 + 1e-12) ? other : this;
    }

    private static LoopGain narrowed(double feedback, List<Part> loop, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < NARROWINGS; i++) {
            double step = 0.45 * (high - low);
            if (gain(feedback, loop, low + step) < gain(feedback, loop, high - step)) {
                low += step;
            } else {
                high -= step;
            }
        }
        return new LoopGain(gain(feedback, loop, low), low);
    }

    private static double[] grid(List<Part> leaves) {
        int steps = 16
                + 8
                        * leaves.stream()
                                .mapToInt(part -> part instanceof Fir fir
                                        ? fir.taps().size() - 1
                                        : part instanceof VirtualAnalogPart ? 16 : 0)
                                .sum();
        DoubleStream even = IntStream.range(0, steps).mapToDouble(i -> Warp.g(i, 2 * steps));
        DoubleStream near = Part.landmarks(leaves).stream()
                .distinct()
                .flatMapToDouble(section -> DoubleStream.of(-8, -3, -1, -0.4, 0, 0.4, 1, 3, 8)
                        .map(widths -> section.g() * StrictMath.exp(widths * Math.min(0.5, 0.5 / section.q()))));
        return DoubleStream.concat(DoubleStream.concat(even, near), DoubleStream.of(1e9))
                .sorted()
                .distinct()
                .toArray();
    }

    private static double gain(double feedback, List<Part> loop, double w) {
        double gain = feedback == 0 ? 0 : Math.abs(feedback) * disc(loop, w).reach();
        return Double.isNaN(gain) ? Double.POSITIVE_INFINITY : gain;
    }

    static double height(DelayPart delay, double w) {
        return disc(delay, w).reach();
    }

    private static Disc disc(List<Part> chain, double w) {
        return chain.stream().map(part -> disc(part, w)).reduce(Disc.at(Complex.ONE), Disc::times);
    }

    private static Disc disc(Part part, double w) {
        if (part instanceof Branches branches) {
            return branches.chains().stream().map(chain -> disc(chain, w)).reduce(Disc.at(Complex.ZERO), Disc::plus);
        }
        if (part instanceof DelayPart delay) {
            // Below one sample the interpolation is off centre, and gains a little.
            double line = delay.samples() < 1 ? Math.max(1, delay.delayed(w).norm()) : 1;
            return disc(delay.loop(), w).times(real(delay.feedback())).comb().times(real(line));
        }
        if (part instanceof DiagramPart drawn && !drawn.delays().isEmpty()) {
            return new Disc(Complex.ZERO, drawn.peak(w));
        }
        return Disc.at(part.response(w));
    }

    private static Disc real(double value) {
        return Disc.at(new Complex(value));
    }
}

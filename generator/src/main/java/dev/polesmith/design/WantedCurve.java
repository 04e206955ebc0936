package dev.polesmith.design;

import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A magnitude that a stage should have.
 *
 * @param from the lowest frequency at which it counts, in hertz
 * @param to the highest, where the rate allows
 * @param level in dB, for hertz
 * @param marks the frequencies at which it may turn sharply
 * @param depth how far below its peak it counts, in dB
 */
public record WantedCurve(double from, double to, DoubleUnaryOperator level, List<Double> marks, double depth) {
    /** The band in which a curve is followed, in hertz, and its top as a share of the rate. */
    static final double LOWEST = 10;

    static final double HIGHEST = 20_000;
    static final double HIGHEST_SHARE = 0.46;

    private static final double ANALOG_DEPTH = 60;
    private static final double SILENCE = 1e-300;

    /** The magnitude of parts whose frequencies are in hertz. */
    static WantedCurve analog(List<Part> parts, double rate) {
        List<Double> roots = Lists.only(Section.class, parts).stream()
                .flatMap(section -> Lists.concat(Roots.analogPoles(section), Roots.analogZeros(section)).stream())
                // Just beside a zero the level is still a number.
                .map(root -> 1.000001 * root.norm())
                .sorted()
                .distinct()
                .toList();
        List<Double> between =
                Lists.generate(Math.max(0, roots.size() - 1), i -> (roots.get(i) + roots.get(i + 1)) / 2);
        return new WantedCurve(
                lowest(rate), HIGHEST, hertz -> level(parts, hertz), Lists.concat(roots, between), ANALOG_DEPTH);
    }

    /** Straight lines over log frequency, which hold their ends. */
    static WantedCurve through(List<Double> hertz, List<Double> decibels, double highest) {
        DoubleUnaryOperator level = frequency -> {
            int found = Collections.binarySearch(hertz, frequency);
            int next = found < 0 ? -found - 1 : found;
            if (next == 0 || next == hertz.size()) {
                return decibels.get(Math.max(0, next - 1));
            }
            double share = StrictMath.log(frequency / hertz.get(next - 1))
                    / StrictMath.log(hertz.get(next) / hertz.get(next - 1));
            return decibels.get(next - 1) + share * (decibels.get(next) - decibels.get(next - 1));
        };
        return new WantedCurve(
                hertz.get(0), Math.min(highest, hertz.get(hertz.size() - 1)), level, hertz, Double.POSITIVE_INFINITY);
    }

    /** At the low rates of measurements, the band starts lower. */
    static double lowest(double rate) {
        return Math.min(LOWEST, rate / 500);
    }

    /** In dB, at a frequency on the parts' own axis. */
    static double level(List<? extends Part> parts, double w) {
        double sum = 0;
        for (Part part : parts) {
            sum += 20 * StrictMath.log10(part.response(w).norm() + SILENCE);
        }
        return sum;
    }

    public double top(double rate) {
        return Math.min(to, HIGHEST_SHARE * rate);
    }

    public double at(double hertz) {
        return level.applyAsDouble(hertz);
    }

    /** Rising frequencies: the marks, so many steps in each octave, and as many even ones, which fill the top octaves. */
    public double[] grid(double rate, int steps) {
        double top = top(rate);
        int count = (int) Math.ceil(steps * StrictMath.log(top / from) / StrictMath.log(2));
        DoubleStream octaves =
                IntStream.range(0, count).mapToDouble(i -> from * StrictMath.pow(top / from, (double) i / count));
        DoubleStream even = IntStream.range(0, steps).mapToDouble(i -> top - (top - from) * i / steps);
        DoubleStream marked = marks.stream().mapToDouble(Double::doubleValue).filter(mark -> mark > from && mark < top);
        return DoubleStream.concat(DoubleStream.concat(octaves, even), marked)
                .sorted()
                .toArray();
    }

    /** The level below which it does not count. */
    double floor(double[] levels) {
        return DoubleStream.of(levels).max().orElseThrow() - depth;
    }

    /** The most that digital parts stray from it, in dB. Where it does not count, they need only stay as low. */
    public double error(List<Part> parts, double rate) {
        double[] grid = grid(rate, 64);
        double[] levels = DoubleStream.of(grid).map(level).toArray();
        double floor = floor(levels);
        double worst = 0;
        for (int i = 0; i < grid.length; i++) {
            double reached = level(parts, Warp.g(grid[i], rate));
            worst = Math.max(worst, levels[i] >= floor ? Math.abs(reached - levels[i]) : reached - floor);
        }
        return worst;
    }

    /** An error in dB, rounded up. */
    public static String show(double error) {
        double steps = error < 0.1 ? 1000 : 100;
        return Unit.GAIN.show(Math.max(1, Math.ceil(error * steps)) / steps);
    }
}

package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.design.Response;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A response at shared frequencies: the level in dB, the unwrapped phase in degrees and the group delay in ms. */
public record Spectrum(Trace level, Trace phase, Trace delay) {
    /** Adds phase and delay to a path's level. Each part is unwrapped alone, since it turns less than the whole. */
    public static Spectrum of(List<Part> path, double rate, Trace level) {
        List<Point> points = level.points();
        double[] phase = new double[points.size()];
        double[] delay = new double[points.size()];
        for (Part part : path) {
            double unwrapped = 0;
            double lastDelay = 0;
            for (int i = 0; i < points.size(); i++) {
                Response response =
                        Response.of(List.of(part), rate, points.get(i).x());
                double samples = finite(response.groupDelaySamples());
                // Only a steady delay tells how far the phase has turned since the last point.
                boolean steady = i > 0 && Math.abs(samples - lastDelay) < 1e-3 * Math.abs(samples);
                double turn = steady
                        ? samples * (points.get(i).x() - points.get(i - 1).x()) / rate
                        : 0;
                unwrapped = nearest(finite(response.phaseDegrees()), unwrapped - 360 * turn);
                lastDelay = samples;
                phase[i] += unwrapped;
                delay[i] += 1000 * samples / rate;
            }
        }
        boolean combed = Anatomy.delays(path).stream()
                .anyMatch(length -> length * level.first().x() > rate / 8);
        double shift = nearest(phase[0], combed ? 0 : 90 * zerosAtDc(points)) - phase[0];
        return new Spectrum(level, trace(points, i -> phase[i] + shift), trace(points, i -> delay[i]));
    }

    /** The angle, give or take whole turns. The half turn at a zero on the unit circle always goes up. */
    private static double nearest(double degrees, double expected) {
        return degrees - 360 * Math.floor((degrees - expected + 170) / 360);
    }

    /** Each raises the level by 20 dB a decade, and the phase by a quarter turn. */
    private static double zerosAtDc(List<Point> level) {
        Point first = level.get(0);
        Point later = level.get(Math.min(4, level.size() - 1));
        return finite(Math.rint((later.y() - first.y()) / (20 * StrictMath.log10(later.x() / first.x()))));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private static Trace trace(List<Point> points, IntToDoubleFunction value) {
        return new Trace(IntStream.range(0, points.size())
                .mapToObj(i -> new Point(points.get(i).x(), value.applyAsDouble(i)))
                .toList());
    }
}

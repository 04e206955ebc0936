package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.design.Response;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A response at shared frequencies: the level in dB, the unwrapped phase in degrees and the group delay in ms. */
public record Spectrum(Trace level, Trace phase, Trace delay) {
    /** Adds phase and delay to a path's level. Each part is unwrapped alone, since it turns less than the whole. */
    public static Spectrum of(List<Part> path, double rate, Trace level) {
        List<Point> points = level.points();
        double[] phase = new double[points.size()];
        double[] delay = new double[points.size()];
        // No delay has yet turned the phase much at this frequency.
        double echo = ResponseFeatures.echo(path);
        double origin = Math.min(level.first().x(), rate / (64 * echo));
        double start = 0;
        for (Part part : path) {
            PhaseTracker tracker = new PhaseTracker(part, rate, origin);
            start += tracker.degreesAt(origin);
            for (int i = 0; i < points.size(); i++) {
                double frequency = points.get(i).x();
                phase[i] += tracker.degreesAt(frequency);
                delay[i] += 1000
                        * finite(Response.of(List.of(part), rate, frequency).groupDelaySamples())
                        / rate;
            }
        }
        double shift = PhaseTracker.nearest(start, 90 * zerosAtDc(path, rate, origin)) - start;
        return new Spectrum(level, trace(points, i -> phase[i] + shift), trace(points, i -> delay[i]));
    }

    /** Each raises the level by 20 dB a decade, and the phase by a quarter turn. */
    private static double zerosAtDc(List<Part> path, double rate, double frequency) {
        double ratio = 1.06;
        double rise = Response.of(path, rate, ratio * frequency).magnitudeDb()
                - Response.of(path, rate, frequency).magnitudeDb();
        return finite(Math.rint(rise / (20 * StrictMath.log10(ratio))));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private static Trace trace(List<Point> points, IntToDoubleFunction value) {
        return new Trace(
                Lists.generate(points.size(), i -> new Point(points.get(i).x(), value.applyAsDouble(i))));
    }
}

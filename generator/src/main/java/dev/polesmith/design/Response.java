package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import java.util.List;
import org.hipparchus.complex.Complex;

/** A filter's response at one frequency. The phase lies in (-180, 180]. */
public record Response(double magnitudeDb, double phaseDegrees, double groupDelaySamples) {
    /** The response of the first output, which is usually the only one. */
    public static Response of(Design design, Setting setting, double frequency) {
        return of(design.paths(setting).get(0), setting.rate(), frequency);
    }

    public static Response of(List<Part> path, double rate, double frequency) {
        double w = StrictMath.tan(Math.PI * frequency / rate);
        double magnitude = 0;
        double phase = 0;
        double delay = 0;
        for (Part part : path) {
            Complex response = part.response(w);
            if (response.isNaN()) {
                // A division by zero: a ladder oscillates at just this frequency.
                return new Response(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
            }
            magnitude += 20 * StrictMath.log10(response.norm());
            phase += response.isZero() ? 0 : Math.toDegrees(response.getArgument());
            delay += part.groupDelay(w);
        }
        return new Response(magnitude, phase - 360 * Math.ceil((phase - 180) / 360), delay);
    }
}

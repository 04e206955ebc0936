package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import org.hipparchus.complex.Complex;

/** A filter's response at one frequency. The phase lies in (-180, 180]. */
public record Response(double magnitudeDb, double phaseDegrees, double groupDelaySamples) {
    public static Response of(Design design, Setting setting, double frequency) {
        double w = StrictMath.tan(Math.PI * frequency / setting.rate());
        double magnitude = 0;
        double phase = 0;
        double delay = 0;
        for (Section section : design.sections(setting)) {
            Complex response = section.response(w);
            magnitude += 20 * StrictMath.log10(response.norm());
            phase += response.isZero() ? 0 : Math.toDegrees(response.getArgument());
            delay += section.groupDelay(w);
        }
        return new Response(magnitude, phase - 360 * Math.ceil((phase - 180) / 360), delay);
    }
}

package dev.polesmith.design;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;

/** A section in z, normalised so that y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]. */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** The bilinear transform of a section. */
    public static Biquad of(Section section) {
        Biquad c = transformed(section);
        double size = Math.max(Math.abs(c.b0), Math.max(Math.abs(c.b1), Math.abs(c.b2)));
        return new Biquad(
                Numbers.tidied(c.b0, size),
                Numbers.tidied(c.b1, size),
                Numbers.tidied(c.b2, size),
                Numbers.tidied(c.a1, 1),
                Numbers.tidied(c.a2, 1));
    }

    /** A section, or a convolution of up to three taps. No other part is a row. */
    public static Optional<Biquad> ofRow(Part part) {
        if (part instanceof Fir fir && fir.taps().size() <= 3) {
            List<Double> taps = Lists.concat(fir.taps(), List.of(0.0, 0.0));
            return Optional.of(new Biquad(taps.get(0), taps.get(1), taps.get(2), 0, 0));
        }
        return part instanceof Section section ? Optional.of(of(section)) : Optional.empty();
    }

    private static Biquad transformed(Section section) {
        double g = section.g();
        double high = section.drive() * section.high();
        if (section.poles() == 1) {
            double low = section.drive() * section.low() * g;
            return new Biquad((low + high) / (g + 1), (low - high) / (g + 1), 0, (g - 1) / (g + 1), 0);
        }
        double kg = section.damping() * g;
        double low = section.drive() * section.low() * g * g;
        double band = section.drive() * section.band() * kg;
        double a0 = 1 + kg + g * g;
        return new Biquad(
                (high + band + low) / a0,
                2 * (low - high) / a0,
                (high - band + low) / a0,
                2 * (g * g - 1) / a0,
                (1 - kg + g * g) / a0);
    }

    /** b0 b1 b2 a0 a1 a2, as SciPy and MATLAB write a section. */
    public List<Double> row() {
        return List.of(b0, b1, b2, 1.0, a1, a2);
    }
}

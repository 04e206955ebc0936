package dev.polesmith.design;

import dev.polesmith.spec.Warp;
import dev.polesmith.text.Numbers;
import org.hipparchus.complex.Complex;

/**
 * A one- or two-pole filter, kept in analog form because that follows any rate and survives 32-bit floats.
 *
 * <p>With s = p / g, a two-pole section is drive (low + band damping s + high s^2) / (1 + damping s + s^2), and a
 * one-pole section is drive (low + high s) / (1 + s). In a digital filter p = (1 - 1/z) / (1 + 1/z); in a prototype
 * p is the Laplace variable.
 *
 * @param g the natural frequency: tan(pi f / rate) in a digital filter
 * @param damping 1 / Q, and 0 for one pole
 * @param drive a gain before the state, which keeps the state at the output's level however narrow a band is, so that
 *     widening the band releases no burst
 */
public record Section(int poles, double g, double damping, double drive, double low, double band, double high)
        implements Part {
    public static Section onePole(double g, double low, double high) {
        return new Section(1, g, 0, 1, low, 0, high);
    }

    public static Section twoPole(double g, double damping, double low, double band, double high) {
        return new Section(2, g, damping, 1, low, band, high);
    }

    /** The quotient of two polynomials in rising powers of p. */
    static Section of(int poles, double[] numerator, double[] denominator) {
        double low = numerator[0] / denominator[0];
        if (poles == 1) {
            return onePole(denominator[0] / denominator[1], low, numerator[1] / denominator[1]);
        }
        double g = Math.sqrt(denominator[0] / denominator[2]);
        double damping = denominator[1] / (g * denominator[2]);
        return twoPole(g, damping, low, numerator[1] / denominator[1], numerator[2] / denominator[2]);
    }

    /** A pole and its conjugate, with unit gain at DC and zeros at plus and minus j {@code zero}, or at infinity. */
    static Section lowpass(Complex pole, double zero) {
        double g = pole.norm();
        return twoPole(g, -2 * pole.getReal() / g, 1, 0, (g / zero) * (g / zero));
    }

    /** The same shape at {@code ratio} times the frequency. */
    public Section shifted(double ratio) {
        return new Section(poles, g * ratio, damping, drive, low, band, high);
    }

    /** Low-pass to high-pass: p becomes 1 / p. */
    public Section inverted() {
        return new Section(poles, 1 / g, damping, drive, /* low= */ high, band, /* high= */ low);
    }

    public Section amplified(double gain) {
        return new Section(poles, g, damping, drive, low * gain, band * gain, high * gain);
    }

    /** The same poles, cancelled by zeros: the gain at DC, at every frequency. */
    Section flattened() {
        return new Section(poles, g, damping, drive, low, poles == 1 ? 0 : low, low);
    }

    /** The same response, with {@code gain} of it moved before the state. */
    Section driven(double gain) {
        return new Section(poles, g, damping, drive * gain, low / gain, band / gain, high / gain);
    }

    /** The greatest of its three gains, which leaves any resonance aside. */
    public double plateau() {
        return Math.abs(drive) * Math.max(Math.abs(band), Math.max(Math.abs(low), Math.abs(high)));
    }

    public double q() {
        return poles == 1 ? 0.5 : 1 / damping;
    }

    /** Whether the section is a mix of its input and an all-pass. */
    boolean isAllpassBased() {
        return poles == 1 || Math.abs(low - high) <= 1e-12 * (Math.abs(low) + Math.abs(band));
    }

    @Override
    public Complex response(double w) {
        double u = w / g;
        if (poles == 1) {
            return new Complex(drive * low, drive * high * u).divide(new Complex(1, u));
        }
        return new Complex(drive * (low - high * u * u), drive * band * damping * u)
                .divide(new Complex((1 - u) * (1 + u), damping * u));
    }

    @Override
    public double groupDelay(double w) {
        double u = w / g;
        double slope = poles == 1
                ? phaseSlope(1, 1, 0, u) - phaseSlope(low, high, 0, u)
                : phaseSlope(1, damping, 1, u) - phaseSlope(low, band * damping, high, u);
        return slope * (1 + w * w) / (2 * g);
    }

    /** How fast the phase of c0 + c1 s + c2 s^2 turns at s = j u. The jump at a zero on the axis does not count. */
    private static double phaseSlope(double c0, double c1, double c2, double u) {
        double real = c0 - c2 * u * u;
        double size = real * real + c1 * c1 * u * u;
        if (size == 0) {
            return c0 == 0 && c1 != 0 ? c2 / c1 : 0;
        }
        return c1 * (c0 + c2 * u * u) / size;
    }

    /** The natural frequency in hertz. */
    public double frequency(double rate) {
        return Warp.frequency(g, rate);
    }

    /** As in "two-pole low-pass at 1200 Hz, Q 0.7071". An undamped section has no Q. */
    public String describe(double rate) {
        String place =
                (equals(flattened()) ? "flat section" : shape()) + " at " + Numbers.rounded(frequency(rate), 5) + " Hz";
        if (poles == 1) {
            return "one-pole " + place;
        }
        String notch = band == 0 && low * high > 0 && low != high
                ? ", notch at " + Numbers.rounded(Warp.frequency(g * Math.sqrt(low / high), rate), 5) + " Hz"
                : "";
        return place + (damping > 0 ? ", Q " + Numbers.rounded(q(), 4) : ", self-oscillating") + notch;
    }

    private String shape() {

        if (low == 0 && high == 0) {
            return "band-pass";
        }
        if (poles == 1 ? low == -high : low == high && band == -low) {
            return "all-pass";
        }
        if (poles == 2 && low == high) {
            return band == 0 ? "notch" : "peak";
        }
        String side = Math.abs(low) > Math.abs(high) ? "low" : "high";
        boolean passes = low == 0 || high == 0 || (poles == 2 && band == 0);
        return passes
                ? side + "-pass"
                : poles == 1 || Math.abs(band * band / (low * high) - 1) < 1e-12 ? "shelf" : "biquad";
    }
}

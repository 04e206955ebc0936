package dev.polesmith.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/** How far the parts in a delay's loop hold a sine back, in radians. Polarity does not count as a lag. */
public final class LoopLag {
    /** Below this share of the real part, an imaginary part is rounding, and its sign does not choose between pi and -pi. */
    public static final double ROUNDING = 1e-9;

    private LoopLag() {}

    public static double of(List<Part> loop, double w) {
        return loop.stream().mapToDouble(part -> of(part, w)).sum();
    }

    /** The largest of the angles from which a section's lag is worked out. A high-pass's is measured from its far side. */
    public static double largestAngle(Section section, double w) {
        double behind = angle(poles(section, w));
        return leads(section)
                ? section.poles() * Math.PI / 2 - behind
                : Math.max(behind, Math.abs(behind - of(section, w)));
    }

    /** Whether it is a plain high-pass, which lies below the pitch and so leads by many samples. */
    public static boolean leads(Section section) {
        return section.low() == 0 && section.band() == 0 && section.high() > 0;
    }

    private static Complex poles(Section section, double w) {
        double u = w / section.g();
        return section.poles() == 1 ? new Complex(1, u) : new Complex(1 - u * u, section.damping() * u);
    }

    private static double of(Part part, double w) {
        double omega = 2 * StrictMath.atan(w);
        if (part instanceof Section section) {
            Complex poles = poles(section, w);
            return angle(poles) - angle(section.response(w).multiply(poles));
        }
        if (part instanceof Fir fir) {
            int centre = centre(fir.taps());
            return fir.taps().size() == 1
                    ? 0
                    : omega * centre - angle(fir.response(w).multiply(late(-centre, w)));
        }
        if (part instanceof DelayPart delay) {
            return omega * delay.samples() + angle(unreturned(delay, w));
        }
        return -angle(ideal(part, w));
    }

    /** The age of a convolution's largest tap, from which its phase is measured. */
    public static int centre(List<Double> taps) {
        return taps.indexOf(Collections.max(taps, Comparator.comparingDouble(Math::abs)));
    }

    private static double angle(Complex z) {
        double size = StrictMath.atan2(Math.abs(z.getImaginary()), z.getReal());
        if (z.isZero()) {
            return Math.PI / 2;
        }
        return z.getImaginary() >= ROUNDING * Math.min(0, z.getReal()) ? size : -size;
    }

    /** The response of a true delay of so many samples. */
    static Complex late(double samples, double w) {
        double phase = -2 * StrictMath.atan(w) * samples;
        return new Complex(StrictMath.cos(phase), StrictMath.sin(phase));
    }

    private static Complex unreturned(DelayPart delay, double w) {
        return Complex.ONE.subtract(
                late(delay.samples(), w).multiply(ideal(delay.loop(), w)).multiply(delay.feedback()));
    }

    private static Complex ideal(List<Part> chain, double w) {
        return chain.stream().map(part -> ideal(part, w)).reduce(Complex.ONE, Complex::multiply);
    }

    /** The response, with true delays in place of interpolated ones. */
    private static Complex ideal(Part part, double w) {
        if (part instanceof Branches branches) {
            return branches.chains().stream().map(chain -> ideal(chain, w)).reduce(Complex.ZERO, Complex::add);
        }
        if (part instanceof DelayPart delay) {
            return late(delay.samples(), w).divide(unreturned(delay, w));
        }
        return part instanceof DiagramPart drawn
                ? drawn.response(w, index -> late(drawn.lines().tuning(index), w))
                : part.response(w);
    }
}

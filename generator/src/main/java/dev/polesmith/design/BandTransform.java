package dev.polesmith.design;

import java.util.List;
import org.hipparchus.complex.Complex;

/** The low-pass to band-pass transform, p becomes (p + 1/p) / width, applied to poles and zeros. */
final class BandTransform {
    private BandTransform() {}

    /**
     * The sections of a band centred on 1. A pair of poles gives an upper and a lower section, mirror images of each
     * other, and each keeps the zeros on its own side.
     */
    static List<Section> apply(Section prototype, double width) {
        double spread = prototype.g() * width;
        if (prototype.poles() == 1) {
            return List.of(Section.twoPole(1, spread, prototype.high(), prototype.low(), prototype.high())
                    .driven(spread / Math.sqrt(1 + spread)));
        }
        double half = prototype.damping() / 2;
        Complex pole = upperImage(new Complex(-half, Math.sqrt(1 - half * half)).multiply(spread));
        double ratio = pole.norm();
        double damping = -2 * pole.getReal() / ratio;
        double drive = spread / ratio;
        double low = Math.sqrt(prototype.low()) * drive;
        double high = 0;
        if (prototype.high() != 0) {
            double zero = upperImage(new Complex(0, spread * Math.sqrt(prototype.low() / prototype.high())))
                    .norm();
            low = Math.sqrt(prototype.high()) * zero / ratio;
            high = Math.sqrt(prototype.high()) * ratio / zero;
        }
        Section upper = Section.twoPole(ratio, damping, low, 0, high).driven(drive);
        return List.of(upper, upper.inverted());
    }

    /** The larger solution of p + 1/p = root. */
    private static Complex upperImage(Complex root) {
        Complex half = root.divide(2);
        Complex offset = half.multiply(half).subtract(1).sqrt();
        return half.add(offset).norm() >= half.subtract(offset).norm() ? half.add(offset) : half.subtract(offset);
    }
}

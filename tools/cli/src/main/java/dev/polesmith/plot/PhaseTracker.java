package dev.polesmith.plot;

import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Follows a part's phase upward in frequency, in steps so short that no turn is lost, however few points are plotted. */
final class PhaseTracker {
    /** A step that turns by more degrees is split. */
    private static final double STEEP = 100;

    private static final int SPLITS = 12;

    /** Off centre, since plots have their points in pairs around a zero, where there is no phase. */
    private static final double SPLIT_AT = 0.45;

    /** The phase of a smaller response is rounding noise. */
    private static final double FAINT = 1e-12;

    private final Part part;
    private final double rate;

    /** In Hz: a share of the narrowest tooth that the part's delays can make. Infinite if it has none. */
    private final double stride;

    private double frequency;
    private double degrees;

    PhaseTracker(Part part, double rate, double origin) {
        this.part = part;
        this.rate = rate;
        this.stride = rate / (Frequencies.PER_TOOTH * ResponseFeatures.echo(List.of(part)));
        moveTo(origin, 0);
    }

    /** The angle, give or take whole turns. The half turn at a zero on the unit circle always goes up. */
    static double nearest(double degrees, double expected) {
        return degrees - 360 * Math.floor((degrees - expected + 170) / 360);
    }

    /** The unwrapped phase at a frequency that is not below the last. */
    double degreesAt(double target) {
        // A plot has points enough around the roots of a section.
        int splits = part instanceof Section ? 0 : SPLITS;
        // The steps end just beside a comb's peaks and notches, where it turns fastest.
        for (long n = (long) (frequency / stride); (n + 1e-3) * stride < target; n++) {
            if ((n + 1e-3) * stride > frequency) {
                moveTo((n + 1e-3) * stride, splits);
            }
        }
        moveTo(target, splits);
        return degrees;
    }

    private void moveTo(double target, int splits) {
        moveTo(target, part.response(StrictMath.tan(Math.PI * target / rate)), splits);
    }

    private void moveTo(double target, Complex response, int splits) {
        double angle = response.isFinite() && !response.isZero() ? Math.toDegrees(response.getArgument()) : 0;
        double next = nearest(angle, degrees);
        if (splits > 0 && Math.abs(next - degrees) > STEEP && response.norm() > FAINT) {
            moveTo(frequency + SPLIT_AT * (target - frequency), splits - 1);
            moveTo(target, response, splits - 1);
        } else {
            frequency = target;
            degrees = next;
        }
    }
}

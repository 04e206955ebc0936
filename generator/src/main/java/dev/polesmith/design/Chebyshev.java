package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/** Poles on an ellipse: equal ripple in the pass band, which ends at 1. */
record Chebyshev(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        double epsilon = Prototype.ratio(family.ripple());
        IntFunction<Section> pair = i -> Section.lowpass(pole(i, order, epsilon), Double.POSITIVE_INFINITY);
        return Prototype.cascade(
                order, pair, () -> -pole(order / 2, order, epsilon).getReal());
    }

    static Complex pole(int index, int order, double epsilon) {
        double spread = FastMath.asinh(1 / epsilon) / order;
        double angle = Prototype.angle(index, order);
        return new Complex(
                -StrictMath.sinh(spread) * StrictMath.sin(angle), StrictMath.cosh(spread) * StrictMath.cos(angle));
    }

    /** The highest x at which the Chebyshev polynomial of this order has the given value. */
    static double inverse(int order, double value) {
        return value >= 1
                ? StrictMath.cosh(FastMath.acosh(value) / order)
                : StrictMath.cos(StrictMath.acos(value) / order);
    }

    @Override
    public double frequencyAt(double ratio) {
        return inverse(order, ratio / Prototype.ratio(family.ripple()));
    }

    @Override
    public double dcGain() {
        return order % 2 == 1 ? 1 : StrictMath.pow(10, -family.ripple() / 20);
    }
}

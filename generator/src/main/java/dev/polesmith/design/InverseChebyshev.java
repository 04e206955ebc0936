package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/** The reciprocals of Chebyshev poles: flat in the pass band, with equal ripple in a stop band that starts at 1. */
record InverseChebyshev(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        double epsilon = 1 / Prototype.ratio(family.attenuation());
        IntFunction<Complex> pole = i -> Chebyshev.pole(i, order, epsilon);
        IntFunction<Section> pair =
                i -> Section.lowpass(pole.apply(i).reciprocal(), 1 / StrictMath.cos(Prototype.angle(i, order)));
        return Prototype.cascade(order, pair, () -> -1 / pole.apply(order / 2).getReal());
    }

    @Override
    public double frequencyAt(double ratio) {
        return 1 / Chebyshev.inverse(order, Prototype.ratio(family.attenuation()) / ratio);
    }
}

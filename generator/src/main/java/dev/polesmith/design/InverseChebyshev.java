package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.ArrayList;
import java.util.List;

/** The reciprocals of Chebyshev poles: flat in the pass band, with equal ripple in a stop band that starts at 1. */
record InverseChebyshev(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        double epsilon = 1 / Prototype.ratio(family.attenuation());
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < order / 2; i++) {
            double zero = 1 / StrictMath.cos(Prototype.angle(i, order));
            sections.add(Section.lowpass(Chebyshev.pole(i, order, epsilon).reciprocal(), zero));
        }
        if (order % 2 == 1) {
            sections.add(Section.onePole(
                    -1 / Chebyshev.pole(order / 2, order, epsilon).getReal(), 1, 0));
        }
        return sections;
    }

    @Override
    public double frequencyAt(double ratio) {
        return 1 / Chebyshev.inverse(order, Prototype.ratio(family.attenuation()) / ratio);
    }
}

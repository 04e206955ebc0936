package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.ArrayList;
import java.util.List;

/** Poles on the unit circle: maximally flat, with half power at 1. */
record Butterworth(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < order / 2; i++) {
            // The sine of 30 degrees is not quite a half in doubles, and a damping of 1 should read as 1.
            double damping = 3 * (2 * i + 1) == order ? 1 : 2 * StrictMath.sin(Prototype.angle(i, order));
            sections.add(Section.twoPole(1, damping, 1, 0, 0));
        }
        if (order % 2 == 1) {
            sections.add(Section.onePole(1, 1, 0));
        }
        return sections;
    }

    @Override
    public double frequencyAt(double ratio) {
        return StrictMath.pow(ratio, 1.0 / order);
    }
}

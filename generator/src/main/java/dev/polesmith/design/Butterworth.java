package dev.polesmith.design;

import java.util.ArrayList;
import java.util.List;
import dev.polesmith.spec.Stage;
/** Poles on the unit circle: maximally flat, with half power at 1. */
record Butterworth(int order, Stage.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < order / 2; i++) {
            sections.add(Section.twoPole(1, 2 * StrictMath.sin(Prototype.angle(i, order)), 1, 0, 0));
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

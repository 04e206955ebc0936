package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Poles on the unit circle: maximally flat, with half power at 1. */
record Butterworth(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        // The sine of 30 degrees is not quite a half in doubles, and a damping of 1 should read as 1.
        IntToDoubleFunction damping = i -> 3 * (2 * i + 1) == order ? 1 : 2 * StrictMath.sin(Prototype.angle(i, order));
        return Prototype.cascade(order, i -> Section.twoPole(1, damping.applyAsDouble(i), 1, 0, 0), () -> 1);
    }

    @Override
    public double frequencyAt(double ratio) {
        return StrictMath.pow(ratio, 1.0 / order);
    }
}

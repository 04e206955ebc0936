package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.stream.Stream;

/** A Butterworth of half the order, twice over: 6 dB down at 1. */
record LinkwitzRiley(int order, Filter.Family family) implements Prototype {
    @Override
    public List<Section> sections() {
        List<Section> half = new Butterworth(order / 2, family).sections();
        return Stream.concat(half.stream(), half.stream()).toList();
    }

    @Override
    public double frequencyAt(double ratio) {
        return StrictMath.pow(ratio * ratio / (Math.sqrt(1 + ratio * ratio) + 1), 1.0 / order);
    }
}

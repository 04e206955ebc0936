package dev.polesmith.spec;

import java.util.Collections;
import java.util.List;

/** Where a stage lies in frequency. */
public sealed interface Tuning {
    /** The highest frequency, as a share of the sample rate. */
    double CEILING = 0.499;

    /** The least ratio of band edges that move. */
    double EDGE_RATIO = 1.001;

    String describe();

    /** The frequencies that mark it, in hertz, before any is clamped. */
    List<Double> frequencies(Setting setting);

    /** Whether edges that move lie as close together as they are let. */
    default boolean edgesMeet(Setting setting) {
        if (!(this instanceof Edges edges)
                || (edges.low() instanceof Value.Fixed && edges.high() instanceof Value.Fixed)) {
            return false;
        }
        List<Double> marks = frequencies(setting);
        return Math.min(Collections.max(marks), CEILING * setting.rate()) <= EDGE_RATIO * Collections.min(marks);
    }

    /** How far apart a band's edges are kept. Fixed edges may be closer than moving ones. */
    default double leastRatio() {
        return EDGE_RATIO;
    }

    record Cutoff(Value frequency) implements Tuning {
        @Override
        public List<Double> frequencies(Setting setting) {
            return List.of(frequency.at(setting));
        }

        @Override
        public String describe() {
            return "cutoff " + frequency.show(Unit.HERTZ);
        }
    }

    record Edges(Value low, Value high) implements Tuning {
        @Override
        public List<Double> frequencies(Setting setting) {
            return List.of(low.at(setting), high.at(setting));
        }

        @Override
        public double leastRatio() {
            return low instanceof Value.Fixed from && high instanceof Value.Fixed to
                    ? Math.min(EDGE_RATIO, to.value() / from.value())
                    : EDGE_RATIO;
        }

        @Override
        public String describe() {
            return "from " + low.show(Unit.HERTZ) + " to " + high.show(Unit.HERTZ);
        }
    }

    /** With a width in octaves, the band is the one between the edges that lie half of it to each side. */
    record Centred(Value centre, Width width) implements Tuning {
        @Override
        public List<Double> frequencies(Setting setting) {
            double middle = centre.at(setting);
            if (width.unit() != Unit.OCTAVES) {
                return List.of(middle);
            }
            double reach = StrictMath.pow(2, width.value().at(setting) / 2);
            return List.of(middle / reach, middle * reach);
        }

        @Override
        public double leastRatio() {
            return width.unit() == Unit.OCTAVES
                    ? Math.min(EDGE_RATIO, StrictMath.pow(2, width.value().least()))
                    : EDGE_RATIO;
        }

        @Override
        public String describe() {
            return "centre " + centre.show(Unit.HERTZ) + ", " + width.describe();
        }
    }
}

package dev.polesmith.spec;

/** Where a stage lies in frequency. */
public sealed interface Tuning {
    /** The highest frequency, as a share of the sample rate. */
    double CEILING = 0.499;

    /** The least ratio of band edges that move. */
    double EDGE_RATIO = 1.001;

    String describe();

    record Cutoff(Value frequency) implements Tuning {
        @Override
        public String describe() {
            return "cutoff " + frequency.show(Unit.HERTZ);
        }
    }

    record Edges(Value low, Value high) implements Tuning {
        /** How far apart the edges are kept. Fixed edges may be closer than moving ones. */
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

    record Centred(Value centre, Width width) implements Tuning {
        @Override
        public String describe() {
            return "centre " + centre.show(Unit.HERTZ) + ", " + width.describe();
        }
    }
}

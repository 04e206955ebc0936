package dev.polesmith.bench;

import dev.polesmith.text.Numbers;
import java.util.Locale;

/** What our time should be, against the peer's. */
sealed interface Goal {
    /** The ratio in the direction in which the goal is put. */
    double ratio(double ours, double peers);

    boolean isMetBy(double ratio);

    /** Words a ratio. */
    String show(double ratio);

    String describe();

    record Speed(double least) implements Goal {
        @Override
        public double ratio(double ours, double peers) {
            return peers / ours;
        }

        @Override
        public boolean isMetBy(double ratio) {
            return ratio >= least;
        }

        @Override
        public String show(double ratio) {
            return String.format(Locale.ROOT, "%.2f× as fast", ratio);
        }

        @Override
        public String describe() {
            return "at least " + Numbers.brief(least);
        }
    }

    record Cost(double most) implements Goal {
        @Override
        public double ratio(double ours, double peers) {
            return ours / peers;
        }

        @Override
        public boolean isMetBy(double ratio) {
            return ratio <= most;
        }

        @Override
        public String show(double ratio) {
            return String.format(Locale.ROOT, "%.2f× the cost", ratio);
        }

        @Override
        public String describe() {
            return "at most " + Numbers.brief(most);
        }
    }
}

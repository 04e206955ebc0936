package dev.polesmith.bench;

import dev.polesmith.text.Numbers;
import java.util.Locale;

/** What our time should be, against the peer's. */
sealed interface Goal {
    /** So many times as fast, or faster. */
    record Speed(double bound) implements Goal {}

    /** So many times the cost, or less. */
    record Cost(double bound) implements Goal {}

    double bound();

    /** The ratio in the direction in which the goal is put. */
    default double ratio(double ours, double peers) {
        return this instanceof Speed ? peers / ours : ours / peers;
    }

    default boolean isMetBy(double ratio) {
        return this instanceof Speed ? ratio >= bound() : ratio <= bound();
    }

    /** Words a ratio. */
    default String show(double ratio) {
        return String.format(Locale.ROOT, "%.2f× %s", ratio, this instanceof Speed ? "as fast" : "the cost");
    }

    default String describe() {
        return (this instanceof Speed ? "at least " : "at most ") + Numbers.brief(bound());
    }
}

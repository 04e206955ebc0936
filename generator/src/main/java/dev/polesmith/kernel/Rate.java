package dev.polesmith.kernel;

import java.util.Collection;

/** How often an expression must be computed, from least to most. */
public enum Rate {
    /** Known when the code is generated. */
    CONSTANT,
    /** Once the sample rate is known. */
    SETUP,
    /** When a control changes. */
    CONTROL,
    /** For every sample, though a host may compute a block at a time. */
    AUDIO,
    /** One sample at a time, because it depends on a kernel's state. */
    LOOP;

    public boolean atMost(Rate other) {
        return compareTo(other) <= 0;
    }

    public static Rate fastest(Collection<? extends Expr> expressions) {
        Rate fastest = CONSTANT;
        for (Expr expression : expressions) {
            Rate rate = expression.rate();
            fastest = rate.atMost(fastest) ? fastest : rate;
        }
        return fastest;
    }
}

package dev.polesmith.verify;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How one target fared. */
public sealed interface Verdict {
    TargetId target();

    /** The error of one trial and its limit, as ratios of RMS values. */
    record Measurement(String trial, Optional<Setting> steadyNoise, double error, double limit) {}

    /** The engine ran every trial. */
    record Measured(TargetId target, List<Measurement> measurements) implements Verdict {
        /** The one that comes nearest to its limit. */
        public Measurement worst() {
            return Collections.max(measurements, Comparator.comparingDouble(each -> each.error() / each.limit()));
        }
    }

    /** The engine gave no output that could be measured. */
    record Broken(TargetId target, String fault) implements Verdict {}

    /** The engine is not installed. */
    record Unverified(TargetId target, String reason) implements Verdict {}

    default boolean passed() {
        return this instanceof Measured measured
                && measured.worst().error() <= measured.worst().limit();
    }

    /** The outcome in one line. */
    default String summary() {
        if (this instanceof Measured measured) {
            Measurement worst = measured.worst();
            String error = worst.error() == 0 ? "no error to measure" : "error " + Numbers.decibels(worst.error());
            String trial = "worst of " + measured.measurements().size() + " trials: " + worst.trial();
            return (passed() ? "ok      " : "FAILED  ") + error + ", limit " + Numbers.decibels(worst.limit()) + " ("
                    + trial + ")";
        }
        return this instanceof Broken broken
                ? "FAILED  " + broken.fault()
                : "not verified: " + ((Unverified) this).reason();
    }
}

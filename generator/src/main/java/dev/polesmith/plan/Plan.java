package dev.polesmith.plan;

import dev.polesmith.design.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A circuit in a host's forms, and the errors expected of it. */
public record Plan(Program program, List<Prediction> predictions) {
    /** The prediction with the largest error among some. */
    public Optional<Prediction> worst(Predicate<Prediction> among) {
        return predictions.stream().filter(among).max(Comparator.comparingDouble(Prediction::judged));
    }

    /** The prediction for which the code must not be written, if there is one. */
    public Optional<Prediction> fault(double required) {
        return worst(Prediction::isUnstable)
                .or(() -> worst(Prediction::isPromised).filter(worst -> worst.mayExceed(required)));
    }

    /** Whether it is stable where the other is not, or has a clearly smaller error: anywhere, at the ends, or there at the usual rates. */
    boolean isClearlyBetterThan(Plan other) {
        if (isUnstable() || other.isUnstable()) {
            return !isUnstable();
        }
        return Stream.<Predicate<Prediction>>of(
                        Prediction::isPromised,
                        each -> each.kind() == Prediction.Kind.END,
                        each -> each.kind() == Prediction.Kind.END
                                && each.setting().rate() >= Settings.LOWEST_USUAL_RATE)
                .anyMatch(among -> error(among) * Survey.WORTHWHILE < other.error(among));
    }

    private boolean isUnstable() {
        return worst(Prediction::isUnstable).isPresent();
    }

    private double error(Predicate<Prediction> among) {
        return worst(among).map(Prediction::judged).orElse(0.0);
    }
}

package dev.polesmith.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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
}

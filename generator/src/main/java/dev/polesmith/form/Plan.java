package dev.polesmith.form;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A circuit in a host's forms, and the errors expected of it.
 *
 * @param atEnds at each usual rate, with the defaults and with each control at each end
 * @param atCorners at each usual rate, with all controls at an end together
 */
public record Plan(Program program, List<Prediction> atEnds, List<Prediction> atCorners) {
    public Prediction worstAtEnds() {
        return worst(atEnds).orElseThrow();
    }

    public Optional<Prediction> worstAtCorners() {
        return worst(atCorners);
    }

    private static Optional<Prediction> worst(List<Prediction> predictions) {
        return predictions.stream().max(Comparator.comparingDouble(Prediction::error));
    }
}

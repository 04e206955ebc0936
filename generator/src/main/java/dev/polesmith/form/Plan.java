package dev.polesmith.form;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A circuit in a host's forms, and the errors expected of it.
 *
 * @param atEnds at each usual rate, with the defaults and with each control at each end
 * @param atCorners at each usual rate, with all controls at an end together
 */
public record Plan(Program program, List<Prediction> atEnds, List<Prediction> atCorners) {
    public Prediction worstAtEnds() {
        return Collections.max(atEnds, Comparator.comparingDouble(Prediction::error));
    }
}

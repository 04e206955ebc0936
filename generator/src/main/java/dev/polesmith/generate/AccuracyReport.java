package dev.polesmith.generate;

import dev.polesmith.form.Plan;
import dev.polesmith.form.Precision;
import dev.polesmith.form.Prediction;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Realisation;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the user what a target's predicted errors mean. */
record AccuracyReport(Spec spec, TargetId target, Precision precision, Messages messages) {
    /** A prediction this close to the limit may fall either side of it. */
    private static final double DOUBT = 1.4;

    /** Below this level, the error is large because the output is faint. */
    private static final double FAINT = 3e-3;

    /** A combination of controls that lets less than this through is not worth a note. */
    private static final double INAUDIBLE = 1e-6;

    /** Reports a plan that must not be emitted: as an error if the user named the target. */
    boolean isUnstable(Plan plan, boolean named) {
        Optional<Prediction> unstable = Stream.concat(plan.atEnds().stream(), plan.atCorners().stream())
                .filter(Prediction::isUnstable)
                .findFirst();
        unstable.ifPresent(prediction -> {
            String cause = "rounding would make this filter unstable in " + target.title() + " at "
                    + prediction.setting().describe();
            messages.unable(named, place(prediction), cause, cure(prediction));
        });
        return unstable.isPresent();
    }

    void warn(Plan plan, double limit) {
        Prediction worst = plan.worstAtEnds();
        if (worst.error() > limit / DOUBT) {
            messages.warning(place(worst), shortfall(worst, limit), cure(worst));
            return;
        }
        plan.atCorners().stream()
                .filter(corner -> corner.error() > limit / DOUBT && corner.level() > INAUDIBLE)
                .max(Comparator.comparingDouble(Prediction::error))
                .ifPresent(corner -> messages.note(
                        place(corner),
                        "with several controls at their ends, " + shortfall(corner, limit),
                        "avoid that combination, or narrow the ranges; `verify --set` measures it"));
    }

    private String shortfall(Prediction prediction, double limit) {
        return target.title() + (prediction.error() > limit ? " will" : " may") + " miss its accuracy of "
                + Numbers.decibels(limit) + ": the predicted error is " + Numbers.decibels(prediction.error()) + " at "
                + prediction.setting().describe()
                + (prediction.level() < FAINT
                        ? ", where noise comes out at only " + Numbers.decibels(prediction.level())
                        : "");
    }

    private String cure(Prediction prediction) {
        List<String> cures = new ArrayList<>();
        if (prediction
                .culprit()
                .filter(stage -> stage.structure() != Realisation.AUTO)
                .isPresent()) {
            cures.add("use `structure: auto`");
        }
        prediction
                .setting()
                .values()
                .keySet()
                .forEach(control -> cures.add("narrow the range of `" + control.name() + "`"));
        cures.add("make the stage less sharp");
        cures.add("move it from the ends of the spectrum");
        if (spec.sampleRate().isEmpty()) {
            cures.add("give `sample-rate`");
        }
        return Words.series(cures, "or")
                + (precision == Precision.SINGLE ? "; Java and Csound compute in 64 bits" : "");
    }

    private Place place(Prediction prediction) {
        return prediction.culprit().map(Stage::place).orElse(spec.place());
    }
}

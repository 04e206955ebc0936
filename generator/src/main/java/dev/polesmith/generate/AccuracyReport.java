package dev.polesmith.generate;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Settings;
import dev.polesmith.plan.Plan;
import dev.polesmith.plan.Prediction;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the user what a target's predicted errors mean. */
record AccuracyReport(Spec spec, TargetId target, Plan plan) {
    /** Below this level, the error is large because the output is faint. */
    private static final double FAINT = 3e-3;

    /** The prediction for which the code must not be written, if there is one. */
    Optional<Prediction> fault() {
        return plan.fault(Accuracy.required(spec));
    }

    /** Reports that, as an error if the user named the target. The others are the targets that would serve. */
    void refuse(Prediction fault, List<TargetId> others, boolean named, Messages messages) {
        List<String> cures = new ArrayList<>();
        if (!others.isEmpty()) {
            cures.add(useOneOf(others));
        }
        cures.addAll(cures(fault));
        if (!fault.isUnstable() && fault.judged() < 0.3) {
            cures.add(
                    "accept it with `accuracy: " + (int) Math.ceil(20 * StrictMath.log10(fault.judged()) + 4) + " dB`");
        }
        String subject = fault.culprit()
                .map(stage -> "this " + stage.type().title() + " stage")
                .orElse("this filter");
        String unstable = "rounding would make " + subject + " unstable in " + target.title() + " at ";
        String inexact = subject + " cannot be held to an accuracy of " + Numbers.decibels(Accuracy.required(spec))
                + " in " + target.title() + ": ";
        String cause = fault.isUnstable() ? unstable + fault.setting().describe() : inexact + figures(fault);
        messages.unable(named, place(fault), cause, String.join("; or ", cures));
    }

    static String useOneOf(List<TargetId> targets) {
        return "use the target " + Words.series(Lists.map(targets, id -> Words.quoted(id.word())), "or");
    }

    /** Notes code that keeps the required accuracy but not the target's usual one, unless the spec has chosen its own. */
    void note(double usual, Messages messages) {
        plan.worst(prediction -> prediction.kind() == Prediction.Kind.END
                        && (spec.sampleRate().isPresent()
                                || prediction.setting().rate() >= Settings.LOWEST_USUAL_RATE))
                .filter(worst -> worst.mayExceed(usual) && spec.accuracy().isEmpty())
                .ifPresent(worst -> messages.note(
                        place(worst),
                        target.title() + " keeps the accuracy of " + Numbers.decibels(Accuracy.required(spec))
                                + ", but perhaps not its usual " + Numbers.decibels(usual) + ": " + figures(worst),
                        "for more, " + String.join("; or ", cures(worst))));
    }

    private static String figures(Prediction prediction) {
        return "the predicted error is " + Numbers.decibels(prediction.judged()) + " at "
                + prediction.setting().describe()
                + (prediction.level() < FAINT
                        ? ", where noise comes out at only " + Numbers.decibels(prediction.level())
                        : "");
    }

    private List<String> cures(Prediction prediction) {
        List<String> cures = new ArrayList<>();
        if (prediction.culprit().map(Stage::structure).orElse(Structure.AUTO) != Structure.AUTO) {
            cures.add("use `structure: auto`");
        }
        if (spec.sampleRate().isEmpty()) {
            cures.add("give `sample-rate`");
        }
        List<String> moved = Lists.map(prediction.setting().values().keySet(), control -> Words.quoted(control.name()));
        if (!moved.isEmpty()) {
            cures.add("narrow the range of " + Words.series(moved, "and"));
        }
        cures.add("make the stage less sharp or move it from the ends of the spectrum");
        return cures;
    }

    private Place place(Prediction prediction) {
        return prediction.culprit().map(Stage::place).orElse(spec.place());
    }
}

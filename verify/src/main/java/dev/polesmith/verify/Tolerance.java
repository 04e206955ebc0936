package dev.polesmith.verify;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Targets;
import dev.polesmith.plan.Prediction;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The limit that one target's trials are held to. */
record Tolerance(Design design, Output output) {
    /** Predictions count for rates within this factor of their own. */
    private static final double NEARBY = 1.5;

    /** Predictions are for a filter at rest. Moving a section that is held there may make its error this much larger. */
    private static final double STIRRED = 10;

    /**
     * The spec's own accuracy, if it gives one. Otherwise the target's usual one where that is predicted to hold, and
     * else the required one. It is empty where the code need only stay bounded.
     *
     * @param combined whether the user has set controls, which may then be at their ends together
     * @param steadyNoise whether the trial is noise throughout, which keeps followers away from their ends
     */
    OptionalDouble at(Setting setting, boolean combined, boolean steadyNoise) {
        boolean promised =
                design.lfoExtremes(setting).stream().allMatch(extreme -> Settings.isPromised(design, extreme));
        double usual = Targets.usualAccuracy(output.target(), design);
        Optional<Prediction> worst = output.plan()
                .worst(prediction -> Math.abs(Math.log(prediction.setting().rate() / setting.rate())) < Math.log(NEARBY)
                        && switch (prediction.kind()) {
                            case END -> true;
                            case CORNER -> combined;
                            case BEYOND -> !promised;
                        });
        Optional<Prediction> usualAtRest =
                worst.filter(each -> design.spec().accuracy().isEmpty() && !each.mayExceed(usual));
        if (usualAtRest.isPresent()
                && (promised || !usualAtRest.get().mayExceed(usual / STIRRED) || !isStirredAtTheTop(setting))) {
            return OptionalDouble.of(usual);
        }
        return promised || usualAtRest.isPresent() || (steadyNoise && isPromisedUnderNoise(setting))
                ? OptionalDouble.of(Accuracy.required(design.spec()))
                : OptionalDouble.empty();
    }

    /** Whether a section lies past the top wherever the LFOs and followers take it, and yet they move it. */
    private boolean isStirredAtTheTop(Setting setting) {
        List<List<Section>> held = Lists.map(
                design.lfoExtremes(setting),
                extreme ->
                        Lists.filter(Part.landmarks(design.leaves(extreme)), section -> section.g() > Warp.AT_THE_TOP));
        return held.stream().noneMatch(List::isEmpty) && Set.copyOf(held).size() > 1;
    }

    private boolean isPromisedUnderNoise(Setting setting) {
        Spec spec = design.spec();
        return Settings.extremes(
                        spec,
                        Trials.underNoise(spec, setting),
                        spec.lfos().stream().map(Lfo::control).toList())
                .stream()
                .allMatch(extreme -> Settings.isPromised(design, extreme));
    }
}

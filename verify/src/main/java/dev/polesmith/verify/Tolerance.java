package dev.polesmith.verify;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.Settings;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Targets;
import dev.polesmith.plan.Prediction;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import java.util.Optional;
import java.util.OptionalDouble;

/** The limit that one target's trials are held to. */
record Tolerance(Design design, Output output) {
    /** Predictions count for rates within this factor of their own. */
    private static final double NEARBY = 1.5;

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
        if (design.spec().accuracy().isEmpty()
                && worst.filter(each -> !each.mayExceed(usual)).isPresent()) {
            return OptionalDouble.of(usual);
        }
        return promised || (steadyNoise && isPromisedUnderNoise(setting))
                ? OptionalDouble.of(Accuracy.required(design.spec()))
                : OptionalDouble.empty();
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

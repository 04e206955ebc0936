package dev.polesmith.plan;

import dev.polesmith.kernel.Var;
import dev.polesmith.plan.CheckedSettings.Item;
import dev.polesmith.plan.Wiring.Block;
import dev.polesmith.spec.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Judges settings of one rate, each in a pass from the outputs back to the input that drops the forms which are not
 * accurate enough. In a large filter a control moves few blocks, so summaries stand for the others.
 */
final class Survey {
    /** Where no form is within its allowance, a slower one has to be this much better to be worth it. */
    static final double WORTHWHILE = 1.4;

    /** Other formulas for the same coefficients are often better at one setting by luck, so they need so much more cause. */
    private static final double LUCK = 3;

    /** A block with more structures than this has a summary for each output. Smaller ones share the first. */
    private static final int LARGE = 16;

    private final SignalPaths paths;
    private final HostProfile rules;
    private final Wiring.Values numbers;
    private final Map<Var, Deque<Candidate>> choices;
    private final CheckedSettings.Aim allowance;
    private final boolean summarises;

    /** By output, in the order in which they were made. */
    private final Map<Block, Map<Var, Tally.Summary>> summaries = new HashMap<>();

    /** The predictions for the outputs that no moved control reaches. */
    private final Map<Var, Prediction> resting = new HashMap<>();

    private int dropped;

    /** The choices are each structure's forms, by its output. The allowance is the error that one structure may add. */
    Survey(
            SignalPaths paths,
            HostProfile rules,
            Map<Var, Deque<Candidate>> choices,
            CheckedSettings.Aim allowance,
            boolean summarises) {
        this.paths = paths;
        this.rules = rules;
        this.numbers = paths.wiring().new Values(rules.precision());
        this.choices = choices;
        this.allowance = allowance;
        this.summarises = summarises;
    }

    /** How many forms have been dropped. After any, the predictions are out of date. */
    int dropped() {
        return dropped;
    }

    /** Drops the forms that are inaccurate at a setting, and predicts the worst output's error. */
    Prediction judge(Item item) {
        paths.moveTo(item.setting());
        Map<Var, Double> values = numbers.at(item.setting());
        List<Prediction> outputs = new ArrayList<>();
        for (Var output : paths.wiring().circuit().outputs()) {
            boolean rests = paths.isAtRest(output);
            Prediction known = rests ? resting.get(output) : null;
            if (known == null) {
                known = predict(item, new Pass(new ErrorEstimate(rules, values, paths, output), output));
            }
            if (rests) {
                resting.put(output, known);
            }
            outputs.add(known);
        }
        Prediction worst = Collections.max(outputs, Comparator.comparingDouble(Prediction::error));
        return new Prediction(item.setting(), item.kind(), worst.error(), worst.level(), worst.culprit());
    }

    private record Pass(ErrorEstimate probe, Var output) {}

    private Prediction predict(Item item, Pass pass) {
        Tally tally = new Tally(paths.spectra(), false);
        paths.walkBack(pass.output(), (block, before, after) -> add(pass, tally, block, before, after));
        double error = pass.probe().error(tally.total().plus(pass.probe().atOutput()));
        Map<Var, Stage> stages = paths.wiring().circuit().stages();
        Optional<Stage> culprit = Optional.ofNullable(tally.culprit()).map(stages::get);
        return new Prediction(item.setting(), item.kind(), error, pass.probe().level(), culprit);
    }

    private void add(Pass pass, Tally tally, Block block, Spectrum before, Spectrum after) {
        Map<Var, Tally.Summary> known = summaries.computeIfAbsent(block, key -> new LinkedHashMap<>());
        boolean rests = summarises && paths.isAtRest(block);
        if (rests && !known.isEmpty()) {
            Tally.Summary summary =
                    known.getOrDefault(pass.output(), known.values().iterator().next());
            if (summary.addTo(tally, before, after, pass.probe(), allowance.slower())) {
                return;
            }
        }
        int droppedBefore = dropped;
        boolean keep = rests && (known.isEmpty() || (block.structures > LARGE && !known.containsKey(pass.output())));
        Tally own = keep ? new Tally(paths.spectra(), true) : tally;
        if (block.structure == null) {
            paths.split(block, before, after, (half, into, onward) -> add(pass, own, half, into, onward));
        } else {
            choose(pass.probe(), own, new SignalPaths.Passage(block.structure, before, paths.response(block), after));
        }
        if (dropped != droppedBefore) {
            known.clear();
        }
        if (keep) {
            tally.add(own);
            known.put(pass.output(), own.summary(before, after, pass.probe().error(own.total())));
        }
    }

    private void choose(ErrorEstimate probe, Tally tally, SignalPaths.Passage passage) {
        Deque<Candidate> candidates =
                Objects.requireNonNull(choices.get(passage.structure().output()));
        ErrorEstimate.Share share = probe.share(passage, candidates.getFirst());
        double error = probe.error(share);
        Predicate<Candidate> isBetter = form -> probe.error(probe.share(passage, form)) < error / WORTHWHILE;
        Predicate<Candidate> isDue = form -> error > threshold(candidates.getFirst(), form);
        if (error > allowance.samePrice()
                && candidates.stream().skip(1).filter(isDue).anyMatch(isBetter)) {
            candidates.removeFirst();
            dropped++;
            choose(probe, tally, passage);
        } else {
            tally.add(passage, tally.isKept() ? paths.landmarks(passage.structure()) : List.of(), share, error);
        }
    }

    /** The error beyond which one form is given up for another. */
    private double threshold(Candidate present, Candidate other) {
        if (other.isPricedAs(present)) {
            return allowance.samePrice();
        }
        return allowance.slower() * (other.callsTheSameAs(present) ? LUCK : 1);
    }
}

package dev.polesmith.plan;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Oscillator;
import dev.polesmith.kernel.Smoother;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Gives each section the fastest of a host's forms that keeps the filter within its accuracy. */
public final class Planner {
    /** The filter's budget is this share of the limit, because rates and values between those tried round otherwise. */
    private static final double BUDGET = 0.35;

    /** Where no form is within budget, a slower one has to be this much better to be worth it. */
    private static final double WORTHWHILE = 1.4;

    private final Circuit circuit;
    private final HostProfile rules;
    private final Map<Var, Spectrum> tables = new HashMap<>();

    /** Each step's candidates, fastest first. The last is the kernel. */
    private final List<Deque<Candidate>> steps = new ArrayList<>();

    /** The same for the structures that filter the sound, by their outputs. */
    private final Map<Var, Deque<Candidate>> choices = new HashMap<>();

    private int dropped;

    private Planner(Design design, HostProfile rules) {

        this.circuit = Circuit.of(design);
        this.rules = rules;
        for (Element structure : circuit.structures()) {
            if (structure instanceof Convolution convolution) {
                tables.put(convolution.output(), Spectra.table(convolution.taps()));
            }
        }
        for (Circuit.Step step : circuit.steps()) {
            Deque<Candidate> candidates = candidates(step, rules);
            steps.add(candidates);
            step.structure()
                    .filter(part -> !(part instanceof Smoother || part instanceof Oscillator))
                    .ifPresent(part -> choices.put(part.output(), candidates));
        }
    }

    /** Forms are chosen to keep the host's usual accuracy, or the one that the spec requires if that is finer. */
    public static Plan plan(Design design, HostProfile rules, double usual) {
        return new Planner(design, rules).plan(CheckedSettings.of(design, usual));
    }

    private static Deque<Candidate> candidates(Circuit.Step step, HostProfile rules) {
        Deque<Candidate> candidates = new ArrayDeque<>();
        if (step.structure().isEmpty()) {
            candidates.add(new Candidate(List.of()));
            return candidates;
        }
        if (step.structure().get() instanceof Convolution convolution) {
            candidates.add(new Candidate(List.of(new Statement.Convolve(convolution))));
            return candidates;
        }
        Element.Recurrence structure = (Element.Recurrence) step.structure().get();
        for (NativeRule form : rules.forms()) {
            if (structure instanceof LinearSection section && form.appliesTo(section)) {
                StatementBuilder listing = new StatementBuilder(structure, step.tag(), rules.dialect());
                form.lower().accept(section, listing);
                candidates.add(new Candidate(listing.statements()));
            }
        }
        StatementBuilder listing = new StatementBuilder(structure, step.tag(), rules.dialect());
        listing.loop(structure.kernel(listing.scope()));
        StatementBuilder model = listing;
        if (structure instanceof Effect effect) {
            model = new StatementBuilder(structure, step.tag(), rules.dialect());
            model.loop(model.scope().kernel(effect.output(), effect.model().write(model.scope(), effect.input())));
        }
        candidates.add(new Candidate(listing.statements(), model.statements()));
        return candidates;
    }

    /**
     * Goes round the settings until a whole round drops no form, so that every prediction is of the final forms. The
     * order does not change the outcome. It runs backwards because corners and high rates drop the most.
     */
    private Plan plan(CheckedSettings agenda) {
        List<CheckedSettings.Item> settings = agenda.items();
        Prediction[] predictions = new Prediction[settings.size()];
        int at = 0;
        int unchanged = 0;
        while (unchanged < settings.size()) {
            at = Math.floorMod(at - 1, settings.size());
            int droppedBefore = dropped;
            predictions[at] = judge(settings.get(at), at, agenda.stride());
            unchanged = dropped == droppedBefore ? unchanged + 1 : 0;
        }
        Program program = Program.of(
                circuit,
                steps.stream()
                        .map(candidates -> candidates.getFirst().statements())
                        .toList(),
                rules.has(HostProfile.Skill.SETTLES));
        return new Plan(program, List.of(predictions));
    }

    /** Drops the forms that are inaccurate at a setting, and predicts the worst output's error with those left. */
    private Prediction judge(CheckedSettings.Item item, int turn, int stride) {
        Set<Var> judged = new HashSet<>();
        List<Prediction> outputs = new ArrayList<>();
        for (ErrorEstimate probe : ErrorEstimate.at(item.setting(), circuit, rules, tables)) {
            Tally tally = new Tally(probe, BUDGET * item.aim() / Math.sqrt(choices.size()));
            boolean inFull = (outputs.size() + turn) % stride == 0;
            probe.walkBack(structure -> judged.add(structure.output()) || inFull, tally::add);
            outputs.add(new Prediction(
                    item.setting(), item.kind(), probe.error(tally.total), probe.level(), tally.culprit));
        }
        return Collections.max(outputs, Comparator.comparingDouble(Prediction::error));
    }

    /** Adds up the errors at one output. */
    private final class Tally {
        private final ErrorEstimate probe;

        /** The error that one structure may add. */
        private final double allowance;

        private ErrorEstimate.Share total;
        private double largest;
        private Optional<Stage> culprit = Optional.empty();

        Tally(ErrorEstimate probe, double allowance) {
            this.probe = probe;
            this.allowance = allowance;
            this.total = probe.atOutput();
        }

        void add(SignalPaths.Passage passage) {
            Var output = passage.structure().output();
            Deque<Candidate> candidates = Objects.requireNonNull(choices.get(output));
            ErrorEstimate.Share share = probe.share(passage, candidates.getFirst());
            double error = probe.error(share);
            if (error > allowance && hasBetter(passage, candidates, error)) {
                candidates.removeFirst();
                dropped++;
                add(passage);
                return;
            }
            total = total.absorb(share);
            // Of equal errors the earliest in the filter is named.
            if (error > 0 && error >= largest) {
                largest = error;
                culprit = Optional.ofNullable(circuit.stages().get(output));
            }
        }

        private boolean hasBetter(SignalPaths.Passage passage, Deque<Candidate> candidates, double error) {
            return candidates.stream()
                    .skip(1)
                    .anyMatch(form -> probe.error(probe.share(passage, form)) < error / WORTHWHILE);
        }
    }
}

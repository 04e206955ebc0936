package dev.polesmith.form;

import dev.polesmith.design.Design;
import dev.polesmith.design.Settings;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Oscillator;
import dev.polesmith.kernel.Smoother;
import dev.polesmith.kernel.Structure;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Gives each section the fastest of a host's forms that keeps the filter within its accuracy. */
public final class Planner {
    /** The filter's budget is this share of the limit, because rates and values between those tried round otherwise. */
    private static final double BUDGET = 0.35;

    /** Where no form is within budget, a slower one has to be this much better to be worth it. */
    private static final double WORTHWHILE = 1.4;

    /** No accuracy is predicted for these, but forms are chosen to stand them, since they clamp high frequencies. */
    private static final List<Double> LOW_RATES = List.of(22_050.0, 32_000.0);

    private final Spec spec;
    private final Circuit circuit;
    private final Rules rules;
    private final Map<Var, Complex[]> tables = new HashMap<>();
    private final List<Choice> choices = new ArrayList<>();

    /** A step's candidates, fastest first. The last is the kernel. */
    private record Choice(Optional<Structure> structure, Deque<List<Statement>> candidates) {
        boolean filtersTheSound() {
            return structure
                    .filter(part -> !(part instanceof Smoother || part instanceof Oscillator))
                    .isPresent();
        }
    }

    private Planner(Design design, Rules rules) {
        this.spec = design.spec();
        this.circuit = Circuit.of(design);
        this.rules = rules;
        for (Structure structure : circuit.structures()) {
            if (structure instanceof Convolution convolution) {
                tables.put(convolution.output(), Spectra.table(convolution.taps()));
            }
        }
        circuit.steps().forEach(step -> choices.add(new Choice(step.structure(), candidates(step, rules))));
    }

    /** The limit is the host's promised accuracy. */
    public static Plan plan(Design design, Rules rules, double limit) {
        return new Planner(design, rules).plan(limit);
    }

    private static Deque<List<Statement>> candidates(Circuit.Step step, Rules rules) {
        Deque<List<Statement>> candidates = new ArrayDeque<>();
        if (step.structure().isEmpty()) {
            candidates.add(List.of());
            return candidates;
        }
        if (step.structure().get() instanceof Convolution convolution) {
            candidates.add(List.of(new Statement.Convolve(convolution)));
            return candidates;
        }
        Structure.Recurrence structure = (Structure.Recurrence) step.structure().get();
        for (Form form : rules.forms()) {
            if (structure instanceof LinearSection section && form.appliesTo(section)) {
                Listing listing = new Listing(structure, step.tag(), rules.dialect());
                form.lower().accept(section, listing);
                candidates.add(listing.statements());
            }
        }
        Listing listing = new Listing(structure, step.tag(), rules.dialect());
        listing.loop(structure.kernel(listing.scope()));
        candidates.add(listing.statements());
        return candidates;
    }

    private Plan plan(double limit) {
        List<Setting> ends = atRates(Settings.rates(spec), Settings::ends);
        List<Setting> corners = atRates(Settings.rates(spec), Settings::corners);
        List<Setting> lowRates = atRates(spec.sampleRate().isPresent() ? List.of() : LOW_RATES, Settings::ends);
        double allowance = BUDGET
                * limit
                / Math.sqrt((double)
                        choices.stream().filter(Choice::filtersTheSound).count());
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Setting setting :
                    Stream.of(ends, corners, lowRates).flatMap(List::stream).toList()) {
                changed |= dropInaccurate(setting, allowance);
            }
        }
        Program program = Program.of(
                circuit,
                choices.stream().map(choice -> choice.candidates().getFirst()).toList(),
                rules.has(Rules.Skill.SETTLES));
        return new Plan(
                program,
                ends.parallelStream().map(this::predict).toList(),
                corners.stream().map(this::predict).toList());
    }

    private List<Setting> atRates(List<Double> rates, BiFunction<Spec, Double, List<Setting>> settings) {
        return rates.stream()
                .flatMap(rate -> settings.apply(spec, rate).stream())
                .toList();
    }

    private boolean dropInaccurate(Setting setting, double allowance) {
        List<Choice> open = choices.stream()
                .filter(choice -> choice.candidates().size() > 1)
                .toList();
        if (open.isEmpty()) {
            return false;
        }
        boolean changed = false;
        for (Probe probe : Probe.at(setting, circuit, rules, tables)) {
            for (Choice choice : open) {
                while (!isAcceptable(choice, probe, allowance)) {
                    choice.candidates().removeFirst();
                    changed = true;
                }
            }
        }
        return changed;
    }

    private static boolean isAcceptable(Choice choice, Probe probe, double allowance) {
        ToDoubleFunction<List<Statement>> errorOf =
                form -> probe.error(List.of(probe.share(choice.structure().orElseThrow(), form)));
        double error = errorOf.applyAsDouble(choice.candidates().getFirst());
        return error <= allowance
                || choice.candidates().stream()
                        .skip(1)
                        .noneMatch(form -> errorOf.applyAsDouble(form) < error / WORTHWHILE);
    }

    private Prediction predict(Setting setting) {
        return Probe.at(setting, circuit, rules, tables).stream()
                .map(probe -> predict(setting, probe))
                .max(Comparator.comparingDouble(Prediction::error))
                .orElseThrow();
    }

    private Prediction predict(Setting setting, Probe probe) {
        List<Probe.Share> shares = new ArrayList<>();
        Optional<Stage> culprit = Optional.empty();
        double largest = 0;
        for (Choice choice : choices.stream().filter(Choice::filtersTheSound).toList()) {
            Structure structure = choice.structure().orElseThrow();
            Probe.Share share = probe.share(structure, choice.candidates().getFirst());
            shares.add(share);
            double error = probe.error(List.of(share));
            if (error > largest) {
                largest = error;
                culprit = Optional.ofNullable(circuit.stages().get(structure.output()));
            }
        }
        return new Prediction(setting, probe.error(shares), probe.level(), culprit);
    }
}

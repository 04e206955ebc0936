package dev.polesmith.plan;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.RowOrder;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.FineWarp;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Ramp;
import dev.polesmith.kernel.SolvedDiagram;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.CheckedSettings.Item;
import dev.polesmith.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gives each section the fastest of a host's forms that keeps the filter within its accuracy. */
public final class Planner {
    /** The filter's budget is this share of the limit, because rates and values between those tried round otherwise. */
    private static final double BUDGET = 0.35;

    /** Up to this many structures times outputs times settings, sharing work among the settings is not worth it. */
    private static final long LITTLE_WORK = 20_000;

    /** An error that summaries put above this share of the required accuracy is worked out in full. */
    private static final double NEAR = 0.35;

    /** With few settings to share it, a grid for them all would cost more than it spares. */
    private static final int FEW_SETTINGS = 12;

    private final Circuit circuit;
    private final Wiring wiring;
    private final double required;
    private final boolean summarises;
    private final HostProfile rules;
    private final RowForms rowForms;
    private final Map<Var, Spectrum> tables = new HashMap<>();

    /** Each step's candidates, fastest first. The last is a kernel. */
    private final List<Deque<Candidate>> steps = new ArrayList<>();

    /** The same for the structures that filter the sound, by their outputs. */
    private final Map<Var, Deque<Candidate>> choices = new HashMap<>();

    /** What has been predicted since a form was last dropped. */
    private final IdentityHashMap<Item, Prediction> predictions = new IdentityHashMap<>();

    private Planner(
            Design design, Circuit circuit, HostProfile rules, int settings, long littleWork, Set<Remedy> remedies) {
        this.circuit = circuit;
        this.rowForms = new RowForms(circuit);
        this.rules = rules;
        for (Convolution convolution : Lists.only(Convolution.class, circuit.structures())) {
            tables.put(convolution.output(), Spectra.table(convolution.taps()));
        }
        for (Circuit.Step step : circuit.steps()) {
            Deque<Candidate> candidates = candidates(step, rowForms.rules(steps.size(), rules.forms()), rules);
            if (rules.precision() == Precision.SINGLE) {
                boolean keepsNative = candidates.size() > 1 && !remedies.contains(Remedy.FINER_LOOPS);
                candidates.addAll(FinerKernels.ofSection(step, rules, keepsNative));
                if (remedies.contains(Remedy.FINER_LOOPS)) {
                    candidates.addAll(FinerKernels.ofOversampled(step, rules));
                }
                candidates.addAll(FinerKernels.ofDelays(step, rules, design.spec(), remedies));
            }
            steps.add(candidates);
            step.structure()
                    .filter(part -> part.output().isSound())
                    .ifPresent(part -> choices.put(part.output(), candidates));
        }
        Function<Element, Deque<Candidate>> forms = part -> Objects.requireNonNull(choices.get(part.output()));
        this.wiring = new Wiring(
                circuit,
                design.spec().movers(),
                forms.andThen(each -> each.getLast().reads()));
        this.required = Accuracy.required(design.spec());
        this.summarises = (long) choices.size() * circuit.outputs().size() * settings > littleWork;
    }

    /** Forms are chosen to keep the host's usual accuracy, or the one that the spec requires if that is finer. */
    public static Plan plan(Design design, HostProfile rules, double usual) {
        return plan(design, rules, usual, LITTLE_WORK);
    }

    static Plan plan(Design design, HostProfile rules, double usual, long littleWork) {
        List<Item> items = CheckedSettings.of(design, usual);
        Set<Remedy> remedies = Set.of();
        Plan plan = plan(design, rules, items, littleWork, remedies);
        for (Remedy remedy : Remedy.values()) {
            if (rules.precision() == Precision.SINGLE && remedy.mayHelp(design, plan, usual)) {
                Set<Remedy> more = EnumSet.of(remedy);
                more.addAll(remedies);
                Plan other = plan(design, rules, items, littleWork, more);
                if (remedy.isWorthIt(design.spec(), other, plan, usual)) {
                    remedies = more;
                    plan = other;
                }
            }
        }
        return plan;
    }

    private static Plan plan(Design given, HostProfile rules, List<Item> items, long littleWork, Set<Remedy> remedies) {
        Design design = remedies.contains(Remedy.ROW_ORDER) ? RowOrder.quietest(given) : given;
        Function<Circuit, Planner> planning = circuit -> new Planner(
                design,
                remedies.contains(Remedy.FINE_WARP) ? FineWarp.of(circuit) : circuit,
                rules,
                items.size(),
                littleWork,
                remedies);
        Planner planner =
                planning.apply(rules.has(HostProfile.Skill.REPEATS_ROWS) ? Circuit.inRows(design) : Circuit.of(design));
        // Rows that stay written out are better with their numbers folded in.
        if (!planner.circuit.repetitions().isEmpty() && planner.program().rows().isEmpty()) {
            planner = planning.apply(Circuit.of(design));
        }
        return planner.plan(items);
    }

    private static Deque<Candidate> candidates(Circuit.Step step, List<NativeRule> forms, HostProfile rules) {
        Deque<Candidate> candidates = new ArrayDeque<>();
        if (step.structure().isEmpty()) {
            candidates.add(new Candidate(List.of()));
            return candidates;
        }
        if (step.structure().get() instanceof Convolution convolution) {
            candidates.add(new Candidate(List.of(new Statement.Convolve(convolution))));
            return candidates;
        }
        if (step.structure().get() instanceof Ramp ramp && rules.has(HostProfile.Skill.RAMPS)) {
            Statement call = new Statement.Call(HostOpcode.RAMP, List.of(ramp.output()), List.of(ramp.input()));
            candidates.add(new Candidate(List.of(call)));
            return candidates;
        }
        Element.Recurrence structure = (Element.Recurrence) step.structure().get();
        for (NativeRule form : forms) {
            if (structure instanceof LinearSection section && form.appliesTo(section)) {
                StatementBuilder listing = new StatementBuilder(structure, step.tag(), rules.dialect());
                form.lower().accept(section, listing);
                candidates.add(new Candidate(listing.statements()));
            }
        }
        StatementBuilder listing = new StatementBuilder(structure, step.tag(), rules.dialect());
        listing.loop(structure.kernel(listing.scope()));
        // A diagram's further outputs come from the statements of its first.
        boolean follows = structure instanceof SolvedDiagram solved && solved.follows();
        candidates.add(new Candidate(follows ? List.of() : listing.statements(), listing.statements(), Set.of()));
        return candidates;
    }

    /** The corners drop the most forms, so they choose first. The ends, which are many, then seldom need a second round. */
    private Plan plan(List<Item> items) {
        settle(items.stream().filter(Item::isCorner).map(List::of).toList());
        settle(groups(items));
        return new Plan(program(), items.stream().map(predictions::get).toList());
    }

    private Program program() {
        return Program.of(circuit, Lists.map(steps, Deque::getFirst), rules.has(HostProfile.Skill.SETTLES));
    }

    /** The settings that share a survey: those that are one step from the same rest, and have the same aim. */
    private List<List<Item>> groups(List<Item> items) {
        Map<List<?>, List<Item>> alike = new LinkedHashMap<>();
        items.forEach(item -> alike.computeIfAbsent(List.of(item.rest(), item.aim()), key -> new ArrayList<>())
                .add(item));
        Predicate<List<Item>> together = group -> summarises && group.size() > FEW_SETTINGS;
        return Lists.flatMap(alike.values(), all -> together.test(all) ? List.of(all) : Lists.map(all, List::of));
    }

    /** Goes round, from the highest rate down, until every setting has been judged with the same forms. */
    private void settle(List<List<Item>> groups) {
        for (int at = -1, unchanged = 0; unchanged < groups.size(); at--) {
            List<Item> group = groups.get(Math.floorMod(at, groups.size()));
            unchanged = group.stream().allMatch(predictions::containsKey) || holds(group) ? unchanged + 1 : 0;
        }
    }

    /** Judges the settings, and tells whether the forms were good enough as they were. */
    private boolean holds(List<Item> group) {
        boolean shares = summarises && group.size() * circuit.outputs().size() > 1;
        Survey survey = survey(group, shares);
        int dropped = 0;
        // One miss that is certain refuses the target, so no more need be made certain.
        boolean refused = false;
        for (Item item : group) {
            Prediction prediction = survey.judge(item);
            boolean near = prediction.isPromised() && prediction.judged() > NEAR * required;
            if (shares && !refused && near && dropped + survey.dropped() == 0) {
                Survey full = survey(List.of(item), false);
                prediction = full.judge(item);
                dropped += full.dropped();
                refused = prediction.mayExceed(required);
            }
            predictions.put(item, prediction);
        }
        if (dropped + survey.dropped() > 0) {
            rowForms.level(steps);
            predictions.clear();
        }
        return !predictions.isEmpty();
    }

    private Survey survey(List<Item> group, boolean shares) {
        SignalPaths paths = new SignalPaths(wiring, Lists.map(group, Item::setting), tables);
        return new Survey(paths, rules, choices, group.get(0).aim().times(BUDGET / Math.sqrt(choices.size())), shares);
    }
}

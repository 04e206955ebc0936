package dev.polesmith.verify;

import static dev.polesmith.verify.TrialLength.LONGEST;
import static dev.polesmith.verify.TrialLength.SHORTEST;

import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Settings;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Extreme;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Makes the trials of a design at one setting: impulse, noise, bad input, the ends of each range, and movement. */
final class Trials {
    /** Takes the noise to a peak of 30. */
    private static final double LOUD = 60;

    /** An impulse that leaves less than this share of an oscillation does little to start it, and roundings may do more. */
    private static final double UNSTARTED = 1e-4;

    /** About what a follower makes of the noise. */
    private static final double NOISE_LEVEL = 0.25;

    private static final int MOST_EXTREMES = 6;
    private static final double NOISE_PEAK = 0.5;
    private static final double[] NOISE =
            new Random(1).doubles(LONGEST, -NOISE_PEAK, NOISE_PEAK).toArray();
    private static final double[] NOT_FINITE = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    private final Design design;
    private final Setting base;
    private final List<Control> controls;
    /** The controls that the user has not set. */
    private final List<Control> free;

    private final int length;
    private final Map<Setting, Double> oscillations = new HashMap<>();

    /** Whether an LFO or a follower moves a structure that is right only at rest. */
    private final boolean neverRests;

    private Trials(Design design, Setting given) {
        this.design = design;
        this.base = isStalled(design, given) ? Settings.promised(design.spec(), given) : given;
        this.controls = design.spec().controls();
        this.free = controls.stream()
                .filter(control -> !given.values().containsKey(control))
                .toList();
        this.length = TrialLength.toBeHeard(design, base);
        this.neverRests = design.untrueWhileMoving().stream()
                .anyMatch(stage -> design.lfoExtremes(base).stream()
                        .anyMatch(extreme -> !stage.sections(extreme).equals(stage.sections(base))));
    }

    static List<Trial> of(Design design, Setting base) {
        return new Trials(design, base).all();
    }

    /** Whether an expression takes a frequency so low that a trial would end before anything came through. */
    private static boolean isStalled(Design design, Setting setting) {
        return design.spec().expressions().stream()
                .anyMatch(expression -> expression.unit() == Unit.HERTZ
                        && expression.moves()
                        && expression.at(setting) < Settings.lowestPromised(setting.rate()) / 10);
    }

    /** A control past each of its ends, and at the nearest values for which accuracy is promised. */
    private List<Trial> ends(Control control) {
        double span = control.max() - control.min();
        List<Trial> trials = new ArrayList<>();
        beyond(control, control.min() - span, "minimum").ifPresent(trials::add);
        beyond(control, control.max() + span, "maximum").ifPresent(trials::add);
        for (double end : List.of(control.min(), control.max())) {
            Setting within = Settings.promised(design.spec(), base.with(control, end));
            if (!within.equals(base.with(control, end)) && Settings.isPromised(design, within)) {
                trials.add(steady(
                        control.name() + " at " + control.unit().show(within.of(control)),
                        within,
                        each -> held(within.of(each))));
            }
        }
        return trials;
    }

    /** The settings at which an expression is least or most, other than those with one control at an end. */
    private List<Trial> extremes() {

        Set<Setting> tried = new HashSet<>(Set.of(base));
        free.forEach(
                control -> tried.addAll(List.of(base.with(control, control.min()), base.with(control, control.max()))));
        return design.spec().expressions().stream()
                .flatMap(expression -> expression.extremes(base, free).stream())
                .filter(tried::add)
                .limit(MOST_EXTREMES)
                .map(extreme -> Settings.promised(design.spec(), extreme))
                .map(setting -> steady(
                        "an expression's extreme" + new Extreme(0, setting, false).where(),
                        setting,
                        each -> held(setting.of(each))))
                .toList();
    }

    private List<Trial> all() {
        List<Trial> trials = new ArrayList<>(List.of(steady("noise", base, this::held)));
        if (!DiagramTrials.multiplies(design)) {
            trials.add(unsteady("an impulse", Trials::impulse, this::held, Trial.Check.EVERY_SAMPLE));
        }
        trials.add(unsteady(
                "NaN and infinity, in noise and then in silence",
                n -> n % 1000 == 999 ? NOT_FINITE[n / 1000 % NOT_FINITE.length] : n < length / 4 ? noise(n) : 0,
                control -> base.values().containsKey(control) ? held(control) : held(Double.NaN),
                Trial.Check.EVERY_SAMPLE));
        if (design.saturates()) {
            OptionalDouble most = DiagramTrials.loudest(design, underNoise(design.spec(), base), Trials::noise);
            trials.add(noisy("loud noise", most.orElse(LOUD), Trial.Check.EVERY_SAMPLE));
            most.ifPresent(gain -> trials.add(noisy("very loud noise", LOUD, Trial.Check.BOUNDED)));
        }
        free.stream().map(this::ends).forEach(trials::addAll);
        trials.addAll(extremes());
        trials.addAll(movements());
        return trials;
    }

    private Trial noisy(String name, double gain, Trial.Check check) {
        return unsteady(name, n -> (float) (gain * noise(n)), this::held, check);
    }

    private List<Trial> movements() {
        List<Trial> trials = new ArrayList<>();
        if (!design.untrueWhileMoving().isEmpty()) {
            Trial.Check check = isComparable(base) ? Trial.Check.ONCE_SETTLED : Trial.Check.BOUNDED;
            trials.add(trial(
                    "a step of the controls",
                    TrialLength.toRingOut(design, base),
                    Trials::noise,
                    this::step,
                    Optional.empty(),
                    check));
            return trials;
        }
        if (controls.stream().anyMatch(Control::audioRate)) {
            trials.add(unsteady(
                    "an audio-rate sweep",
                    Trials::noise,
                    calmed(within(this::sweep, setting -> Settings.isPromised(design, setting))),
                    Trial.Check.EVERY_SAMPLE));
        }
        List<Control> high = Lists.filter(
                controls, control -> !control.audioRate() && JumpTrials.nearsTheTop(design, base, control));
        List<Control> reshaping = Lists.filter(
                controls, control -> !control.audioRate() && JumpTrials.movesDamping(design, base, control));
        int glide = Math.max(DelayTrials.glide(design, base.rate()), DelayTrials.glide(reshaping, base.rate()));
        boolean guarded = controls.stream()
                .filter(control -> !control.audioRate())
                .anyMatch(control -> JumpTrials.movesASection(design, base, control)
                        || JumpTrials.feedsAFilter(design, base, control));
        if (guarded || glide > 0) {
            // Generated code has guards and ramps, which the reference has not. So both must ring out.
            int rungOut = TrialLength.toRingOut(design, base) + glide;
            boolean settles = rungOut < LONGEST && isComparable(base);
            int samples = settles ? rungOut : length;
            trials.add(trial(
                    "jumping controls",
                    samples,
                    Trials::noise,
                    calmed(this::jumps),
                    Optional.empty(),
                    settles ? Trial.Check.ONCE_SETTLED : Trial.Check.BOUNDED));
        } else if (!controls.isEmpty()) {
            trials.add(unsteady("jumping controls", Trials::noise, calmed(this::jumps), Trial.Check.ONCE_SETTLED));
        }
        if (!design.oscillates(base)) {
            high.forEach(control ->
                    Burst.fall(design, base, control).map(this::burst).ifPresent(trials::add));
            Burst.leaps(design, base, reshaping).map(this::burst).ifPresent(trials::add);
        }
        return trials;
    }

    private Trial burst(Burst burst) {
        return trial(
                        burst.name(),
                        SHORTEST,
                        Trials::noise,
                        control -> burst.path(control, SHORTEST),
                        Optional.empty(),
                        Trial.Check.NO_BURST)
                .allowing(burst.gain() * NOISE_PEAK);
    }

    /**
     * So that the samples can be compared, a control whose top starts an oscillation stays at rest, and a saturating
     * stage's cutoff stays where its accuracy is promised.
     */
    private Function<Control, IntToDoubleFunction> calmed(Function<Control, IntToDoubleFunction> paths) {
        if (JointPaths.suit(design)) {
            return within(paths, this::isComparable);
        }
        return control -> {
            Setting top = base.with(control, control.max());
            IntToDoubleFunction path = paths.apply(control);
            if (isComparable(top) || !isComparable(base)) {
                return path;
            }
            float highest = (float) (DiagramDesign.SOLVED_UP_TO * base.rate());
            return design.oscillates(top) ? held(control) : n -> Math.min(highest, path.applyAsDouble(n));
        };
    }

    /** Joined controls' paths are narrowed together until every setting on the way passes a test. */
    private Function<Control, IntToDoubleFunction> within(
            Function<Control, IntToDoubleFunction> paths, Predicate<Setting> test) {
        return JointPaths.suit(design) ? new JointPaths(controls, base, paths).narrowed(length, test) : paths;
    }

    private boolean isComparable(Setting setting) {
        return isComparable(design, setting);
    }

    static boolean isComparable(Design design, Setting setting) {
        return !design.oscillates(setting) && !design.outrunsASolver(setting);
    }

    /** Noise through a filter that does not move; or, where it oscillates, an impulse to set it off. */
    private Trial steady(String name, Setting setting, Function<Control, IntToDoubleFunction> paths) {
        if (design.outrunsASolver(setting)) {
            return trial(name, SHORTEST, Trials::noise, paths, Optional.empty(), Trial.Check.BOUNDED)
                    .allowing(oscillation(setting));
        }
        if (design.oscillates(setting)) {
            Trial.Check check = design.spec().modulators().isEmpty() ? Trial.Check.TONE : Trial.Check.BOUNDED;
            Trial struck = trial(name + ", oscillating", 2 * SHORTEST, Trials::impulse, paths, Optional.empty(), check);
            boolean unstarted = check == Trial.Check.TONE && struck.lull() < UNSTARTED * oscillation(setting);
            return unstarted ? struck.bounded().allowing(oscillation(setting)) : struck;
        }
        return trial(
                name,
                setting.equals(base) ? length : TrialLength.toBeHeard(design, setting),
                Trials::noise,
                paths,
                Optional.of(setting),
                Trial.Check.EVERY_SAMPLE);
    }

    /** A value past the end of the range tries the clamp as well as the end. */
    private Optional<Trial> beyond(Control moved, double value, String end) {
        return Optional.of(base.with(moved, moved.clamp(value)))
                .filter(setting -> !isStalled(design, setting))
                .map(setting -> steady(
                        moved.name() + " at its " + end,
                        setting,
                        control -> control.equals(moved) ? held(value) : held(control)));
    }

    private IntToDoubleFunction held(Control control) {
        return held(base.of(control));
    }

    private static double impulse(int n) {
        return n == 0 ? 1 : 0;
    }

    /** Each audio-rate control swings over the range in which accuracy is promised, at a speed of its own. */
    private IntToDoubleFunction sweep(Control control) {
        if (!control.audioRate()) {
            return held(base.of(control));
        }
        double speed = 2 * Math.PI / (701 + 312 * controls.indexOf(control));
        double least = Settings.promised(design.spec(), base.with(control, control.min()))
                .of(control);
        double most = Settings.promised(design.spec(), base.with(control, control.max()))
                .of(control);
        return n -> {
            double position = 0.5 + 0.5 * Math.sin(speed * n);
            return (float) (least > 0 ? least * Math.pow(most / least, position) : least + position * (most - least));
        };
    }

    /** In the first quarter the controls jump between their ends, in changing combinations. Then they rest. */
    private IntToDoubleFunction jumps(Control control) {
        int period = length / 64 * (1 + controls.indexOf(control) % 3);
        return n -> {
            if (n < period || n >= length / 4) {
                return (float) base.of(control);
            }
            return (float) (n / period % 2 == 0 ? control.min() : control.max());
        };
    }

    /** A small step early on, for the structures that are right only at rest. */
    private IntToDoubleFunction step(Control control) {
        double goal = base.of(control);
        double start = control.clamp(goal + 0.02 * Math.max(Math.abs(goal), 0.01) * (goal == control.max() ? -1 : 1));
        return n -> (float) (n < 8 * TestSignals.BLOCK ? start : goal);
    }

    private static IntToDoubleFunction held(double value) {
        return n -> (float) value;
    }

    private static double noise(int n) {
        return (float) NOISE[n % LONGEST];
    }

    private Trial unsteady(
            String name, IntToDoubleFunction input, Function<Control, IntToDoubleFunction> paths, Trial.Check check) {
        return trial(name, length, input, paths, Optional.empty(), isComparable(base) ? check : Trial.Check.BOUNDED)
                .allowing(oscillation(base));
    }

    /** A host's roundings may start an oscillation long before the input starts it in the reference. */
    private double oscillation(Setting setting) {
        return oscillations.computeIfAbsent(
                setting, key -> design.oscillates(key) ? DiagramTrials.oscillationPeak(design, key) : 0);
    }

    private Trial trial(
            String name,
            int samples,
            IntToDoubleFunction input,
            Function<Control, IntToDoubleFunction> paths,
            Optional<Setting> steady,
            Trial.Check check) {
        List<IntToDoubleFunction> inputs =
                Lists.generate(design.spec().inputCount(), channel -> staggered(input, channel));
        List<IntToDoubleFunction> played = Lists.map(
                controls,
                control -> DelayTrials.inFloats(design, control, clampedAtEnds(control, paths.apply(control))));
        TestSignals take = new TestSignals(base.rate(), samples, inputs, played);
        return neverRests
                ? Trial.of(design, name, take, Optional.empty(), Trial.Check.BOUNDED)
                : Trial.of(design, name, take, steady, check);
    }

    /**
     * The nearest float to an end may lie inside the range, where a 32-bit host takes it for the end and the reference does
     * not. A root would magnify that, so the next one out is given.
     */
    private static IntToDoubleFunction clampedAtEnds(Control control, IntToDoubleFunction path) {
        float least = (float) control.min();
        float most = (float) control.max();
        return n -> {
            double given = path.applyAsDouble(n);
            if (given == least && given > control.min()) {
                return Math.nextDown(least);
            }
            return given == most && given < control.max() ? Math.nextUp(most) : given;
        };
    }

    /**
     * Each channel gets the signal a little later, so that channels which are swapped or share a state show. A quarter of
     * its first sample comes at once, so that it starts with no zero and its spectrum stays level.
     */
    private static IntToDoubleFunction staggered(IntToDoubleFunction input, int channel) {
        int lag = 7 * channel;
        return n -> n >= lag ? input.applyAsDouble(n - lag) : n == 0 ? input.applyAsDouble(0) / 4 : 0;
    }

    /** The setting with the followers where the noise holds them. */
    static Setting underNoise(Spec spec, Setting setting) {
        return spec.followers().stream()
                .reduce(setting, (each, follower) -> each.with(follower.control(), NOISE_LEVEL), (a, b) -> b);
    }
}

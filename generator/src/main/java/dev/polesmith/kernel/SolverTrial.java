package dev.polesmith.kernel;

import dev.polesmith.design.DiagramDesign;
import dev.polesmith.diagram.FeedbackLoops;
import dev.polesmith.diagram.Growth;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.diagram.LoudSignals;
import dev.polesmith.diagram.Topology;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds how many rounds a diagram's solvers need, by running its kernel on loud signals at its hardest settings. */
public final class SolverTrial {
    /** The peak up to which a user's diagram keeps its accuracy. */
    public static final double LOUDEST = 4;

    private static final int MOST_ROUNDS = 14;

    /** What the ladders that ship need, for inputs up to 30. */
    private static final int SHIPPED_ROUNDS = 5;

    /** A trial is a row of sounds, each so many samples long. */
    private static final int SOUND = 200;

    private static final int KINDS_OF_SOUND = 6;

    /** A loop that takes more rounds than this may go round in circles at some rare input, and so hears many more sounds. */
    private static final int EASY = 3;

    private static final int SOUNDS_IF_HARD = 90;

    private static final int LISTENED = 6000;
    private static final int HARDEST = 5;
    private static final double BLOWN_UP = 1e12;

    /** Each target builds a circuit of its own. */
    private static final Map<DiagramDesign, Integer> FOUND = Collections.synchronizedMap(new WeakHashMap<>());

    private static final Map<DiagramDesign, Map<Integer, Shaper.Range>> RANGES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private SolverTrial() {}

    /** The bounds of the weight in each loop that has a lone shaper. */
    static Map<Integer, Shaper.Range> ranges(DiagramDesign design) {
        return RANGES.computeIfAbsent(design, SolverTrial::findRanges);
    }

    private static Map<Integer, Shaper.Range> findRanges(DiagramDesign design) {
        Topology topology = design.topology();
        Map<Integer, Shaper.Range> ranges = new HashMap<>();
        for (List<Integer> loop : topology.solved()) {
            List<Integer> shapers = topology.shapers(loop);
            if (shapers.size() == 1 && Shaper.isSolvable(topology.diagram().kind(shapers.get(0)))) {
                ToDoubleFunction<Setting> weight = setting -> {
                    double own =
                            new Linearised(topology, setting, design.filter().oversampling(), index -> 1)
                                            .instant(loop)
                                            .pivots()
                                            .get(loop.size() - 1)
                                    - 1;
                    return topology.diagram().kind(shapers.get(0)).isInverse() ? 1 / own : own;
                };
                ranges.put(
                        shapers.get(0),
                        new Shaper.Range(
                                Math.min(0, design.search().least(weight, -1).value()),
                                -design.search()
                                        .least(setting -> -weight.applyAsDouble(setting), Double.NEGATIVE_INFINITY)
                                        .value()));
            }
        }
        return ranges;
    }

    /** Newton's rounds, for a diagram that has passed {@link #check}. */
    static int rounds(DiagramDesign design) {
        if (design.filter().diagram().shipped() || tried(design).isEmpty()) {
            return SHIPPED_ROUNDS;
        }
        return FOUND.computeIfAbsent(
                design,
                key -> 1
                        + hardest(design).stream()
                                .mapToInt(setting -> rounds(design, setting))
                                .max()
                                .orElseThrow());
    }

    /** The loops that only a trial can vouch for: those that Newton's method solves, and those that hold a product or a sinh. */
    private static List<List<Integer>> tried(DiagramDesign design) {
        Topology topology = design.topology();
        Diagram diagram = topology.diagram();
        return Stream.concat(
                        topology.solved().stream()
                                .filter(loop -> topology.shapers(loop).size() > 1
                                        || topology.shapers(loop).stream()
                                                .anyMatch(index -> !Shaper.isSolvable(diagram.kind(index)))),
                        topology.groups().stream()
                                .filter(FeedbackLoops.Group::isLoop)
                                .map(FeedbackLoops.Group::blocks)
                                .filter(loop -> loop.stream()
                                        .map(diagram::kind)
                                        .anyMatch(kind -> kind == Block.Kind.PRODUCT || kind == Block.Kind.SINH)))
                .toList();
    }

    /** Refuses a user's diagram whose loops do not converge, or blow up. */
    public static void check(DiagramDesign design, Messages messages) {
        if (driftsAway(design, messages)) {
            return;
        }
        if (rounds(design) <= MOST_ROUNDS + 1) {
            return;
        }
        Setting setting = hardest(design).stream()
                .max(Comparator.comparingInt(each -> rounds(design, each)))
                .orElseThrow();
        List<Integer> loop =
                tried(design).stream().flatMap(List::stream).distinct().toList();
        boolean grows = rounds(design, setting) > MOST_ROUNDS + 1;
        messages.error(
                design.topology().diagram().block(loop.get(0)).place(),
                "the loop through " + design.topology().names(loop)
                        + (grows ? " grows without end" : " is not solved in " + MOST_ROUNDS + " rounds") + " at "
                        + setting.describe() + ", for inputs up to " + Numbers.brief(LOUDEST),
                grows
                        ? "lower its feedback, or put a `tanh` in it"
                        : "lower its feedback or the highest cutoff, add `oversample`, or break the loop with `previous(...)`");
    }

    /** Where only saturators hold integrators back, no pole tells whether a loop that starts by itself ever levels off. */
    private static boolean driftsAway(DiagramDesign design, Messages messages) {
        for (List<Integer> loop : Lists.filter(
                design.topology().nonlinearLoops(),
                blocks -> blocks.stream()
                        .anyMatch(
                                index -> design.topology().diagram().kind(index).hasState()))) {
            Optional<Setting> found = Lists.find(
                    hardest(design),
                    setting -> LoudSignals.of(
                                            design.topology(),
                                            setting,
                                            design.filter().oversampling())
                                    .stream()
                                    .anyMatch(loud -> Growth.of(loud, loop) > -1e-6)
                            && (design.oscillates(setting)
                                    || design.filter().diagram().has(Block.Kind.ONE))
                            && keepsRising(simulation(design, setting)));
            if (found.isPresent()) {
                messages.error(
                        design.topology().diagram().block(loop.get(0)).place(),
                        "the loop through " + design.topology().names(loop) + " grows without end at "
                                + found.get().describe() + ", even in silence",
                        "check the signs, or give it some negative feedback that passes through no shaper");
                return true;
            }
        }
        return false;
    }

    /** Whether, long after a click, its signals are far past any knee and still swelling. */
    private static boolean keepsRising(Simulation simulation) {
        double[] signals = new double[simulation.outputCount()];
        double[] peaks = new double[2];
        for (int n = 0; n < 2 * LISTENED; n++) {
            simulation.run(n == 0 ? 1 : 0, signals);
            for (double signal : signals) {
                peaks[n / LISTENED] = Math.max(peaks[n / LISTENED], Math.abs(signal));
            }
        }
        return !(peaks[1] < Math.max(2 * LOUDEST, 1.3 * peaks[0]));
    }

    /** The defaults, and the settings with the most and the least feedback within a sample. */
    private static List<Setting> hardest(DiagramDesign design) {
        Map<Setting, Double> strength = new LinkedHashMap<>();
        Set<Object> seen = new HashSet<>();
        for (Setting setting : design.search().settings()) {
            Linearised lines =
                    new Linearised(design.topology(), setting, design.filter().oversampling(), index -> 1);
            if (!seen.add(List.of(lines.key(), setting.rate()))) {
                continue;
            }
            strength.put(
                    setting,
                    design.topology().diagram().all().stream()
                            .flatMap(index -> lines.gains(index).values().stream()
                                    .map(gain -> gain
                                            * (design.topology()
                                                                    .diagram()
                                                                    .kind(index)
                                                                    .role()
                                                            == Block.Role.FILTER
                                                    ? promised(design, lines.tuning(index))
                                                    : 1)))
                            .mapToDouble(gain -> StrictMath.log1p(Math.abs(gain)))
                            .sum());
        }
        List<Setting> ranked = strength.keySet().stream()
                .sorted(Comparator.comparingDouble(setting -> -strength.getOrDefault(setting, 0.0)))
                .toList();
        return Stream.of(
                        Stream.of(design.search().settings().get(0)),
                        ranked.stream().limit(HARDEST),
                        Stream.of(ranked.get(ranked.size() / 4), ranked.get(ranked.size() / 2)))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static double promised(DiagramDesign design, double g) {
        return design.filter().oversampling() > 1 ? g : Math.min(g, Warp.g(DiagramDesign.SOLVED_UP_TO, 1));
    }

    /** The diagram alone, at one setting and from silence. */
    private static Simulation simulation(DiagramDesign design, Setting setting) {
        Diagram diagram = design.topology().diagram();
        Map<Term, Expr> weights = new HashMap<>();
        diagram.terms().forEach(term -> weights.put(term, Expr.of(term.at(setting))));
        Map<Integer, Expr> tunings = new HashMap<>();
        for (int index : diagram.all()) {
            double tuning = diagram.block(index).tuning().at(setting);
            tunings.put(
                    index,
                    Expr.of(
                            diagram.kind(index) == Block.Kind.DELAY
                                    ? tuning
                                    : promised(
                                            design,
                                            Warp.g(
                                                    tuning,
                                                    setting.rate(),
                                                    design.filter().oversampling()))));
        }
        Scope scope = new Scope("", constant -> {}, Simulation.DIALECT);
        List<Var> inputs = Lists.map(diagram.inputs(), index -> new Var("in", "", Rate.LOOP));
        DiagramKernel kernel = new DiagramKernel(
                design.topology(),
                new DiagramKernel.Coefficients(weights, tunings, Map.of(), Expr.of(setting.rate())),
                ranges(design),
                MOST_ROUNDS);
        List<Expr> results = kernel.write(scope, List.copyOf(inputs), index -> Expr.ZERO);
        Simulation simulation = new Simulation(
                inputs, scope.kernel(Lists.map(results, value -> new Equation(scope.signal("out"), value))));
        simulation.clear();
        return simulation;
    }

    /** One more than the most if some sample does not converge, and two more if the signals blow up. */
    private static int rounds(DiagramDesign design, Setting setting) {
        Simulation simulation = simulation(design, setting);
        Random random = new Random(1);
        double[] signals = new double[simulation.outputCount()];
        for (int sound = 0;
                sound < (simulation.mostRounds() > EASY ? SOUNDS_IF_HARD : KINDS_OF_SOUND)
                        && simulation.mostRounds() <= MOST_ROUNDS;
                sound++) {
            double level = LOUDEST * (sound < 2 * KINDS_OF_SOUND ? 1 : StrictMath.pow(30, -random.nextDouble()));
            double speed = 0.02 * StrictMath.pow(10, sound < KINDS_OF_SOUND ? 0 : random.nextDouble());
            int kind = sound % KINDS_OF_SOUND;
            for (int n = 0; n < SOUND; n++) {
                int time = n;
                simulation.run(() -> level * sample(kind, time, speed, 2 * random.nextDouble() - 1), signals);
                for (double signal : signals) {
                    if (!(Math.abs(signal) < BLOWN_UP)) {
                        return MOST_ROUNDS + 2;
                    }
                }
            }
        }
        return Math.min(simulation.mostRounds(), MOST_ROUNDS + 1);
    }

    /** Noise, leaps between the peaks, softer noise, noise that fades away, and a sine. */
    private static double sample(int kind, int n, double speed, double noise) {
        return switch (kind) {
            case 0, 1 -> noise;
            case 2 -> Math.signum(StrictMath.sin(n * n * speed / 8));
            case 3 -> noise / 4;
            case 4 -> noise * StrictMath.exp(-8.0 * n / SOUND);
            default -> StrictMath.sin(2 * speed * n);
        };
    }
}

package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Extreme;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides how a delay is built, and refuses a loop that cannot run, can grow, or cannot be tuned. */
final class DelayDesigner {
    /** Each tap in a loop is a term of its own in the code. */
    private static final int MAX_TAPS = 64;

    private static final double LOWEST_RATE = 8000;

    /** The search for the highest gain tries each control at so many steps, and goes round so often. */
    private static final int STEPS = 8;

    private static final int ROUNDS = 2;

    private final Spec spec;
    private final Stage stage;
    private final Filter.Delay filter;
    private final List<StageDesign> loop;
    private final List<StageDesign> inside;
    private final Messages messages;

    private record Found(Setting setting, LoopGain peak) {
        Found or(Found other) {
            return other.peak.gain() > peak.gain() * (1 + 1e-12) ? other : this;
        }
    }

    DelayDesigner(Spec spec, Stage stage, List<StageDesign> loop, Messages messages) {
        this.spec = spec;
        this.stage = stage;
        this.filter = (Filter.Delay) stage.filter();
        this.loop = loop;
        this.inside = Lists.map(new Design(spec, loop, List.of()).stages(), Design.Listed::design);
        this.messages = messages;
    }

    Optional<StageDesign> design() {
        if (loop.size() < filter.loop().size()
                || !Lists.filter(inside, this::isRefused).isEmpty()) {
            return Optional.empty();
        }
        List<Control> movers = movers();
        Found highest = highestGain(movers);
        if (highest.peak().grows() && inside.stream().noneMatch(DelayDesigner::saturates)) {
            return refuseGrowth(highest);
        }
        List<Setting> settings = settings(movers, spec.nominal().rate());
        Optional<Setting> runaway = Lists.find(settings, this::growsWhenLoud);
        if (runaway.isPresent()) {
            return messages.refuse(
                    stage.place(),
                    "this delay can grow for ever: the diagram in its `loop` does not hold loud sound back"
                            + new Extreme(0, runaway.get(), false).where(),
                    "lower `feedback`, or let all of the diagram's output pass through a `tanh`");
        }
        double[] lengths = settings.stream()
                .mapToDouble(setting -> DelayDesign.asked(filter, StageDesign.parts(loop, setting), setting))
                .toArray();
        for (int i = 0; i < lengths.length && filter.isTuned(); i++) {
            if (!(lengths[i] >= Filter.Delay.SHORTEST)) {
                return messages.refuse(
                        stage.place(),
                        "this delay cannot be tuned, since its loop alone takes about a period or more (at "
                                + settings.get(i).describe() + ")",
                        "lower `frequency`, raise the cutoffs in `loop`, or give `time`");
            }
        }
        boolean moves = !filter.length().term().movers().isEmpty()
                || DoubleStream.of(lengths).anyMatch(length -> Math.abs(length - lengths[0]) > DelayPart.WHOLE);
        boolean direct =
                inside.stream().anyMatch(each -> !each.stage().structure().isTrapezoidal());
        return Optional.of(new DelayDesign(
                stage,
                filter,
                loop,
                new DelayPart.Build(moves, filter.feedsBack(), highest.peak().grows(), direct, count()),
                shortest()));
    }

    /** A user's shapers and products may pass loud sound on, or make more of it. */
    private boolean growsWhenLoud(Setting setting) {
        return inside.stream()
                        .anyMatch(design -> design instanceof DiagramDesign drawn
                                && drawn.saturates()
                                && !drawn.filter().diagram().shipped())
                && IntStream.range(0, 2)
                        .anyMatch(sign -> LoopGain.of(
                                        filter.feedback().at(setting), loud(StageDesign.parts(loop, setting), sign))
                                .grows());
    }

    private static List<Part> loud(List<Part> chain, int sign) {
        return Lists.map(chain, part -> {
            if (part instanceof Branches branches) {
                return new Branches(Lists.map(branches.chains(), branch -> loud(branch, sign)));
            }
            if (!(part instanceof DiagramPart drawn) || drawn.diagram().isLinear()) {
                return part;
            }
            List<Part> signs = drawn.diagram().shipped() ? List.of(new Fir(List.of(0.0))) : drawn.loud();
            return signs.get(sign % signs.size());
        });
    }

    private static boolean saturates(StageDesign design) {
        return design instanceof DiagramDesign drawn && drawn.saturates();
    }

    private boolean isRefused(StageDesign design) {
        if (filter.isTuned()
                && design instanceof DiagramDesign drawn
                && drawn.saturates()
                && drawn.filter().diagram().has(Block.Kind.ONE)) {
            messages.error(
                    design.stage().place(),
                    "a diagram that adds a constant and has a shaper cannot be in a loop that is tuned by `frequency`",
                    "give the delay a `time`, or take the constant out");
            return true;
        }
        if (design instanceof DiagramDesign drawn && drawn.filter().oversampling() > 1) {
            messages.error(
                    design.stage().place(),
                    "a stage in a delay's `loop` cannot `oversample`: the loop runs once for each sample",
                    "remove `oversample`");
            return true;
        }
        if (design.parts(spec.nominal()).stream()
                .anyMatch(part -> part instanceof Fir fir && fir.taps().size() > MAX_TAPS)) {
            messages.error(
                    design.stage().place(),
                    "a convolution in a delay's `loop` can have at most " + MAX_TAPS + " taps",
                    "use fewer taps, or a recursive filter");
            return true;
        }
        return false;
    }

    private double shortest() {
        boolean isShort = filter.fewestSamples(spec.sampleRate().orElse(LOWEST_RATE)) < Filter.Delay.SHORTEST;
        if (isShort && !filter.feedsBack()) {
            return 0;
        }
        return filter.unit() == Unit.NUMBER && filter.length().equals(new Value.Fixed(1)) ? 1 : Filter.Delay.SHORTEST;
    }

    /** A pitch's count also follows the loop, which a signal may move. */
    private DelayCount count() {
        DelayCount count = DelayCount.of(filter.length(), spec);
        boolean glides = filter.isTuned()
                && spec.movers().stream()
                        .anyMatch(control ->
                                (control.audioRate() || control.smoothSeconds() > 0) && movesTheLoop(control));
        return glides ? count.gliding() : count;
    }

    /** The controls and LFOs that reach the delay or its loop. */
    private List<Control> movers() {
        return spec.movers().stream()
                .filter(control -> filter.feedback().term().movers().contains(control)
                        || filter.length().term().movers().contains(control)
                        || movesTheLoop(control))
                .toList();
    }

    private boolean movesTheLoop(Control control) {
        Setting middle = spec.nominal();
        for (Control each : spec.movers()) {
            middle = middle.with(each, between(each, 0.382));
        }
        return movesTheLoop(control, spec.nominal()) || movesTheLoop(control, middle);
    }

    private boolean movesTheLoop(Control control, Setting start) {
        return DoubleStream.of(0, 0.618, 1)
                        .mapToObj(share -> StageDesign.parts(loop, start.with(control, between(control, share))))
                        .distinct()
                        .count()
                > 1;
    }

    private static double between(Control control, double share) {
        if (share == 1) {
            return control.max();
        }
        return control.isLogarithmic()
                ? control.min() * StrictMath.pow(control.max() / control.min(), share)
                : control.min() + share * (control.max() - control.min());
    }

    /** The ends and the corners of these controls, and where each expression of them is least and most. */
    private List<Setting> settings(List<Control> movers, double rate) {
        Stream<Setting> extremes = spec.expressions().stream()
                .filter(expression -> movers.containsAll(expression.term().movers()))
                .flatMap(expression -> Stream.of(expression.lowest(), expression.highest()))
                .map(extreme -> extreme.over(Setting.defaults(rate)));
        return Stream.of(Settings.ends(spec, rate).stream(), Settings.corners(spec, rate).stream(), extremes)
                .flatMap(Function.identity())
                .map(setting -> {
                    Map<Control, Double> values = new LinkedHashMap<>(setting.values());
                    values.keySet().retainAll(movers);
                    return new Setting(rate, values);
                })
                .distinct()
                .toList();
    }

    private Found highestGain(List<Control> movers) {
        Found best = at(spec.nominal());
        List<Double> all = Settings.rates(spec);
        for (double rate : filter.feedsBack()
                ? new LinkedHashSet<>(List.of(spec.nominal().rate(), all.get(0), all.get(all.size() - 1)))
                : Set.<Double>of()) {
            best = settings(movers, rate).stream().map(this::at).reduce(best, Found::or);
        }
        for (int round = 0; round < ROUNDS && !best.peak().grows(); round++) {
            for (Control control : movers) {
                for (int step = 0; step <= STEPS; step++) {
                    best = best.or(at(best.setting().with(control, between(control, (double) step / STEPS))));
                }
            }
        }
        return best;
    }

    private Found at(Setting setting) {
        return new Found(setting, LoopGain.of(filter.feedback().at(setting), StageDesign.parts(loop, setting)));
    }

    private Optional<StageDesign> refuseGrowth(Found found) {
        Setting setting = found.setting();
        double gain = found.peak().gain();
        String pitch = loop.isEmpty()
                ? ""
                : " near " + Numbers.rounded(Warp.frequency(found.peak().w(), setting.rate()), 4) + " Hz";
        String where = setting.equals(spec.nominal()) ? "" : " (at " + setting.describe() + ")";
        double most = Math.abs(filter.feedback().at(setting)) / gain;
        return messages.refuse(
                stage.place(),
                "this delay can grow for ever: the gain around its loop reaches "
                        + Numbers.rounded(Math.min(gain, 1e9), 4) + pitch + where,
                "keep the size of `feedback` below " + Numbers.rounded(most, 4)
                        + ", or put a stage with `saturation` into `loop`");
    }
}

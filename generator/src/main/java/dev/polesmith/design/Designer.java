package dev.polesmith.design;

import dev.polesmith.diagram.DiagramCheck;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Extreme;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.SpecReader;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Designs a spec's stages, and refuses those that no arithmetic could run. */
public final class Designer {
    private static final double MAX_Q = 1e6;
    private static final int MAX_SECTIONS = 256;
    private static final int MAX_TAPS = 16_384;
    private static final int MAX_DELAYED_SECONDS = 60;
    private static final int MAX_OWN_MODULATORS = 100;
    private static final int MAX_DRAWN_SIGNALS = 1024;

    private final Spec spec;
    private final Messages messages;
    private final List<Setting> ends;
    private int sections;
    private int taps;
    private int drawnSignals;
    private double delayed;
    private boolean cutShort;

    private Designer(Spec spec, Messages messages) {
        this.spec = spec;
        this.messages = messages;
        this.ends = Settings.ends(spec, spec.nominal().rate());
    }

    /** Reads and designs. After errors the design holds only the stages that were right. */
    public static Optional<Design> design(SourceText source, Messages messages) {
        return SpecReader.read(source, messages).map(spec -> design(spec, messages));
    }

    public static Design design(Spec spec, Messages messages) {
        return new Designer(spec, messages).design();
    }

    /** For a use that only shows the name, and so can do without one. */
    public static Optional<Design> designFromAnyFile(SourceText source, Messages messages) {
        return SpecReader.readFromAnyFile(source, messages).map(spec -> design(spec, messages));
    }

    /** For a use that shows no name, which the name of the spec's file should then not hinder. */
    public static Optional<Design> designUnnamed(SourceText source, Messages messages) {
        return SpecReader.read(source, "Unnamed", messages).map(spec -> design(spec, messages));
    }

    private Design design() {
        Design design =
                new Design(spec, chain(spec.chain()), Lists.map(spec.outputs(), route -> chain(route.stages())));
        boolean unrolled = design.isUnrolled() && !cutShort;
        if (unrolled) {
            countChannels(design);
        }
        checkSize(sections, MAX_SECTIONS, unrolled ? "sections in all its channels" : "sections");
        checkSize(drawnSignals, MAX_DRAWN_SIGNALS, "signals in its diagrams");
        checkSize(taps, MAX_TAPS, unrolled ? "taps in all its channels" : "taps");
        delayed += design.drawings().stream()
                .mapToDouble(DiagramDesign::delayedSeconds)
                .sum();
        checkSize((int) Math.ceil(delayed - 1e-6), MAX_DELAYED_SECONDS, "seconds of delay");
        design.untrueWhileMoving()
                .forEach(stage -> messages.warning(
                        stage.stage().place(),
                        "`structure: " + stage.stage().structure().word()
                                + "` is right once its controls rest, but may ring or burst while they move",
                        "use `structure: auto` or `svf` for sweeps and jumps"));
        return design;
    }

    /** Where the channels differ, the code holds each of them. */
    private void countChannels(Design design) {
        sections = 0;
        taps = 0;
        for (int channel = 0; channel < spec.channels(); channel++) {
            design.inChannel(channel).leaves(spec.nominal()).forEach(this::count);
        }
        int own = (int) spec.lfos().stream().filter(Lfo::isSpread).count()
                + spec.followers().size();
        checkSize(own * spec.channels(), MAX_OWN_MODULATORS, "followers and spread LFOs in all its channels");
    }

    private void checkSize(int size, int limit, String things) {
        if (size > limit) {
            messages.error(
                    spec.place(),
                    "the filter has " + (cutShort ? "at least " : "") + size + " " + things + ", and the limit is "
                            + limit,
                    "split the spec");
        }
    }

    /** Far past a limit the rest is left undesigned, so that the refusal comes quickly. */
    private List<StageDesign> chain(List<Stage> stages) {
        List<StageDesign> designs = new ArrayList<>();
        for (Stage stage : stages) {
            if (sections > 2 * MAX_SECTIONS || taps > 2 * MAX_TAPS || drawnSignals > MAX_DRAWN_SIGNALS) {
                cutShort = true;
                break;
            }
            checked(stage).ifPresent(design -> {
                designs.add(design);
                count(design);
            });
        }
        return cutShort ? List.copyOf(designs) : GainSpread.over(designs);
    }

    /** The stages inside another have been counted as chains. */
    private void count(StageDesign design) {
        if (design instanceof DelayDesign delay) {
            sections++;
            delayed += seconds(delay);
        } else if (!holdsChains(design)) {
            design.parts(spec.nominal()).stream().flatMap(Part::leaves).forEach(this::count);
        }
    }

    private void count(Part part) {
        sections++;
        taps += part instanceof Fir fir ? fir.taps().size() : 0;
    }

    private static boolean holdsChains(StageDesign design) {
        return design instanceof ParallelDesign || design instanceof PerChannelDesign || design instanceof DelayDesign;
    }

    private double seconds(DelayDesign delay) {
        return delay.filter().mostSamples(spec.nominal().rate())
                / spec.nominal().rate();
    }

    private Optional<StageDesign> checked(Stage stage) {
        try {
            return stage(stage)
                    .filter(design ->
                            holdsChains(design) || (isUsable(design) ? hasItsStructure(design) : refuseQ(design)));
        } catch (RootFinder.Unsolved unsolved) {
            return messages.refuse(
                    stage.place(),
                    "the roots of these coefficients are too close together or too extreme to be found",
                    "give the filter as sections, or as poles and zeros");
        }
    }

    private Optional<StageDesign> stage(Stage stage) {
        Filter filter = stage.filter();
        double rate = spec.nominal().rate();
        if (filter instanceof Filter.Masked mask) {
            return MaskSolver.meet(mask, rate, stage.place(), messages)
                    .flatMap(met -> classical(stage, met, "ease the mask"));
        }
        if (filter instanceof Filter.Classical classical) {
            return classical(stage, classical, "lower `order`");
        }
        if (filter instanceof Filter.TrueCurve curve) {
            return new CurveDesigner(spec, stage, messages).design(curve);
        }
        if (filter instanceof Filter.Analog analog) {
            return new GivenDesigner(stage, messages).analog(analog, spec);
        }
        if (filter instanceof Filter.Given given) {
            return new GivenDesigner(stage, messages).digital(given);
        }
        if (filter instanceof Filter.Drawn drawn) {
            drawnSignals += drawn.diagram().shipped() || drawn.output() > 0
                    ? 0
                    : drawn.diagram().blocks().size();
            DiagramDesign design = new DiagramDesign(stage, drawn, spec);
            boolean works = drawn.diagram().shipped()
                    || drawn.output() > 0
                    || DiagramCheck.passes(design.topology(), drawn.oversampling(), design.search(), messages);
            return works ? Optional.of(design) : Optional.empty();
        }
        if (filter instanceof Filter.Delay delay) {
            List<StageDesign> loop = chain(delay.loop());
            return loop.stream().anyMatch(StageDesign::differsByChannel)
                    ? messages.refuse(
                            stage.place(),
                            "the `loop` of this delay holds a `per-channel`",
                            "put a delay into each chain of `per-channel`")
                    : new DelayDesigner(spec, stage, loop, messages).design();
        }
        if (filter instanceof Filter.Parallel parallel) {
            return Optional.of(new ParallelDesign(stage, Lists.map(parallel.branches(), this::chain)));
        }
        if (filter instanceof Filter.PerChannel split) {
            return Optional.of(new PerChannelDesign(stage, Lists.map(split.chains(), this::chain)));
        }
        return Optional.of(new SimpleDesign(stage, (Filter.Simple) filter));
    }

    private Optional<StageDesign> classical(Stage stage, Filter.Classical filter, String cure) {
        ClassicalDesign design = ClassicalDesign.of(stage, filter);
        if (isUsable(design)) {
            return filter.method() == Discretisation.BILINEAR
                    ? Optional.of(design)
                    : SampledResponse.design(
                            stage, design.describe(), design.unwarped(spec.nominal()), filter.method(), messages);
        }
        int step = filter.family().type().orderStep();
        int order = filter.order() - step;
        while (order > 0 && !isUsable(ClassicalDesign.of(stage, filter.withOrder(order)))) {
            order -= step;
        }
        return messages.refuse(
                stage.place(),
                "order " + filter.order() + " needs a section with a Q above a million, too sharp to compute",
                order > 0
                        ? cure + ": the highest usable order is " + order
                        : "widen the band or allow less ripple: no order is usable");
    }

    private boolean isUsable(StageDesign design) {
        return ends.stream().allMatch(setting -> isUsable(design, setting));
    }

    private static boolean isUsable(StageDesign design, Setting setting) {
        return design.sections(setting).stream()
                .allMatch(section -> section.g() > 0
                        && section.q() > 0
                        && section.q() <= MAX_Q
                        && Double.isFinite(section.response(section.g()).norm()));
    }

    private boolean refuseQ(StageDesign design) {
        Setting fault = ends.stream()
                .filter(setting -> !isUsable(design, setting))
                .findFirst()
                .orElseThrow();
        messages.error(
                design.stage().place(),
                "this stage needs a section with a Q above a million" + new Extreme(MAX_Q, fault, false).where()
                        + ", too sharp to compute",
                "widen it, or move its poles further from instability");
        return false;
    }

    private boolean hasItsStructure(StageDesign design) {
        Stage stage = design.stage();
        if (stage.structure() == Structure.ALLPASS
                && !ends.stream()
                        .flatMap(setting -> design.sections(setting).stream())
                        .allMatch(Section::isAllpassBased)) {
            messages.error(
                    stage.place(),
                    "this stage has no `structure: allpass`: that takes one-pole sections, or two-pole ones with equal gain at both ends",
                    "use it on a peak, a shelf of order 1, a one-pole, or an svf band-pass, notch or all-pass");
            return false;
        }
        Filter shape = stage.filter() instanceof Filter.Matched matched ? matched.analog() : stage.filter();
        if (stage.structure() == Structure.RAW
                && shape instanceof Filter.StateVariable svf
                && svf.mix().stream().anyMatch(weight -> !(weight instanceof Value.Fixed))) {
            messages.error(
                    stage.place(),
                    "`structure: raw` needs a fixed `mix`, whose zeros are known",
                    "use `structure: auto`");
            return false;
        }
        return true;
    }
}

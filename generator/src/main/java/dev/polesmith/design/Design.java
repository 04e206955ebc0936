package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A spec with its stages designed. {@code routes} has the stages of each named output, in the spec's order. */
public record Design(Spec spec, List<StageDesign> chain, List<List<StageDesign>> routes) {
    /** A stage with its letter, and where it stands if not in the chain. Sections have numbers. */
    public record Listed(StageDesign design, String letter, String position) {}

    /** Whether the channels have stages of their own. */
    public boolean differsByChannel() {
        return outermost().anyMatch(StageDesign::differsByChannel);
    }

    /** Whether generated code must spell out each channel, and cannot run copies of one. */
    public boolean isUnrolled() {
        return differsByChannel() || spec.lfos().stream().anyMatch(Lfo::isSpread);
    }

    /** The stages that one channel passes through, counted from 0. */
    public Design inChannel(int channel) {
        return new Design(
                spec,
                StageDesign.inChannel(chain, channel),
                routes.stream()
                        .map(route -> StageDesign.inChannel(route, channel))
                        .toList());
    }

    /** The design of each channel, or just this one if they all have the same stages. */
    public List<Design> lanes() {
        return differsByChannel()
                ? IntStream.range(0, spec.channels()).mapToObj(this::inChannel).toList()
                : List.of(this);
    }

    /** What has a response of its own: each output, and within that each channel if they have stages of their own. */
    public List<Port> ports() {
        List<OptionalInt> channels = differsByChannel()
                ? IntStream.range(0, spec.channels()).mapToObj(OptionalInt::of).toList()
                : List.of(OptionalInt.empty());
        return IntStream.range(0, spec.outputCount())
                .boxed()
                .flatMap(output -> channels.stream()
                        .map(channel -> new Port(
                                output,
                                routes.isEmpty()
                                        ? ""
                                        : spec.outputs().get(output).name(),
                                channel)))
                .toList();
    }

    /** For each of the {@link #ports}, the parts from the input to it. */
    public List<List<Part>> paths(Setting setting) {
        if (differsByChannel()) {
            List<List<List<Part>>> lanes =
                    lanes().stream().map(lane -> lane.paths(setting)).toList();
            return ports().stream()
                    .map(port -> lanes.get(port.channel().orElseThrow()).get(port.output()))
                    .toList();
        }
        List<Part> shared = StageDesign.parts(chain, setting);
        return routes.isEmpty()
                ? List.of(shared)
                : Lists.map(routes, route -> Lists.concat(shared, StageDesign.parts(route, setting)));
    }

    /** Every section, gain and convolution once, in the order of the spec, lane after lane. */
    public List<Part> leaves(Setting setting) {
        return lanes().stream()
                .flatMap(Design::outermost)
                .flatMap(stage -> stage.parts(setting).stream())
                .flatMap(Part::leaves)
                .toList();
    }

    public List<Section> sections(Setting setting) {
        return outermost().flatMap(stage -> stage.sections(setting).stream()).toList();
    }

    private Stream<StageDesign> outermost() {
        return Stream.concat(chain.stream(), routes.stream().flatMap(List::stream));
    }

    /** Every stage in the order of the spec, those in branches too. */
    public List<Listed> stages() {
        List<Listed> listed = new ArrayList<>();
        list(chain, "", listed);
        for (int i = 0; i < routes.size(); i++) {
            list(routes.get(i), "to output " + spec.outputs().get(i).name(), listed);
        }
        return listed;
    }

    /** How many of the {@link #stages} a chain makes. */
    public static int count(List<StageDesign> chain) {
        List<Listed> listed = new ArrayList<>();
        list(chain, "", listed);
        return listed.size();
    }

    private static void list(List<StageDesign> stages, String position, List<Listed> listed) {
        for (StageDesign stage : stages) {
            String letter = letter(listed.size());
            listed.add(new Listed(stage, letter, position));
            if (stage instanceof ParallelDesign parallel) {
                for (int i = 0; i < parallel.branches().size(); i++) {
                    list(parallel.branches().get(i), "branch " + (i + 1) + " of " + letter, listed);
                }
            } else if (stage instanceof DelayDesign delay) {
                list(delay.loop(), "in the loop of " + letter, listed);
            }
            if (stage instanceof PerChannelDesign split) {
                for (int i = 0; i < split.chains().size(); i++) {
                    list(split.chains().get(i), "channel " + (i + 1) + " of " + letter, listed);
                }
            }
        }
    }

    private static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** One line for each stage, lettered if there are several. */
    public List<String> outline() {
        List<Listed> stages = stages();
        return Lists.map(stages, stage -> {
            Structure structure = stage.design().stage().structure();
            String head = "Stage " + stage.letter() + (stage.position().isEmpty() ? "" : " (" + stage.position() + ")")
                    + ": ";
            return (stages.size() == 1 && stage.position().isEmpty() ? "" : head)
                    + stage.design().describe()
                    + (structure == Structure.AUTO ? "" : ", structure " + structure.word());
        });
    }

    /** The stages that controls move although their structure does not stay true while it moves. */
    public List<StageDesign> untrueWhileMoving() {
        List<Setting> ends = Settings.ends(spec, spec.nominal().rate());
        return stages().stream()
                .map(Listed::design)
                .filter(stage -> !stage.stage().structure().isTrapezoidal()
                        && !(stage instanceof ParallelDesign
                                || stage instanceof DelayDesign
                                || stage instanceof PerChannelDesign))
                .filter(stage -> ends.stream().map(stage::sections).distinct().count() > 1)
                .toList();
    }

    /** Notes the stages that are tuned above the top of the spectrum at any of these settings, which share a rate. */
    public void noteStagesPastTheTop(List<Setting> settings, Messages messages) {
        for (Listed listed : stages()) {
            settings.stream()
                    .flatMap(setting -> lfoExtremes(setting).stream())
                    .flatMap(setting -> listed.design().pastTheTop(setting).stream())
                    .findFirst()
                    .ifPresent(outcome -> messages.note(
                            listed.design().stage().place(),
                            "this " + listed.design().stage().type().title()
                                    + " is tuned past the top of the spectrum at a sample rate of "
                                    + Unit.HERTZ.show(settings.get(0).rate()) + ", so there " + outcome,
                            "lower its frequency, or use a higher sample rate"));
        }
    }

    public String name() {
        return spec.name().identifier();
    }

    /** The stages that are diagrams, shipped or drawn by the user. */
    public Stream<DiagramDesign> diagrams() {
        return stages().stream()
                .flatMap(stage -> stage.design() instanceof DiagramDesign analog ? Stream.of(analog) : Stream.empty());
    }

    /** The lengths of all delays, those in diagrams too. */
    public Stream<Value> delayLengths() {
        return Stream.concat(
                delays().map(delay -> delay.filter().length()), diagrams().flatMap(DiagramDesign::delayTimes));
    }

    public Stream<DelayDesign> delays() {
        return stages().stream()
                .flatMap(stage -> stage.design() instanceof DelayDesign delay ? Stream.of(delay) : Stream.empty());
    }

    /** The user's own diagrams, each once however many outputs it has. */
    public List<DiagramDesign> drawings() {
        return diagrams()
                .filter(stage ->
                        !stage.filter().diagram().shipped() && stage.filter().output() == 0)
                .toList();
    }

    /** For how many samples the delays, and those in the user's diagrams, may keep a sound back. */
    public double heldBack(Setting setting) {
        return delays().mapToDouble(delay -> delay.part(setting).samples()).sum()
                + drawings().stream()
                        .flatMap(stage -> stage.core(setting, 1).delays().stream())
                        .mapToDouble(samples -> samples)
                        .sum();
    }

    /** The same in seconds, with the controls at their defaults. */
    public double latestEcho() {
        return heldBack(spec.nominal()) / spec.nominal().rate();
    }

    /** Whether a diagram adds a constant to its sound. */
    public boolean isBiased() {
        return diagrams().anyMatch(stage -> stage.filter().diagram().has(Block.Kind.ONE));
    }

    /** Whether twice the input gives something other than twice the output. */
    public boolean dependsOnLevel() {
        return saturates() || isBiased();
    }

    public boolean saturates() {
        return diagrams().anyMatch(DiagramDesign::saturates);
    }

    /** Whether a stage sings by itself at this setting, or does where the LFOs take it. */
    public boolean oscillates(Setting setting) {
        return anyAtLfoExtremes(setting, DiagramDesign::oscillates)
                || delays().anyMatch(delay -> lfoExtremes(setting).stream().anyMatch(delay::oscillates));
    }

    /** Whether a saturating stage's cutoff is, or an LFO takes it, above where its accuracy is promised. */
    public boolean outrunsASolver(Setting setting) {
        return anyAtLfoExtremes(setting, DiagramDesign::outrunsItsSolver);
    }

    private boolean anyAtLfoExtremes(Setting setting, BiPredicate<DiagramDesign, Setting> test) {
        return saturates()
                && lfoExtremes(setting).stream()
                        .anyMatch(extreme -> diagrams().anyMatch(stage -> test.test(stage, extreme)));
    }

    /** The setting with all LFOs and followers at the bottom, at the top, and where they make each expression least and most. */
    public List<Setting> lfoExtremes(Setting setting) {
        return Settings.extremes(spec, setting, spec.modulators());
    }
}

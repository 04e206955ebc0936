package dev.polesmith.design;

import dev.polesmith.diagram.SettingSearch;
import dev.polesmith.diagram.Topology;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A stage that is a diagram. */
public final class DiagramDesign implements StageDesign {
    /** The share of the rate up to which a saturating stage keeps its accuracy. */
    public static final double SOLVED_UP_TO = 0.41;

    private final Stage stage;
    private final Filter.Drawn filter;
    private final Topology topology;
    private final SettingSearch search;
    private final List<Control> movers;
    private final DiagramPart.Known known;

    DiagramDesign(Stage stage, Filter.Drawn filter, Spec spec) {
        this.stage = stage;
        this.filter = filter;
        this.topology = Topology.of(filter.diagram());
        this.search = new SettingSearch(filter.diagram(), spec);
        this.known = new DiagramPart.Known(filter.diagram(), spec);
        this.movers = filter.diagram()
                .terms()
                .flatMap(term -> term.movers().stream())
                .distinct()
                .toList();
    }

    @Override
    public Stage stage() {
        return stage;
    }

    public Filter.Drawn filter() {
        return filter;
    }

    public Topology topology() {
        return topology;
    }

    public SettingSearch search() {
        return search;
    }

    /** The most that its delay lines hold together. */
    public double delayedSeconds() {
        Diagram diagram = filter.diagram();
        return diagram.where(Block.Kind.DELAY::equals).stream()
                .mapToDouble(index -> diagram.block(index).tuning().most() / 1000)
                .sum();
    }

    public boolean saturates() {
        return !filter.diagram().isLinear();
    }

    @Override
    public List<Part> parts(Setting setting) {
        int factor = filter.oversampling();
        DiagramPart core = core(setting, factor);
        return List.of(factor == 1 ? core : new VirtualAnalogPart.Oversampled(factor, List.of(core)));
    }

    /** The diagram alone, run so many times a sample. */
    public DiagramPart core(Setting setting, int factor) {
        Map<Control, Double> values = new HashMap<>();
        movers.forEach(control -> values.put(control, setting.of(control)));
        return new DiagramPart(filter, topology, new Setting(setting.rate(), values), factor, known);
    }

    /** The highest frequency of any of its filters. */
    private double highest(Setting setting) {
        return filter.diagram().blocks().stream()
                .filter(block -> block.kind().role() == Block.Role.FILTER)
                .mapToDouble(block -> block.tuning().at(setting))
                .max()
                .orElse(0);
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return filter.linear().isPresent()
                ? new SimpleDesign(stage, filter.linear().get()).pastTheTop(setting)
                : StageDesign.clamped(highest(setting), setting);
    }

    /** Whether the stage saturates at a cutoff so high that it is only promised to stay bounded. */
    public boolean outrunsItsSolver(Setting setting) {
        return saturates()
                && filter.oversampling() == 1
                && highest(setting) > SOLVED_UP_TO * setting.rate() * (1 + 1e-6);
    }

    /** Whether the stage sings by itself at this setting. */
    public boolean oscillates(Setting setting) {
        return saturates() && core(setting, filter.oversampling()).oscillates();
    }

    @Override
    public List<String> equations() {
        return filter.diagram().shipped() || filter.output() > 0
                ? List.of()
                : filter.diagram().lines();
    }

    @Override
    public String describe() {
        int factor = filter.oversampling();
        return filter.linear()
                        .map(linear -> new SimpleDesign(stage, linear).describe())
                        .orElse("")
                + filter.description()
                + (factor == 1
                        ? ""
                        : ", oversampled " + factor + " times, with a latency of "
                                + Numbers.rounded(VirtualAnalogPart.Oversampled.latency(factor), 3)
                                + " samples at low frequencies");
    }

    public Stream<Value> delayTimes() {
        return filter().diagram().blocks().stream()
                .filter(block -> block.kind() == Block.Kind.DELAY)
                .map(Block::tuning);
    }

    /** Whether a control, an LFO or a follower moves anything in it. */
    public boolean moves() {
        return !movers.isEmpty();
    }
}

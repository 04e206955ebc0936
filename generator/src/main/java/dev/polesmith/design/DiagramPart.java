package dev.polesmith.design;

import dev.polesmith.diagram.Arithmetic;
import dev.polesmith.diagram.Growth;
import dev.polesmith.diagram.IntegratorChains;
import dev.polesmith.diagram.LinearSystem;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.diagram.LoudSignals;
import dev.polesmith.diagram.Topology;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A diagram at one setting, heard at one output. Its response is the one for small signals, with all inputs alike. */
public final class DiagramPart implements VirtualAnalogPart {
    /** A saturator damps a sharp resonance as it swells, so that it acts as no less than this. */
    public static final double LEAST_EFFECTIVE_DAMPING = 0.04;

    /** An integrator has no response at DC itself. */
    private static final double LOWEST = 1e-20;

    private static final int TURNS = 16;

    /** About the RMS of the noise on which accuracy is judged. */
    private static final double NOISE_LEVEL = 0.3;

    private final Filter.Drawn filter;
    private final Topology topology;
    private final Setting setting;
    private final int factor;
    private final Known known;
    private @Nullable Linearised lines;

    /** What has been found for a stage. Most settings leave it as it is, and every target asks. */
    static final class Known {
        private final Map<Object, List<Section>> landmarks = new ConcurrentHashMap<>();
        private final Map<Object, Boolean> oscillations = new ConcurrentHashMap<>();
        private final Map<Double, IntegratorChains> chains = new ConcurrentHashMap<>();
        private final List<DelayCount> counts;

        Known(Diagram diagram, Spec spec) {
            counts = Lists.map(diagram.blocks(), block -> DelayCount.of(block.tuning(), spec));
        }
    }

    DiagramPart(Filter.Drawn filter, Topology topology, Setting setting, int factor, Known known) {
        this.filter = filter;
        this.topology = topology;
        this.setting = setting;
        this.factor = factor;
        this.known = known;
    }

    /** As it was drawn. */
    public Diagram diagram() {
        return filter.diagram();
    }

    /** The index of the block that is heard. */
    public int output() {
        return diagram().outputs().get(filter.output());
    }

    public Setting setting() {
        return setting;
    }

    /** How well a 32-bit host can know the length of a delay, by its index. */
    public DelayCount count(int index) {
        return known.counts.get(index);
    }

    /** How many times it runs for each sample. */
    public int factor() {
        return factor;
    }

    /** As very loud signals find it, for each sign that its products may have. */
    List<Part> loud() {
        return Lists.map(LoudSignals.of(topology, setting, factor), this::as);
    }

    /**
     * As noise finds it. For small signals a product gives nothing, and a shaper just its input, so what follows them may
     * seem to be silent.
     */
    public DiagramPart underNoise() {
        List<Integer> open = topology.groups().stream()
                .filter(group -> !group.isLoop())
                .map(group -> group.blocks().get(0))
                .filter(index -> !topology.diagram().kind(index).isLinear())
                .toList();
        if (diagram().shipped() || open.isEmpty()) {
            return this;
        }
        Linearised driven = Linearised.quiet(topology, setting, factor);
        open.forEach(index -> driven.change(
                index,
                gain -> diagram().kind(index) == Block.Kind.PRODUCT
                        ? Math.copySign(StrictMath.hypot(gain, NOISE_LEVEL), gain)
                        : gain * (1 - NOISE_LEVEL * NOISE_LEVEL)));
        return as(driven);
    }

    private DiagramPart as(Linearised other) {
        DiagramPart part = new DiagramPart(filter, topology, setting, factor, known);
        part.lines = other;
        return part;
    }

    public Linearised lines() {
        if (lines == null) {
            lines = Linearised.quiet(topology, setting, factor);
        }
        return lines;
    }

    @Override
    public List<Double> delays() {
        return diagram().where(Block.Kind.DELAY::equals).stream()
                .map(lines()::tuning)
                .toList();
    }

    @Override
    public int longest() {
        return diagram().where(Block.Kind.DELAY::equals).stream()
                .mapToInt(index -> (int) (diagram().block(index).tuning().most() * setting.rate() / 1000))
                .sum();
    }

    /** The same signal at every input. */
    private <T> Map<Integer, T> fed(Arithmetic<T> math) {
        return diagram().inputs().stream().collect(Collectors.toMap(Function.identity(), input -> math.of(1)));
    }

    <T> T heard(Arithmetic<T> math, LinearSystem<T> system) {
        return system.solve(fed(math)).getOrDefault(output(), math.of(0));
    }

    /** A delay line's response, by four-point Lagrange interpolation. */
    public Complex delayed(int index, double w) {
        double delay = lines().tuning(index);
        Complex oneSample = LoopLag.late(1, w);
        Complex late = LoopLag.late((int) delay - 1.0, w);
        Complex sum = Complex.ZERO;
        for (int tap = (int) delay - 1; tap < (int) delay + 3; tap++) {
            double weight = 1;
            for (int other = (int) delay - 1; other < (int) delay + 3; other++) {
                weight *= other == tap ? 1 : (delay - other) / (tap - other);
            }
            sum = sum.add(late.multiply(weight));
            late = late.multiply(oneSample);
        }
        return sum;
    }

    @Override
    public Complex response(double w) {
        return response(w, index -> delayed(index, w));
    }

    /** The function gives the response of each delay line, by its index. */
    Complex response(double w, IntFunction<Complex> delays) {
        Complex response = response(new Complex(0, Math.copySign(Math.max(Math.abs(w), LOWEST), w)), delays);
        // On the way an inner loop may resonate at just this frequency, though the whole does not.
        Complex beside = response.isFinite() ? response : response(new Complex(1e-8 * w, w), delays);
        return response.isFinite() || beside.norm() < 1e6 ? beside : Complex.NaN;
    }

    private Complex response(Complex s, IntFunction<Complex> delays) {
        return heard(Arithmetic.COMPLEX, lines().at(Arithmetic.COMPLEX, s, delays));
    }

    /** The gain, or with delay lines the height of the comb's teeth, which are too many to sample. */
    public double peak(double w) {
        if (!diagram().has(Block.Kind.DELAY)) {
            return response(w).norm();
        }
        return IntStream.range(0, TURNS)
                .mapToDouble(
                        turn -> response(w, index -> turned(index, turn, TURNS)).norm())
                .max()
                .orElseThrow();
    }

    /** One of several phases that stand for all that a delay line has, with another order for each line. */
    public Complex turned(int index, int turn, int turns) {
        int line = diagram().where(Block.Kind.DELAY::equals).indexOf(index);
        return new Complex(0, 2 * Math.PI * turn * (2 * line + 1) / turns).exp();
    }

    /** One for each pole, from the lowest. */
    @Override
    public List<Section> landmarks() {
        double least = diagram().isLinear() ? 1e-7 : LEAST_EFFECTIVE_DAMPING;
        return known.landmarks.computeIfAbsent(
                lines().key(),
                key -> topology.groups().stream()
                        .flatMap(group -> lines().poles(group.blocks()).stream())
                        .map(pole -> {
                            double g = pole.isNaN() ? 1 : Math.max(1e-9, Math.min(1e6, pole.norm()));
                            return pole.isNaN() || pole.getImaginary() == 0
                                    ? Section.onePole(g, 1, 0)
                                    : Section.twoPole(g, Math.max(least, 2 * Math.abs(pole.getReal()) / g), 1, 0, 0);
                        })
                        .sorted(Comparator.comparingDouble(Section::g))
                        .toList());
    }

    /** Whether a loop with a shaper in it fails to die away from rest. */
    public boolean oscillates() {
        return known.oscillations.computeIfAbsent(
                lines().key(),
                key -> topology.nonlinearLoops().stream()
                        .anyMatch(loop -> Growth.of(lines(), loop) >= Growth.THRESHOLD));
    }

    @Override
    public List<Part> factored() {
        return diagram().has(Block.Kind.DELAY) ? List.of() : DiagramPolynomials.sections(this);
    }

    /** How many poles it has. A delay line counts for as many samples as it reads back. */
    public int order() {
        return diagram().where(Block.Kind::hasState).size()
                + delays().stream().mapToInt(delay -> delay.intValue() + 2).sum();
    }

    /** The poles in z, without those of delay lines at the origin. It is empty if those lines make the order too high. */
    public Optional<List<Complex>> poles(int most) {
        if (delays().isEmpty()) {
            return Optional.of(topology.groups().stream()
                    .flatMap(group -> lines().poles(group.blocks()).stream())
                    .map(s -> s.isFinite() ? s.add(1).divide(Complex.ONE.subtract(s)) : Complex.MINUS_ONE)
                    .toList());
        }
        List<List<Double>> taps = taps(most);
        return taps.isEmpty() ? Optional.empty() : Optional.of(RootFinder.roughRoots(RootFinder.trimmed(taps.get(1))));
    }

    /** The numerator and the denominator in powers of 1/z, if they have no more terms than this. */
    public List<List<Double>> taps(int most) {
        return DiagramPolynomials.taps(this, most);
    }

    /** Two are equal if the settings make no difference between them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiagramPart that
                && known.equals(that.known)
                && lines().key().equals(that.lines().key());
    }

    @Override
    public int hashCode() {
        return lines().key().hashCode();
    }

    /** A 32-bit host solves its loops for at least these pivots. */
    public IntegratorChains chains() {
        return known.chains.computeIfAbsent(setting.rate(), rate -> IntegratorChains.of(topology, rate));
    }
}

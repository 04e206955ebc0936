package dev.polesmith.plan;

import dev.polesmith.design.DiagramPart;
import dev.polesmith.diagram.Arithmetic;
import dev.polesmith.diagram.Bins;
import dev.polesmith.diagram.LinearSystem;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.kernel.Dialect;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/**
 * The error of a diagram, from the level of each of its signals and the gain from there to the output. Its shapers count
 * as straight lines. A comb's teeth are too many to sample, so all is averaged over a few phases of each delay line.
 */
final class DiagramError {
    private static final int PHASES = 16;

    /** In roundings: a block's own arithmetic, a shaper's with its solver, and the step of a state. */
    private static final double BLOCK = 2;

    private static final double SHAPER = 6;
    private static final double STATE = 2;

    /** The same for a weight, a warped frequency and a delay's time, where the host works them out. */
    private static final double COEFFICIENT = 3;

    /** A one-pole's gain g / (1 + g) is then nearly 1, so its rounding moves g by this many roundings times g. */
    private static final double ONE_POLE_AT_THE_TOP = 0.7;

    /** A shaper in the damping itself adds this much of it on noise. */
    private static final double INVERSE_DAMPING = 0.12;

    private final DiagramPart part;
    private final Diagram diagram;
    private final Linearised lines;

    private final double[] points;
    private final Arithmetic<Bins> math;
    private final Bins s;
    private final List<LinearSystem<Bins>> systems = new ArrayList<>();
    private final List<Map<Integer, Bins>> signals = new ArrayList<>();

    DiagramError(DiagramPart given, FrequencyGrid grid) {
        this.part = given.underNoise();
        this.lines = part.lines();
        this.diagram = lines.topology().diagram();

        this.points = grid.points();
        this.math = Bins.arithmetic(points.length);
        // Beside the axis, on the side away from the poles, no resonance is sharper than a saturator leaves it on
        // noise.
        boolean sharp = !diagram.isLinear()
                && part.landmarks().stream()
                        .anyMatch(pole -> pole.poles() == 2 && pole.damping() <= DiagramPart.LEAST_EFFECTIVE_DAMPING);
        double least =
                diagram.where(Block.Kind::isInverse).isEmpty() ? DiagramPart.LEAST_EFFECTIVE_DAMPING : INVERSE_DAMPING;
        double aside = sharp ? (part.oscillates() ? -0.5 : 0.5) * least : 0;
        this.s = new Bins(DoubleStream.of(points).map(w -> aside * w).toArray(), points);
        boolean rings = lines.topology().groups().stream()
                .anyMatch(group -> group.isLoop()
                        && group.blocks().stream().anyMatch(index -> diagram.kind(index) == Block.Kind.DELAY));
        int phases = rings ? PHASES : diagram.inputs().size();
        double loss = diagram.isLinear() ? 1 : 1 - DiagramPart.LEAST_EFFECTIVE_DAMPING;
        Map<Integer, Bins> delayed = new HashMap<>();
        diagram.where(Block.Kind.DELAY::equals)
                .forEach(index -> delayed.put(
                        index,
                        Bins.of(
                                points,
                                w -> rings
                                        ? new Complex(part.delayed(index, w).norm() * loss)
                                        : part.delayed(index, w))));
        for (int phase = 0; phase < phases; phase++) {
            int turn = phase;
            systems.add(lines.at(
                    math,
                    s,
                    index -> Objects.requireNonNull(delayed.get(index))
                            .times(flat(rings ? part.turned(index, turn, PHASES) : Complex.ONE))));
            signals.add(systems.get(phase).solve(fed(phase, phases)));
        }
    }

    /** Each input has a noise of its own: over all the turns, their phases cancel. */
    private Map<Integer, Bins> fed(int turn, int turns) {
        Map<Integer, Bins> fed = new HashMap<>();
        for (int input : diagram.inputs()) {
            fed.put(input, flat(new Complex(0, 2 * Math.PI * turn * input / turns).exp()));
        }
        return fed;
    }

    private Bins flat(Complex value) {
        return Bins.of(points, w -> value);
    }

    /** The response, with a comb at its RMS gain. */
    Spectrum response() {
        Bins heard = signals.get(0).getOrDefault(part.output(), math.of(0));
        if (signals.size() == 1) {
            return new Spectrum(heard.re(), heard.im());
        }
        double[] power = mean(phase -> power(signals.get(phase).getOrDefault(part.output(), math.of(0))));
        return new Spectrum(DoubleStream.of(power).map(Math::sqrt).toArray(), new double[points.length]);
    }

    private double[] power(Bins bins) {
        double[] power = new double[points.length];
        Arrays.setAll(power, bins::power);
        return power;
    }

    private double[] mean(IntFunction<double[]> ofPhase) {
        double[] mean = new double[points.length];
        for (int phase = 0; phase < systems.size(); phase++) {
            double[] values = ofPhase.apply(phase);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += values[i] / systems.size();
            }
        }
        return mean;
    }

    /** The power of the error at the filter's output. The host rounds each coefficient of a folded form only once. The function gives each filter's warped frequency as the host has it. */
    double noise(
            SignalPaths.Passage passage,
            FrequencyGrid grid,
            Precision precision,
            Candidate form,
            IntToDoubleFunction hostTunings) {
        // A loop is solved before its signals are worked out, so their roundings do not go round it within the sample.
        Map<Integer, Double> unsolved = new HashMap<>();
        for (List<Integer> loop : lines.topology().solved()) {
            double pivot = Math.min(1, lines.instant(loop).pivots().get(loop.size() - 1));
            loop.forEach(index -> unsolved.put(index, pivot));
        }
        List<Map<Integer, Bins>> gains = systems.stream()
                .map(system -> system.sensitivities(part.output()))
                .toList();
        double[] entering = new double[points.length];
        double[] leaving = new double[points.length];
        Arrays.setAll(entering, i -> grid.shares()[i] * passage.before().power(i));
        Arrays.setAll(leaving, i -> grid.shares()[i] * passage.after().power(i));
        double sum = 0;
        Bins zero = math.of(0);
        for (int index : diagram.where(kind -> kind.role() != Block.Role.SOURCE)) {
            double[] gain = mean(phase -> power(gains.get(phase).getOrDefault(index, zero)));
            double[] own = power(lines.response(math, index, s));
            double share = unsolved.getOrDefault(index, 1.0);
            double level = dot(entering, level(index));
            double terms = lines.gains(index).entrySet().stream()
                    .mapToDouble(link -> link.getValue() * link.getValue() * dot(entering, level(link.getKey())))
                    .sum();
            sum += (diagram.kind(index).isLinear() ? BLOCK : SHAPER) * level * dot(leaving, gain) * share * share;
            sum += (lines.gains(index).size() > 1 ? BLOCK : 0)
                    * terms
                    * dot(leaving, product(gain, own))
                    * share
                    * share;
            if (diagram.kind(index).role() == Block.Role.FILTER) {
                sum += state(index, entering, product(leaving, gain), precision);
            }
        }
        IntToDoubleFunction slips = index -> diagram.kind(index) == Block.Kind.DELAY
                ? delaySlip(index, form)
                : tuningSlip(index, precision, hostTunings);
        double[] deviation = mean(
                phase -> deviation(signals.get(phase), gains.get(phase), form.isFolded() ? unsolved : Map.of(), slips));
        double steady = 0;
        for (int i = 0; i < points.length; i++) {
            steady += entering[i] * passage.after().power(i) * deviation[i];
        }
        return precision.noise() * (sum + COEFFICIENT * Math.max(steady, jitter(entering, leaving, gains, form)));
    }

    /** A delay that is rounded anew on every sample spreads the treble over the whole spectrum. */
    private double jitter(double[] entering, double[] leaving, List<Map<Integer, Bins>> gains, Candidate form) {
        double[] slopes = power(Bins.of(points, w -> new Complex(2 * w / StrictMath.hypot(1, w))));
        double sum = 0;
        for (int index : diagram.where(Block.Kind.DELAY::equals)) {
            if (part.count(index).swept()) {
                double slip = delaySlip(index, form);
                double[] gain = mean(phase -> power(gains.get(phase).getOrDefault(index, math.of(0))));
                sum += slip * slip * dot(product(entering, slopes), level(index)) * dot(leaving, gain);
            }
        }
        return sum;
    }

    private double[] level(int index) {
        return mean(phase -> power(signals.get(phase).getOrDefault(index, math.of(0))));
    }

    /** A state is its integrator's signal plus a step, and a rounding of it lasts until the block's pole takes it away. */
    private double state(int index, double[] entering, double[] leaving, Precision precision) {
        double g = lines.tuning(index);
        double pole = diagram.kind(index).integrates() ? 0 : g;
        double[] read = mean(phase -> power(lines.input(math, index, signals.get(phase))));
        double size = 0;
        double gain = 0;
        for (int i = 0; i < points.length; i++) {
            double square = points[i] * points[i];
            double lasting = (1 + square) / (square + pole * pole);
            size += entering[i] * read[i] * g * g * lasting;
            gain += leaving[i] * lasting * (diagram.kind(index) == Block.Kind.ALLPASS ? 1 : 0.25);
        }
        return STATE * size * gain * Math.sqrt(precision.persistence(Math.min(1, 2 * g)));
    }

    /** The square of how far the response moves when every coefficient is off by the same share of itself. */
    private double[] deviation(
            Map<Integer, Bins> levels,
            Map<Integer, Bins> gains,
            Map<Integer, Double> shares,
            IntToDoubleFunction slips) {
        Bins zero = math.of(0);
        Map<Object, Bins> moves = new LinkedHashMap<>();
        double[] sum = new double[points.length];
        for (int index : diagram.where(kind -> kind.role() != Block.Role.SOURCE)) {
            Block block = diagram.block(index);
            Bins gain = gains.getOrDefault(index, zero);
            double share = shares.getOrDefault(index, 1.0);
            Bins through = gain.times(lines.response(math, index, s));
            for (Block.Link link : block.links()) {
                double weight = lines.gains(index).getOrDefault(link.source(), 0.0);
                if (!(link.weight() instanceof Term.Constant fixed && fixed.value() == (float) fixed.value())) {
                    moves.merge(
                            link.weight(),
                            through.times(math.of(share * weight)).times(levels.getOrDefault(link.source(), zero)),
                            Bins::plus);
                }
            }
            Bins signal = gain.times(levels.getOrDefault(index, zero));
            double tuning = lines.tuning(index);
            if (block.kind().role() == Block.Role.FILTER) {
                // The slope of the response by the logarithm of g, times that of g by the logarithm of the frequency.
                Bins pole = s.times(math.of(tuning))
                        .times(s.plus(math.of(tuning))
                                .times(s.plus(math.of(tuning)))
                                .reciprocal());
                Bins slope = block.kind().integrates()
                        ? signal
                        : gain.times(pole)
                                .times(lines.input(math, index, levels))
                                .times(math.of(
                                        block.kind() == Block.Kind.HIGHPASS
                                                ? -1
                                                : block.kind() == Block.Kind.ALLPASS ? 2 : 1));
                moves.merge(block.tuning(), slope.times(math.of(slips.applyAsDouble(index))), Bins::plus);
            } else if (block.kind() == Block.Kind.DELAY
                    && (!(block.tuning() instanceof Value.Fixed) || tuning > 0x1p17)) {
                // A moving delay is rounded as a count of samples, unless that is in pieces.
                // A fixed one keeps its fraction, while that count is exact.
                double slip = slips.applyAsDouble(index);
                moves.put(
                        index, signal.times(Bins.of(points, w -> new Complex(2 * slip * w / StrictMath.hypot(1, w)))));
            }
            // The gains that a block works out for itself, and that of a loop which is solved for it.
            if (block.kind().role() == Block.Role.FILTER
                    || lines.topology().solved().stream().anyMatch(loop -> loop.contains(index))) {
                moves.put(List.of(index), signal.times(math.of(0.5 * share)));
            }
        }
        moves.values().forEach(move -> Arrays.setAll(sum, i -> sum[i] + move.power(i)));
        return sum;
    }

    /** By how many samples a delay is off, as a multiple of a coefficient's error. */
    private double delaySlip(int index, Candidate form) {
        boolean moves = !(diagram.block(index).tuning() instanceof Value.Fixed);
        return Math.max(
                1, lines.tuning(index) * (moves ? part.count(index).rounding(form.takes(Dialect.Care.DELAYS)) : 1));
    }

    /**
     * The same for the logarithm of a warped frequency. One that is held at the top is always off by just the same. The
     * roundings of a loose chain of integrators grow with the square of g, as do those of any loop without a pivot that a
     * control takes to the top.
     */
    private double tuningSlip(int index, Precision precision, IntToDoubleFunction hostTunings) {
        double g = lines.tuning(index);
        boolean loose = precision == Precision.SINGLE && part.chains().loose().contains(index);
        if (precision == Precision.SINGLE && g > Warp.AT_THE_TOP) {
            boolean driven = diagram.kind(index).integrates()
                    && diagram.block(index).tuning().moves()
                    && !isPivoted(index);
            double off = Math.abs(hostTunings.applyAsDouble(index) / g - 1);
            double own = diagram.kind(index).integrates() ? 1 : ONE_POLE_AT_THE_TOP * g;
            return (driven || loose ? g * g / 2 : own) + off / Math.sqrt(COEFFICIENT * precision.noise());
        }
        return Math.max(StrictMath.atan(g) * (g + 1 / g), loose ? g * g / 2 : 0);
    }

    private boolean isPivoted(int index) {
        Set<Integer> pivots = part.chains().pivots();
        return pivots.contains(index)
                || !Collections.disjoint(diagram.block(index).sources(), pivots);
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> a[i] * b[i]);
        return product;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The design of {@code method: fit}. Poles and zeros go to z = exp(sT), which keeps every sharp feature where it is. What is then
 * lacking is a smooth curve, to which sections are fitted, one more at a time.
 */
final class AnalogFit {
    private static final int MOST_ADDED = 8;

    /** In radians a sample. A root at a higher frequency would alias into the band, and one beyond reach shapes nothing. */
    private static final double HIGHEST_ROOT = 0.97 * Math.PI;

    private static final double REACH = 300;

    /** The warped frequencies at which a new section is tried. */
    private static final List<Double> STARTS = List.of(1.2, 3.0, 8.0);

    /** Above the band the curve counts a little, so that nothing wild is fitted there. */
    private static final double ABOVE_THE_BAND = 0.003;

    private final WantedCurve wanted;
    private final double rate;
    private final List<Complex> poles;
    private final List<Complex> zeros;
    private final double polarity;
    private final double[] hertz;

    /** The square of each warped frequency. */
    private final double[] squares;

    /** The parts are analog, in hertz, and lie close to the wanted curve. */
    AnalogFit(List<Part> analog, WantedCurve wanted, double rate) {
        this.wanted = wanted;
        this.rate = rate;
        List<Section> sections = Lists.only(Section.class, analog);
        this.poles = sampled(Lists.flatMap(sections, Roots::analogPoles), rate);
        this.zeros = sampled(Lists.flatMap(sections, Roots::analogZeros), rate);
        this.polarity = sections.stream()
                .mapToDouble(each -> each.low() != 0 ? each.low() : each.band() != 0 ? each.band() : each.high())
                .map(Math::signum)
                .reduce(Math.signum(FormulaDesign.gainOf(analog)), (first, second) -> first * second);
        double top = wanted.top(rate);
        DoubleStream above = IntStream.rangeClosed(1, 6).mapToDouble(i -> top + (Tuning.CEILING * rate - top) * i / 6);
        DoubleStream even = IntStream.range(1, 60)
                .mapToDouble(i -> top * (i + 0.37) / 60)
                .filter(frequency -> frequency > wanted.from());
        this.hertz = DoubleStream.concat(DoubleStream.concat(DoubleStream.of(wanted.grid(rate, 6)), even), above)
                .toArray();
        this.squares = DoubleStream.of(hertz)
                .map(frequency -> Warp.g(frequency, rate))
                .map(w -> w * w)
                .toArray();
    }

    /** A zero in the right half-plane is mirrored, which keeps the magnitude and gives the least phase. */
    private static List<Complex> sampled(List<Complex> roots, double rate) {
        return roots.stream()
                .map(root -> root.multiply(2 * Math.PI / rate))
                .filter(s -> s.norm() < REACH)
                .map(s -> {
                    double angle = Math.min(Math.abs(s.getImaginary()), HIGHEST_ROOT);
                    double radius = StrictMath.exp(-Math.abs(s.getReal()) - (Math.abs(s.getImaginary()) - angle));
                    return new Complex(
                            radius * StrictMath.cos(angle),
                            Math.copySign(radius * StrictMath.sin(angle), s.getImaginary()));
                })
                .toList();
    }

    /** The first design that is within the tolerance, or else the best. */
    List<Part> within(double tolerance) {
        LevelFit fit = start();
        List<Part> best = parts(fit, 0);
        double least = wanted.error(best, rate);
        for (int added = 1; added <= MOST_ADDED && least > tolerance; added++) {
            LevelFit last = fit;
            fit = Collections.min(
                    Lists.map(STARTS, g -> extended(last, g)), Comparator.comparingDouble(LevelFit::worst));
            List<Part> parts = parts(fit, added);
            double error = wanted.error(parts, rate);
            if (error < least) {
                best = parts;
                least = error;
            }
        }
        return best;
    }

    private LevelFit start() {
        double[] levels = DoubleStream.of(hertz).map(wanted::at).toArray();
        double floor = wanted.floor(
                DoubleStream.of(wanted.grid(rate, 6)).map(wanted::at).toArray());
        double[] lacking = new double[hertz.length];
        double[] weights = new double[hertz.length];
        for (int i = 0; i < hertz.length; i++) {
            lacking[i] = levels[i] - level(zeros, hertz[i]) + level(poles, hertz[i]);
            weights[i] = Math.min(1, StrictMath.pow(10, (levels[i] - floor) / 20))
                    * (hertz[i] > wanted.top(rate) ? ABOVE_THE_BAND : 1);
        }
        LevelFit fit = new LevelFit(lacking, weights);
        fit.add(new Filler(), -0.1);
        fit.refine(2);
        fit.refine(6);
        return fit;
    }

    private LevelFit extended(LevelFit fit, double g) {
        LevelFit longer = fit.copy();
        longer.add(new Correction(), StrictMath.log(g), 0.5, StrictMath.log(g), 0.5);
        longer.refine(2);
        longer.refine(6);
        return longer;
    }

    /** Of the product of 1 - root / z, in dB. */
    private double level(List<Complex> roots, double frequency) {
        double angle = 2 * Math.PI * frequency / rate;
        Complex z = new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
        return roots.stream()
                .mapToDouble(root -> 20 * StrictMath.log10(z.subtract(root).norm() + Double.MIN_NORMAL))
                .sum();
    }

    private List<Part> parts(LevelFit fit, int added) {
        List<Complex> above = new ArrayList<>(zeros);
        List<Complex> below = new ArrayList<>(poles);
        int excess = poles.size() - zeros.size();
        (excess > 0 ? above : below).addAll(Collections.nCopies(Math.abs(excess), new Complex(fit.parameters(0)[0])));
        double decibels = fit.offset();
        for (int n = 1; n <= added; n++) {
            double[] values =
                    DoubleStream.of(fit.parameters(n)).map(StrictMath::exp).toArray();
            List<Complex> newZeros = Roots.poles(Section.twoPole(values[0], values[1], 1, 0, 0));
            List<Complex> newPoles = Roots.poles(Section.twoPole(values[2], values[3], 1, 0, 0));
            above.addAll(newZeros);
            below.addAll(newPoles);
            decibels += level(newPoles, 0) - level(newZeros, 0);
        }
        int tens = (int) Math.floor(decibels / 20);
        return GivenDesigner.cascade(
                above,
                0,
                below,
                new BigDecimal(polarity * StrictMath.pow(10, decibels / 20 - tens)).scaleByPowerOfTen(tens));
    }

    /** The real root in z that evens up the numbers of poles and zeros, and so costs no section. */
    private final class Filler implements LevelFit.Family {
        @Override
        public double[] levels(double[] root) {
            double low = (1 - root[0]) * (1 - root[0]);
            double high = (1 + root[0]) * (1 + root[0]);
            return DoubleStream.of(squares)
                    .map(y -> (poles.size() - zeros.size()) * 10 * StrictMath.log10((low + high * y) / (1 + y)))
                    .toArray();
        }

        @Override
        public double clamp(int index, double value) {
            return Math.max(-0.9, Math.min(0.9, value));
        }
    }

    /** A section with 0 dB at DC, by the logarithms of the warped frequency and the damping of its zeros, and of its poles. */
    private final class Correction implements LevelFit.Family {
        @Override
        public double[] levels(double[] logs) {
            double[] v =
                    DoubleStream.of(logs).map(log -> StrictMath.exp(2 * log)).toArray();
            double[] levels = new double[squares.length];
            Arrays.setAll(
                    levels,
                    i -> 10 * StrictMath.log10(power(squares[i] / v[0], v[1]) / power(squares[i] / v[2], v[3])));
            return levels;
        }

        private static double power(double x, double dampingSquared) {
            return (1 - x) * (1 - x) + dampingSquared * x;
        }

        @Override
        public double clamp(int index, double value) {
            return index % 2 == 0 ? Math.max(-7, Math.min(4, value)) : Math.max(-3, Math.min(4, value));
        }
    }
}

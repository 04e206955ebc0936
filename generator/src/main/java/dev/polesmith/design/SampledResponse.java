package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Impulse and step invariance. The poles map to exp(pole). The zeros are the roots of a numerator that is built from
 * the sampled response, which a power series gives in extended precision: unlike partial fractions, that stands
 * repeated poles and high orders.
 */
final class SampledResponse {
    private static final int MAX_POLES = 64;
    private static final double MAX_REACH = 600;
    private static final double LARGE_ALIASING = 0.01;

    private final int order;
    private final MathContext precision;
    private final int terms;

    private SampledResponse(List<Complex> poles, double reach) {
        order = poles.size();
        double slowest = poles.stream().mapToDouble(Complex::norm).min().orElseThrow();
        double lost = order * (1 + StrictMath.log10(order / Math.min(1, slowest))) + reach;
        precision = new MathContext(60 + (int) lost);
        int count = order;
        for (double size = 0; count < order + reach || size > -precision.getPrecision(); count++) {
            size += StrictMath.log10(reach / (count - order + 1));
        }
        terms = count + 2;
    }

    /** The analog parts have their frequencies in radians a sample. */
    static Optional<StageDesign> design(
            Stage stage, String description, List<Part> analog, Discretisation method, Messages messages) {
        List<Section> sections = Part.landmarks(analog);
        List<Complex> poles = Lists.flatMap(sections, section -> Roots.analogPoles(section));
        double reach =
                poles.size() * poles.stream().mapToDouble(Complex::norm).max().orElse(0);
        if (method == Discretisation.IMPULSE && sections.stream().allMatch(section -> section.high() != 0)) {
            return messages.refuse(
                    stage.place(),
                    "`method: impulse` needs a response that falls to zero at high frequencies, and this one does not",
                    "use `method: step` or `bilinear`");
        }
        if (poles.size() > MAX_POLES || reach > MAX_REACH) {
            return messages.refuse(
                    stage.place(),
                    "`method: " + method.word() + "` takes at most " + MAX_POLES
                            + " poles, none far above the sample rate",
                    "lower the order or the frequency, or use `method: bilinear`");
        }
        warnOfAliasing(stage, sections, messages);
        List<Part> shape = poles.isEmpty()
                ? analog
                : new SampledResponse(poles, reach).sample(sections, poles, method == Discretisation.STEP);
        return Optional.of(new GivenDesign(
                stage, description + ", " + method.word() + "-invariant", shape, new Value.Fixed(1), false));
    }

    private static void warnOfAliasing(Stage stage, List<Section> sections, Messages messages) {
        DoubleUnaryOperator gain = w -> sections.stream()
                .mapToDouble(section -> section.response(w).norm())
                .reduce(1, (a, b) -> a * b);
        DoubleStream images = IntStream.range(0, 200).mapToDouble(i -> Math.PI * (1 + i / 25.0));
        double above = images.map(gain).max().orElseThrow();
        double peak =
                DoubleStream.of(SectionOrder.grid(sections)).map(gain).max().orElse(Double.POSITIVE_INFINITY);
        if (above > LARGE_ALIASING * peak) {
            messages.warning(
                    stage.place(),
                    "aliasing is large: above half the sample rate the analog response still reaches "
                            + Numbers.decibels(Math.min(1, above / peak)) + " of its peak",
                    "lower the frequency, raise the order or the rate, or use `method: bilinear`");
        }
    }

    private List<Part> sample(List<Section> sections, List<Complex> poles, boolean step) {
        Polynomial numerator = Polynomial.of(List.of(1.0));
        Polynomial denominator = numerator;
        for (Section section : sections) {
            double g = section.g();
            double drive = section.drive();
            boolean one = section.poles() == 1;
            double low = drive * section.low() * g;
            double band = drive * section.band() * section.damping() * g;
            double high = drive * section.high();
            numerator = numerator.times(Polynomial.of(one ? List.of(low, high) : List.of(low * g, band, high)));
            denominator = denominator.times(
                    Polynomial.of(one ? List.of(g, 1.0) : List.of(g * g, section.damping() * g, 1.0)));
        }
        List<BigDecimal> response =
                samples(numerator, step ? denominator.times(Polynomial.of(List.of(0.0, 1.0))) : denominator);
        Polynomial product = new Polynomial(response).times(digitalDenominator(denominator));
        Polynomial whole = step ? product.times(Polynomial.of(List.of(1.0, -1.0))) : product;
        List<BigDecimal> kept = whole.coefficients().subList(0, step ? order + 1 : order);
        List<BigDecimal> b = Lists.map(kept, value -> value.round(precision));
        int delay = (int) b.stream().takeWhile(value -> value.signum() == 0).count();
        List<Complex> zeros =
                new Polynomial(b.subList(delay, b.size())).reversed().simpleRoots(precision);
        return GivenDesigner.cascade(zeros, delay, Lists.map(poles, SampledResponse::mapped), b.get(delay));
    }

    /** A pair that folds onto the real axis becomes two real poles. */
    private static Complex mapped(Complex pole) {
        Complex z = pole.exp();
        return Math.abs(z.getImaginary()) < 1e-15 * z.norm() ? new Complex(z.getReal()) : z;
    }

    /** The product of (1 - exp(pole) / z), by Newton's identities: D'/D samples to the sums of the poles' powers. */
    private Polynomial digitalDenominator(Polynomial analog) {
        List<BigDecimal> sums = samples(analog.derivative(), analog);
        List<BigDecimal> a = new ArrayList<>(List.of(BigDecimal.ONE));
        for (int k = 1; k <= order; k++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int i = 1; i <= k; i++) {
                sum = sum.add(sums.get(i).multiply(a.get(k - i)), precision);
            }
            a.add(sum.divide(BigDecimal.valueOf(-k), precision));
        }
        return new Polynomial(a);
    }

    /** The impulse response of a strictly proper fraction with a monic denominator, at times 0 to the order. */
    private List<BigDecimal> samples(Polynomial numerator, Polynomial denominator) {
        int degree = denominator.degree();
        List<BigDecimal> rounded = Lists.map(denominator.coefficients(), value -> value.round(precision));
        BigDecimal[] derivatives = new BigDecimal[terms];
        for (int k = 0; k < terms; k++) {
            int power = degree - 1 - k;
            BigDecimal value = power >= 0 && power <= numerator.degree()
                    ? numerator.coefficients().get(power)
                    : BigDecimal.ZERO;
            for (int i = 1; i <= Math.min(k, degree); i++) {
                value = value.subtract(rounded.get(degree - i).multiply(derivatives[k - i]), precision);
            }
            derivatives[k] = value;
        }
        List<BigDecimal> samples = new ArrayList<>();
        for (int time = 0; time <= order; time++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = terms - 1; k >= 0; k--) {
                sum = sum.multiply(BigDecimal.valueOf(time))
                        .divide(BigDecimal.valueOf(k + 1L), precision)
                        .add(derivatives[k], precision);
            }
            samples.add(sum);
        }
        return samples;
    }
}

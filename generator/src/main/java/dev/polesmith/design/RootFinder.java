package dev.polesmith.design;

import dev.polesmith.text.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Finds the roots of polynomials by Aberth's method. For a design it finds simple roots to the last digit of a double,
 * however ill-conditioned: Hipparchus gives the first guesses, and values are computed in extended precision.
 */
public final class RootFinder {
    private static final int SWEEPS_TO_DRAW = 100;

    private static final int MAX_SWEEPS = 2000;

    /** Eigenvalues in doubles lose the small roots when the sizes span more powers of ten than this. */
    private static final double WIDE_SPREAD = 7;

    /** Above this degree they are such poor guesses that a spiral takes a tenth of the sweeps. */
    private static final int HIGH_DEGREE = 40;

    private final List<BigDecimal> coefficients;
    private final MathContext precision;
    private final int degree;

    /** Thrown for roots that lie too close together or too far apart for doubles. */
    static final class Unsolved extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    RootFinder(List<BigDecimal> coefficients, MathContext precision) {
        this.coefficients = Lists.map(coefficients, value -> value.round(precision));
        this.precision = precision;
        this.degree = coefficients.size() - 1;
    }

    List<Complex> roots() {
        Complex[] roots = guesses();
        boolean[] settled = new boolean[degree];
        for (int sweep = 0, left = degree; left > 0; sweep++) {
            for (int i = 0; i < degree; i++) {
                if (sweep == MAX_SWEEPS || !Double.isFinite(roots[i].norm())) {
                    throw new Unsolved();
                }
                if (!settled[i]) {
                    Complex step = aberthStep(roots, i, newtonStep(roots[i]));
                    roots[i] = roots[i].subtract(step);
                    settled[i] = step.norm() <= 4e-16 * roots[i].norm();
                    left -= settled[i] ? 1 : 0;
                }
            }
        }
        List<Complex> paired = new ArrayList<>();
        for (Complex root : roots) {
            if (Math.abs(root.getImaginary()) <= 1e-14 * root.norm()) {
                paired.add(new Complex(root.getReal()));
            } else if (root.getImaginary() > 0) {
                Complex upper =
                        Math.abs(root.getReal()) < 1e-20 * root.norm() ? new Complex(0, root.getImaginary()) : root;
                paired.addAll(List.of(upper, upper.conjugate()));
            }
        }
        if (paired.size() != degree) {
            throw new Unsolved();
        }
        return paired;
    }

    /** Without the taps at either end that are zero but for rounding. */
    public static List<Double> trimmed(List<Double> taps) {
        double negligible = 1e-14 * taps.stream().mapToDouble(Math::abs).max().orElse(0);
        int[] heard = IntStream.range(0, taps.size())
                .filter(n -> Math.abs(taps.get(n)) > negligible)
                .toArray();
        return heard.length == 0 ? List.of() : taps.subList(heard[0], heard[heard.length - 1] + 1);
    }

    /** The z at which the sum of taps[n] z^-n is zero, in doubles: well enough to draw. Neither end tap is zero. */
    public static List<Complex> roughRoots(List<Double> taps) {
        Complex[] roots = new Complex[Math.max(0, taps.size() - 1)];
        Arrays.setAll(roots, i -> new Complex(0, 0.4 + 2 * Math.PI * i / roots.length).exp());
        double largest = 1;
        for (int sweep = 0; sweep < SWEEPS_TO_DRAW && largest > 1e-12; sweep++) {
            largest = 0;
            for (int i = 0; i < roots.length; i++) {
                Complex step = aberthStep(roots, i, roughNewtonStep(taps, roots[i]));
                if (step.isFinite()) {
                    roots[i] = roots[i].subtract(step);
                    largest = Math.max(largest, step.norm());
                }
            }
        }
        return List.of(roots);
    }

    private static Complex roughNewtonStep(List<Double> taps, Complex z) {
        int degree = taps.size() - 1;
        // Outside the unit circle the polynomial is read backwards in 1 / z, which cannot overflow.
        boolean outside = z.norm() > 1;
        Complex at = outside ? z.reciprocal() : z;
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int n = 0; n <= degree; n++) {
            slope = slope.multiply(at).add(value);
            value = value.multiply(at).add(taps.get(outside ? degree - n : n));
        }
        return value.divide(
                outside ? value.multiply(degree).subtract(slope.multiply(at)).multiply(at) : slope);
    }

    private Complex[] guesses() {
        double[] sizes = sizes();
        Complex[] guesses = new Complex[degree];
        Arrays.setAll(guesses, i -> ComplexUtils.polar2Complex(StrictMath.pow(10, sizes[i]), 0.4 + 2.4 * i));
        if (degree > HIGH_DEGREE || sizes[degree - 1] - sizes[0] > WIDE_SPREAD) {
            return guesses;
        }
        double size = StrictMath.pow(10, DoubleStream.of(sizes).average().orElseThrow());
        if (!(size > 1e-300 && size < 1e300)) {
            throw new Unsolved();
        }
        RealMatrix companion = MatrixUtils.createRealMatrix(degree, degree);
        for (int power = 0; power < degree; power++) {
            BigDecimal divisor = coefficients.get(degree).multiply(new BigDecimal(size).pow(degree - power, precision));
            double entry = coefficients.get(power).divide(divisor, precision).doubleValue();
            companion.setEntry(0, degree - 1 - power, -entry);
            if (power > 0) {
                companion.setEntry(power, power - 1, 1);
            }
        }
        try {
            Complex[] values = new EigenDecompositionNonSymmetric(companion).getEigenvalues();
            // A slight, different push for each frees guesses that coincide or are caught on the real axis.
            IntFunction<Complex> push = i -> new Complex(1e-7 * (i + 1), 1e-6 * (i + 1));
            Arrays.setAll(values, i -> values[i].add(push.apply(i)).multiply(size));
            return values;
        } catch (MathRuntimeException noConvergence) {
            return guesses;
        }
    }

    /** The roots' rough sizes as rising powers of ten: the slopes of the upper hull of the coefficients' sizes. */
    private double[] sizes() {
        double[] sizes = new double[degree];
        int from = 0;
        while (from < degree) {
            int start = from;
            IntToDoubleFunction slope = to -> (log10(start) - log10(to)) / (to - start);
            List<Integer> later = Lists.generate(degree - from, i -> start + 1 + i);
            int to = Collections.min(later, Comparator.comparingDouble(slope::applyAsDouble));
            Arrays.fill(sizes, from, to, slope.applyAsDouble(to));
            from = to;
        }
        return sizes;
    }

    private double log10(int power) {
        BigDecimal value = coefficients.get(power).abs().round(MathContext.DECIMAL32);
        return StrictMath.log10(value.unscaledValue().doubleValue()) - value.scale();
    }

    private static Complex aberthStep(Complex[] roots, int index, Complex newton) {
        Complex repulsion = Complex.ZERO;
        for (int other = 0; other < roots.length; other++) {
            if (!roots[other].equals(roots[index])) {
                repulsion = repulsion.add(roots[index].subtract(roots[other]).reciprocal());
            }
        }
        return newton.divide(Complex.ONE.subtract(newton.multiply(repulsion)));
    }

    /** The value over the derivative, by Horner's rule. */
    private Complex newtonStep(Complex at) {
        MathContext digits = new MathContext(24);
        Wide z = new Wide(new BigDecimal(at.getReal(), digits), new BigDecimal(at.getImaginary(), digits));
        Wide value = new Wide(BigDecimal.ZERO, BigDecimal.ZERO);
        Wide slope = value;
        for (int power = degree; power >= 0; power--) {
            slope = slope.timesPlus(z, value, precision);
            value = value.timesPlus(z, new Wide(coefficients.get(power), BigDecimal.ZERO), precision);
        }
        BigDecimal size = slope.re().abs().max(slope.im().abs());
        return size.signum() == 0 ? at.multiply(1e-9) : value.over(size).divide(slope.over(size));
    }

    /** A complex number in extended precision. */
    private record Wide(BigDecimal re, BigDecimal im) {
        Wide timesPlus(Wide factor, Wide term, MathContext precision) {
            return new Wide(
                    re.multiply(factor.re).subtract(im.multiply(factor.im)).add(term.re, precision),
                    re.multiply(factor.im).add(im.multiply(factor.re)).add(term.im, precision));
        }

        Complex over(BigDecimal size) {
            return new Complex(
                    re.divide(size, MathContext.DECIMAL128).doubleValue(),
                    im.divide(size, MathContext.DECIMAL128).doubleValue());
        }
    }
}

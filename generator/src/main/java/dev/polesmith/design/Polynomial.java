package dev.polesmith.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A real polynomial with exact coefficients, in rising powers. Hipparchus gives first guesses at its roots, which
 * are then polished together (Aberth's method) against values computed in extended precision.
 */
record Polynomial(List<BigDecimal> coefficients) {
    private static final MathContext PRECISION = new MathContext(80);
    private static final int MAX_SWEEPS = 500;

    int degree() {
        return coefficients.size() - 1;
    }

    /** The roots, which must be simple and not zero. */
    List<Complex> roots() {
        Complex[] roots = guesses();
        boolean[] settled = new boolean[roots.length];
        for (int sweep = 0, left = roots.length; left > 0; sweep++) {
            if (sweep == MAX_SWEEPS) {
                throw new IllegalStateException("the roots of a polynomial did not converge");
            }
            for (int i = 0; i < roots.length; i++) {
                if (!settled[i]) {
                    Complex step = aberthStep(roots, i);
                    roots[i] = roots[i].subtract(step);
                    settled[i] = step.norm() <= 4e-16 * roots[i].norm();
                    left -= settled[i] ? 1 : 0;
                }
            }
        }
        return List.of(roots);
    }

    private Complex[] guesses() {
        double size = StrictMath.pow(
                coefficients
                        .get(0)
                        .divide(coefficients.get(degree()), PRECISION)
                        .abs()
                        .doubleValue(),
                1.0 / degree());
        RealMatrix companion = MatrixUtils.createRealMatrix(degree(), degree());
        for (int power = 0; power < degree(); power++) {
            BigDecimal monic = coefficients.get(power).divide(coefficients.get(degree()), PRECISION);
            BigDecimal balanced = monic.divide(new BigDecimal(size).pow(degree() - power, PRECISION), PRECISION);
            companion.setEntry(0, degree() - 1 - power, -balanced.doubleValue());
            if (power > 0) {
                companion.setEntry(power, power - 1, 1);
            }
        }
        Complex[] guesses;
        try {
            guesses = new EigenDecompositionNonSymmetric(companion).getEigenvalues();
        } catch (MathRuntimeException noConvergence) {
            guesses = new Complex[degree()];
            Arrays.setAll(guesses, i -> ComplexUtils.polar2Complex(1, 0.4 + 2 * Math.PI * i / degree()));
        }
        // A slight, different push for each frees guesses that coincide or are caught on the real axis.
        for (int i = 0; i < guesses.length; i++) {
            guesses[i] =
                    guesses[i].add(new Complex(1e-7 * (i + 1), 1e-6 * (i + 1))).multiply(size);
        }
        return guesses;
    }

    private Complex aberthStep(Complex[] roots, int index) {
        Complex newton = newtonStep(roots[index]);
        Complex repulsion = Complex.ZERO;
        for (int other = 0; other < roots.length; other++) {
            if (other != index) {
                repulsion = repulsion.add(roots[index].subtract(roots[other]).reciprocal());
            }
        }
        return newton.divide(Complex.ONE.subtract(newton.multiply(repulsion)));
    }

    /** The value over the derivative, by Horner's rule. */
    private Complex newtonStep(Complex at) {
        Wide z = new Wide(new BigDecimal(at.getReal(), PRECISION), new BigDecimal(at.getImaginary(), PRECISION));
        Wide value = new Wide(BigDecimal.ZERO, BigDecimal.ZERO);
        Wide slope = value;
        for (int power = degree(); power >= 0; power--) {
            slope = slope.timesPlus(z, value);
            value = value.timesPlus(z, new Wide(coefficients.get(power), BigDecimal.ZERO));
        }
        return value.narrow().divide(slope.narrow());
    }

    /** A complex number in extended precision. */
    private record Wide(BigDecimal re, BigDecimal im) {
        Wide timesPlus(Wide factor, Wide term) {
            return new Wide(
                    re.multiply(factor.re)
                            .subtract(im.multiply(factor.im), PRECISION)
                            .add(term.re, PRECISION),
                    re.multiply(factor.im)
                            .add(im.multiply(factor.re), PRECISION)
                            .add(term.im, PRECISION));
        }

        Complex narrow() {
            return new Complex(re.doubleValue(), im.doubleValue());
        }
    }
}

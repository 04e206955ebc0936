package dev.polesmith.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Finds the roots of a convolution well enough to draw them, by Aberth's method in doubles. */
final class PolynomialRoots {
    private static final int SWEEPS = 100;

    /** Rounding scatters a multiple root. Roots closer than this are put back together. */
    private static final double SCATTER = 2e-3;

    private PolynomialRoots() {}

    /** The values of z, other than 0, at which the sum of taps[n] z^-n is zero. */
    static List<Complex> of(List<Double> taps) {
        double negligible = 1e-14 * taps.stream().mapToDouble(Math::abs).max().orElse(0);
        int from = 0;
        int to = taps.size();
        while (from < to && Math.abs(taps.get(from)) <= negligible) {
            from++;
        }
        while (from < to && Math.abs(taps.get(to - 1)) <= negligible) {
            to--;
        }
        Complex[] roots = new Complex[Math.max(0, to - from - 1)];
        Arrays.setAll(roots, i -> new Complex(0, 0.4 + 2 * Math.PI * i / roots.length).exp());
        double largest = 1;
        for (int sweep = 0; sweep < SWEEPS && largest > 1e-12; sweep++) {
            largest = 0;
            for (int i = 0; i < roots.length; i++) {
                Complex step = step(taps.subList(from, to), roots, i);
                if (step.isFinite()) {
                    roots[i] = roots[i].subtract(step);
                    largest = Math.max(largest, step.norm());
                }
            }
        }
        return gathered(List.of(roots));
    }

    private static Complex step(List<Double> taps, Complex[] roots, int index) {
        Complex z = roots[index];
        // Outside the unit circle the polynomial is read backwards in 1 / z, which cannot overflow.
        boolean outside = z.norm() > 1;
        Complex at = outside ? z.reciprocal() : z;
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int n = 0; n <= roots.length; n++) {
            slope = slope.multiply(at).add(value);
            value = value.multiply(at).add(taps.get(outside ? roots.length - n : n));
        }
        if (value.isZero()) {
            return Complex.ZERO;
        }
        Complex pull = slope.divide(value);
        pull = outside ? pull.multiply(at).negate().add(roots.length).multiply(at) : pull;
        for (int other = 0; other < roots.length; other++) {
            pull = other == index
                    ? pull
                    : pull.subtract(z.subtract(roots[other]).reciprocal());
        }
        return pull.reciprocal();
    }

    private static List<Complex> gathered(List<Complex> roots) {
        List<Complex> gathered = new ArrayList<>();
        for (Complex root : roots) {
            List<Complex> near = roots.stream()
                    .filter(other -> other.subtract(root).norm() < SCATTER)
                    .toList();
            gathered.add(near.stream().reduce(Complex.ZERO, Complex::add).divide(near.size()));
        }
        return gathered;
    }
}

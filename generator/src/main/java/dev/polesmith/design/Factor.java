package dev.polesmith.design;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;

/**
 * The factor c0 + c1 p of a numerator or a denominator, which holds analog and digital roots alike. A complex one
 * stands for itself and its conjugate.
 */
record Factor(Complex c0, Complex c1) {
    /** One sample's delay, times 1 + p. */
    static final Factor DELAY = new Factor(Complex.ONE, Complex.MINUS_ONE);

    /** An analog zero at infinity. */
    static final Factor UNITY = new Factor(Complex.ONE, Complex.ZERO);

    /** p - root. */
    static Factor analog(Complex root) {
        return new Factor(root.negate(), Complex.ONE);
    }

    /** 1 - root / z, times 1 + p. A root at the origin leaves 1 + p alone, which evens up the two sides. */
    static Factor digital(Complex root) {
        return new Factor(Complex.ONE.subtract(root), Complex.ONE.add(root));
    }

    /** A factor for each real root and for each pair of conjugates. */
    static List<Factor> of(List<Complex> roots, Function<Complex, Factor> kind) {
        return roots.stream().filter(root -> root.getImaginary() >= 0).map(kind).toList();
    }

    int order() {
        return c0.getImaginary() == 0 && c1.getImaginary() == 0 ? 1 : 2;
    }

    /** The root in the upper half of the z plane. A delay's is far away. */
    Complex position() {
        Complex sum = c1.add(c0);
        Complex root = sum.norm() == 0 ? new Complex(1e30) : c1.subtract(c0).divide(sum);
        return new Complex(root.getReal(), Math.abs(root.getImaginary()));
    }

    /** The product of a real factor, two real ones or a complex pair: three coefficients in rising powers of p. */
    static double[] product(List<Factor> factors) {
        Factor first = factors.get(0);
        Factor second = first.order() == 2
                ? new Factor(first.c0.conjugate(), first.c1.conjugate())
                : factors.size() == 2 ? factors.get(1) : UNITY;
        return new double[] {
            first.c0.multiply(second.c0).getReal(),
            first.c0.multiply(second.c1).add(first.c1.multiply(second.c0)).getReal(),
            first.c1.multiply(second.c1).getReal()
        };
    }
}

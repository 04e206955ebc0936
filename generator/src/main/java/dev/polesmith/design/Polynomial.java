package dev.polesmith.design;

import dev.polesmith.text.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** A real polynomial with exact coefficients, in rising powers. */
record Polynomial(List<BigDecimal> coefficients) {
    private static final MathContext EUCLID = new MathContext(500);
    private static final MathContext POLISH = new MathContext(120);

    static Polynomial of(List<Double> coefficients) {
        return new Polynomial(coefficients.stream().map(BigDecimal::new).toList());
    }

    int degree() {
        return coefficients.size() - 1;
    }

    Polynomial reversed() {
        return new Polynomial(Lists.generate(degree() + 1, i -> coefficients.get(degree() - i)));
    }

    Polynomial derivative() {
        return new Polynomial(IntStream.rangeClosed(1, degree())
                .mapToObj(power -> coefficients.get(power).multiply(BigDecimal.valueOf(power)))
                .toList());
    }

    Polynomial times(Polynomial other) {
        BigDecimal[] product = new BigDecimal[degree() + other.degree() + 1];
        Arrays.fill(product, BigDecimal.ZERO);
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree(); j++) {
                product[i + j] = product[i + j].add(coefficients.get(i).multiply(other.coefficients.get(j)));
            }
        }
        return new Polynomial(List.of(product));
    }

    Polynomial times(double factor) {
        return times(of(List.of(factor)));
    }

    /** Without the zeros that the sum leaves at its top. */
    Polynomial plus(Polynomial other) {
        List<BigDecimal> sum =
                new ArrayList<>(Collections.nCopies(Math.max(degree(), other.degree()) + 1, BigDecimal.ZERO));
        for (Polynomial term : List.of(this, other)) {
            IntStream.rangeClosed(0, term.degree())
                    .forEach(i -> sum.set(i, sum.get(i).add(term.coefficients.get(i))));
        }
        while (sum.size() > 1 && sum.get(sum.size() - 1).signum() == 0) {
            sum.remove(sum.size() - 1);
        }
        return new Polynomial(sum);
    }

    /** This polynomial of another. */
    Polynomial at(Polynomial inner) {
        Polynomial result = of(List.of(0.0));
        for (int power = degree(); power >= 0; power--) {
            result = result.times(inner).plus(new Polynomial(List.of(coefficients.get(power))));
        }
        return result;
    }

    static Complex value(List<Double> coefficients, Complex at) {
        Complex value = Complex.ZERO;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            value = value.multiply(at).add(coefficients.get(power));
        }
        return value;
    }

    BigDecimal top() {
        return coefficients.get(degree());
    }

    /** All roots, real ones exactly real and the others in exact conjugate pairs. The top coefficient is not zero. */
    List<Complex> roots() {
        if (degree() == 0) {
            return List.of();
        }
        if (coefficients.get(0).signum() == 0) {
            return Lists.concat(List.of(Complex.ZERO), new Polynomial(coefficients.subList(1, degree() + 1)).roots());
        }
        // A repeated root is a root of the derivative too. Dividing out the common factor leaves simple roots.
        Polynomial common = this;
        Polynomial next = derivative();
        while (next.degree() >= 0) {
            Polynomial remainder = common.divide(next).get(1);
            common = next;
            next = remainder;
        }
        return Lists.concat(divide(common).get(0).simpleRoots(POLISH), common.roots());
    }

    /** The roots, where none is repeated or zero. */
    List<Complex> simpleRoots(MathContext precision) {
        return degree() == 0 ? List.of() : new RootFinder(coefficients, precision).roots();
    }

    /** The quotient and the remainder. What cancels to within rounding counts as zero. */
    private List<Polynomial> divide(Polynomial divisor) {
        BigDecimal[] rest = coefficients.toArray(BigDecimal[]::new);
        BigDecimal[] quotient = new BigDecimal[degree() - divisor.degree() + 1];
        for (int shift = quotient.length - 1; shift >= 0; shift--) {
            quotient[shift] = rest[shift + divisor.degree()].divide(divisor.coefficients.get(divisor.degree()), EUCLID);
            for (int power = 0; power < divisor.degree(); power++) {
                BigDecimal term = quotient[shift].multiply(divisor.coefficients.get(power), EUCLID);
                BigDecimal difference = rest[shift + power].subtract(term, EUCLID);
                boolean cancels = difference.abs().compareTo(term.abs().scaleByPowerOfTen(-250)) < 0;
                rest[shift + power] = cancels ? BigDecimal.ZERO : difference;
            }
        }
        int size = divisor.degree();
        while (size > 0 && rest[size - 1].signum() == 0) {
            size--;
        }
        return List.of(new Polynomial(List.of(quotient)), new Polynomial(List.of(Arrays.copyOf(rest, size))));
    }
}

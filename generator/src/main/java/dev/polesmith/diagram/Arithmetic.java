package dev.polesmith.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;

/** The numbers in which a {@link LinearSystem} is solved. */
public record Arithmetic<T>(
        DoubleFunction<T> constant, BinaryOperator<T> adder, BinaryOperator<T> multiplier, BinaryOperator<T> divider) {
    public static final Arithmetic<Double> REAL =
            new Arithmetic<>(Double::valueOf, Double::sum, (a, b) -> a * b, (a, b) -> a / b);

    public static final Arithmetic<Complex> COMPLEX =
            new Arithmetic<>(Complex::new, Complex::add, Complex::multiply, Complex::divide);

    public static Arithmetic<BigDecimal> decimal(MathContext digits) {
        return new Arithmetic<>(
                BigDecimal::new,
                (a, b) -> a.add(b, digits),
                (a, b) -> a.multiply(b, digits),
                (a, b) -> a.divide(b, digits));
    }

    public T of(double value) {
        return constant.apply(value);
    }

    public T plus(T a, T b) {
        return adder.apply(a, b);
    }

    public T minus(T a, T b) {
        return plus(a, times(of(-1), b));
    }

    public T times(T a, T b) {
        return multiplier.apply(a, b);
    }

    public T over(T a, T b) {
        return divider.apply(a, b);
    }
}

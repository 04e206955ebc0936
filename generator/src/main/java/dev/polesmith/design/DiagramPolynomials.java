package dev.polesmith.design;

import dev.polesmith.diagram.Arithmetic;
import dev.polesmith.diagram.LinearSystem;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.spec.Block;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A diagram's response as a quotient of polynomials, which are interpolated from the values of its equations. */
final class DiagramPolynomials {
    /** Enough that {@link Polynomial#roots} can tell a repeated root. */
    private static final MathContext DIGITS = new MathContext(600);

    private static final int NEGLIGIBLE = -400;

    private DiagramPolynomials() {}

    /** The determinant with every block's denominator cleared, and that times the response. */
    private static <T> List<T> values(
            DiagramPart part, Arithmetic<T> math, T s, IntFunction<T> delays, UnaryOperator<T> scale) {
        Linearised lines = part.lines();
        LinearSystem<T> system = lines.at(math, s, delays);
        T below = Stream.concat(
                        system.pivots().stream(),
                        part.diagram().where(Block.Kind::hasState).stream()
                                .map(index -> scale.apply(lines.denominator(math, index, s))))
                .reduce(math.of(1), math::times);
        return List.of(math.times(below, part.heard(math, system)), below);
    }

    /** For a diagram without delay lines. It is empty if a pole lies on the axis. */
    static List<Part> sections(DiagramPart part) {
        Arithmetic<BigDecimal> math = Arithmetic.decimal(DIGITS);
        List<Integer> states = part.diagram().where(Block.Kind::hasState);
        double g = states.stream()
                .mapToDouble(part.lines()::tuning)
                .filter(tuning -> tuning > 0)
                .max()
                .orElse(1);
        List<BigDecimal> points = IntStream.rangeClosed(0, states.size())
                .mapToObj(i -> new BigDecimal(Math.E / 7 + i))
                .toList();
        List<List<BigDecimal>> values = points.stream()
                .map(x -> values(
                        part, math, math.times(x, math.of(g)), index -> BigDecimal.ZERO, UnaryOperator.identity()))
                .toList();
        return Cascade.analog(
                through(math, points, values.stream().map(pair -> pair.get(0)).toList()),
                through(math, points, values.stream().map(pair -> pair.get(1)).toList()),
                g);
    }

    /** By Newton's divided differences. What is left of a coefficient that cancels is dropped. */
    private static Polynomial through(Arithmetic<BigDecimal> math, List<BigDecimal> points, List<BigDecimal> values) {
        BigDecimal[] terms = values.toArray(BigDecimal[]::new);
        for (int level = 1; level < terms.length; level++) {
            for (int i = terms.length - 1; i >= level; i--) {
                terms[i] = math.over(
                        math.minus(terms[i], terms[i - 1]), points.get(i).subtract(points.get(i - level)));
            }
        }
        for (int level = terms.length - 2; level >= 0; level--) {
            for (int i = level; i < terms.length - 1; i++) {
                terms[i] = math.minus(terms[i], math.times(points.get(level), terms[i + 1]));
            }
        }
        BigDecimal floor = Stream.of(terms)
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .scaleByPowerOfTen(NEGLIGIBLE);
        return new Polynomial(Stream.of(terms)
                        .map(term -> term.abs().compareTo(floor) <= 0 ? BigDecimal.ZERO : term)
                        .toList())
                .plus(Polynomial.of(List.of(0.0)));
    }

    /** In powers of 1/z, from values around the unit circle. It is empty if there would be too many terms. */
    static List<List<Double>> taps(DiagramPart part, int most) {
        int count = 1 + part.order();
        if (count > most) {
            return List.of();
        }
        double[] angles = IntStream.range(0, count)
                .mapToDouble(bin -> 2 * Math.PI * (bin + 0.25) / count)
                .toArray();
        List<List<Complex>> values = DoubleStream.of(angles)
                .map(angle -> StrictMath.tan(angle / 2))
                .mapToObj(w -> values(
                        part,
                        Arithmetic.COMPLEX,
                        new Complex(0, w),
                        index -> part.delayed(index, w),
                        below -> below.divide(new Complex(1, w))))
                .toList();
        return IntStream.range(0, 2)
                .mapToObj(side -> IntStream.range(0, count)
                        .mapToObj(n -> IntStream.range(0, count)
                                .mapToDouble(bin -> values.get(bin)
                                                .get(side)
                                                .multiply(new Complex(0, angles[bin] * n).exp())
                                                .getReal()
                                        / count)
                                .sum())
                        .toList())
                .toList();
    }
}

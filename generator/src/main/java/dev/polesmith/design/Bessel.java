package dev.polesmith.design;

import dev.polesmith.spec.Edge;
import dev.polesmith.spec.Filter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/** The roots of the reverse Bessel polynomial: maximally flat delay, which is 1 at DC. */
record Bessel(int order, Filter.Family family) implements Prototype {
    private static final Map<Integer, List<Section>> SECTIONS = new ConcurrentHashMap<>();

    @Override
    public List<Section> sections() {
        return SECTIONS.computeIfAbsent(order, key -> factor());
    }

    private List<Section> factor() {
        List<Complex> roots = polynomial().simpleRoots(new MathContext(80)).stream()
                .sorted(Comparator.comparingDouble(Complex::getImaginary).reversed())
                .toList();
        IntFunction<Section> pair = i -> Section.lowpass(roots.get(i), Double.POSITIVE_INFINITY);
        return Prototype.cascade(order, pair, () -> -roots.get(order / 2).getReal());
    }

    private Polynomial polynomial() {
        BigDecimal[] coefficients = new BigDecimal[order + 1];
        coefficients[order] = BigDecimal.ONE;
        for (int k = order; k > 0; k--) {
            coefficients[k - 1] = coefficients[k]
                    .multiply(BigDecimal.valueOf((2L * order - k + 1) * k))
                    .divideToIntegralValue(BigDecimal.valueOf(2L * (order - k + 1)));
        }
        return new Polynomial(List.of(coefficients));
    }

    @Override
    public double frequencyAt(double ratio) {
        double high = 1;
        while (excessPower(high) < ratio * ratio) {
            high *= 2;
        }
        return Prototype.solve(w -> excessPower(w) / (ratio * ratio) - 1, 0, high);
    }

    /** The reciprocal of the power gain, less 1. Its series has positive terms, so it needs no roots. */
    private double excessPower(double w) {
        double term = 1;
        double sum = 0;
        for (int k = 1; k <= order; k++) {
            term *= w * w * 2.0 * (order - k + 1) / (k * (2.0 * order - k + 1) * (2.0 * order - 2 * k + 1));
            sum += term;
        }
        return sum;
    }

    @Override
    public double edge(Edge edge) {
        return switch (edge) {
            case DELAY -> 1;
            case PHASE -> StrictMath.pow(polynomial().coefficients().get(0).doubleValue(), 1.0 / order);
            default -> Prototype.super.edge(edge);
        };
    }
}

package dev.polesmith.design;

import dev.polesmith.spec.Edge;
import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * An analog low-pass of one family and order. A new family is one more of these.
 *
 * <p>Its frequency scale is the family's own; {@link #edge} says where each kind of cutoff lies on it.
 */
sealed interface Prototype permits Butterworth, Chebyshev, InverseChebyshev, Elliptic, Bessel, LinkwitzRiley {
    static Prototype of(Filter.Family family, int order) {
        return switch (family.type()) {
            case BUTTERWORTH -> new Butterworth(order, family);
            case CHEBYSHEV -> new Chebyshev(order, family);
            case INVERSE_CHEBYSHEV -> new InverseChebyshev(order, family);
            case ELLIPTIC -> new Elliptic(order, family);
            case BESSEL -> new Bessel(order, family);
            case LINKWITZ_RILEY -> new LinkwitzRiley(order, family);
        };
    }

    Filter.Family family();

    /** Each pair of poles with its nearest zeros, and each section with unit gain at DC. */
    List<Section> sections();

    /** The highest frequency of the pass band or the transition band at which the power gain is 1 / (1 + ratio^2). */
    double frequencyAt(double ratio);

    /** The gain at DC when the highest gain is 1. */
    default double dcGain() {
        return 1;
    }

    default double edge(Edge edge) {
        return switch (edge) {
            case PASSBAND -> frequencyAt(ratio(family().ripple()));
            case STOPBAND -> frequencyAt(ratio(family().attenuation()));
            case HALF_POWER -> frequencyAt(1);
            case CROSSOVER -> 1;
            case DELAY, PHASE -> throw new IllegalArgumentException(edge + " is an edge of Bessel filters");
        };
    }

    /** The epsilon of a loss in dB. */
    static double ratio(double loss) {
        return Math.sqrt(StrictMath.expm1(loss * StrictMath.log(10) / 10));
    }

    /** The root of a function that changes sign between two points, to full precision. */
    static double solve(UnivariateFunction function, double from, double to) {
        return new BrentSolver(2e-16, 0, 0).solve(10_000, function, from, to);
    }

    /** The angle from the imaginary axis of a Butterworth or Chebyshev pole, counted from 0. */
    static double angle(int index, int order) {
        return Math.PI * (2 * index + 1) / (2 * order);
    }

    /** A section for each pair of poles, counted from 0, and at an odd order one for the real pole's frequency. */
    static List<Section> cascade(int order, IntFunction<Section> pair, DoubleSupplier real) {
        Stream<Section> odd = order % 2 == 1 ? Stream.of(Section.onePole(real.getAsDouble(), 1, 0)) : Stream.empty();
        return Stream.concat(IntStream.range(0, order / 2).mapToObj(pair), odd).toList();
    }
}

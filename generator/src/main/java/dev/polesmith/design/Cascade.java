package dev.polesmith.design;

import dev.polesmith.text.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/** Pairs any stable poles with their nearest zeros, and orders and scales the sections. */
final class Cascade {
    private Cascade() {}

    /** The filler evens up the orders of the two sides. The gain is exact, since it may be beyond a double. */
    static List<Part> of(List<Factor> zeros, List<Factor> poles, Factor filler, BigDecimal gain) {
        int order = Math.max(order(zeros), order(poles));
        if (order == 0) {
            return List.of(Fir.gain(gain.doubleValue()));
        }
        List<Factor> freeZeros = filled(zeros, filler, order);
        List<Factor> freePoles = filled(poles, filler, order);
        freePoles.sort(Comparator.comparingDouble(pole -> -pole.position().norm()));
        List<Section> sections = new ArrayList<>();
        if (order % 2 == 1) {
            // Each side then has a real root to spare. The tamest real pole makes the one-pole section.
            Factor pole = take(freePoles, Complex.ZERO, true);
            sections.add(Section.of(
                    1, Factor.product(List.of(take(freeZeros, pole.position(), true))), Factor.product(List.of(pole))));
        }
        while (!freePoles.isEmpty()) {
            Complex sharpest = freePoles.get(0).position();
            double[] denominator = Factor.product(takePair(freePoles, sharpest));
            sections.add(Section.of(2, Factor.product(takePair(freeZeros, sharpest)), denominator));
        }
        return scaled(sections, gain);
    }

    /** A quotient of polynomials in s = p / g. It is empty if a pole lies on the axis, which no section can hold. */
    static List<Part> analog(Polynomial numerator, Polynomial denominator, double g) {
        List<Complex> poles = denominator.roots();
        if (numerator.top().signum() == 0 || poles.stream().anyMatch(pole -> pole.getReal() == 0)) {
            return List.of();
        }
        BigDecimal gain = numerator.top().divide(denominator.top(), MathContext.DECIMAL128);
        return Lists.map(
                of(Factor.of(numerator.roots(), Factor::analog), Factor.of(poles, Factor::analog), Factor.UNITY, gain),
                part -> part instanceof Section section ? section.shifted(g) : part);
    }

    /** The same with more zeros than poles. The poles that it lacks lie at s = -{@code far}. */
    static List<Part> rising(Polynomial numerator, Polynomial denominator, double far) {
        return of(
                Factor.of(numerator.roots(), Factor::analog),
                Factor.of(denominator.roots(), Factor::analog),
                new Factor(Complex.ONE, new Complex(1 / far)),
                numerator.top().divide(denominator.top(), MathContext.DECIMAL128));
    }

    private static int order(List<Factor> factors) {
        return factors.stream().mapToInt(Factor::order).sum();
    }

    private static List<Factor> filled(List<Factor> factors, Factor filler, int order) {
        List<Factor> filled = new ArrayList<>(factors);
        filled.addAll(Collections.nCopies(order - order(factors), filler));
        return filled;
    }

    private static List<Factor> takePair(List<Factor> free, Complex near) {
        Factor first = take(free, near, false);
        return first.order() == 2 ? List.of(first) : List.of(first, take(free, near, true));
    }

    private static Factor take(List<Factor> free, Complex near, boolean real) {
        Comparator<Factor> nearness = Comparator.comparingDouble(
                each -> each.position().subtract(near).norm());
        Factor nearest = Collections.min(Lists.filter(free, factor -> !real || factor.order() == 1), nearness);
        free.remove(nearest);
        return nearest;
    }

    /** The cascade peaks at 1 after every section but the last, which takes the rest of the gain. */
    private static List<Part> scaled(List<Section> sections, BigDecimal gain) {
        double[] grid = SectionOrder.grid(sections);
        double[] level = new double[grid.length];
        Arrays.fill(level, 1);
        List<Section> ordered = SectionOrder.quietest(sections);
        List<Part> parts = new ArrayList<>();
        BigDecimal rest = gain;
        for (Section section : ordered.subList(0, ordered.size() - 1)) {
            Arrays.setAll(level, i -> level[i] * section.response(grid[i]).norm());
            double peak = DoubleStream.of(level).max().orElseThrow();
            if (!(peak > 0) || Double.isInfinite(peak)) {
                throw new RootFinder.Unsolved();
            }
            Arrays.setAll(level, i -> level[i] / peak);
            parts.add(section.amplified(1 / peak));
            rest = rest.multiply(new BigDecimal(peak), MathContext.DECIMAL128);
        }
        parts.add(ordered.get(ordered.size() - 1).amplified(rest.doubleValue()));
        return List.copyOf(parts);
    }
}

package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.List;
import org.hipparchus.complex.Complex;

/** The three ways to give a digital filter. Each place is where its poles are written. */
public sealed interface Coefficients {
    /** Polynomials in 1/z. The first of {@code a} is not zero. */
    record Ratio(Place place, List<Double> b, List<Double> a) implements Coefficients {}

    /** Ratios of at most second order, in series. */
    record Rows(List<Ratio> rows) implements Coefficients {}

    /** The scale times the product of (1 - zero / z), over the product of (1 - pole / z). */
    record Factors(Place place, List<Complex> zeros, List<Complex> poles, double scale) implements Coefficients {}
}

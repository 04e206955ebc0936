package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import java.util.stream.Stream;

/**
 * The two sections that a pair of poles becomes in a band, one at each edge. In a wide band-stop the upper one has a huge
 * gain that the lower takes back, so whatever a jump leaves between them would burst. With numerators N, denominators D
 * and the upper one's gain h at the top, their product is h N2 / D1 + (N1 - h D2) / D1 * N2 / D2. That is a high-pass
 * beside two low-passes, none of which has much gain.
 */
record EdgePair(LinearSection upper, LinearSection lower) {

    /** With the upper poles. */
    LinearSection above(Scope scope) {
        Expr top = upper.high().times(lower.drive());
        Expr ratio = ratio(scope);
        return weighted(
                upper,
                scope,
                top.times(lower.low()).times(ratio.squared()),
                top.times(lower.band()).times(dampingRatio(scope)).times(ratio),
                top.times(lower.high()));
    }

    /** With the upper poles too, and before {@link #below}. */
    LinearSection between(Scope scope) {
        Expr ratio = ratio(scope);
        return weighted(
                upper,
                scope,
                peak(scope).times(upper.low().minus(upper.high().times(ratio.squared()))),
                peak(scope)
                        .times(upper.band()
                                .minus(upper.high().times(dampingRatio(scope)).times(ratio))),
                Expr.ZERO);
    }

    LinearSection below(Scope scope) {
        Expr peak = peak(scope);
        return weighted(
                lower,
                scope,
                lower.low().over(peak),
                lower.band().over(peak),
                lower.high().over(peak));
    }

    /** The pair at the nominal setting. */
    static EdgePair of(Section upper, Section lower) {
        Var unheard = Var.sound("signal", "");
        return new EdgePair(LinearSection.of(upper, unheard, unheard), LinearSection.of(lower, unheard, unheard));
    }

    private Expr ratio(Scope scope) {
        return scope.let("edgeShare", lower.g().over(upper.g()));
    }

    private Expr dampingRatio(Scope scope) {
        return scope.let("dampingRatio", lower.damping().over(upper.damping()));
    }

    /** The greatest of the lower section's three gains. */
    private Expr peak(Scope scope) {
        Expr greatest = Stream.of(lower.low(), lower.band(), lower.high())
                .filter(weight -> !weight.is(0))
                .map(weight -> Op.ABS.of(weight))
                .reduce((one, other) -> Op.MAX.of(one, other))
                .orElse(Expr.ONE);
        return scope.let("lowerPeak", lower.drive().times(greatest));
    }

    private static LinearSection weighted(LinearSection poles, Scope scope, Expr low, Expr band, Expr high) {
        return new LinearSection(
                        poles.input(),
                        scope.signal("signal"),
                        2,
                        poles.g(),
                        poles.damping(),
                        poles.drive(),
                        low,
                        band,
                        high)
                .undriven();
    }
}

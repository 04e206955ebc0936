package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.hipparchus.special.elliptic.jacobi.JacobiTheta;
import org.hipparchus.special.elliptic.jacobi.Theta;

/**
 * Equal ripple in both bands, with the pass band ending at 1. It works from the nome, which the degree equation gives
 * directly, because at high orders the modulus is too close to 1 to hold in a double.
 */
final class Elliptic implements Prototype {
    private final int order;
    private final Filter.Family family;
    private final double epsilon;
    private final double discrimination;
    private final double quarterPeriod;
    private final JacobiTheta theta;
    private final double rootModulus;

    Elliptic(int order, Filter.Family family) {
        this.order = order;
        this.family = family;
        epsilon = Prototype.ratio(family.ripple());
        discrimination = epsilon / Prototype.ratio(family.attenuation());
        double m = discrimination * discrimination;
        quarterPeriod = CarlsonEllipticIntegral.rF(0, 1 - m, 1);
        double complement = CarlsonEllipticIntegral.rF(0, m, 1);
        theta = new JacobiTheta(StrictMath.exp(-Math.PI * complement / (order * quarterPeriod)));
        Theta origin = theta.values(Complex.ZERO);
        rootModulus = origin.theta2().getReal() / origin.theta3().getReal();
    }

    /** Jacobi's cd, with the argument in quarter periods. */
    private Complex cd(double real, double imaginary) {
        Theta values = theta.values(new Complex(real, imaginary).multiply(Math.PI / 2));
        return values.theta2().divide(values.theta3()).divide(rootModulus);
    }

    private double stopEdge() {
        return 1 / (rootModulus * rootModulus);
    }

    /** Turns an integral of the discrimination modulus into quarter periods of the filter's own. */
    private double periods(double integral) {
        return integral / (order * quarterPeriod);
    }

    @Override
    public Filter.Family family() {
        return family;
    }

    @Override
    public List<Section> sections() {
        double e2 = epsilon * epsilon;
        double depth = periods(CarlsonEllipticIntegral.rF(e2, e2 + discrimination * discrimination, e2 + 1));
        IntFunction<Section> pair = i -> pair((2.0 * i + 1) / order, depth);
        return Prototype.cascade(order, pair, () -> cd(1, -depth).norm());
    }

    private Section pair(double along, double depth) {
        return Section.lowpass(
                cd(along, -depth).multiplyPlusI(), stopEdge() / cd(along, 0).getReal());
    }

    @Override
    public double frequencyAt(double ratio) {
        double level = ratio / epsilon;
        double m = discrimination * discrimination;
        double square = level * level;
        if (level == 1) {
            return 1;
        }
        if (level < 1) {
            double inverseSn = level * CarlsonEllipticIntegral.rF(1 - square, 1 - m * square, 1);
            return cd(periods(quarterPeriod - inverseSn), 0).getReal();
        }
        if (ratio >= Prototype.ratio(family.attenuation())) {
            return stopEdge();
        }
        double inverseNd = Math.sqrt(square - 1) * CarlsonEllipticIntegral.rF(1 - m * square, 1 - m, (1 - m) * square);
        return cd(0, periods(inverseNd)).getReal();
    }

    @Override
    public double dcGain() {
        return order % 2 == 1 ? 1 : StrictMath.pow(10, -family.ripple() / 20);
    }
}

package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;

/** The responses of sections and delays as expressions. A ratio is the warped frequency over the section's own. */
final class PartResponse {
    private PartResponse() {}

    static ComplexExpr poles(LinearSection section, Expr ratio) {
        return section.poles() == 1
                ? new ComplexExpr(Expr.ONE, ratio)
                : new ComplexExpr(
                        Expr.ONE.minus(ratio.squared()), section.damping().times(ratio));
    }

    /** Without the drive, which is positive. */
    static ComplexExpr zeros(LinearSection section, Expr ratio) {
        return section.poles() == 1
                ? new ComplexExpr(section.low(), section.high().times(ratio))
                : new ComplexExpr(
                        section.low().minus(section.high().times(ratio.squared())),
                        section.band().times(section.damping()).times(ratio));
    }

    /** A lag of so many radians. */
    static ComplexExpr late(Expr phase) {
        return new ComplexExpr(Op.COS.of(phase), Op.SIN.of(phase).negated());
    }

    /** Whether a block passes small signals around zero. */
    static boolean passes(Block.Kind kind) {
        return kind != Block.Kind.PRODUCT && kind != Block.Kind.SINH_EXCESS;
    }

    /** The samples that a diagram's delay of so many milliseconds takes. */
    static Expr samples(Expr milliseconds, Expr rate) {
        return Op.MAX.of(milliseconds.times(rate).over(Expr.of(1000)), Expr.of(Diagram.SHORTEST_DELAY));
    }
}

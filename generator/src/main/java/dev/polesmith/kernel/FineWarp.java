package dev.polesmith.kernel;

import dev.polesmith.spec.Tuning;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/**
 * Warps frequencies in a way that holds its digits near half the rate. There the tangent magnifies the rounding of its
 * angle some 300 times. A quotient of two sines does not, since the lower one is of the distance from half the rate.
 */
public final class FineWarp {
    private FineWarp() {}

    /** The same circuit, with each of its warped frequencies worked out so. */
    public static Circuit of(Circuit circuit) {
        List<Circuit.Step> steps = Lists.map(
                circuit.steps(),
                step -> new Circuit.Step(
                        step.label(),
                        step.title(),
                        step.tag(),
                        Lists.map(
                                step.equations(),
                                equation -> new Equation(equation.variable(), refined(equation.value()))),
                        step.structure()));
        return new Circuit(
                circuit.inputs(),
                circuit.controls(),
                steps,
                circuit.outputs(),
                circuit.stages(),
                circuit.lfos(),
                circuit.effects(),
                circuit.repetitions());
    }

    private static Expr refined(Expr value) {
        if (!(value instanceof Expr.Apply apply)) {
            return value;
        }
        if (apply.is(Op.TAN)
                && apply.left() instanceof Expr.Apply angle
                && angle.is(Op.MULTIPLY)
                && angle.left().equals(Expr.PI)) {
            Optional<Expr> distance = belowHalf(angle.right());
            if (distance.isPresent()) {
                return Op.SIN.of(angle).over(Op.SIN.of(Expr.PI.times(distance.get())));
            }
        }
        return new Expr.Apply(apply.op(), Lists.map(apply.operands(), FineWarp::refined));
    }

    /** A half less a share of the rate, if that is a frequency over the rate, held at the ceiling. */
    private static Optional<Expr> belowHalf(Expr share) {
        if ((share instanceof Var named ? named.definition() : share) instanceof Expr.Apply held
                && held.is(Op.MIN)
                && held.right().is(Tuning.CEILING)
                && held.left() instanceof Expr.Apply quotient
                && quotient.is(Op.DIVIDE)) {
            Expr rate = quotient.right();
            return Optional.of(Op.MAX.of(
                    rate.halved().minus(quotient.left()).over(rate),
                    Expr.of(0.5 - Tuning.CEILING).tidied(1)));
        }
        return Optional.empty();
    }
}

package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.RawChain;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostOpcode;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Statement;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.target.ModalForm;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One-poles from stock UGens. A complex one turns its input back by the sum of the pole's angles so far, runs two real
 * one-poles of its radius, and turns the result forward again. Every coefficient is a signal, since the server would ramp
 * some control values and not others, and a filter whose coefficients are out of step can burst.
 *
 * @param corrected whether each pole comes as two floats, the second being what rounding took from the first
 */
record RotatingFrame(StatementBuilder listing, boolean corrected) implements ModalForm.OnePoles {
    /** The template's function. It takes both parts of the input, the angle, the radius and perhaps the remainder of that. */
    static final String COMPLEX_POLE = "complexPole";

    /** The rounding of the phase, of its sine and cosine, and of their products. */
    private static final int CROSSTALK = 8;

    private static final double TINY = 1e-20;

    private static final HostOpcode PLAIN_COMPLEX = complexPole(4);
    private static final HostOpcode CORRECTED_COMPLEX = complexPole(5);

    /** The input, b0 and b1, then the pole. */
    private static final HostOpcode FOS = HostOpcode.of(
            "FOS",
            Precision.DOUBLE,
            4,
            (scope, x) -> List.of(DirectForm.addingFeedback(x.get(1), x.get(2), Expr.ZERO, x.get(3), Expr.ZERO)
                    .formTwo(scope, x.get(0))));

    /** The remainder is in the place of a2. It is so small that it may as well be added to a1. */
    private static final HostOpcode CORRECTED_REAL = HostOpcode.of(
            "SOS",
            Precision.DOUBLE,
            6,
            (scope, x) -> List.of(DirectForm.addingFeedback(
                            x.get(1), x.get(2), Expr.ZERO, x.get(4).plus(x.get(5)), Expr.ZERO)
                    .formTwo(scope, x.get(0))));

    private static final HostOpcode DELAY = HostOpcode.of("Delay1", Precision.SINGLE, 1, (scope, x) -> {
        Var last = scope.state("last");
        scope.next(last, x.get(0), x.get(0));
        return List.of(last);
    });

    /** A negative radius takes its remainder negated, as it does in the place of a2. */
    private static HostOpcode complexPole(int arguments) {
        return HostOpcode.of(COMPLEX_POLE, Precision.DOUBLE, arguments, (scope, x) -> {
                    Expr radius = scope.let(
                            "radius",
                            arguments == 4
                                    ? x.get(3)
                                    : x.get(3).plus(sign(x.get(3)).times(x.get(4))));
                    ComplexExpr pole = new ComplexExpr(Op.COS.of(x.get(2)), Op.SIN.of(x.get(2)))
                            .times(radius)
                            .named(scope, "pole");
                    ComplexExpr y = new RawChain.Link("", RawChain.Kind.POLE, pole)
                            .apply(scope, new ComplexExpr(x.get(0), x.get(1)), ComplexExpr.ONE);
                    return List.of(y.re(), y.im());
                })
                .withCrosstalk(CROSSTALK);
    }

    /** Whether the statement runs one of these poles. */
    static boolean isPole(Statement statement) {
        return statement instanceof Statement.Call call
                && Stream.of(PLAIN_COMPLEX, CORRECTED_COMPLEX, FOS, CORRECTED_REAL)
                        .anyMatch(call.opcode()::equals);
    }

    /** The language may compute a pole that is fixed at start-up in 64 bits, and would then find no remainder. */
    static boolean canCorrect(LinearSection section) {
        return Rate.fastest(List.of(section.g(), section.damping())) != Rate.SETUP;
    }

    @Override
    public ComplexExpr state(ModalForm.Pole pole, ComplexExpr input) {
        return pole.isReal() ? ComplexExpr.real(real(pole, input.re())) : complex(pole, input);
    }

    private Expr real(ModalForm.Pole mode, Expr input) {
        Expr move = mode.move().re();
        Expr exact = listing.scope().let(mode.named("pole"), ModalForm.rounded(Expr.ONE.plus(move)));
        Expr pole = listing.stepped(mode.named("pole"), exact);
        Expr one = listing.stepped("one", Expr.ONE);
        Expr zero = listing.stepped("zero", Expr.ZERO);
        if (!corrected) {
            return listing.call(FOS, mode.named("state"), input, one, zero, pole);
        }
        Expr remainder = listing.stepped(mode.named("remainder"), move.minus(exact.minus(Expr.ONE)));
        return listing.call(CORRECTED_REAL, mode.named("state"), input, one, zero, zero, pole, remainder);
    }

    /** Above a quarter of the rate the radius is negative, which keeps the angle within the reach of the fast atan. */
    private ComplexExpr complex(ModalForm.Pole pole, ComplexExpr input) {
        Scope scope = listing.scope();
        Expr g = pole.g();
        // The pole is these two over the divisor.
        Expr across = scope.let("across", Expr.ONE.minus(g.squared().times(pole.size())));
        Expr up = scope.let("up", pole.height().doubled().times(g));
        Expr side = scope.let("side", sign(across));
        Expr turn = side.times(Op.ATAN.of(up.over(Op.MAX.of(Op.ABS.of(across), Expr.of(TINY)))));
        // 1 less the radius, in a form that does not cancel.
        Expr reach = Op.SQRT.of(across.squared().plus(up.squared()));
        Expr loss = scope.let(
                "loss",
                Expr.of(4).times(pole.decay()).times(g).over(pole.divisor().plus(reach)));
        Expr size = scope.let("radius", ModalForm.rounded(Expr.ONE.minus(loss)));
        List<Expr> arguments = new ArrayList<>(List.of(
                input.re(), input.im(), listing.stepped("angle", turn), listing.stepped("radius", side.times(size))));
        if (corrected) {
            arguments.add(listing.stepped("remainder", Expr.ONE.minus(size).minus(loss)));
        }
        List<Var> parts = listing.call(
                corrected ? CORRECTED_COMPLEX : PLAIN_COMPLEX,
                List.of("stateRe", "stateIm"),
                arguments.toArray(Expr[]::new));
        return new ComplexExpr(parts.get(0), parts.get(1));
    }

    private static Expr sign(Expr value) {
        return Expr.ONE.minus(Op.AT_MOST.of(value, Expr.ZERO).doubled());
    }

    @Override
    public Expr sumOfTwo(String name, Expr signal) {
        return signal.plus(listing.call(DELAY, "last" + Words.capitalised(name), signal));
    }

    @Override
    public Expr gain(String name, Expr value) {
        return value.rate() == Rate.CONTROL
                ? listing.stepped(name, value)
                : listing.scope().let(name, value);
    }
}

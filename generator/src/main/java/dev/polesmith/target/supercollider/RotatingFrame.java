package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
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
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One-poles from stock UGens. A complex one turns its input back by the sum of the pole's angles so far, runs two real
 * one-poles of its radius, and turns the result forward again. Every coefficient but that sum's step is a signal, since the
 * server would ramp some control values and not others, and a filter whose coefficients are out of step can burst.
 *
 * @param dithered whether each pole comes as what it lacks of 1, which the host takes from 1 with dither
 */
record RotatingFrame(StatementBuilder listing, boolean dithered) implements ModalForm.OnePoles {
    /** The template's function. It takes both parts of the input, the angle, what is added to the angles' sum, and the radius. */
    static final String COMPLEX_POLE = "complexPole";

    /** The template's signal, which spreads evenly over one step of the floats below 1. */
    static final String DITHER = "dither";

    /** The rounding of the phase, of its sine and cosine, and of their products. */
    private static final int CROSSTALK = 8;

    /** Far less than any difference of 1 and a float but 0. */
    private static final double TINY = 1e-20;

    private static final HostOpcode PLAIN_COMPLEX = complexPole(false);
    private static final HostOpcode DITHERED_COMPLEX = complexPole(true);
    private static final HostOpcode PLAIN_REAL = realPole(pole -> pole);
    private static final HostOpcode DITHERED_REAL = realPole(Expr.ONE::minus);

    /** It is given half of its loss, and the host adds the last sample's half. */
    private static final HostOpcode GUARDED_REAL = realPole(half -> Expr.ONE.minus(half.doubled()));

    private static final HostOpcode DELAY = HostOpcode.of("Delay1", Precision.SINGLE, 1, (scope, x) -> {
        Var last = scope.state("last");
        scope.next(last, x.get(0), x.get(0));
        return List.of(last);
    });

    /** The input, b0 and b1, then what the function makes the pole of. */
    private static HostOpcode realPole(UnaryOperator<Expr> radius) {
        return HostOpcode.of(
                "FOS",
                Precision.DOUBLE,
                4,
                (scope, x) -> List.of(
                        DirectForm.addingFeedback(x.get(1), x.get(2), Expr.ZERO, radius.apply(x.get(3)), Expr.ZERO)
                                .formTwo(scope, x.get(0))));
    }

    /** The host gives only the state's real part, but with crosstalk from the other. */
    private static HostOpcode complexPole(boolean dithered) {
        return HostOpcode.of(COMPLEX_POLE, Precision.DOUBLE, 5, (scope, x) -> {
                    ComplexExpr pole = new ComplexExpr(Op.COS.of(x.get(2)), Op.SIN.of(x.get(2)))
                            .times(scope.let("radius", mean(x.get(4), dithered)))
                            .named(scope, "pole");
                    ComplexExpr y = new RawChain.Link("", RawChain.Kind.POLE, pole)
                            .apply(scope, new ComplexExpr(x.get(0), x.get(1)), ComplexExpr.ONE);
                    return List.of(y.re(), y.im());
                })
                .withCrosstalk(CROSSTALK);
    }

    /** The radius that an argument stands for, on average. */
    private static Expr mean(Var argument, boolean dithered) {
        return dithered ? Expr.ONE.minus(argument) : argument;
    }

    /** Whether the statement runs one of these poles. */
    static boolean isPole(Statement statement) {
        return isDithered(statement) || calls(statement, PLAIN_COMPLEX) || calls(statement, PLAIN_REAL);
    }

    static boolean isDithered(Statement statement) {
        return calls(statement, DITHERED_COMPLEX) || calls(statement, DITHERED_REAL) || calls(statement, GUARDED_REAL);
    }

    /** The radius of a dithered pole, from the text of its last argument. */
    static String ditheredRadius(Statement statement, String loss) {
        String whole = calls(statement, GUARDED_REAL) ? loss + " + Delay1.ar(" + loss + ")" : loss;
        return "1 - (" + whole + " + " + DITHER + ")";
    }

    private static boolean calls(Statement statement, HostOpcode opcode) {
        return statement instanceof Statement.Call call && call.opcode().equals(opcode);
    }

    @Override
    public boolean turns() {
        return true;
    }

    @Override
    public Expr growth(Expr swell) {
        return Expr.ONE;
    }

    /**
     * A guarded pole sums two samples of its input, and not of its state. The state is then the output, and does not grow
     * near half the rate. A sum of two states there would not cancel while the turn changes.
     */
    @Override
    public Expr output(ModalForm.Pole pole, ComplexExpr gain, Expr input, ComplexExpr tap, boolean guarded) {
        if (pole.isReal()) {
            return real(
                    pole,
                    gain.re().times(input),
                    listing.stepped(tap.re().is(1) ? "one" : "outputGain", tap.re()),
                    guarded);
        }
        Expr sum = guarded
                ? complex(pole, gain.times(listing.scope().let("twoInputs", sumOfTwo("input", input))))
                : sumOfTwo("state", complex(pole, gain.times(input)));
        return gain("outputGain", tap.re()).times(sum);
    }

    private Expr sumOfTwo(String name, Expr signal) {
        return signal.plus(listing.call(DELAY, "last" + Words.capitalised(name), signal));
    }

    /** Each of the two samples that a guarded one sums keeps the gain and the loss of its own time. */
    private Expr real(ModalForm.Pole pole, Expr input, Expr gain, boolean guarded) {
        Expr loss = pole.move().re().negated();
        if (guarded) {
            Expr two = sumOfTwo(pole.named("fed"), listing.scope().let(pole.named("fed"), input));
            Expr half =
                    gain(pole.named("halfLoss"), pole.decay().times(pole.step().re()));
            return listing.call(GUARDED_REAL, "lowpass", two, gain, listing.stepped("zero", Expr.ZERO), half);
        }
        Expr radius = radius(pole.named("pole"), pole.named("loss"), Expr.ONE, loss);
        return listing.call(dithered ? DITHERED_REAL : PLAIN_REAL, "lowpass", input, gain, gain, radius);
    }

    /** Above a quarter of the rate the radius is negative, which keeps the angle within the reach of the fast atan. */
    private Expr complex(ModalForm.Pole pole, ComplexExpr input) {
        Scope scope = listing.scope();
        Expr g = pole.g();
        // The pole is these two over the divisor.
        Expr across = scope.let(
                "across", Expr.ONE.minus(g.squared().times(pole.size())).minus(Expr.of(TINY)));
        Expr up =
                scope.let("up", scope.let("numeratorIm", g.times(pole.height())).doubled());
        Expr side = scope.let("side", across.over(Op.ABS.of(across)));
        Expr angle = scope.let("angle", Op.ATAN.of(up.over(across)));
        // 1 less the radius, in a form that does not cancel.
        Expr reach = Op.SQRT.of(across.squared().plus(up.squared()));
        Expr loss = scope.let(
                "loss",
                Expr.of(4).times(pole.decay()).times(g).over(pole.divisor().plus(reach)));
        Expr lead = gain("lead", angle.plus(pole.turn()));
        Expr radius = radius("radius", "loss", side, loss);
        return listing.call(
                dithered ? DITHERED_COMPLEX : PLAIN_COMPLEX, "state", input.re(), input.im(), angle, lead, radius);
    }

    /** The argument for the radius side (1 - loss). */
    private Expr radius(String name, String lossName, Expr side, Expr loss) {
        return dithered
                ? gain(lossName, Expr.ONE.minus(side).plus(side.times(loss)))
                : listing.stepped(name, side.times(ModalForm.rounded(Expr.ONE.minus(loss))));
    }

    @Override
    public Expr gain(String name, Expr value) {
        return value.rate() == Rate.CONTROL
                ? listing.stepped(name, value)
                : listing.scope().let(name, value);
    }
}

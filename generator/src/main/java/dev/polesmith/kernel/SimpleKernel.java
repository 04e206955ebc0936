package dev.polesmith.kernel;

import dev.polesmith.design.Fir;
import dev.polesmith.design.SimpleDesign;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Shape;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/** The parameters of gains, shelves, peaks, one-poles and state-variable filters, as generated code computes them. */
record SimpleKernel(SimpleDesign design, CircuitBuilder circuit, Var input, Scope scope) {

    SimpleKernel(SimpleDesign design, CircuitBuilder circuit, Var input) {
        this(design, circuit, input, circuit.scope(circuit.sectionTag()));
    }

    Var append() {
        Filter.Simple filter = design.filter();
        if (filter instanceof Filter.Gain gain) {
            Expr factor = gain.unit() == Unit.GAIN ? amplitude(gain.amount()) : circuit.value(gain.amount());
            factor = Ramp.of(factor, "factor", circuit);
            return circuit.addGain(input, gain.invert() ? factor.negated() : factor, (Fir)
                    design.parts(circuit.nominal()).get(0));
        }
        if (filter instanceof Filter.Shelf shelf) {
            return shelf(shelf);
        }
        if (filter instanceof Filter.Peak peak) {
            Expr inRange = circuit.inRange(peak.centre(), scope);
            Expr g = scope.let("g", warped(peak.centre(), inRange));
            Expr gain = amplitude(peak.decibels());
            Expr damping = circuit.damping(peak.width(), peak.centre(), g, scope);
            Expr narrowed = damping.over(narrowing(gain, peak.corner()));
            return add(2, g, g, narrowed, List.of(Expr.ONE, either(inRange, gain, Expr.ONE), Expr.ONE), inRange);
        }
        if (filter instanceof Filter.OnePole onePole) {
            return onePole(onePole);
        }
        Filter.StateVariable svf = (Filter.StateVariable) filter;
        List<Expr> weights = Lists.map(svf.mix(), this::weight);
        Expr inRange = svf.isNotch() ? circuit.inRange(svf.cutoff(), scope) : Expr.ONE;
        Expr g = scope.let("g", warped(svf.cutoff(), inRange));
        Expr damping = scope.let("damping", circuit.damping(svf.width(), svf.cutoff(), g, scope));
        return add(2, g, g, damping, svf.isNotch() ? notch(inRange) : mix(svf, weights, damping), inRange);
    }

    /** In other structures a weight is a part of the coefficients, which a ramp would retune on every sample. */
    private Expr weight(Value given) {
        Expr weight = circuit.value(given);
        return design.stage().structure().isTrapezoidal() ? Ramp.of(weight, "weight", circuit) : weight;
    }

    private static List<Expr> notch(Expr inRange) {
        return List.of(Expr.ONE, Expr.ONE.minus(inRange), Expr.ONE);
    }

    /** The weights of the low-pass, the band-pass at 0 dB and the high-pass. */
    private static List<Expr> mix(Filter.StateVariable svf, List<Expr> weights, Expr damping) {
        return svf.shape().equals(Optional.of(Shape.RESONATOR))
                ? List.of(Expr.ZERO, Expr.ONE.over(damping), Expr.ZERO)
                : weights;
    }

    /** A weight within the spectrum, and the one that makes the section flat above it. */
    private static Expr either(Expr inRange, Expr within, Expr above) {
        return within.equals(above)
                ? within
                : inRange.times(within).plus(Expr.ONE.minus(inRange).times(above));
    }

    /** A fixed section that is flat may have any poles, and is most exact with them in the middle of the spectrum. */
    private Expr warped(Value frequency, Expr inRange) {
        Expr share = circuit.share(circuit.value(frequency));
        return CircuitBuilder.warpedShare(
                frequency.moves() ? share : share.over(Expr.of(2).minus(inRange)));
    }

    private Expr amplitude(Value decibels) {
        return scope.let("amplitude", Op.EXP.of(Expr.of(StrictMath.log(10) / 20).times(circuit.value(decibels))));
    }

    /** Both conventions are 1 at 0 dB and continuous there, so a gain crosses it without a click. */
    private static Expr narrowing(Expr gain, boolean corner) {
        return corner ? Op.MIN.of(gain, Expr.ONE) : Op.SQRT.of(gain);
    }

    private Var shelf(Filter.Shelf shelf) {
        Expr inRange = circuit.inRange(shelf.cutoff(), scope);
        Expr cutoff = scope.let("warpedCutoff", warped(shelf.cutoff(), inRange));
        Expr gain = amplitude(shelf.decibels());
        Expr middle = shelf.order() == 1 ? Expr.ZERO : scope.let("rootGain", Op.SQRT.of(gain));
        Expr shift = shelf.order() == 1 ? narrowing(gain, shelf.corner()) : Op.SQRT.of(middle);
        Expr damping = shelf.order() == 1 ? Expr.ZERO : circuit.damping(shelf.width(), shelf.cutoff(), cutoff, scope);
        Expr low = shelf.low() ? gain : Expr.ONE;
        List<Expr> mix = List.of(
                low,
                shelf.order() == 1 ? middle : either(inRange, middle, low),
                either(inRange, shelf.low() ? Expr.ONE : gain, low));
        return add(
                shelf.order(), shelf.low() ? cutoff.over(shift) : cutoff.times(shift), cutoff, damping, mix, inRange);
    }

    private Var onePole(Filter.OnePole filter) {
        Expr cutoff = circuit.value(filter.tuning().get(0));
        if (filter.tuning().size() > 1) {
            Expr seconds = cutoff.times(circuit.value(filter.tuning().get(1)));
            cutoff = scope.let("cutoff", Expr.ONE.over(Expr.PI.doubled().times(seconds)));
        }
        Expr angle = Expr.PI.times(Op.MIN.of(cutoff.over(circuit.rate()), Expr.of(filter.ceiling())));
        boolean highpass = filter.shape() == Shape.HIGHPASS;
        Expr low = highpass ? Expr.ZERO : Expr.ONE;
        if (filter.method() == Discretisation.NAIVE) {
            angle = scope.let("angle", angle);
            Expr g = scope.let("g", angle.over(Expr.ONE.minus(angle)));
            // It keeps its last output, whatever the cutoff, so it needs no guard against jumps.
            return add(1, g, Expr.ONE, Expr.ZERO, List.of(low, Expr.ZERO, highpass ? Expr.ONE.plus(g) : g), Expr.ONE);
        }
        boolean unwarped = filter.method() == Discretisation.UNWARPED;
        Expr g = scope.let("g", unwarped ? angle : Op.TAN.of(angle));
        Expr high = Expr.of(highpass ? 1 : filter.shape() == Shape.ALLPASS ? -1 : 0);
        return add(1, g, unwarped ? Expr.ONE : g, Expr.ZERO, List.of(low, Expr.ZERO, high), Expr.ONE);
    }

    /** The tuning is the warped frequency that the user gives, which a shelf's gain does not move. */
    private Var add(int poles, Expr g, Expr tuning, Expr damping, List<Expr> mix, Expr inRange) {
        LinearSection section = new LinearSection(
                input,
                scope.signal("signal"),
                poles,
                scope.let("g", g),
                scope.let("damping", damping),
                Expr.ONE,
                mix.get(0),
                scope.let("midGain", mix.get(1)),
                scope.let("highGain", mix.get(2)));
        return circuit.jumpGuard(design).add(section.with(StateLevels.NONE.heardWhile(inRange)), tuning);
    }
}

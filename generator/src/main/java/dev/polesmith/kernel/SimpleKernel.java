package dev.polesmith.kernel;

import dev.polesmith.design.Fir;
import dev.polesmith.design.SimpleDesign;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Shape;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import java.util.List;
import java.util.Optional;

/** The parameters of gains, shelves, peaks, one-poles and state-variable filters, as generated code computes them. */
final class SimpleKernel {
    private final CircuitBuilder circuit;
    private final SimpleDesign design;
    private final Scope scope;
    private final Var input;

    SimpleKernel(SimpleDesign design, CircuitBuilder circuit, Var input) {
        this.circuit = circuit;
        this.design = design;
        this.scope = circuit.scope(circuit.sectionTag());
        this.input = input;
    }

    Var append() {
        Filter.Simple filter = design.filter();
        if (filter instanceof Filter.Gain gain) {
            return circuit.addGain(
                    input, gain.unit() == Unit.GAIN ? amplitude(gain.amount()) : circuit.value(gain.amount()), (Fir)
                            design.parts(circuit.nominal()).get(0));
        }
        if (filter instanceof Filter.Shelf shelf) {
            return shelf(shelf);
        }
        if (filter instanceof Filter.Peak peak) {
            Expr g = scope.let("g", circuit.warped(peak.centre()));
            Expr gain = amplitude(peak.decibels());
            Expr damping = circuit.damping(peak.width(), g).over(narrowing(gain, peak.corner()));
            return add(2, g, damping, Expr.ONE, gain, Expr.ONE);
        }
        if (filter instanceof Filter.OnePole onePole) {
            return onePole(onePole);
        }
        Filter.StateVariable svf = (Filter.StateVariable) filter;
        Expr g = scope.let("g", circuit.warped(svf.cutoff()));
        Expr damping = scope.let("damping", circuit.damping(svf.width(), g));
        List<Expr> mix = mix(svf, damping, circuit);
        return add(2, g, damping, mix.get(0), mix.get(1), mix.get(2));
    }

    /** The weights of the low-pass, the band-pass at 0 dB and the high-pass. */
    static List<Expr> mix(Filter.StateVariable svf, Expr damping, CircuitBuilder circuit) {
        return svf.shape().equals(Optional.of(Shape.RESONATOR))
                ? List.of(Expr.ZERO, Expr.ONE.over(damping), Expr.ZERO)
                : svf.mix().stream().map(circuit::value).toList();
    }

    private Expr amplitude(Value decibels) {
        return scope.let("amplitude", Op.EXP.of(Expr.of(StrictMath.log(10) / 20).times(circuit.value(decibels))));
    }

    /** Both conventions are 1 at 0 dB and continuous there, so a gain crosses it without a click. */
    private static Expr narrowing(Expr gain, boolean corner) {
        return corner ? Op.MIN.of(gain, Expr.ONE) : Op.SQRT.of(gain);
    }

    private Var shelf(Filter.Shelf shelf) {
        Expr cutoff = scope.let("warpedCutoff", circuit.warped(shelf.cutoff()));
        Expr gain = amplitude(shelf.decibels());
        Expr middle = shelf.order() == 1 ? Expr.ZERO : scope.let("midGain", Op.SQRT.of(gain));
        Expr shift = shelf.order() == 1 ? narrowing(gain, shelf.corner()) : Op.SQRT.of(middle);
        Expr damping = shelf.order() == 1 ? Expr.ZERO : circuit.damping(shelf.width(), cutoff);
        return shelf.low()
                ? add(shelf.order(), cutoff.over(shift), damping, gain, middle, Expr.ONE)
                : add(shelf.order(), cutoff.times(shift), damping, Expr.ONE, middle, gain);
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
            return add(1, g, Expr.ZERO, low, Expr.ZERO, highpass ? Expr.ONE.plus(g) : g);
        }
        Expr g = filter.method() == Discretisation.UNWARPED ? angle : Op.TAN.of(angle);
        return add(1, g, Expr.ZERO, low, Expr.ZERO, Expr.of(highpass ? 1 : filter.shape() == Shape.ALLPASS ? -1 : 0));
    }

    private Var add(int poles, Expr g, Expr damping, Expr low, Expr band, Expr high) {
        LinearSection section = new LinearSection(
                input,
                scope.signal("signal"),
                poles,
                scope.let("g", g),
                scope.let("damping", damping),
                Expr.ONE,
                low,
                band,
                scope.let("highGain", high));
        return circuit.add(
                section, design.stage(), design.sections(circuit.nominal()).get(0));
    }
}

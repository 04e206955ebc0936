package dev.polesmith.kernel;

import dev.polesmith.design.AnalogDesign;
import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.GivenDesign;
import dev.polesmith.design.ParallelDesign;
import dev.polesmith.design.SimpleDesign;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.Iterator;
import java.util.List;

/** Walks a design's stages, and adds each to the circuit. */
final class StageKernels {
    private final CircuitBuilder circuit;
    private final Iterator<Design.Listed> listed;
    private final boolean lettered;

    StageKernels(Design design, CircuitBuilder circuit) {
        this.circuit = circuit;
        this.listed = design.stages().iterator();
        this.lettered = design.stages().size() > 1;
    }

    /** Chains must be added in the order of the spec. Returns the chain's output. */
    Var append(List<StageDesign> chain, Var input) {
        Var signal = input;
        for (StageDesign stage : chain) {
            String own = listed.next().letter();
            String letter = lettered ? own : "";
            if (stage instanceof ClassicalDesign classical) {
                signal = new ClassicalKernel(classical, letter, circuit).append(signal);
            } else if (stage instanceof SimpleDesign simple) {
                signal = new SimpleKernel(simple, circuit, signal).append();
            } else if (stage instanceof AnalogDesign analog) {
                signal = new AnalogKernels(analog, circuit, signal).append();
            } else if (stage instanceof GivenDesign given) {
                Expr scale = given.warped() ? circuit.warped(given.scale()) : circuit.value(given.scale());
                scale = circuit.scope(letter).let(given.warped() ? "warpedCutoff" : "shift", scale);
                circuit.finishTuning(letter, stage.stage().type().title());
                signal = circuit.addShifted(signal, given, given.shape(), scale, circuit.jumpGuard(given)::add);
            } else {
                signal = parallel((ParallelDesign) stage, own, signal);
            }
        }
        return signal;
    }

    private Var parallel(ParallelDesign parallel, String letter, Var input) {
        Expr sum = Expr.ZERO;
        List<List<StageDesign>> branches = parallel.branches();
        // A running sum keeps few signals alive at once, however many branches there are.
        for (int i = 0; i < branches.size(); i++) {
            Var branch = append(branches.get(i), input);
            for (int factor : parallel.missingLatency(branches.get(i))) {
                Var late = circuit.scope(circuit.sectionTag()).signal("signal");
                Effect delay = new Effect(branch, late, factor, Expr.ZERO, (scope, x) -> x, (scope, x) -> x);
                VirtualAnalogPart figures = new VirtualAnalogPart.Oversampled(factor, List.of());
                branch = circuit.add(delay, parallel.stage(), "the latency of oversampling", setting -> figures);
            }
            sum = i == 0 ? branch : circuit.scope(letter + (i + 1)).bind("sum", sum.plus(branch));
            if (i > 0) {
                circuit.finish("sum-" + letter + (i + 1), "Add branch " + (i + 1) + " of stage " + letter);
            }
        }
        return (Var) sum;
    }
}

package dev.polesmith.kernel;

import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.FormulaDesign;
import dev.polesmith.design.GivenDesign;
import dev.polesmith.design.ParallelDesign;
import dev.polesmith.design.PerChannelDesign;
import dev.polesmith.design.SimpleDesign;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Walks a design's stages, and adds each to the circuit. */
final class StageKernels {
    private final CircuitBuilder circuit;
    private final Deque<Design.Listed> listed;
    private final boolean lettered;
    private final DiagramStages diagrams;
    private final Map<Var, DelayKernel> delays = new HashMap<>();

    private final int channel;

    /** For one channel, counted from 0, with these inputs. */
    StageKernels(Design design, int channel, CircuitBuilder circuit, List<Var> inputs) {
        this.channel = channel;
        this.circuit = circuit;
        this.diagrams = new DiagramStages(circuit, inputs);
        this.listed = new ArrayDeque<>(design.stages());
        this.lettered = design.stages().size() > 1;
    }

    /** Chains must be added in the order of the spec. Returns the chain's output. */
    Var append(List<StageDesign> chain, Var input) {
        Var signal = input;
        int next = 0;
        while (next < chain.size()) {
            int rows = circuit.rows().series(chain.subList(next, chain.size()));
            List<StageDesign> stages = chain.subList(next, next + Math.max(1, rows));
            signal = rows > 0 ? series(stages, signal) : inTurn(stages, signal);
            next += stages.size();
        }
        return signal;
    }

    private Var series(List<StageDesign> rows, Var input) {
        String letter = listed.getFirst().letter();
        Var signal = input;
        for (StageDesign row : rows) {
            Var before = signal;
            signal = circuit.row(before, () -> inTurn(List.of(row), before));
        }
        return circuit.rows().finish(circuit.inChannel(letter), false, signal);
    }

    private Var inTurn(List<StageDesign> chain, Var input) {
        Var signal = input;
        for (StageDesign stage : chain) {
            String own = listed.removeFirst().letter();
            String letter = lettered ? own : "";
            if (stage instanceof ClassicalDesign classical) {
                signal = new ClassicalKernel(classical, letter, circuit).append(signal);
            } else if (stage instanceof SimpleDesign simple) {
                signal = new SimpleKernel(simple, circuit, signal).append();
            } else if (stage instanceof DiagramDesign drawn) {
                signal = diagrams.append(drawn, signal);
            } else if (stage instanceof GivenDesign given) {
                Expr scale = given.warped() ? circuit.warped(given.scale()) : circuit.value(given.scale());
                scale = circuit.scope(letter).let(given.warped() ? "warpedCutoff" : "shift", scale);
                circuit.finishTuning(letter, stage.stage().type().title());
                signal = circuit.addShifted(signal, given.stage(), given.shape(), scale, circuit.jumpGuard(given)::add);
            } else if (stage instanceof FormulaDesign formulas) {
                signal = new FormulaKernel(formulas, circuit).append(signal, letter);
            } else if (stage instanceof DelayDesign delay) {
                DelayKernel kernel = new DelayKernel(delay, circuit, new DelayLoop(delay, circuit, this));
                signal = kernel.append(signal);
                delays.put(signal, kernel);
            } else if (stage instanceof PerChannelDesign split) {
                signal = ownChain(split, signal);
            } else {
                signal = parallel((ParallelDesign) stage, own, signal);
            }
        }
        return signal;
    }

    /** The delay that an element is, if it is one. */
    Optional<DelayKernel> delay(Element element) {
        return Optional.ofNullable(delays.get(element.output()));
    }

    private Var ownChain(PerChannelDesign split, Var input) {
        Var signal = input;
        for (int i = 0; i < split.chains().size(); i++) {
            List<StageDesign> chain = split.chains().get(i);
            if (i == channel) {
                signal = append(chain, input);
            } else {
                for (int skipped = Design.count(chain); skipped > 0; skipped--) {
                    listed.removeFirst();
                }
            }
        }
        return signal;
    }

    private Var parallel(ParallelDesign parallel, String letter, Var input) {
        List<List<StageDesign>> branches = parallel.branches();
        int rows = circuit.rows().bank(branches);
        if (rows == 0) {
            return sum(parallel, branches, letter, input);
        }
        int each = branches.size() / rows;
        Expr sum = Expr.ZERO;
        for (int i = 0; i < rows; i++) {
            List<List<StageDesign>> row = branches.subList(i * each, (i + 1) * each);
            Var output = circuit.row(input, () -> sum(parallel, row, letter, input));
            sum = i == 0
                    ? output
                    : circuit.scope(letter + (i + 1 < rows ? "Row" + (i + 1) : ""))
                            .bind("sum", sum.plus(output));
            circuit.finish("sum-" + letter + (i + 1), "Add row " + (i + 1) + " of stage " + letter);
        }
        return circuit.rows().finish(circuit.inChannel(letter), true, (Var) sum);
    }

    private Var sum(ParallelDesign parallel, List<List<StageDesign>> branches, String letter, Var input) {
        Expr sum = Expr.ZERO;
        // A running sum keeps few signals alive at once, however many branches there are.
        for (int i = 0; i < branches.size(); i++) {
            Var branch = append(branches.get(i), input);
            for (int factor :
                    parallel.branchesIn(channel).missingLatency(StageDesign.inChannel(branches.get(i), channel))) {
                Var late = circuit.scope(circuit.sectionTag()).signal("signal");
                Effect delay = new Effect(branch, late, factor, Expr.ZERO, (scope, x) -> x);
                VirtualAnalogPart figures = new VirtualAnalogPart.Oversampled(factor, List.of());
                branch =
                        circuit.add(delay, factor, parallel.stage(), "the latency of oversampling", setting -> figures);
            }
            sum = i == 0 ? branch : circuit.scope(letter + (i + 1)).bind("sum", sum.plus(branch));
            if (i > 0) {
                circuit.finish("sum-" + letter + (i + 1), "Add branch " + (i + 1) + " of stage " + letter);
            }
        }
        return (Var) sum;
    }
}

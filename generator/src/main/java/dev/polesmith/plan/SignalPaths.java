package dev.polesmith.plan;

import dev.polesmith.design.DelayPart;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.SolvedDiagram;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Wiring.Block;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A circuit's exact responses at some settings of one rate, on one grid. It stands at one setting at a time. A block
 * that no moved control reaches is at rest: it keeps the response that it has at the first setting.
 */
final class SignalPaths {
    private final Wiring wiring;
    private final Wiring.Values exact;
    private final Map<Var, Spectrum> tables;
    private final Setting rest;
    private final Spectra spectra;
    private final Map<Block, Spectrum> resting = new HashMap<>();
    private final Map<Block, Spectrum> moving = new HashMap<>();
    private final Map<Var, Spectrum> fromInput = new HashMap<>();
    private final Map<Var, VirtualAnalogPart> effects = new HashMap<>();
    private Map<Var, Double> values = Map.of();
    private BitSet moved = new BitSet();
    private Setting setting;

    /** A structure's exact response, with those from the input to it and from it to an output. */
    record Passage(Element structure, Spectrum before, Spectrum exact, Spectrum after) {}

    /** Takes a block, with the responses from the input to it and from it to an output. */
    interface Visitor {
        void visit(Block block, Spectrum before, Spectrum after);
    }

    /** The tables are the convolutions'. */
    SignalPaths(Wiring wiring, List<Setting> settings, Map<Var, Spectrum> tables) {
        this.wiring = wiring;
        this.exact = wiring.new Values(Precision.DOUBLE);
        this.tables = tables;
        this.rest = settings.get(0);
        this.setting = rest;
        int taps = 0;
        Set<Section> landmarks = new LinkedHashSet<>();
        for (Setting each : settings) {
            moveTo(each);
            for (Block leaf : wiring.leaves()) {
                if (leaf.structure instanceof Convolution convolution) {
                    taps = Math.max(taps, convolution.taps().size());
                } else if (leaf.structure != null && (!isAtRest(leaf) || each.equals(rest))) {
                    landmarks.addAll(landmarks(leaf.structure));
                }
            }
        }
        spectra = new Spectra(FrequencyGrid.around(new ArrayList<>(landmarks), taps, settings.size() > 1));
    }

    void moveTo(Setting next) {
        setting = next;
        values = exact.at(next);
        moved = wiring.moved(rest, next);
        moving.clear();
        fromInput.clear();
        effects.clear();
    }

    boolean isAtRest(Block block) {
        return !block.movers.intersects(moved);
    }

    /** Whether no moved control reaches a signal. */
    boolean isAtRest(Var signal) {
        return !wiring.upstream(signal).intersects(moved);
    }

    Wiring wiring() {
        return wiring;
    }

    Spectra spectra() {
        return spectra;
    }

    Section section(LinearSection section) {
        return section.at(expr -> Precision.DOUBLE.evaluate(expr, values));
    }

    VirtualAnalogPart effect(Element structure) {
        return effects.computeIfAbsent(
                structure.output(),
                output -> Objects.requireNonNull(wiring.circuit().effects().get(output))
                        .apply(setting));
    }

    /** Sections that resonate where a structure does. */
    List<Section> landmarks(Element structure) {
        if (structure instanceof LinearSection section) {
            return List.of(section(section));
        }
        return structure instanceof Effect || structure instanceof SolvedDiagram
                ? effect(structure).landmarks()
                : List.of();
    }

    Spectrum response(Block block) {
        Map<Block, Spectrum> known = isAtRest(block) ? resting : moving;
        Spectrum response = known.get(block);
        if (response == null) {
            response = block.halves.isEmpty() ? leaf(block) : joined(block);
            known.put(block, response);
        }
        return response;
    }

    private Spectrum joined(Block block) {
        Spectrum first = response(block.halves.get(0));
        Spectrum second = response(block.halves.get(1));
        return block.isSeries() ? first.times(second) : first.copy().add(second);
    }

    private Spectrum leaf(Block block) {
        if (block.structure == null) {
            // Gains and sums are linear, so a signal's weight is the value when that signal alone is 1.
            values.put(block.from, 1.0);
            double weight = Precision.DOUBLE.evaluate(block.sum, values);
            values.put(block.from, 0.0);
            return spectra.flat(weight);
        }
        if (block.structure instanceof LinearSection section) {
            return spectra.of(section(section));
        }
        if (block.structure instanceof Convolution) {
            return spectra.interpolated(Objects.requireNonNull(tables.get(block.to)));
        }
        if (effect(block.structure) instanceof DelayPart delay) {
            return spectra.of(w -> DelayError.response(delay, w));
        }
        return effect(block.structure) instanceof DiagramPart drawn
                ? new DiagramError(drawn, spectra.grid()).response()
                : spectra.flat(1);
    }

    /** Every input has the same noise. */
    Spectrum fromInput(Var signal) {
        Spectrum sum = fromInput.get(signal);
        if (sum == null) {
            sum = spectra.flat(wiring.circuit().inputs().contains(signal) ? 1 : 0);
            for (Block root : wiring.roots()) {
                if (root.to.equals(signal)) {
                    sum.add(fromInput(root.from).times(response(root)));
                }
            }
            fromInput.put(signal, sum);
        }
        return sum;
    }

    /** Visits the largest blocks that reach the output, from the last to the first. */
    void walkBack(Var output, Visitor visitor) {
        Map<Var, Spectrum> toOutput = new HashMap<>(Map.of(output, spectra.flat(1)));
        for (int i = wiring.roots().size() - 1; i >= 0; i--) {
            Block root = wiring.roots().get(i);
            Spectrum after = toOutput.get(root.to);
            if (after != null && root.structures > 0) {
                visitor.visit(root, fromInput(root.from), after);
            }
            if (after != null && !wiring.circuit().inputs().contains(root.from)) {
                toOutput.merge(root.from, after.times(response(root)), Spectrum::add);
            }
        }
    }

    /** Visits the halves of a block, the later one first. */
    void split(Block block, Spectrum before, Spectrum after, Visitor visitor) {
        Block first = block.halves.get(0);
        Block second = block.halves.get(1);
        if (second.structures > 0) {
            visitor.visit(second, block.isSeries() ? before.times(response(first)) : before, after);
        }
        if (first.structures > 0) {
            visitor.visit(first, before, block.isSeries() ? after.times(response(second)) : after);
        }
    }
}

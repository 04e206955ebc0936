package dev.polesmith.kernel;

import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Section;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import java.util.List;

/**
 * The frequency transforms of a classical stage, in real arithmetic that generated code can redo as the filter is
 * tuned. The design does the same with complex poles and zeros, and {@code verify} holds the two together.
 */
record ClassicalKernel(ClassicalDesign design, String letter, CircuitBuilder circuit, JumpGuard guard) {

    /** The letter tells this stage from the others, and is empty if there are none. */
    ClassicalKernel(ClassicalDesign design, String letter, CircuitBuilder circuit) {
        this(design, letter, circuit, circuit.jumpGuard(design));
    }

    Var append(Var input) {
        Scope scope = circuit.scope(letter);
        Tuning tuning = design.filter().tuning();
        if (tuning instanceof Tuning.Cutoff cutoff) {
            Expr warped = scope.let("warpedCutoff", circuit.warped(cutoff.frequency()));
            return guard.addShifted(input, design.prototype(), warped, letter, this::finishTuning);
        }
        if (tuning instanceof Tuning.Edges edges) {
            Expr first = circuit.value(edges.low());
            Expr second = circuit.value(edges.high());
            return between(input, Op.MIN.of(first, second), Op.MAX.of(first, second), scope);
        }
        Tuning.Centred centred = (Tuning.Centred) tuning;
        if (centred.width().unit() == Unit.OCTAVES) {
            Expr ratio = circuit.edgeRatio(centred.width(), scope);
            Expr middle = circuit.value(centred.centre());
            return between(input, middle.over(ratio), middle.times(ratio), scope);
        }
        Expr centre = scope.let("warpedCentre", circuit.warped(centred.centre()));
        Expr width = circuit.damping(centred.width(), centred.centre(), centre, scope);
        return band(input, centre, scope.let("relativeWidth", width));
    }

    /** The band between two edges in hertz. */
    private Var between(Var input, Expr from, Expr to, Scope scope) {
        Expr upper = scope.let("upperEdge", circuit.share(to));
        Expr nearest = upper.over(Expr.of(design.filter().tuning().leastRatio()));
        Expr lower = scope.let("lowerEdge", Op.MIN.of(from.over(circuit.rate()), nearest));
        Expr high = scope.let("warpedUpper", CircuitBuilder.warpedShare(upper));
        Expr low = scope.let("warpedLower", CircuitBuilder.warpedShare(lower));
        Expr centre = scope.let("warpedCentre", Op.SQRT.of(low.times(high)));
        return band(input, centre, scope.let("relativeWidth", high.minus(low).over(centre)));
    }

    private void finishTuning() {
        String mode = design.filter().mode().title();
        circuit.finishTuning(letter, design.stage().type().title() + " " + mode);
    }

    private Var band(Var input, Expr centre, Expr width) {
        finishTuning();
        Var signal = input;
        for (Section section : design.prototype()) {
            Scope scope = circuit.scope(circuit.sectionTag());
            Expr spread = scope.let("spread", Expr.of(section.g()).times(width));
            signal = section.poles() == 1
                    ? middle(signal, section, scope, centre, spread)
                    : pair(signal, section, scope, centre, spread);
        }
        return signal;
    }

    /** A real pole of the prototype becomes one section at the centre. */
    private Var middle(Var input, Section prototype, Scope scope, Expr centre, Expr spread) {
        Expr drive = scope.let("drive", spread.over(Op.SQRT.of(Expr.ONE.plus(spread))));
        Expr outside = scope.let("outerGain", Expr.of(prototype.high()).over(drive));
        Expr inside = scope.let("innerGain", Expr.of(prototype.low()).over(drive));
        return guard.add(
                new LinearSection(input, scope.signal("signal"), 2, centre, spread, drive, outside, inside, outside));
    }

    /**
     * A pair of poles with damping d becomes sections at ratio and 1 / ratio times the centre, both with damping k.
     * With sum = ratio + 1 / ratio, matching the quartic gives k sum = d spread and sum^2 + k^2 = 4 + spread^2.
     */
    private Var pair(Var input, Section prototype, Scope scope, Expr centre, Expr spread) {
        double d = prototype.damping();
        Expr four = Expr.of(4);
        Expr square = scope.let("spreadSquared", spread.squared());
        Expr offset = scope.let("offset", four.minus(square));
        Expr root =
                Op.SQRT.of(offset.squared().plus(Expr.of(4 * (2 - d) * (2 + d)).times(square)));
        Expr sum = scope.let("ratioSum", Op.SQRT.of(four.plus(square).plus(root).halved()));
        Expr share = scope.let("dampingShare", Expr.of(d).over(sum));
        Expr difference = spread.times(Op.SQRT.of(Expr.ONE.minus(share.squared())));
        Expr ratio = scope.let("ratio", sum.plus(difference).halved());
        Expr damping = scope.let("damping", share.times(spread));
        Expr drive = scope.let("drive", spread.over(ratio));
        Expr inner = Expr.of(Math.sqrt(prototype.low()));
        Expr outer = Expr.ZERO;
        if (prototype.high() != 0) {
            double zero = Math.sqrt(prototype.low() / prototype.high());
            Expr reach = scope.let("zeroSpread", Expr.of(zero / 2).times(spread));
            Expr image = reach.plus(Op.SQRT.of(Expr.ONE.plus(reach.squared())));
            Expr tilt = scope.let("tilt", image.over(ratio));
            inner = Expr.of(Math.sqrt(prototype.high())).times(tilt).over(drive);
            outer = Expr.of(Math.sqrt(prototype.high())).over(tilt.times(drive));
        }
        inner = scope.let("innerGain", inner);
        outer = scope.let("outerGain", outer);
        Expr above = scope.let("g", centre.times(ratio));
        LinearSection upper =
                new LinearSection(input, scope.signal("signal"), 2, above, damping, drive, inner, Expr.ZERO, outer);
        if (guard.splitsTheNextPair(List.of(above, damping))) {
            Expr below = scope.let("lowerG", centre.over(ratio));
            return guard.add(new EdgePair(upper, mirrored(upper, input, below, scope)));
        }
        Var between = guard.add(upper);
        Scope next = circuit.scope(circuit.sectionTag());
        return guard.add(mirrored(upper, between, next.let("g", centre.over(ratio)), next));
    }

    private static LinearSection mirrored(LinearSection upper, Var input, Expr g, Scope scope) {
        return new LinearSection(
                input,
                scope.signal("signal"),
                2,
                g,
                upper.damping(),
                upper.drive(),
                /* low= */ upper.high(),
                Expr.ZERO,
                /* high= */ upper.low());
    }
}

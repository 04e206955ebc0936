package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.ClassicalStage;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Edge;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unity;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import java.util.List;
import java.util.Optional;

/** Finds the lowest order that meets a mask. The pass band is met exactly, and any slack goes to the stop band. */
final class MaskSolver {
    private MaskSolver() {}

    static Optional<Filter.Classical> meet(Filter.Masked mask, double rate, Place place, Messages messages) {
        List<Double> pass = mask.pass().stream().map(f -> Warp.g(f, rate)).toList();
        List<Double> stop = mask.stop().stream().map(f -> Warp.g(f, rate)).toList();
        Tuning tuning;
        double selectivity;
        if (!mask.mode().isBand()) {
            tuning = new Tuning.Cutoff(new Value.Fixed(mask.pass().get(0)));
            selectivity = Math.max(stop.get(0) / pass.get(0), pass.get(0) / stop.get(0));
        } else {
            // Centring the band on its inner edges leaves the most room for the transitions.
            List<Double> inner = mask.mode().isInverted() ? stop : pass;
            List<Double> outer = mask.mode().isInverted() ? pass : stop;
            double square = inner.get(0) * inner.get(1);
            double upper = Math.min(outer.get(1), square / outer.get(0));
            selectivity = (upper - square / upper) / (inner.get(1) - inner.get(0));
            tuning = mask.mode().isInverted()
                    ? edges(Warp.frequency(square / upper, rate), Warp.frequency(upper, rate))
                    : edges(mask.pass().get(0), mask.pass().get(1));
        }
        ClassicalStage.Kind type = mask.family().type();
        for (int order = type.orderStep(); order <= type.maxOrder(); order += type.orderStep()) {
            Prototype prototype = Prototype.of(mask.family(), order);
            if (prototype.edge(Edge.STOPBAND) <= prototype.edge(Edge.PASSBAND) * selectivity * (1 + 1e-12)) {
                return Optional.of(new Filter.Classical(
                        mask.family(), mask.mode(), order, Edge.PASSBAND, Unity.PEAK, tuning, Discretisation.BILINEAR));
            }
        }
        return messages.refuse(
                place,
                "no " + type.title() + " filter meets this mask at any order up to " + type.maxOrder(),
                "move `pass` and `stop` apart, allow more `ripple` or ask for less `attenuation`"
                        + (type == ClassicalStage.Kind.ELLIPTIC ? "" : ", or use a steeper type such as `elliptic`"));
    }

    private static Tuning edges(double low, double high) {
        return new Tuning.Edges(new Value.Fixed(low), new Value.Fixed(high));
    }
}

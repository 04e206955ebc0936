package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.Take;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One test of a filter, with the reference engine's answer.
 *
 * @param steadyNoise the setting, if this is white noise through a filter that does not move
 * @param from the first sample that is compared; before it the output need only stay bounded
 */
public record Trial(String name, Take take, Optional<Setting> steadyNoise, int from, List<double[]> reference) {
    /** The output may peak this much above the reference while controls jump. */
    private static final double HEADROOM = 4;

    static Trial of(Design design, String name, Take take, Optional<Setting> steadyNoise, int from) {
        List<double[]> reference = new ArrayList<>();
        for (int output = 0; output < design.spec().outputCount(); output++) {
            for (IntToDoubleFunction input : take.inputs()) {
                reference.add(reference(new ReferenceEngine(design, take.rate(), output), design.spec(), input, take));
            }
        }
        return new Trial(name + " at " + Unit.HERTZ.show(take.rate()), take, steadyNoise, from, reference);
    }

    private static double[] reference(ReferenceEngine engine, Spec spec, IntToDoubleFunction input, Take take) {
        IdentityHashMap<Control, IntToDoubleFunction> paths = new IdentityHashMap<>();
        IntStream.range(0, take.controls().size())
                .forEach(i -> paths.put(spec.controls().get(i), take.controls().get(i)));
        return IntStream.range(0, take.length())
                .mapToDouble(n -> engine.next(
                        input.applyAsDouble(n),
                        control -> Objects.requireNonNull(paths.get(control)).applyAsDouble(n)))
                .toArray();
    }

    /** Takes this trial's outputs from the iterator, and gives the worst of their errors. */
    double error(Iterator<double[]> outputs) throws EngineFault {
        double worst = 0;
        for (double[] expected : reference) {
            worst = Math.max(worst, error(outputs.hasNext() ? outputs.next() : new double[0], expected));
        }
        return worst;
    }

    /** The RMS of the difference over the RMS of the reference. */
    private double error(double[] output, double[] expected) throws EngineFault {
        if (output.length < expected.length) {
            throw new EngineFault(
                    name + ": the output is short, " + output.length + " of " + expected.length + " samples");
        }
        double peak = checkedPeak(name, Arrays.copyOf(output, expected.length));
        if (from > 0 && peak > HEADROOM * peak(expected)) {
            throw new EngineFault(name + ": the output peaks at " + Numbers.rounded(peak, 3) + ", the reference at "
                    + Numbers.rounded(peak(expected), 3));
        }
        double difference = 0;
        double power = 0;
        for (int n = from; n < expected.length; n++) {
            difference += (output[n] - expected[n]) * (output[n] - expected[n]);
            power += expected[n] * expected[n];
        }
        return difference == 0 ? 0 : Math.sqrt(difference / power);
    }

    /** The peak of an output, which must be finite and not silent. */
    static double checkedPeak(String name, double[] output) throws EngineFault {
        double peak = peak(output);
        if (!Double.isFinite(peak) || peak == 0) {
            throw new EngineFault(name + (peak == 0 ? ": the output is silent" : ": the output holds NaN or infinity"));
        }
        return peak;
    }

    private static double peak(double[] signal) {
        return DoubleStream.of(signal).map(Math::abs).max().orElse(0);
    }
}

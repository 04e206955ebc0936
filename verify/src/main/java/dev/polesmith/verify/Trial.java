package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.Take;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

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
        ReferenceEngine engine = new ReferenceEngine(design, take.rate());
        Map<Control, IntToDoubleFunction> controls = new IdentityHashMap<>();
        for (int i = 0; i < take.controls().size(); i++) {
            controls.put(design.spec().controls().get(i), take.controls().get(i));
        }
        double[] reference = new double[take.length()];
        for (int n = 0; n < reference.length; n++) {
            int now = n;
            reference[n] = engine.next(
                    take.input().applyAsDouble(n),
                    control -> Objects.requireNonNull(controls.get(control)).applyAsDouble(now));
        }
        return new Trial(name + " at " + Unit.HERTZ.show(take.rate()), take, steadyNoise, from, List.of(reference));
    }

    /** The RMS of the difference over the RMS of the reference. */
    double error(double[] output) throws EngineFault {
        double[] expected = reference.get(0);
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

package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One test of a filter, with the reference engine's answer.
 *
 * @param steadyNoise the setting, if this is white noise through a filter that does not move
 */
public record Trial(
        String name, TestSignals take, Optional<Setting> steadyNoise, Check check, List<double[]> reference) {
    /** The output may peak this much above the reference where its samples are not compared. */
    private static final double HEADROOM = 4;

    /** How the output is held against the reference. */
    public enum Check {
        EVERY_SAMPLE,
        /** Bounded, and compared in the last quarter. */
        ONCE_SETTLED,
        /** By pitch and level in the second half, since the samples of two oscillators drift apart. */
        TONE,
        /** The controls jump halfway. The peak is held against the input, and the reference before that and at the end. */
        NO_BURST,
        BOUNDED
    }

    static Trial of(Design design, String name, TestSignals take, Optional<Setting> steadyNoise, Check check) {
        Trial trial = new Trial(name + " at " + Unit.HERTZ.show(take.rate()), take, steadyNoise, check, List.of());
        return design.spec().lfos().isEmpty() ? trial.following(design, channel -> Map.of()) : trial;
    }

    /** The trial without its comparison of samples. */
    Trial bounded() {
        return check == Check.NO_BURST ? this : new Trial(name, take, steadyNoise, Check.BOUNDED, reference);
    }

    /** The trial with its reference worked out, for LFOs that did what was recorded for each channel. */
    Trial following(Design design, IntFunction<Map<Control, double[]>> lfos) {
        List<double[]> answers = new ArrayList<>();
        for (int output = 0; output < design.spec().outputCount(); output++) {
            for (int channel = 0; channel < design.spec().channels(); channel++) {
                answers.add(reference(design, output, channel, take, lfos.apply(channel)));
            }
        }
        return new Trial(name, take, steadyNoise, check, answers);
    }

    static double[] reference(Design design, int output, int channel, TestSignals take, Map<Control, double[]> lfos) {
        IntToDoubleFunction input = take.inputs().get(channel);
        IdentityHashMap<Control, IntToDoubleFunction> paths = new IdentityHashMap<>();
        List<Control> controls = design.spec().controls();
        take.controls().forEach(path -> paths.put(controls.get(paths.size()), path));
        lfos.forEach((control, recorded) -> paths.put(control, n -> recorded[n]));
        ReferenceEngine engine = new ReferenceEngine(
                design,
                take.rate(),
                output,
                channel,
                Stream.concat(design.spec().controls().stream(), lfos.keySet().stream())
                        .toList());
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
            double[] output = outputs.hasNext() ? outputs.next() : new double[0];
            if (output.length < expected.length) {
                throw new EngineFault(
                        name + ": the output is short, " + output.length + " of " + expected.length + " samples");
            }
            worst = Math.max(worst, error(Arrays.copyOf(output, expected.length), expected));
        }
        return worst;
    }

    /** The RMS of the difference over the RMS of the reference, or 0 for the checks that only pass or fail. */
    private double error(double[] output, double[] expected) throws EngineFault {
        double peak = checkedPeak(name, output);
        HostTrials.checkTail(name, output);
        int length = expected.length;
        double due = check == Check.NO_BURST ? restingPeak(expected) : peak(expected);
        if (check != Check.EVERY_SAMPLE && peak > HEADROOM * due) {
            throw new EngineFault(name + ": the output peaks at " + Numbers.rounded(peak, 3)
                    + ", more than 12 dB above the " + Numbers.rounded(due, 3) + " that is due");
        }
        if (check == Check.TONE) {
            Tone heard = Tone.of(Arrays.copyOfRange(output, length / 2, length));
            checkTone(heard, Tone.of(Arrays.copyOfRange(expected, length / 2, length)), peak(expected));
        }
        int from = check == Check.EVERY_SAMPLE ? 0 : check == Check.ONCE_SETTLED ? 3 * length / 4 : length;
        return relativeError(output, expected, from);
    }

    /** The RMS of the difference over that of the expected signal, from one sample to the end of the latter. */
    public static double relativeError(double[] output, double[] expected, int from) {
        double difference = 0;
        double power = 0;
        for (int n = from; n < expected.length; n++) {
            difference += (output[n] - expected[n]) * (output[n] - expected[n]);
            power += expected[n] * expected[n];
        }
        return difference == 0 ? 0 : Math.sqrt(difference / power);
    }

    private double restingPeak(double[] expected) {
        int length = expected.length;
        double[] input =
                IntStream.range(0, length).mapToDouble(take.inputs().get(0)).toArray();
        double[] resting = expected.clone();
        Arrays.fill(resting, length / 2, 3 * length / 4, 0);
        return Math.max(peak(input), peak(resting));
    }

    /** An output that the oscillation does not reach need only fall as quiet as the reference. */
    private void checkTone(Tone heard, Tone due, double peak) throws EngineFault {
        if (!heard.matches(due) && Math.max(heard.level(), due.level()) > 1e-5 * peak) {
            throw new EngineFault(name + ": it oscillates at " + heard.describe(take.rate()) + ", the reference at "
                    + due.describe(take.rate()));
        }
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

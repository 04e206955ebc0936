package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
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
 * @param due a peak that is due whatever the reference gives, in a {@link Burst} or from an oscillation; or else 0
 */
public record Trial(
        String name,
        TestSignals take,
        Optional<Setting> steadyNoise,
        Check check,
        double due,
        List<double[]> reference) {
    /** The output may peak this much above the reference where its samples are not compared. */
    private static final double HEADROOM = 4;

    /** About one rounding in 32 bits, and how many times a filter may magnify that and still be compared. */
    private static final double NUDGE = 1e-7;

    private static final double CHAOTIC = 1000;

    /** How the output is held against the reference. */
    public enum Check {
        EVERY_SAMPLE,
        /** Bounded, and compared in the last quarter. */
        ONCE_SETTLED,
        /** By pitch and level in the second half, since the samples of two oscillators drift apart. */
        TONE,
        /** The peak is held against the input, and against the reference before a jump halfway and at the end; or else what is due. */
        NO_BURST,
        BOUNDED
    }

    static Trial of(Design design, String name, TestSignals take, Optional<Setting> steadyNoise, Check check) {
        Trial trial = new Trial(name + " at " + Unit.HERTZ.show(take.rate()), take, steadyNoise, check, 0, List.of());
        return design.spec().lfos().isEmpty() ? trial.following(design, channel -> Map.of()) : trial;
    }

    /** The trial without its comparison of samples. */
    Trial bounded() {
        return check == Check.NO_BURST ? this : new Trial(name, take, steadyNoise, Check.BOUNDED, due, reference);
    }

    /** The reference's peak in the quietest eighth of the trial that is not silent. */
    double lull() {
        int eighth = take.length() / 8;
        return IntStream.range(0, 8)
                .mapToDouble(i -> reference.stream()
                        .mapToDouble(output -> peak(Arrays.copyOfRange(output, i * eighth, (i + 1) * eighth)))
                        .max()
                        .orElse(0))
                .filter(peak -> peak > 0)
                .min()
                .orElse(0);
    }

    Trial allowing(double most) {
        return new Trial(name, take, steadyNoise, check, most, reference);
    }

    /** The trial with its reference worked out, for LFOs that did what was recorded for each channel. */
    Trial following(Design design, IntFunction<Map<Control, double[]>> lfos) {
        List<double[]> answers = new ArrayList<>();
        for (int output = 0; output < design.spec().outputCount(); output++) {
            for (int channel = 0; channel < design.spec().channels(); channel++) {
                answers.add(reference(design, output, channel, take, lfos.apply(channel)));
            }
        }
        Trial answered = new Trial(name, take, steadyNoise, check, due, answers);
        return answered.isChaotic(design, lfos) ? answered.bounded() : answered;
    }

    /** Whether the user's feedback magnifies a rounding of the input so much that no two engines could agree. */
    private boolean isChaotic(Design design, IntFunction<Map<Control, double[]>> lfos) {
        if (check == Check.BOUNDED || check == Check.NO_BURST || !DiagramTrials.mayBeChaotic(design)) {
            return false;
        }
        TestSignals nudged = new TestSignals(
                take.rate(),
                take.length(),
                Lists.map(take.inputs(), input -> n -> (1 + NUDGE) * input.applyAsDouble(n)),
                take.controls());
        int channels = design.spec().channels();
        return IntStream.range(0, reference.size()).anyMatch(i -> {
            double[] other = reference(design, i / channels, i % channels, nudged, lfos.apply(i % channels));
            return check == Check.TONE
                    ? !isSameTone(other, reference.get(i))
                    : relativeError(other, reference.get(i), 0) > CHAOTIC * NUDGE;
        });
    }

    static double[] reference(Design design, int output, int channel, TestSignals take, Map<Control, double[]> lfos) {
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
                        inputs(design.spec(), channel, take, n),
                        control -> Objects.requireNonNull(paths.get(control)).applyAsDouble(n)))
                .toArray();
    }

    /** One channel's sample of each input. */
    static double[] inputs(Spec spec, int channel, TestSignals take, int n) {
        double[] samples = new double[spec.inputsPerChannel()];
        Arrays.setAll(
                samples,
                input -> take.inputs().get(input * spec.channels() + channel).applyAsDouble(n));
        return samples;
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
        double peak = peak(expected) == 0 && peak(output) == 0 ? 0 : checkedPeak(name, output);
        HostTrials.checkTail(name, output);
        int length = expected.length;
        double usual = check != Check.NO_BURST ? Math.max(due, peak(expected)) : due > 0 ? due : restingPeak(expected);
        if (check != Check.EVERY_SAMPLE && peak > HEADROOM * usual) {
            throw new EngineFault(name + ": the output peaks at " + Numbers.rounded(peak, 3)
                    + ", more than 12 dB above the " + Numbers.rounded(usual, 3) + " that is due");
        }
        if (check == Check.TONE && !isSameTone(output, expected)) {
            throw new EngineFault(name + ": it oscillates at " + tone(output).describe(take.rate())
                    + ", the reference at " + tone(expected).describe(take.rate()));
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
    private static boolean isSameTone(double[] output, double[] expected) {
        Tone heard = tone(output);
        Tone due = tone(expected);
        return heard.matches(due) || Math.max(heard.level(), due.level()) <= 1e-5 * peak(expected);
    }

    private static Tone tone(double[] signal) {
        return Tone.of(Arrays.copyOfRange(signal, signal.length / 2, signal.length));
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

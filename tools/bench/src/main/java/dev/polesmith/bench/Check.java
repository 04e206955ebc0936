package dev.polesmith.bench;

import dev.polesmith.design.Design;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.text.Numbers;
import dev.polesmith.verify.Trial;
import java.util.List;
import java.util.stream.DoubleStream;

/** Compares a contestant's output with what it should be. */
final class Check {
    private Check() {}

    /** The reference engine's output for one channel, with a looped signal for each audio-rate control. */
    static double[] reference(Design design, int channel, double[] input, int length) {
        List<Control> swept =
                design.spec().controls().stream().filter(Control::audioRate).toList();
        List<double[]> sweeps = Signals.sweeps(design.spec());
        ReferenceEngine engine = new ReferenceEngine(
                design, Signals.RATE, 0, channel, design.spec().controls());
        double[] output = new double[length];
        for (int n = 0; n < length; n++) {
            int place = n % Signals.PERIOD;
            output[n] = engine.next(
                    input[n % input.length],
                    control -> control.audioRate() ? sweeps.get(swept.indexOf(control))[place] : control.initial());
        }
        return output;
    }

    /** The RMS of the difference over that of the expected signal. More than the limit, or silence, fails the run. */
    static double error(String contestant, double[] output, double[] expected, double limit) {
        if (output.length < expected.length) {
            throw new Failure(contestant + " gave " + output.length + " samples of " + expected.length);
        }
        double error = Trial.relativeError(output, expected, 0);
        if (!Double.isFinite(error) || DoubleStream.of(expected).allMatch(sample -> sample == 0)) {
            throw new Failure(contestant + " gave silence, NaN or infinity");
        }
        if (error > limit) {
            throw new Failure(contestant + " gave a wrong output: its error is " + Numbers.decibels(error)
                    + ", and the limit " + Numbers.decibels(limit));
        }
        return error;
    }
}

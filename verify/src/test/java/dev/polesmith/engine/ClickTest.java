package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.generate.Request;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.java.JavaFlags;
import dev.polesmith.verify.Fixture;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Controls that move at control rate leave no clicks, in any host. */
class ClickTest {
    private static final List<TargetId> HOSTS = Fixture.PRINTERS;

    /** Every weight swings 8 times a second, and the filters behind the mixes rest. */
    private static final String SPEC = """
            name: Subject
            controls:
              freq: {default: 200, min: 200, max: 5000, smooth: 5 ms}
              level: {default: 0.5, min: 0, max: 1}
            chain: []
            outputs:
              swept: [{type: svf, mode: lowpass, cutoff: freq, q: 2}]
              factor: [{type: gain, factor: level, invert: true}]
              decibels: [{type: gain, gain: -12 * level}]
              wet: [{type: one-pole, mode: highpass, cutoff: 900, wet: level}]
              mix: [{type: svf, cutoff: 300, mix: [level, 1 - level, 0]}]
              phaser: [{type: phaser, stages: 2, cutoff: 300, mix: level}]
              rows: [{type: parallel, each: {n: [2, 3, 4, 5, 6, 7]}, branches: [[{type: one-pole, mode: lowpass, cutoff: 100 * n}, {type: gain, factor: level / n}]]}]
            """;

    /** Of a sweep at 8 Hz, in samples. */
    private static final int PERIOD = 6000;

    private static final int STOP = 2 * PERIOD + 32;
    private static final int LENGTH = 320 * TestSignals.BLOCK;

    /** From 0 to 1 and back, once a block, and then at rest. */
    private static double position(int n) {
        int held = Math.min(n, STOP) / TestSignals.BLOCK * TestSignals.BLOCK;
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * (held + 1000) / PERIOD);
    }

    @ParameterizedTest
    @FieldSource("HOSTS")
    void aSweepAndMovingGainsLeaveNoZipperNoise(TargetId target) throws Exception {
        Fixture fixture = Fixture.of(SPEC, target);
        TestSignals take = new TestSignals(
                Sound.RATE,
                LENGTH,
                List.of(n -> (float) (0.5 * Math.sin(2 * Math.PI * 200 * n / Sound.RATE))),
                List.of(n -> (float) (200 * Math.pow(25, position(n))), n -> (float) position(n)));
        List<double[]> outputs;
        try (EngineSandbox sandbox = fixture.sandbox()) {
            outputs = Host.open(target, fixture.design(), sandbox).run(List.of(take));
        }
        assertThat(outputs).hasSize(7);
        for (int i = 0; i < outputs.size(); i++) {
            String name = fixture.design().spec().outputs().get(i).name();
            double[] heard = outputs.get(i);
            double[] due = reference(fixture.design(), i, take);
            assertThat(aboveTwoKilohertz(heard)).as(name).isLessThan(-80);
            if (i > 0) {
                assertThat(aboveTwoKilohertz(due)).as(name + " in steps").isGreaterThan(-55);
            }
            assertThat(error(heard, due, 0, TestSignals.BLOCK))
                    .as(name + " at the start")
                    .isLessThan(-90);
            assertThat(error(heard, due, LENGTH - 1000, LENGTH))
                    .as(name + " once settled")
                    .isLessThan(-90);
        }
    }

    /** The filter rests, glides, rests and glides again, and is reset on the way to a third value. */
    @ParameterizedTest
    @CsvSource({"1, false, 1", "1, false, 700", "3, false, 64", "3, true, 100"})
    void javaStopsGlidingAndStaysExact(int channels, boolean vector, int block) throws Exception {
        Fixture fixture = Fixture.of(
                """
                name: Subject
                channels: %s
                controls:
                  freq: {default: 400, min: 100, max: 2000, smooth: 3 ms}
                  gliding: {default: 0, min: -6, max: 6, smooth: 4 ms}
                chain:
                  - {type: peak, each: {n: [1, 2, 3, 4, 5, 6]}, center: freq * n, q: 3, gain: gliding}
                  - {type: gain, gain: gliding}
                """.formatted(channels),
                new Request(List.of(TargetId.JAVA), new JavaFlags("", "", false, vector).options(Optional.empty())));
        JavaFilter compiled = new JavaFilter(fixture.design(), fixture.text(".java"));
        Object instance = compiled.create(Sound.RATE);
        RunningFilter filter = new RunningFilter(fixture.design(), instance);
        double[] input = Fixture.noise(11_200);
        List<Control> controls = fixture.design().spec().controls();
        ReferenceEngine reference = new ReferenceEngine(fixture.design(), Sound.RATE);
        for (int part = 0; part < 4; part++) {
            Setting setting = Setting.defaults(Sound.RATE)
                    .with(controls.get(0), 300 + 400 * part)
                    .with(controls.get(1), part % 2 * 5);
            controls.forEach(control -> filter.set(control, setting.of(control)));
            if (part == 2) {
                instance.getClass().getMethod("reset").invoke(instance);
                reference = new ReferenceEngine(fixture.design(), Sound.RATE);
            }
            double[][] inputs = Collections.nCopies(channels, input).toArray(double[][]::new);
            double[][] outputs = new double[channels][input.length];
            for (int start = 0; start < input.length; start += block) {
                filter.set(controls.get(0), setting.of(controls.get(0)));
                filter.process(inputs, outputs, start, block);
            }
            double[] due = new double[input.length];
            for (int n = 0; n < due.length; n++) {
                due[n] = reference.next(input[n], setting::of);
            }
            assertThat(Fixture.errorDb(outputs[channels - 1], due)).isLessThan(-200);
            Object channel = channels == 1 ? instance : ((Object[]) field(instance, "channels"))[0];
            filter.set(controls.get(0), setting.of(controls.get(0)));
            filter.process(inputs, outputs, 0, 0);
            assertThat(field(channel, "gliding")).isEqualTo(false);
        }
    }

    private static Object field(Object holder, String name) throws ReflectiveOperationException {
        Field field = holder.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(holder);
    }

    private static double[] reference(Design design, int output, TestSignals take) {
        ReferenceEngine engine = new ReferenceEngine(design, take.rate(), output, false);
        List<Control> controls = design.spec().controls();
        return IntStream.range(0, take.length())
                .mapToDouble(n -> engine.next(
                        take.inputs().get(0).applyAsDouble(n),
                        control ->
                                take.controls().get(controls.indexOf(control)).applyAsDouble(n)))
                .toArray();
    }

    private static double error(double[] heard, double[] due, int from, int to) {
        return Fixture.errorDb(Arrays.copyOfRange(heard, from, to), Arrays.copyOfRange(due, from, to));
    }

    /** The share of the power, in dB, in 8,192 samples of the movement under a Blackman window. */
    private static double aboveTwoKilohertz(double[] sound) {
        int size = 8192;
        double[] windowed = IntStream.range(0, size)
                .mapToDouble(n -> sound[STOP - size + n]
                        * (0.42 - 0.5 * Math.cos(2 * Math.PI * n / size) + 0.08 * Math.cos(4 * Math.PI * n / size)))
                .toArray();
        Complex[] spectrum =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(windowed, TransformType.FORWARD);
        IntToDoubleFunction powerFrom = first -> IntStream.range(first, size / 2)
                .mapToDouble(bin -> Math.pow(spectrum[bin].norm(), 2))
                .sum();
        return 10 * Math.log10(powerFrom.applyAsDouble(2000 * size / Sound.RATE) / powerFrom.applyAsDouble(0));
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Fir;
import dev.polesmith.design.Response;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Warp;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is promised of the delay stage, measured in the real engines. */
class DelayTest {
    private static final int RATE = 44_100;

    /** Output {@code played} follows the control, and the others are fixed at E2 and E6. */
    private static final String STRINGS = """
controls: {pitch: {default: A3, min: E2, max: E6}}
outputs:
  played:
    - type: delay
      frequency: pitch
      feedback: 0.995
      loop: [{type: svf, mode: lowpass, cutoff: 1 kHz + 6 * pitch}, {type: one-pole, mode: highpass, cutoff: 10}]
  fixed:
    each: {note: [E2, E6]}
    chain: [{type: delay, frequency: note, feedback: 0.995, loop: [{type: one-pole, mode: lowpass, cutoff: 5 kHz}]}]
""";

    private static List<double[]> run(String spec, TargetId target, List<TestSignals> takes) throws Exception {
        Fixture fixture = Fixture.of(spec, target);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            return Host.open(target, fixture.design(), sandbox).run(takes);
        }
    }

    private static TestSignals impulse(int rate, int length, double... controls) {
        return new TestSignals(
                rate,
                length,
                List.of(n -> n == 0 ? 1 : 0),
                DoubleStream.of(controls)
                        .<IntToDoubleFunction>mapToObj(value -> n -> (float) value)
                        .toList());
    }

    private static double hertz(int note) {
        return 440 * Math.pow(2, (note - 69) / 12.0);
    }

    /** How far the partial near a pitch lies from it, by how its phase drifts in four periods. */
    private static double cents(double[] sound, double pitch) {
        int period = (int) (RATE / pitch);
        Complex[] windows = {Complex.ZERO, Complex.ZERO};
        for (int i = 0; i < 2; i++) {
            for (int n = 0; n < 16 * period; n++) {
                int at = n + (4 + 4 * i) * period;
                double weight = Math.pow(Math.sin(Math.PI * n / (16 * period)), 4);
                windows[i] = windows[i].add(
                        new Complex(0, -2 * Math.PI * pitch * at / RATE).exp().multiply(weight * sound[at]));
            }
        }
        assertThat(windows[1].norm()).isGreaterThan(0.1);
        double drift = windows[1].divide(windows[0]).getArgument() / (2 * Math.PI * 4 * period) * RATE;
        return 1200 * Math.log(1 + drift / pitch) / Math.log(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void aStringIsInTuneFromE2ToE6(TargetId target) throws Exception {
        List<Integer> notes = List.of(40, 47, 54, 61, 68, 75, 82, 85, 88);
        List<double[]> outputs = run(
                STRINGS,
                target,
                notes.stream().map(note -> impulse(RATE, 1 << 14, hertz(note))).toList());
        for (int i = 0; i < notes.size(); i++) {
            assertThat(cents(outputs.get(3 * i), hertz(notes.get(i))))
                    .as("note " + notes.get(i))
                    .isCloseTo(0, within(2.0));
        }
        assertThat(cents(outputs.get(1), hertz(40))).isCloseTo(0, within(2.0));
        assertThat(cents(outputs.get(2), hertz(88))).isCloseTo(0, within(2.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "PD"})
    void wholeSamplesAreExactAndAFixedFractionIsFlat(TargetId target) throws Exception {
        String spec = """
outputs:
  whole: {each: {n: [0, 1, 37]}, chain: [{type: delay, samples: n}]}
  long: [{type: delay, time: 3.1 s}]
  part: {each: {n: [0.3, 0.5, 1.1, 20.6]}, chain: [{type: delay, time: n / 44.1}]}
""";
        List<double[]> outputs = run(spec, target, List.of(impulse(RATE, 140_032)));
        int[] ages = {0, 1, 37, 136_710};
        for (int i = 0; i < ages.length; i++) {
            double[] due = new double[140_032];
            due[ages[i]] = 1;
            assertThat(Fixture.errorDb(outputs.get(i), due))
                    .as(ages[i] + " samples")
                    .isLessThan(i < 3 ? -300 : -120);
        }
        double[] fractions = {0.3, 0.5, 1.1, 20.6};
        for (int i = 0; i < fractions.length; i++) {
            Fir measured = new Fir(
                    DoubleStream.of(outputs.get(4 + i)).limit(256).boxed().toList());
            for (double share = 0.02; share < 0.43; share += 0.05) {
                assertThat(20 * Math.log10(measured.response(Warp.g(share, 1)).norm()))
                        .isCloseTo(0, within(1e-3));
            }
            assertThat(measured.groupDelay(Warp.g(1000, RATE))).isCloseTo(fractions[i], within(0.01));
        }
    }

    @Test
    void aMovingDelayIsTheCubicThroughFourSamplesDownToZero() throws Exception {
        String spec = "controls: {n: {default: 1, min: 0, max: 9, rate: audio}}\nchain: [{type: delay, samples: n}]";
        IntToDoubleFunction samples = n -> (n % 73) / 8.0;
        DoubleUnaryOperator cubic = t -> (t - 60) * (t - 100) * (t - 200) / (1 << 22);
        double[] output = run(
                        spec,
                        TargetId.JAVA,
                        List.of(new TestSignals(RATE, 256, List.of(cubic::applyAsDouble), List.of(samples))))
                .get(0);
        for (int n = 12; n < output.length; n++) {
            assertThat(output[n]).isCloseTo(cubic.applyAsDouble(n - samples.applyAsDouble(n)), within(1e-12));
        }
    }

    @Test
    void theResponseIsThatOfTheCode() throws Exception {
        String spec =
                "chain: [{type: delay, time: 0.4, feedback: -0.7, loop: [{type: svf, mode: lowpass, cutoff: 5000}]}]";
        Fir measured = new Fir(DoubleStream.of(
                        run(spec, TargetId.JAVA, List.of(impulse(RATE, 4096))).get(0))
                .boxed()
                .toList());
        for (double frequency : List.of(30.0, 1000.0, 1130.0, 9000.0)) {
            Response due = Response.of(List.of(measured), RATE, frequency);
            Response given = Response.of(Fixture.design(spec), Setting.defaults(RATE), frequency);
            assertThat(given.magnitudeDb()).isCloseTo(due.magnitudeDb(), within(1e-6));
            assertThat(given.phaseDegrees()).isCloseTo(due.phaseDegrees(), within(1e-6));
            assertThat(given.groupDelaySamples()).isCloseTo(due.groupDelaySamples(), within(1e-4));
        }
    }

    @Test
    void everyKindOfStageRunsInATunedLoop() {
        Fixture.of("""
sample-rate: 44100
controls: {pitch: {default: 220, min: 100, max: 400}}
chain:
  - type: delay
    frequency: pitch
    feedback: 0.4
    loop:
      - {type: butterworth, mode: bandpass, order: 2, low: 60, high: 9000}
      - {type: coefficients, b: [0.25, 0.5, 0.2, 0.05]}
      - {type: ladder, cutoff: 9000, feedback: 0.5, saturation: tanh}
      - {type: diode-ladder, cutoff: 15000, feedback: 1, feedback-highpass: 100, compensate: true}
      - {type: delay, samples: 2.5, feedback: 0.2, wet: 0.5}
      - {type: phaser, stages: 2, cutoff: 3000}
      - {type: flanger, delay: 0.1, mix: 0.2}
      - {type: gain, invert: true}
""", TargetId.JAVA).assertVerifies();
    }

    @Test
    void pdKeepsTheFractionOfALongDelayOnceItsControlHasArrived() throws Exception {
        String spec =
                "controls: {gap: {default: 100, min: 0, max: 2 s, smooth: 2 ms}}\nchain: [{type: delay, time: gap}]";
        TestSignals take =
                new TestSignals(RATE, 1 << 16, List.of(n -> n == 8192 ? 1 : 0), List.of(n -> n < 64 ? 100 : 1234.567f));
        double[] due = run(spec, TargetId.JAVA, List.of(take)).get(0);
        assertThat(Fixture.errorDb(run(spec, TargetId.PD, List.of(take)).get(0), due))
                .isLessThan(-120);
    }

    @Test
    void javaStartsSettledWithStagesInTheLoop() throws Exception {
        Fixture fixture = Fixture.of("""
        chain:
          - type: delay
            time: 1.01
            feedback: 0.5
            loop: [{type: svf, mode: highpass, cutoff: 900, wet: 0.6}, {type: delay, samples: 3.5, feedback: 0.2}]
        """, TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(RATE);
        filter.getClass().getMethod("reset", double.class).invoke(filter, 0.75);
        for (int n = 0; n < 200; n++) {
            assertThat((double)
                            filter.getClass().getMethod("process", double.class).invoke(filter, 0.75))
                    .isCloseTo(0.75 / (1 - 0.5 * 0.4 / 0.8), within(1e-12));
        }
    }

    @Test
    void eachMayRepeatADelayOrAStageInItsLoop() {
        Fixture.of("""
        chain:
          - type: parallel
            each: {gap: [0, 1, 2.5, 3, 4.1, 5, 6, 7, 8.2]}
            branches: [{type: delay, samples: gap}]
          - type: delay
            frequency: 100
            feedback: 0.5
            loop: [{type: one-pole, mode: allpass, cutoff: f, each: {f: {from: 3000, to: 9000, count: 9}}}]
        """, TargetId.JAVA).assertVerifies();
    }

    @Test
    void theDemoOfALongDelayIsHeard() {
        Fixture.of("sample-rate: 8000\nchain: [{type: delay, time: 3 s}]", TargetId.CSOUND)
                .assertVerifies();
    }

    @Test
    void aSaturatingLoopSingsAndStaysBounded() throws Exception {
        String spec =
                "chain: [{type: delay, samples: 20, feedback: 1.5, loop: [{type: svf, mode: lowpass, cutoff: 8000, saturation: tanh}]}]";
        double[] output = run(spec, TargetId.JAVA, List.of(impulse(RATE, 8192))).get(0);
        assertThat(DoubleStream.of(output).skip(4096).map(Math::abs).max().orElseThrow())
                .isBetween(0.5, 4.0);
    }

    @Test
    void superColliderIsToldOfTheMemoryThatALongDelayNeeds() {
        Fixture fixture = Fixture.of("channels: 2\nchain: [{type: delay, time: 10 s}]", TargetId.SUPERCOLLIDER);
        assertThat(fixture.messages().text()).contains("set `s.options.memSize = 131072`");
        assertThat(fixture.text(".scd")).contains("s.options.memSize = s.options.memSize.max(131072);");
    }
}

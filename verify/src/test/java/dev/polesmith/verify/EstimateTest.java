package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.plan.Prediction;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each form's predicted error against the error that its real engine makes. */
class EstimateTest {
    /** Below this, the reference engine's own rounding is what gets measured. */
    private static final double FLOOR_DB = -215;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PD            | biquad~        | 48000 | elliptic, order: 6, ripple: 1, attenuation: 60, cutoff: 6000
            PD            | cpole~         | 48000 | chebyshev, order: 2, ripple: 1, cutoff: 400
            PD            | remainderRe    | 96000 | butterworth, order: 8, cutoff: 20
            PD            | rpole~         |       | butterworth, order: 1, cutoff: freq
            PD            | remainder      |       | chebyshev, order: 6, ripple: 1, cutoff: freq
            PD            | remainder      |       | butterworth, order: 4, cutoff: fast
            PD            | block~         |       | butterworth, order: 2, structure: svf, cutoff: fast
            SUPERCOLLIDER | SOS.ar         | 48000 | elliptic, order: 6, ripple: 1, attenuation: 60, cutoff: 6000
            SUPERCOLLIDER | BLowPass.ar    |       | chebyshev, order: 12, ripple: 1, cutoff: 200
            SUPERCOLLIDER | complexPole    |       | chebyshev, order: 6, ripple: 1, cutoff: freq
            SUPERCOLLIDER | eachSample     | 48000 | chebyshev, order: 4, ripple: 1, structure: svf, cutoff: freq
            CSOUND        | biquad         | 96000 | chebyshev, order: 8, ripple: 1, cutoff: 30
            CSOUND        | zdf_2pole_mode | 96000 | chebyshev, order: 8, ripple: 1, cutoff: 2
            JAVA          | s1_1           | 96000 | chebyshev, order: 8, ripple: 1, cutoff: 30
            JAVA          | bandState      | 96000 | chebyshev, order: 8, ripple: 1, cutoff: 2
            """)
    void thePredictionIsWithinTenDecibels(TargetId target, String form, Integer rate, String stage) {
        String controls = stage.endsWith("freq")
                ? "freq: {default: 1000, min: 200, max: 12000}"
                : stage.endsWith("fast") ? "fast: {default: 1000, min: 20, max: 12000, rate: audio}" : "";
        Fixture fixture = Fixture.of(
                (rate == null ? "" : "sample-rate: " + rate + "\n") + "controls: {" + controls
                        + "}\nchain: [{mode: lowpass, type: " + stage + "}]",
                target);
        assertThat(fixture.output().files().get(0).text()).contains(form);
        assertPredicted(fixture, 10);
    }

    /** The last three are a delay that nearly cancels, and a ladder's roundings at its output and at its input. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SUPERCOLLIDER | 44100  | {type: flanger, delay: 20 ms, feedback: 0.939, invert: true}
        PD            | 44100  | {type: flanger, delay: 20 ms, feedback: 0.939, invert: true}
        PD            |        | {type: flanger, delay: 3.1, feedback: 0.5}
        PD            | 192000 | {type: ladder, cutoff: 100, feedback: 3.9}
        SUPERCOLLIDER | 192000 | {type: diode-ladder, cutoff: 100, feedback: 10, saturation: hyperbolic}
        PD            | 48000  | {type: ladder, cutoff: 1000, feedback: 3, saturation: tanh, oversample: 4}
        PD            | 48000  | {type: svf, mode: bandpass, cutoff: 3000, q: 100, saturation: hyperbolic}
        PD            | 192000 | {type: phaser, stages: 4, cutoff: 57, feedback: 0.95}
        PD            | 48000  | {type: phaser, stages: 24, cutoff: 1000, feedback: -0.99}
        PD            | 48000  | {type: phaser, stages: 12, poles: 2, q: 3, cutoff: 570, feedback: 0.91}
        PD            | 192000 | {type: parallel, branches: [[], [{type: flanger, delay: 4.431, invert: true}]]}
        PD            | 44100  | {type: ladder, feedback: 0.2, cutoff: 100}, {type: butterworth, mode: highpass, order: 6, cutoff: 2000}
        JAVA          | 44100  | {type: chebyshev, ripple: 1.636, mode: highpass, order: 4, cutoff: 18k, structure: direct-form-1}, {type: diode-ladder, feedback: 0.7587, cutoff: 450.3}
        """)
    void aVirtualAnalogStageIsPredictedWithinFifteenDecibels(TargetId target, Integer rate, String stages) {
        assertPredicted(
                Fixture.of(
                        "accuracy: -1 dB\n" + (rate == null ? "" : "sample-rate: " + rate + "\n") + "chain: [" + stages
                                + "]",
                        target),
                15);
    }

    private static void assertPredicted(Fixture fixture, double decibels) {
        Verdict verdict = fixture.verifyAtAllRates();
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        Map<Setting, Double> predicted = new HashMap<>();
        fixture.output().plan().predictions().stream()
                .filter(Prediction::isPromised)
                .forEach(prediction -> predicted.put(prediction.setting(), prediction.error()));
        List<Verdict.Measurement> steady = ((Verdict.Measured) verdict)
                .measurements().stream()
                        .filter(trial -> trial.steadyNoise()
                                .filter(predicted::containsKey)
                                .isPresent())
                        .toList();
        assertThat(steady)
                .isNotEmpty()
                .allSatisfy(trial -> assertThat(decibels(trial.error()))
                        .as(trial.trial())
                        .isCloseTo(decibels(predicted.get(trial.steadyNoise().get())), within(decibels)));
    }

    private static double decibels(double error) {
        return Math.max(FLOOR_DB, 20 * Math.log10(error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"butterworth, order: 2, cutoff: 0.1", "cheby2, order: 1, attenuation: 80, cutoff: 1k"})
    void aPoleSoSlowThatItsRoundingAddsUpKeepsWhatIsPromised(String stage) {
        Fixture.of("sample-rate: 48000\nchain: [{mode: lowpass, type: " + stage + "}]", TargetId.PD)
                .assertVerifies();
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void longSmoothingStaysAccurate(TargetId target) {
        Fixture.of(
                        "controls: {f: {default: 1k, min: 20, max: 20k, smooth: 5 s}}\nchain: [{type: bessel, mode: lp, order: 2, cutoff: f}]",
                        target)
                .assertVerifies();
    }

    @ParameterizedTest
    @CsvSource({"PD, direct-form-2", "SUPERCOLLIDER, direct-form-1", "PD, transposed", "SUPERCOLLIDER, raw"})
    void aChosenStructureThatLosesAccuracyIsRefusedUnlessTheSpecAcceptsIt(TargetId target, String structure) {
        String spec =
                "sample-rate: 96000\nchain:\n- {type: gain, gain: -3}\n- {type: butterworth, mode: lp, order: 8, cutoff: 20, structure: "
                        + structure + "}\n";
        assertThat(Fixture.messagesOf(spec + "accuracy: -130", target))
                .containsPattern("subject.yaml:4:\\d+: error: this Butterworth stage cannot be held")
                .contains("structure: auto");
        assertPredicted(Fixture.of(spec + "accuracy: -0.1", target), 10);
    }
}

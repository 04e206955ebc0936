package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
            PD            | block~         |       | butterworth, order: 4, cutoff: fast
            SUPERCOLLIDER | SOS.ar         | 48000 | elliptic, order: 6, ripple: 1, attenuation: 60, cutoff: 6000
            SUPERCOLLIDER | BLowPass.ar    |       | chebyshev, order: 12, ripple: 1, cutoff: 200
            SUPERCOLLIDER | Duty.ar        |       | chebyshev, order: 6, ripple: 1, cutoff: freq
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
        Verdict verdict = fixture.verifyAtAllRates();
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        Map<Setting, Double> predicted = new HashMap<>();
        fixture.output().plan().atEnds().forEach(prediction -> predicted.put(prediction.setting(), prediction.error()));
        List<Verdict.Measurement> steady = ((Verdict.Measured) verdict)
                .measurements().stream()
                        .filter(trial -> trial.steadyNoise().isPresent())
                        .toList();
        assertThat(steady)
                .isNotEmpty()
                .allSatisfy(trial -> assertThat(decibels(trial.error()))
                        .as(trial.trial())
                        .isCloseTo(decibels(predicted.get(trial.steadyNoise().get())), within(10.0)));
    }

    private static double decibels(double error) {
        return Math.max(FLOOR_DB, 20 * Math.log10(error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"butterworth, order: 2, cutoff: 0.1", "cheby2, order: 1, attenuation: 100, cutoff: 1k"})
    void aPoleSoSlowThatItsRoundingAddsUpIsWarnedOf(String stage) {
        Fixture fixture = Fixture.of("sample-rate: 48000\nchain: [{mode: lowpass, type: " + stage + "}]", TargetId.PD);
        Verdict.Measured verdict = (Verdict.Measured) fixture.verifyAtAllRates();
        assertThat(verdict.passed() || fixture.messages().text().contains("miss its accuracy"))
                .as(verdict.summary())
                .isTrue();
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
    void aChosenStructureThatLosesAccuracyIsWarnedOf(TargetId target, String structure) {
        Fixture fixture = Fixture.of(
                "sample-rate: 96000\nchain:\n- {type: gain, gain: -3}\n- {type: butterworth, mode: lp, order: 8, cutoff: 20, structure: "
                        + structure + "}",
                target);
        assertThat(fixture.messages().text())
                .containsPattern("subject.yaml:4:\\d+: warning: .* will miss")
                .contains("structure: auto");
        Verdict.Measured verdict = (Verdict.Measured) fixture.verifyAtAllRates();
        assertThat(verdict.passed()).isFalse();
        assertThat(decibels(verdict.worst().error()))
                .isCloseTo(decibels(fixture.output().plan().worstAtEnds().error()), within(10.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aDesignBeyondFloatsIsWarnedOfAndFails(TargetId target) {
        Fixture fixture = Fixture.of(
                "chain: [{type: elliptic, mode: bandpass, order: 8, ripple: 1, attenuation: 60, center: 9000, q: 300}]",
                target);
        assertThat(fixture.messages().text())
                .containsPattern("warning: .* will miss its accuracy of -90 dB: the predicted error is -\\d+ dB");
        Verdict verdict = fixture.verify(fixture.output().files());
        assertThat(verdict).isInstanceOf(Verdict.Measured.class);
        assertThat(verdict.passed()).isFalse();
    }
}

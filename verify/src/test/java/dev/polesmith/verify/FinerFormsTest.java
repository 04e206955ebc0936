package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that SuperCollider and Pd fall back on keep their usual accuracy, and only filters that need them get them. */
class FinerFormsTest {
    private static void assertKeeps(double decibels, Fixture fixture, double rate) {
        Fixture.need(fixture.output().target());
        Verdict verdict = new Verifier(fixture.design(), List.of(Setting.defaults(rate)), Fixture.ENGINES)
                .verify(fixture.output());
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        assertThat(((Verdict.Measured) verdict).measurements())
                .allSatisfy(trial -> assertThat(20 * Math.log10(trial.error()))
                        .as(trial.trial())
                        .isLessThan(decibels));
        assertThat(fixture.messages().text()).doesNotContain("perhaps not its usual");
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aMovingDelayKeepsItsFraction(TargetId target) {
        assertKeeps(-110, Fixture.of("""
                sample-rate: 88200
                controls: {tempo: {default: 97.3, min: 60, max: 180}, fast: {default: 57.3, min: 50, max: 60, rate: audio}}
                outputs:
                  beat: [{type: delay, time: 3700 / tempo - 0.1 * abs(tempo - 100)}]
                  count: [{type: delay, samples: {from: tempo, values: [700.1, 3000, 20]}}]
                  swept: [{type: delay, time: fast}]
                  string: [{type: delay, frequency: 'min(tempo * 1.1, 150)', feedback: 0.5}]
                  comb: [{type: flanger, delay: tempo / 7, feedback: 0.5}]
                """, target), 88_200);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aDelayKeepsItsFractionThroughFunctions(TargetId target) {
        assertKeeps(-110, Fixture.of("""
                sample-rate: 88200
                controls: {x: {default: 1.7, min: 0.3, max: 2.1}}
                outputs:
                  rooted: [{type: delay, time: 20 + 15 * sqrt(x - 0.3) + x^1.5}]
                  waved: [{type: flanger, delay: 20 + 5 * sin(x) * cos(3 * x) + tanh(x) - log(x), feedback: 0.5}]
                  string: [{type: delay, frequency: 30 * 2^x, feedback: 0.5}]
                """, target), 88_200);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aDelayKeepsItsFractionUnderASmoothedSignal(TargetId target) {
        assertKeeps(-105, Fixture.of("""
                controls: {t: {default: 31.3, min: 0.3, max: 40.1, rate: audio, smooth: 5}}
                outputs:
                  plain: [{type: delay, time: t, feedback: 0.3}]
                  curved: [{type: delay, time: 10 * exp(t / 30)}]
                """, target), 96_000);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aLowStringKeepsThePhaseOfItsLoop(TargetId target) {
        assertKeeps(-100, Fixture.of("""
                chain:
                  - type: delay
                    frequency: 55
                    feedback: 0.7
                    loop: [{type: ladder, feedback: 0.3, cutoff: 2600, saturation: none}, {type: butterworth, mode: highpass, order: 3, cutoff: 1}]
                """, target), 192_000);
    }

    /** The high-passes lead by a quarter of the period, or some 1,000 samples. */
    @ParameterizedTest
    @CsvSource({"SUPERCOLLIDER, control", "PD, control", "SUPERCOLLIDER, audio", "PD, audio"})
    void aStringKeepsItsPitchWithAHighPassInItsLoop(TargetId target, String rate) {
        assertKeeps(-90, Fixture.of("""
                controls: {pitch: {default: 50, min: 50, max: 60, rate: %s}}
                chain:
                - type: delay
                  frequency: pitch
                  feedback: 0.5
                  loop: [{type: butterworth, mode: highpass, order: 3, cutoff: 35}, {type: one-pole, mode: lowpass, cutoff: 3k}]
                """.formatted(rate), target), 192_000);
    }

    @Test
    void soLongATuningAtAudioRateFitsTheServersWires() {
        Fixture fixture = Fixture.of("""
                sample-rate: 48000
                controls:
                  pitch: {default: 188, min: 50, max: 200, rate: audio}
                  ring: {default: 0.4, min: 0.1, max: 0.8, smooth: 5}
                chain: [{type: delay, frequency: pitch, feedback: ring, loop: [{type: butterworth, mode: highpass, order: 3, cutoff: 34}]}]
                wet: 70%
                """, TargetId.SUPERCOLLIDER);

        assertThat(fixture.text(".sc")).contains("restOfLag").doesNotContain("numWireBufs");
        assertKeeps(-80, fixture, 48_000);
    }

    /** With a period of four samples, a tooth of the comb lies at half the rate. */
    @ParameterizedTest
    @CsvSource({"SUPERCOLLIDER, svf", "PD, one-pole"})
    void aStringKeepsALowPassThatIsHeldAtTheTop(TargetId target, String type) {
        assertKeeps(-90, Fixture.of("""
                controls: {pitch: {default: 2000, min: 1000, max: 2000}}
                chain: [{type: delay, frequency: pitch, feedback: 0.99, loop: [{type: %s, mode: lowpass, cutoff: 6k}]}]
                """.formatted(type), target), 8000);
    }

    @Test
    void aLongDelayStaysExactAtItsShortest() {
        assertKeeps(-100, Fixture.of("""
                sample-rate: 88200
                controls: {size: {default: 1, min: 0, max: 1}}
                chain: [{type: delay, time: {from: size, values: [40, 0.01]}}]
                """, TargetId.PD), 88_200);
    }

    @Test
    void pdRunsSharpRowsInAQuieterOrderOnlyIfItMust() {
        String spec = "sample-rate: 22050\nchain: [{type: coefficients, sos: "
                + ExportedRows.of(
                        "chebyshev, ripple: 1, order: 11, mode: bandpass, octaves: 0.33, center: 100", 22_050, true)
                + "}]\n";
        Fixture loose = Fixture.of(spec + "accuracy: -60", TargetId.PD);

        assertThat(loose.output().plan().worst(each -> true).orElseThrow().error())
                .isGreaterThan(Math.pow(10, -90.0 / 20));
        assertKeeps(-95, Fixture.of(spec, TargetId.PD), 22_050);
    }

    /** Both coefficients happen to be rounded well here, but only if sclang adds their terms as they are written. */
    @Test
    void aBiquadIsRoundedInSuperColliderAsTheEstimateHasIt() {
        assertKeeps(-85, Fixture.of("""
                lfos: {level: {frequency: 4, min: -1, max: 0, scale: linear}}
                chain: [{type: analog, numerator: [1], denominator: [1, 1, 3, 1, 1], cutoff: 715.9}, {type: gain, gain: level}]
                """, TargetId.SUPERCOLLIDER), 192_000);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void loopsKeepPolesThatAreHeldAtTheTop(TargetId target) {
        assertKeeps(-100, Fixture.of("""
                controls: {f: {default: 115, min: 40, max: 900}}
                outputs:
                  trapezoid: [{type: elliptic, ripple: 0.7, attenuation: 90, mode: highpass, order: 5, cutoff: 9500, structure: svf}]
                  first: [{type: butterworth, mode: bandpass, order: 2, low: f, high: 6700, structure: direct-form-1}]
                  turned: [{type: butterworth, mode: bandpass, order: 2, low: f, high: 6700, structure: transposed}]
                """, target), 8000);
    }

    @Test
    void pdPlacesAFixedPoleAtTheTopWithoutASecondOne() {
        Fixture fixture = Fixture.of("chain: [{type: svf, mode: lowpass, cutoff: 8800, q: 8}]", TargetId.PD);

        assertThat(fixture.output().files().get(0).text()).containsOnlyOnce("cpole~");
        assertKeeps(-95, fixture, 8000);
    }

    @Test
    void pdNeedsNoLoopForAWideBandThatReachesTheTop() {
        Fixture fixture = Fixture.of(
                "chain: [{type: butterworth, mode: bandpass, order: 3, center: 7200, bandwidth: 2000}]", TargetId.PD);

        assertThat(fixture.output().plan().program().kernels()).isEmpty();
        assertKeeps(-90, fixture, 8000);
    }

    /** The low-pass leaves little of the sound, and much of the noise that oversampling makes. */
    @Test
    void theNoiseOfOversamplingIsForeseenAndLessened() {
        String spec = """
                sample-rate: 32000
                chain:
                  - {type: sallen-key, mode: bandpass, cutoff: 12000, feedback: 1.5, saturation: tanh, oversample: 8}
                  - {type: butterworth, mode: lowpass, order: 4, cutoff: 240}
                """;
        assertKeeps(-90, Fixture.of(spec, TargetId.PD), 32_000);

        assertThat(Fixture.messagesOf(
                        spec.replace(
                                "chain:", "chain:\n  - {type: butterworth, mode: highpass, order: 2, cutoff: 2000}"),
                        TargetId.PD))
                .contains("cannot be held to an accuracy of -60 dB");
    }

    @Test
    void aLowRateAloneAddsNothingToTheTuningOfAResonantLowPass() {
        Fixture fixture = Fixture.of("""
                controls: {f: {default: 1000, min: 20, max: 20k}, q: {default: 2, min: 0.5, max: 20}}
                chain: [{type: svf, mode: lowpass, cutoff: f, q: q}]
                """, TargetId.PD);

        assertThat(fixture.output().files().get(0).text()).contains("cpole~").doesNotContain("isHigh");
    }

    @Test
    void anOscillationMayStartFromTheHostsRoundings() {
        assertKeeps(-80, Fixture.of("""
                chain:
                  - {type: sallen-key, mode: lowpass, cutoff: 125, feedback: 0.2, saturation: tanh}
                  - {type: sallen-key, mode: bandpass, cutoff: 10000, feedback: 2.3, saturation: tanh}
                """, TargetId.PD), 8000);
    }

    @Test
    void aLengthThatLosesItsDigitsIsCountedFinelyOrRefused() {
        String spec =
                "sample-rate: 48000\ncontrols: {x: {default: 999.3, min: 999, max: 1000}}\nchain: [{type: delay, time: %s}]";

        assertKeeps(-100, Fixture.of(spec.formatted("0.5 + (x * 0.7 - 699.3)"), TargetId.PD), 48_000);
        assertThat(Fixture.messagesOf(spec.formatted("20 + 5 * sin(1000.1 * x)"), TargetId.PD))
                .contains("cannot be held to an accuracy");
    }

    @Test
    void aDelayThatAnLfoMovesIsJudgedAtItsLoudest() {
        assertKeeps(-100, Fixture.of("""
                sample-rate: 44100
                controls: {wet: {default: 0.1, min: 0.1, max: 0.9}}
                lfos: {late: {frequency: 12, min: 1, max: 40, scale: linear}}
                chain: [{type: delay, time: late, wet: wet}]
                """, TargetId.PD), 44_100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"delay, time: t", "flanger, delay: t"})
    void aLowPassDoesNotHideTheJitterOfADelay(String stage) {
        assertKeeps(-100, Fixture.of("""
                sample-rate: 192000
                controls: {t: {default: 2, min: 0.3, max: 20, rate: audio}}
                chain: [{type: %s}, {type: butterworth, mode: lowpass, order: 2, cutoff: 1000, structure: svf}]
                """.formatted(stage), TargetId.PD), 192_000);
    }

    @Test
    void aShortDelayIsStillReadByPdAlone() {
        String spec =
                "sample-rate: 48000\ncontrols: {t: {default: 1, min: 0.5, max: %s, rate: audio}}\nchain: [{type: delay, time: t}]";
        assertThat(Fixture.of(spec.formatted(2), TargetId.PD)
                        .output()
                        .files()
                        .get(0)
                        .text())
                .containsOnlyOnce("delread4~");
        assertThat(Fixture.of(spec.formatted(2000), TargetId.PD)
                        .output()
                        .files()
                        .get(0)
                        .text())
                .contains("pointGap4");
    }

    /** The sections have complex roots near 1, real ones, zeros outside the circle, and roots near -1 that move. */
    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void rawFiltersKeepRootsNearBothEnds(TargetId target) {
        Fixture fixture = Fixture.of("""
                sample-rate: 48000
                controls: {f: {default: 300, min: 30, max: 22000}}
                outputs:
                  notch: [{type: elliptic, ripple: 0.5, attenuation: 60, mode: bandstop, order: 3, center: 200, q: 2, structure: raw}]
                  turned: [{type: analog, numerator: [2, -1, 3, 0], denominator: [1, 3, 3, 1], cutoff: 60, structure: raw}]
                  moved: [{type: svf, mix: [0.5, -1, 0.8], cutoff: f, q: 3, structure: raw}]
                """, target);
        assertThat(fixture.output().files().get(0).text()).contains(target == TargetId.PD ? "cpole~" : "poleADistance");
        assertKeeps(-90, fixture, 48_000);
    }

    @Test
    void aFilterHeldAtTheTopOfALowRateIsTunedFinely() {
        assertKeeps(-90, Fixture.of("""
                outputs:
                  sharp: [{type: sallen-key, mode: highpass, cutoff: 5000, feedback: 1.5, saturation: none}]
                  phased: [{type: phaser, stages: 4, cutoff: 4300, feedback: 0.25, invert: true}]
                """, TargetId.PD), 8000);
    }

    @Test
    void formTwoGivesUpTheHostsBiquadUnlessTheSpecAcceptsItsError() {
        String spec = "chain: [{type: svf, mode: bandpass, cutoff: 800, q: 5, structure: direct-form-2}]\n";
        assertKeeps(-90, Fixture.of(spec, TargetId.PD), 192_000);
        assertThat(Fixture.of(spec + "accuracy: -60", TargetId.PD)
                        .output()
                        .files()
                        .get(0)
                        .text())
                .contains("biquad~");
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aLowRateAloneIsNoReasonForALoop(TargetId target) {
        Fixture fixture = Fixture.of("chain: [{type: linkwitz-riley, mode: highpass, order: 8, cutoff: 6700}]", target);
        assertThat(fixture.output().plan().program().kernels()).isEmpty();
    }

    @Test
    void anOversampledStageIsNotTakenToLieAtTheTop() {
        assertThat(Fixture.messagesOf(
                        "chain: [{type: svf, mode: lowpass, cutoff: 9800, saturation: tanh, oversample: 2}]",
                        TargetId.PD))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanh", "hyperbolic"})
    void aSaturatingFilterWithEnormousDampingStaysBounded(String saturation) {
        Fixture.of(
                        "sample-rate: 8000\nchain: [{type: svf, mode: resonator, cutoff: 3749, bandwidth: 3990, saturation: "
                                + saturation + "}]",
                        TargetId.PD)
                .assertVerifies();
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Response;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters that are tuned near half the rate, or past it. */
class TopOfTheSpectrumTest {
    private static double decibels(String stage, double rate, double frequency) {
        return Response.of(Fixture.design("chain: [{type: " + stage + "}]"), Setting.defaults(rate), frequency)
                .magnitudeDb();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aBandInOctavesHasItsEdgesThere(int side) {
        assertThat(decibels(
                        "butterworth, mode: bandpass, order: 3, center: 16000, octaves: 0.3333",
                        48_000,
                        16_000 * Math.pow(2, side * 0.3333 / 2)))
                .isCloseTo(-3.0103, within(1e-4));
    }

    @Test
    void aSectionInOctavesKeepsItsCentreAndItsLowerEdge() {
        String peak = "peak, center: 16000, octaves: 2, gain: 12";
        assertThat(decibels(peak, 44_100, 16_000)).isCloseTo(12, within(1e-9));
        assertThat(decibels(peak, 44_100, 8_000)).isCloseTo(6, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | peak, center: 16000, q: 1.4, gain: 12
            0  | peak, center: 3993, octaves: 3, gain: -12, convention: corner
            0  | svf, mode: notch, cutoff: 5000
            0  | shelf, mode: high, cutoff: 10000, gain: 12
            0  | shelf, mode: high, order: 1, cutoff: 10000, gain: -12
            12 | shelf, mode: low, cutoff: 10000, gain: 12
            -6 | shelf, mode: low, order: 1, cutoff: 4000, gain: -6
            """)
    void anEqualiserPastTheTopIsFlatAndSaysSo(double gain, String stage) {
        for (double frequency : new double[] {10, 2000, 3900, 3992, 3999}) {
            assertThat(decibels(stage, 8000, frequency)).isCloseTo(gain, within(1e-9));
        }
        Fixture fixture = Fixture.of("sample-rate: 8000\nchain: [{type: " + stage + "}]", TargetId.JAVA);
        assertThat(fixture.messages().text())
                .contains("subject.yaml:2:", "note: this", gain == 0 ? "it is flat" : "it is a plain gain");
        fixture.assertVerifies();
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void codeThatFollowsTheRateFlattensThemToo(TargetId target) {
        Fixture fixture = Fixture.of("""
                controls: {f: {default: 9k, min: 1k, max: 20k}}
                chain:
                  - {type: peak, center: 16k, octaves: 1, gain: 12}
                  - {type: peak, center: f, gain: 12}
                  - {type: svf, mode: notch, cutoff: 6k}
                  - {type: shelf, mode: high, cutoff: 10k, gain: 12}
                  - {type: shelf, mode: low, cutoff: f, gain: -6}
                """, target);
        Fixture.need(target);
        Verdict verdict = new Verifier(fixture.design(), List.of(Setting.defaults(8000)), Fixture.ENGINES)
                .verify(fixture.output());
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        assertThat(((Verdict.Measured) verdict).measurements().get(0).error())
                .isPositive()
                .isLessThan(1e-4);
    }

    private static Verdict.Measured at8kHz(Fixture fixture) {
        Fixture.need(fixture.output().target());
        Verdict verdict = new Verifier(fixture.design(), List.of(Setting.defaults(8000)), Fixture.ENGINES)
                .verify(fixture.output());
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        return (Verdict.Measured) verdict;
    }

    /** How many dB the prediction lies above the error on noise. */
    private static double misjudgedAt8kHz(Fixture fixture) {
        double predicted = fixture.output()
                .plan()
                .worst(each -> each.setting().rate() == 8000)
                .orElseThrow()
                .error();
        return 20 * Math.log10(predicted / at8kHz(fixture).measurements().get(0).error());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PD            | phaser, stages: 5, poles: 2, feedback: 0.45
            SUPERCOLLIDER | phaser, stages: 5, poles: 2, feedback: 0.45
            PD            | diagram, signals: {high: in - 0.2 * a - b, a: integrate(high), b: integrate(a)}, out: b
            PD            | diagram, signals: {a: integrate(in - 0.5 * a - b), m: a + 0.1 * in, b: integrate(m)}, out: b
            PD            | diagram, signals: {a: lowpass(in - b), b: integrate(a)}, out: b
            """)
    void twoIntegratorsInALoopKeepTheUsualAccuracyPastTheTop(TargetId target, String stage) {
        assertThat(at8kHz(Fixture.of("chain: [{cutoff: 5000, type: " + stage + "}]", target))
                        .worst()
                        .error())
                .isPositive()
                .isLessThan(Math.pow(10, -90.0 / 20));
    }

    @Test
    void theEstimateKnowsThatThreeDoNot() {
        Fixture fixture = Fixture.of("""
                chain:
                - type: diagram
                  cutoff: 5000
                  signals: {a: integrate(in - 2 * a - 2 * b - c), b: integrate(a), c: integrate(b)}
                  out: c
                """, TargetId.PD);
        assertThat(misjudgedAt8kHz(fixture)).isBetween(-15.0, 15.0);
    }

    @Test
    void aSectionThatMovesWhilePastTheTopKeepsTheUsualAccuracy() {
        Fixture fixture = Fixture.of("""
                controls: {f: {default: 10k, min: 1k, max: 12k, rate: audio}}
                lfos: {width: {frequency: 6.7, min: 100, max: 5000, scale: linear}}
                chain:
                - {type: peak, center: f, gain: -3, bandwidth: width, convention: corner}
                - {type: diode-ladder, feedback: 0.12, cutoff: 2481, saturation: tanh}
                """, TargetId.PD);
        Verdict.Measurement worst = at8kHz(fixture).worst();

        assertThat(worst.limit()).isCloseTo(1e-4, within(1e-9));
        assertThat(worst.error()).isBetween(1e-9, 1e-5);
    }

    /** So wide a band has a pole that rings for half a minute at the top. */
    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void aPeakThatJumpsPastTheTopIsFlatAtOnce(TargetId target) throws Exception {
        Fixture fixture = Fixture.of("""
                sample-rate: 11025
                controls: {f: {default: 1k, min: 60, max: 20k}, span: {default: 4, min: 0.2, max: 5}}
                chain: [{type: peak, center: f, gain: -6, octaves: span, convention: corner}]
                """, target);
        double[] noise = Fixture.noise(2048);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            TestSignals take = new TestSignals(
                    11_025, noise.length, List.of(n -> noise[n]), List.of(n -> n < 1024 ? 1000 : 8000, n -> 4));
            double[] output = Host.open(target, fixture.design(), sandbox)
                    .run(List.of(take))
                    .get(0);

            assertThat(Trial.relativeError(output, noise, 0)).isGreaterThan(0.1);
            assertThat(Trial.relativeError(output, noise, 1024 + TestSignals.BLOCK))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theEstimateKnowsHowAOnePoleIsRoundedAtTheTop() {
        Fixture fixture = Fixture.of(
                "chain: [{type: sallen-key, mode: highpass, cutoff: 5335, feedback: 0.44, saturation: none}]",
                TargetId.PD);
        assertThat(misjudgedAt8kHz(fixture)).isBetween(-10.0, 10.0);
    }

    private static Fixture jumping(String stage, String smooth, TargetId target) {
        return Fixture.of(
                "sample-rate: 44100\ncontrols: {f: {default: 1k, min: 1k, max: 22k, smooth: " + smooth
                        + "}}\nchain: [{type: " + stage + "}]",
                target);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JAVA          | none | butterworth, mode: lowpass, order: 4, cutoff: f
            CSOUND        | none | butterworth, mode: lowpass, order: 4, cutoff: f
            SUPERCOLLIDER | none | butterworth, mode: lowpass, order: 4, cutoff: f
            PD            | none | butterworth, mode: lowpass, order: 4, cutoff: f
            JAVA          | 0.1 ms | butterworth, mode: highpass, order: 8, cutoff: f
            JAVA          | 3    | butterworth, mode: lowpass, order: 4, cutoff: f
            JAVA          | none | elliptic, ripple: 1, attenuation: 50, mode: bandpass, order: 3, low: 300, high: f
            JAVA          | none | butterworth, mode: bandpass, order: 2, center: f, bandwidth: 500
            JAVA          | none | one-pole, mode: allpass, cutoff: f
            JAVA          | none | shelf, mode: high, cutoff: f, gain: 3
            JAVA          | none | svf, mode: highpass, cutoff: f, saturation: tanh
            PD            | none | ladder, mode: highpass, cutoff: f, feedback: 2, feedback-highpass: 200
            JAVA          | none | phaser, stages: 6, cutoff: f
            """)
    void aJumpDownReleasesNoBurst(TargetId target, String smooth, String stage) throws Exception {
        Fixture fixture = jumping(stage, smooth, target);
        double[] noise = Fixture.noise(8192);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            TestSignals take = new TestSignals(
                    44_100, noise.length, List.of(n -> noise[n]), List.of(n -> n < 4096 ? 22_000 : 1000));
            double[] output = Host.open(target, fixture.design(), sandbox)
                    .run(List.of(take))
                    .get(0);
            assertThat(DoubleStream.of(output).map(Math::abs).max().orElseThrow())
                    .isBetween(0.01, 0.5 * Math.pow(10, 12.0 / 20));
        }
    }

    @Test
    void verifyCatchesABurst() {
        Fixture fixture = jumping("butterworth, mode: lowpass, order: 4, cutoff: f", "none", TargetId.JAVA);
        fixture.assertVerifies();
        assertThat(fixture.verify(fixture.edited(
                                ".java", text -> text.replaceFirst("(swell\\w*) = Math.max[^;]*;", "$1 = 1.0;")))
                        .summary())
                .contains("FAILED", "f jumping down");
    }

    @Test
    void aWidthThatASignalMovesExcusesOnlyItsOwnStageFromTheJumpDown() {
        Fixture fixture = Fixture.of("""
                sample-rate: 44100
                controls: {f: {default: 1000, min: 20, max: 22000}, centre: {default: 900, min: 20, max: 22000}}
                lfos: {width: {frequency: 3, min: 1, max: 2}}
                chain: [{type: butterworth, mode: lowpass, order: 4, cutoff: f}, {type: peak, center: centre, gain: 3, q: width}]
                """, TargetId.JAVA);

        assertThat(Trials.of(fixture.design(), Setting.defaults(44_100)))
                .extracting(Trial::name)
                .filteredOn(name -> name.contains("jumping down"))
                .containsExactly("f jumping down at 44100 Hz");
    }
}

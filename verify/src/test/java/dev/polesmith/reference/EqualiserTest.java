package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The difference equations of Y. Cao, "Filter Design" (2019), H. von Coler's RC low-pass, Zavalishin's naive one-pole
 * and the Audio EQ Cookbook, against the reference engine and against generated Java.
 */
class EqualiserTest {
    private static final double RATE = 48_000;
    private static final double[] INPUT = Fixture.noise(4096);

    private static double tan(double frequency) {
        return Math.tan(Math.PI * frequency / RATE);
    }

    private static void check(String stage, double[] expected) throws Exception {
        for (String structure : List.of("auto", stage.contains("order: 2") ? "direct-form-1" : "allpass")) {
            Fixture fixture = Fixture.of("chain: [{type: " + stage + ", structure: " + structure + "}]", TargetId.JAVA);
            TestSignals take = new TestSignals((int) RATE, INPUT.length, List.of(n -> INPUT[n]), List.of());
            assertThat(Fixture.errorDb(ReferenceEngine.run(fixture.design(), Setting.defaults(RATE), INPUT), expected))
                    .isLessThan(-240);
            assertThat(Fixture.errorDb(
                            new JavaFilter(fixture.design(), fixture.text(".java"))
                                    .run(take)
                                    .get(0),
                            expected))
                    .isLessThan(-240);
        }
    }

    private static double[] filtered(double[] b, double[] a) {
        return ThesisTest.differenceEquation(b, a, INPUT);
    }

    private static double[] firstAllpass(double c) {
        return filtered(new double[] {c, 1}, new double[] {1, c});
    }

    private static double[] secondAllpass(double c, double centre) {
        double d = -Math.cos(2 * Math.PI * centre / RATE);
        return filtered(new double[] {-c, d * (1 - c), 1}, new double[] {1, d * (1 - c), -c});
    }

    private static double[] mixed(double dry, double wet, double[] allpass) {
        return IntStream.range(0, INPUT.length)
                .mapToDouble(n -> dry * INPUT[n] + wet * allpass[n])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"allpass, 0, 1", "lowpass, 0.5, 0.5", "highpass, 0.5, -0.5"})
    void caosFirstOrderFilters(String mode, double dry, double wet) throws Exception {
        check(
                "one-pole, cutoff: 2000, mode: " + mode,
                mixed(dry, wet, firstAllpass((tan(2000) - 1) / (tan(2000) + 1))));
    }

    @ParameterizedTest
    @CsvSource({"allpass, 0, 1", "bandpass, 0.5, -0.5", "notch, 0.5, 0.5"})
    void caosSecondOrderFilters(String mode, double dry, double wet) throws Exception {
        check(
                "svf, cutoff: 3000, bandwidth: 900, mode: " + mode,
                mixed(dry, wet, secondAllpass((tan(900) - 1) / (tan(900) + 1), 3000)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {9, -12})
    void caosShelvesAndPeak(double gain) throws Exception {
        double v = Math.pow(10, gain / 20);
        double half = (v - 1) / 2;
        double cut = Math.min(v, 1);
        String keys = ", convention: corner, gain: " + gain;
        check(
                "shelf, mode: low, order: 1, cutoff: 4000" + keys,
                mixed(1 + half, half, firstAllpass((tan(4000) - cut) / (tan(4000) + cut))));
        check(
                "shelf, mode: high, order: 1, cutoff: 4000" + keys,
                mixed(1 + half, -half, firstAllpass((cut * tan(4000) - 1) / (cut * tan(4000) + 1))));
        check(
                "peak, center: 1200, bandwidth: 300" + keys,
                mixed(1 + half, -half, secondAllpass((tan(300) - cut) / (tan(300) + cut), 1200)));
    }

    @Test
    void vonColersRcLowPass() throws Exception {
        double k = 1 / (4700 * 10e-9) / (2 * RATE);
        check(
                "one-pole, mode: lowpass, resistance: 4.7k, capacitance: 10nF, prewarp: false",
                filtered(new double[] {k / (1 + k), k / (1 + k)}, new double[] {1, (k - 1) / (k + 1)}));
    }

    @Test
    void theCookbooksPeakAndLowShelf() throws Exception {
        double a = Math.pow(10, 7.0 / 40);
        double cos = Math.cos(2 * Math.PI * 900 / RATE);
        double alpha = Math.sin(2 * Math.PI * 900 / RATE) / (2 * 1.3);
        double skirt = 2 * Math.sqrt(a) * alpha;
        check(
                "peak, center: 900, q: 1.3, gain: 7",
                filtered(
                        new double[] {1 + alpha * a, -2 * cos, 1 - alpha * a},
                        new double[] {1 + alpha / a, -2 * cos, 1 - alpha / a}));
        check(
                "shelf, order: 2, mode: low, cutoff: 900, q: 1.3, gain: 7",
                filtered(
                        new double[] {
                            a * (a + 1 - (a - 1) * cos + skirt),
                            2 * a * (a - 1 - (a + 1) * cos),
                            a * (a + 1 - (a - 1) * cos - skirt)
                        },
                        new double[] {
                            a + 1 + (a - 1) * cos + skirt, -2 * (a - 1 + (a + 1) * cos), a + 1 + (a - 1) * cos - skirt
                        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lowpass", "highpass"})
    void theNaiveOnePoleEvenWhileItMoves(String mode) {
        ReferenceEngine engine = new ReferenceEngine(
                Fixture.design(
                        "controls: {f: {default: 99, min: 20, max: 9000}}\nchain: [{type: one-pole, method: naive, cutoff: f, mode: "
                                + mode + "}]"),
                RATE);
        double low = 0;
        for (int n = 0; n < INPUT.length; n++) {
            double cutoff = 4000 + 3900 * Math.sin(n / 5.0);
            double high = INPUT[n] - low;
            low += high * 2 * Math.PI * cutoff / RATE;
            assertThat(engine.next(INPUT[n], f -> cutoff))
                    .isCloseTo(mode.equals("lowpass") ? low : high, within(1e-13));
        }
    }

    /** A click would show in the second difference, which for a steady tone is the tone times about omega squared. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "peak, center: 300, q: 2",
                "peak, center: 300, q: 2, convention: corner",
                "shelf, mode: low, cutoff: 300",
                "shelf, mode: high, order: 1, convention: corner, cutoff: 300"
            })
    void aGainCrossesZeroWithoutAClick(String stage) {
        ReferenceEngine engine = new ReferenceEngine(
                Fixture.design("controls: {g: {default: 0, min: -6, max: 6, rate: audio}}\nchain: [{type: " + stage
                        + ", gain: g}]"),
                RATE);
        double omega = 2 * Math.PI * 250 / RATE;
        double[] y = IntStream.range(0, 20_000)
                .mapToDouble(n -> engine.next(Math.sin(omega * n), g -> 6 * Math.sin(n / 777.0)))
                .toArray();
        assertThat(IntStream.range(4000, y.length)
                        .mapToDouble(n -> Math.abs(y[n] - 2 * y[n - 1] + y[n - 2]))
                        .max()
                        .orElseThrow())
                .isLessThan(2.2 * omega * omega);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8, 30})
    void aLinkwitzRileyPairSumsFlat(int order) {
        String half = "[{type: linkwitz-riley, cutoff: 800, order: " + order + ", mode: %s}]";
        Design sum = Fixture.design("chain: [{type: parallel, branches: [" + half.formatted("lowpass") + ", "
                + half.formatted("highpass") + "]}]");
        Design low = Fixture.design("chain: " + half.formatted("lowpass"));
        for (double frequency = 20; frequency < 20_000; frequency *= 1.3) {
            Response response = Response.of(sum, Setting.defaults(RATE), frequency);
            assertThat(response.magnitudeDb()).isCloseTo(0, within(1e-10));
            assertThat(response.groupDelaySamples())
                    .isCloseTo(
                            Response.of(low, Setting.defaults(RATE), frequency).groupDelaySamples(), within(1e-4));
        }
    }
}

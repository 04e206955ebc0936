package dev.polesmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code matched}, {@code fit} and the modes of {@code analog}, against transfer functions that are written out here. */
class AnalogMethodsTest {
    private static final List<Double> RATES = List.of(44_100.0, 48_000.0, 96_000.0);

    /** The level in dB of a quotient of polynomials in falling powers of s. */
    private static double level(double[] numerator, double[] denominator, Complex s) {
        ToDoubleFunction<double[]> size = polynomial -> DoubleStream.of(polynomial)
                .mapToObj(Complex::new)
                .reduce((sum, next) -> sum.multiply(s).add(next))
                .orElseThrow()
                .norm();
        return 20 * Math.log10(size.applyAsDouble(numerator) / size.applyAsDouble(denominator));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void aMatchedPeakKeepsItsAnalogShapeUnderControls() {
        Design design = Specs.design("""
controls: {f: {default: 1k, min: 20, max: 16k}, g: {default: 0, min: -12, max: 12}, w: {default: 1, min: 0.5, max: 30}}
chain: [{type: peak, center: f, gain: g, q: w, method: matched}]
""");
        List<Control> controls = design.spec().controls();
        for (double rate : RATES) {
            for (double centre : new double[] {20, 500, 2000, 4000, 7000, 10_000, 12_000, 14_000, 16_000}) {
                for (double gain : new double[] {-12, 0, 5, 12}) {
                    for (double q : new double[] {0.5, 1, 2, 4, 30}) {
                        double a = Math.pow(10, gain / 40);
                        Setting setting = Setting.defaults(rate)
                                .with(controls.get(0), centre)
                                .with(controls.get(1), gain)
                                .with(controls.get(2), q);
                        assertThat(Levels.error(
                                        design,
                                        setting,
                                        f -> level(
                                                new double[] {1, a / q, 1},
                                                new double[] {1, 1 / (a * q), 1},
                                                new Complex(0, f / centre))))
                                .as(setting.describe())
                                .isLessThan(0.9);
                        assertThat(Levels.at(design, setting, centre)).isCloseTo(gain, within(1e-9));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
peak, center: 12k, gain: -20, q: 2, convention: corner | 12000 | 1, 0.5, 1 | 1, 5, 1 | 1.5
peak, center: 12k, gain: 20, octaves: 2 | 12000 | 1, 4.743416, 1 | 1, 0.4743416, 1 | 1
shelf, mode: high, cutoff: 12k, gain: 12.0412, q: 1 | 12000 | 4, 2.828427, 2 | 1, 1.414214, 2 | 0.7
shelf, mode: low, cutoff: 9k, gain: 12.0412, order: 1 | 9000 | 1, 2 | 1, 0.5 | 0.3
one-pole, mode: lowpass, cutoff: 5k | 5000 | 1 | 1, 1 | 0.5
one-pole, mode: highpass, resistance: 1k, capacitance: 10nF | 15915.494 | 1, 0 | 1, 1 | 0.5
svf, mode: lowpass, cutoff: 14k, q: 4 | 14000 | 1 | 1, 0.25, 1 | 1.2
svf, mode: resonator, cutoff: 10k, bandwidth: 2k | 10000 | 1, 0 | 1, 0.2, 1 | 1
svf, mode: peaking, cutoff: 10k, q: 1 | 10000 | -1, 0, 1 | 1, 1, 1 | 0.5
svf, mix: [-1, 2, 0.5], cutoff: 10k, q: 1 | 10000 | 0.5, 2, -1 | 1, 1, 1 | 0.5
butterworth, mode: lowpass, order: 3, cutoff: 15k | 15000 | 1 | 1, 2, 2, 1 | 1
butterworth, mode: bandpass, order: 2, low: 4k, high: 16k | 8000 | 2.25, 0, 0 | 1, 2.1213203, 4.25, 2.1213203, 1 | 1.2
analog, numerator: [1, -2], denominator: [1, 1, 1], cutoff: 9k | 9000 | 1, -2 | 1, 1, 1 | 0.7
""")
    void aStageFollowsItsAnalogMagnitude(
            String stage, double cutoff, String numerator, String denominator, double matched) {
        DoubleUnaryOperator analog = f -> level(numbers(numerator), numbers(denominator), new Complex(0, f / cutoff));
        for (double rate : RATES) {
            Setting setting = Setting.defaults(rate);
            assertThat(Levels.error(Specs.design("chain: [{method: matched, type: " + stage + "}]"), setting, analog))
                    .isLessThan(matched);
            Design fitted = Specs.design("sample-rate: " + rate + "\nchain: [{method: fit, type: " + stage + "}]");
            assertThat(Levels.error(fitted, setting, analog)).isLessThan(0.1);
            assertThat(Lists.flatMap(fitted.sections(setting), Roots::zeros)).allMatch(zero -> zero.norm() < 1 + 1e-6);
        }
    }

    @Test
    void aFitMayRiseAndMayBeTight() {
        Design design = Specs.design(
                "sample-rate: 44100\nchain: [{type: analog, numerator: [1, 1], denominator: [1], cutoff: 3k, method: fit, tolerance: 0.002}]");
        assertThat(Levels.error(design, design.spec().nominal(), f -> 10 * Math.log10(1 + f * f / 9e6)))
                .isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"matched", "fit"})
    void polarityAndANotchAreKept(String method) {
        Design design =
                Specs.design("sample-rate: 48000\nchain: [{type: svf, mix: [-1, 0, -1], cutoff: 15k, q: 3, method: "
                        + method + "}]");
        assertThat(Math.abs(Response.of(design, design.spec().nominal(), 1).phaseDegrees()))
                .isCloseTo(180, within(0.1));
        assertThat(Levels.at(design, design.spec().nominal(), 15_000)).isLessThan(-120);
    }

    @Test
    void aMatchedPeakPastTheTopKeepsItsSkirt() {
        Design design = Specs.design("chain: [{type: peak, center: 6k, gain: 12.0412, q: 0.5, method: matched}]");
        assertThat(Levels.at(design, Setting.defaults(8000), 3000))
                .isCloseTo(level(new double[] {1, 4, 1}, new double[] {1, 1, 1}, new Complex(0, 0.5)), within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
1 | 1, 2, 2, 1
1, 0, 4 | 1, 1, 3, 1, 1
2, -1, 3, 0 | 1, 6, 11, 6
-3, 1 | 1, 5, 4
""")
    void aPrototypeIsTransformedToEachMode(String numerator, String denominator) {
        Setting setting = Setting.defaults(48_000);
        double low = Math.tan(Math.PI * 500 / 48_000);
        double high = Math.tan(Math.PI * 9000 / 48_000);
        for (String mode : List.of("highpass", "bandpass", "bandstop")) {
            Design design = Specs.design("chain: [{type: analog, numerator: [%s], denominator: [%s], mode: %s, %s}]"
                    .formatted(
                            numerator,
                            denominator,
                            mode,
                            mode.equals("highpass") ? "cutoff: 500" : "low: 500, high: 9k"));
            assertThat(Levels.error(design, setting, f -> {
                        double w = Math.tan(Math.PI * f / 48_000);
                        double band = (w * w - low * high) / (w * (high - low));
                        return level(
                                numbers(numerator),
                                numbers(denominator),
                                new Complex(
                                        0,
                                        mode.equals("highpass")
                                                ? -low / w
                                                : mode.equals("bandpass") ? band : -1 / band));
                    }))
                    .as(mode)
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bandstop, center: 3k, q: 2",
                "bandpass, center: 3k, octaves: 1",
                "bandpass, center: 900, bandwidth: 300, method: impulse",
                "bandpass, center: 9k, decay: 1 ms, method: matched"
            })
    void aButterworthPrototypeGivesTheButterworthBand(String keys) {
        Design given = Specs.design(
                "sample-rate: 48000\nchain: [{type: analog, numerator: [1], denominator: [1, 2, 2, 1], mode: " + keys
                        + "}]");
        Design named = Specs.design("sample-rate: 48000\nchain: [{type: butterworth, order: 3, mode: " + keys + "}]");
        for (double f : new double[] {400, 1000, 2500, 4000, 9500}) {
            Response expected = Response.of(named, named.spec().nominal(), f);
            Response response = Response.of(given, given.spec().nominal(), f);
            assertThat(response.magnitudeDb()).isCloseTo(expected.magnitudeDb(), within(1e-6));
            assertThat(response.phaseDegrees()).isCloseTo(expected.phaseDegrees(), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
peak, center: 9k, gain: 6, method: fit | `method: fit` needs `sample-rate`
svf, mix: [1, x, 0], cutoff: 9k, method: fit | `method: fit` takes no controls
svf, mix: [1, x, 0], cutoff: 9k, method: matched | a weight that changes its sign
peak, center: 9k, gain: x, tolerance: 1 | applies only to `method: fit`
svf, mode: allpass, cutoff: 9k, method: matched | whose level is true already
svf, mode: lowpass, cutoff: 9k, saturation: tanh, method: matched | a stage that saturates
one-pole, mode: lowpass, cutoff: 9k, prewarp: false, method: matched | conflicts with `method: matched`
analog, numerator: [1, 1], denominator: [1], cutoff: 9k | or use `method: fit`
analog, numerator: [1], denominator: [1, 1], mode: bandpass, cutoff: 9k | does not apply to a band-pass
""")
    void whatAMethodCannotDoIsRefused(String stage, String message) {
        Messages messages = Specs.messages(
                "controls: {x: {default: 0, min: -1, max: 1}}\nchain: [{type: " + stage + "}]", TargetId.JAVA);
        assertThat(messages.hasErrors()).isTrue();
        assertThat(messages.text()).contains(message);
    }
}

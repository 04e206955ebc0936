package dev.polesmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The standard curves against their definitions, curves through points, and the graphic equaliser. */
class CurveTest {
    private static final List<Double> RATES = List.of(44_100.0, 48_000.0, 96_000.0);

    /** IEC 61672-1: for each third from 10 Hz, the A and C weightings, and the class 1 limits above and below them. */
    private static final String IEC = """
-70.4 -14.3 3 99; -63.4 -11.2 2.5 99; -56.7 -8.5 2 4; -50.5 -6.2 2 2; -44.7 -4.4 2 1.5; -39.4 -3 1.5 1.5;
-34.6 -2 1 1; -30.2 -1.3 1 1; -26.2 -0.8 1 1; -22.5 -0.5 1 1; -19.1 -0.3 1 1; -16.1 -0.2 1 1; -13.4 -0.1 1 1;
-10.9 0 1 1; -8.6 0 1 1; -6.6 0 1 1; -4.8 0 1 1; -3.2 0 1 1; -1.9 0 1 1; -0.8 0 1 1; 0 0 0.7 0.7; 0.6 0 1 1;
1 -0.1 1 1; 1.2 -0.2 1 1; 1.3 -0.3 1 1; 1.2 -0.5 1 1; 1 -0.8 1 1; 0.5 -1.3 1.5 1.5; -0.1 -2 1.5 2.5;
-1.1 -3 2 3; -2.5 -4.4 2 5; -4.3 -6.2 2 5; -6.6 -8.5 2.5 16; -9.3 -11.2 3 99""";

    /** The gain in dB of 1 + sT. */
    private static double rise(double hertz, double microseconds) {
        return 10 * Math.log10(1 + Math.pow(2 * Math.PI * hertz * microseconds * 1e-6, 2));
    }

    private static double riaa(double f) {
        return rise(f, 318) - rise(f, 3180) - rise(f, 75);
    }

    private static double cWeighting(double f) {
        return 20 * Math.log10(12_194.0 * 12_194 * f * f / ((f * f + 20.6 * 20.6) * (f * f + 12_194.0 * 12_194)))
                + 0.062;
    }

    private static double aWeighting(double f) {
        return cWeighting(f)
                - 0.062
                + 2
                + 20 * Math.log10(f * f / Math.sqrt((f * f + 107.7 * 107.7) * (f * f + 737.9 * 737.9)));
    }

    private static double kWeighting(double f) {
        Complex z = new Complex(0, -2 * Math.PI * f / 48_000).exp();
        Complex shelf = z.multiply(1.19839281085285)
                .add(-2.69169618940638)
                .multiply(z)
                .add(1.53512485958697)
                .divide(z.multiply(0.73248077421585)
                        .add(-1.69065929318241)
                        .multiply(z)
                        .add(1));
        Complex highpass = z.add(-2)
                .multiply(z)
                .add(1)
                .divide(z.multiply(0.99007225036621)
                        .add(-1.99004745483398)
                        .multiply(z)
                        .add(1));
        return 20 * Math.log10(shelf.multiply(highpass).norm());
    }

    static Stream<Arguments> standards() {
        Map<String, DoubleUnaryOperator> definitions = Map.of(
                "a-weighting", CurveTest::aWeighting,
                "c-weighting", CurveTest::cWeighting,
                "k-weighting", CurveTest::kWeighting,
                "riaa", f -> riaa(f) - riaa(1000),
                "inverse-riaa", f -> riaa(1000) - riaa(f),
                "pink", f -> -10 * Math.log10(f / 1000),
                "cd-de-emphasis", f -> rise(f, 15) - rise(f, 50),
                "de-emphasis, time: 50 us", f -> -rise(f, 50),
                "pre-emphasis, time: 75 us", f -> rise(f, 75));
        return new TreeMap<>(definitions)
                .entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    private static Design curve(double rate, String keys) {
        return Specs.design((rate > 0 ? "sample-rate: " + rate + "\n" : "") + "chain: [{type: curve, " + keys + "}]");
    }

    private static double stated(String text) {
        return Double.parseDouble(text.replaceFirst("(?s).*?within ([\\d.]+) dB.*", "$1"));
    }

    @ParameterizedTest
    @MethodSource("standards")
    void aStandardIsWithinATenthOfADecibel(String standard, DoubleUnaryOperator definition) {
        Design free = curve(0, "standard: " + standard);
        for (double rate : RATES) {
            Setting setting = Setting.defaults(rate);
            assertThat(Levels.error(curve(rate, "standard: " + standard), setting, definition))
                    .isLessThan(0.1);
            // The usual formulas of the weightings round their frequencies.
            assertThat(Levels.error(free, setting, definition))
                    .isLessThan(0.1)
                    .isLessThan(stated(free.outline().get(0)) + 0.005);
        }
    }

    @ParameterizedTest
    @CsvSource({"a-weighting, 0", "c-weighting, 1"})
    void aWeightingIsOfClassOne(String standard, int column) {
        String[] thirds = IEC.split(";\\s*", -1);
        assertThat(thirds).hasSize(34);
        for (double rate : RATES) {
            for (Design design : List.of(curve(0, "standard: " + standard), curve(rate, "standard: " + standard))) {
                for (int i = 0; i < thirds.length; i++) {
                    double[] row = Stream.of(thirds[i].split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    assertThat(Levels.at(design, Setting.defaults(rate), 10 * Math.pow(10, i / 10.0)) - row[column])
                            .isBetween(-row[3], row[2])
                            .isCloseTo(0, within(0.15));
                }
            }
        }
    }

    @Test
    void kWeightingIsTheStandardsOwnAtItsRateAndIsFittedAtALowOne() {
        assertThat(Levels.error(
                        curve(48_000, "standard: k-weighting"), Setting.defaults(48_000), CurveTest::kWeighting))
                .isLessThan(1e-7);
        Design low = curve(8000, "standard: k-weighting");
        for (double f = 20; f < 3680; f *= 1.1) {
            assertThat(Levels.at(low, Setting.defaults(8000), f)).isCloseTo(kWeighting(f), within(0.1));
        }
    }

    @Test
    void aCurvePassesThroughItsPointsAndItsHeaderStatesTheError() {
        String points = "points: [[20, 6], [200, -2], [2k, 3], [20k, -7]]";
        DoubleUnaryOperator lines = f -> f < 200
                ? 6 - 8 * Math.log10(f / 20)
                : f < 2000 ? -2 + 5 * Math.log10(f / 200) : 3 - 10 * Math.log10(f / 2000);
        Design free = curve(0, points);
        double stated = stated(Specs.generated("chain: [{type: curve, " + points + "}]", TargetId.CSOUND)
                .replaceAll("\\s*\n[;\\s]*", " "));
        assertThat(stated).isBetween(0.05, 0.5);
        for (double rate : RATES) {
            assertThat(Levels.error(free, Setting.defaults(rate), lines)).isLessThan(stated + 0.001);
            assertThat(Levels.error(curve(rate, points + ", tolerance: 0.15"), Setting.defaults(rate), lines))
                    .isLessThan(0.151);
        }
    }

    @Test
    void aMissedToleranceIsRefusedWithOneThatWorks() {
        String keys = "sections: 2, points: [[20, 6], [200, -6], [2k, 6], [20k, -6]]";
        Messages refusal = Specs.messages("chain: [{type: curve, tolerance: 0.5, " + keys + "}]", TargetId.JAVA);
        assertThat(refusal.hasErrors()).isTrue();
        assertThat(refusal.text()).contains("with 2 sections, and its tolerance is 0.5 dB");
        assertThat(curve(0, keys + ", tolerance: " + stated(refusal.text())).outline())
                .isEqualTo(curve(0, keys).outline());
    }

    @Test
    void aFlatCurveIsAGain() {
        Design design = curve(0, "points: [[20, -6], [20k, -6]]");
        assertThat(design.sections(design.spec().nominal())).isEmpty();
        assertThat(Levels.error(design, design.spec().nominal(), f -> -6)).isLessThan(1e-9);
    }

    /** Climbs from seeded settings to the worst that it can find, one slider at a time. */
    @ParameterizedTest
    @CsvSource({"10, 31.25, 2", "31, 20, 1.2589254"})
    void aGraphicEqualiserShowsItsSliders(int bands, double lowest, double ratio) {
        List<String> names = Lists.generate(bands, i -> "s" + i);
        Design design =
                Specs.design("controls: {" + Lists.join(", ", names, name -> name + ": {default: 0, min: -12, max: 12}")
                        + "}\nchain: [{type: graphic-eq, gains: " + names + "}]");
        List<Control> sliders = design.spec().controls();
        ToDoubleFunction<Setting> error = setting -> {
            List<Part> path = design.paths(setting).get(0);
            return IntStream.range(0, bands)
                    .mapToDouble(i -> Math.abs(
                            WantedCurve.level(path, Math.tan(Math.PI * lowest * Math.pow(ratio, i) / setting.rate()))
                                    - setting.of(sliders.get(i))))
                    .max()
                    .orElseThrow();
        };
        Random random = new Random(bands);
        for (double rate : RATES) {
            for (int start = 0; start < 6; start++) {
                Setting worst = Setting.defaults(rate);
                for (Control slider : sliders) {
                    worst = worst.with(slider, random.nextBoolean() ? 12 : -12);
                }
                for (Control slider : Lists.concat(sliders, sliders)) {
                    worst = Collections.max(
                            List.of(
                                    worst,
                                    worst.with(slider, -worst.of(slider)),
                                    worst.with(slider, random.nextDouble(-12, 12))),
                            Comparator.comparingDouble(error));
                }
                assertThat(error.applyAsDouble(worst)).as(worst.describe()).isLessThan(1);
            }
            for (double gain : new double[] {-12, 0, 5, 12}) {
                Setting equal =
                        new Setting(rate, sliders.stream().collect(Collectors.toMap(slider -> slider, slider -> gain)));
                List<Part> path = design.paths(equal).get(0);
                for (double step = 0; step <= bands - 1; step += 0.125) {
                    assertThat(Response.of(path, rate, lowest * Math.pow(ratio, step))
                                    .magnitudeDb())
                            .isCloseTo(gain, within(gain == 0 ? 1e-9 : 1));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
curve | needs `standard` or `points`
curve, standard: de-emphasis | needs `time`
curve, standard: de-emphasis, time: 50 | write its unit
curve, standard: riaa, time: 50 us | applies only to `de-emphasis`
curve, standard: k-weighting, tolerance: 0.1 | give `sample-rate`, or accept
curve, points: [[100, 0], [100, 3]] | list each frequency once
curve, points: [100, 0] | expected a pair
curve, points: [[30k, 0], [40k, 3]] | a curve ends at 20000 Hz
graphic-eq, gains: [1, 2, 3] | takes 10 or 31
graphic-eq, gains: [30, 0, 0, 0, 0, 0, 0, 0, 0, 0] | goes past 24 dB
""")
    void aWrongStageIsRefused(String stage, String message) {
        Messages messages = Specs.messages("chain: [{type: " + stage + "}]", TargetId.JAVA);
        assertThat(messages.hasErrors()).isTrue();
        assertThat(messages.text()).contains(message);
    }
}

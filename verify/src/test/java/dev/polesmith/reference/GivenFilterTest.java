package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Warp;
import dev.polesmith.verify.Fixture;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Factored filters, against the coefficients that they came from. */
class GivenFilterTest {
    private static final Setting SETTING = Setting.defaults(48_000);
    private static final double[] INPUT = Fixture.noise(2048);

    private static Design design(String keys) {
        return Fixture.design("sample-rate: 48000\nchain: [{type: " + keys + "}]");
    }

    private static double[] run(String keys) {
        return ReferenceEngine.run(design(keys), SETTING, INPUT);
    }

    /** The difference equation in 80 digits, where doubles would drown a high order. */
    private static double[] exactly(double[] b, double[] a) {
        MathContext digits = new MathContext(80);
        BigDecimal[] y = new BigDecimal[INPUT.length];
        for (int n = 0; n < y.length; n++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = 0; k <= n && k < Math.max(a.length, b.length); k++) {
                sum = k < b.length ? sum.add(new BigDecimal(b[k]).multiply(new BigDecimal(INPUT[n - k])), digits) : sum;
                sum = k > 0 && k < a.length ? sum.subtract(new BigDecimal(a[k]).multiply(y[n - k]), digits) : sum;
            }
            y[n] = sum.divide(new BigDecimal(a[0]), digits);
        }
        return Stream.of(y).mapToDouble(BigDecimal::doubleValue).toArray();
    }

    /** (1 + c / z) to a power, times a gain. */
    private static double[] power(double c, int order, double gain) {
        double[] terms = new double[order + 1];
        terms[0] = gain;
        for (int k = 1; k <= order; k++) {
            terms[k] = terms[k - 1] * c * (order - k + 1) / k;
        }
        return terms;
    }

    static Stream<Arguments> ratios() {
        double[] comb = new double[65];
        comb[0] = 1;
        comb[64] = -0.9;
        return Stream.of(
                Arguments.of("repeated roots", power(1, 8, 1), power(-0.5, 6, 2)),
                Arguments.of("roots that rounding has scattered", power(1, 12, 1e-9 / 3), power(-0.9, 9, 1)),
                Arguments.of("a root repeated 40 times", power(-1, 40, 1), new double[] {1, 0.5}),
                Arguments.of("leading zeros", new double[] {0, 0, 0, 1, -0.3}, new double[] {1, -0.5}),
                Arguments.of("zeros outside the circle", new double[] {0.01, -3, 0.5, 7}, new double[] {1, -1.2, 0.72}),
                Arguments.of("a tiny first tap", new double[] {1e-19, 1, 2, 1e-19}, new double[] {1, -1.2, 0.72, 0}),
                Arguments.of("a comb of order 64", new double[] {1}, comb),
                Arguments.of("64 random zeros", new Random(1).doubles(65, -1, 1).toArray(), new double[] {1, 0.3}),
                Arguments.of(
                        "a long numerator with feedback",
                        new Random(2).doubles(300, -1, 1).toArray(),
                        new double[] {2, -1.9}),
                Arguments.of("a gain", new double[] {-3}, new double[] {4}));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ratios")
    void aRatioIsFactoredAccurately(String title, double[] b, double[] a) {
        assertThat(Fixture.errorDb(
                        run("coefficients, b: " + Arrays.toString(b) + ", a: " + Arrays.toString(a)), exactly(b, a)))
                .isLessThan(-230);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sos: [[1, 1, 0, 1, -1.2, 0.45], [1, -2, 0, 4, 0, 0]]",
                "zeros: [-1, 2], poles: [0.6+0.3j, 0.6 - 0.3i], scale: 0.25",
                "zeros: [2+0j, -1], poles: [[0.6, -0.3], (6e-1+3e-1j)], scale: 0.25"
            })
    void sectionsAndRootsAreTheSameFilter(String keys) {
        assertThat(Fixture.errorDb(
                        run("coefficients, " + keys),
                        exactly(new double[] {0.25, -0.25, -0.5}, new double[] {1, -1.2, 0.45})))
                .isLessThan(-270);
    }

    @Test
    void aShiftMovesEveryWarpedFrequencyByItsRatio() {
        String keys = "coefficients, b: [0, 1, 0.5, -2], a: [1, -1.2, 0.72]";
        for (double frequency = 100; frequency < 20_000; frequency *= 2) {
            Response before = Response.of(design(keys), SETTING, frequency);
            Response after = Response.of(
                    design(keys + ", shift: 1.7"), SETTING, Warp.frequency(1.7 * Warp.g(frequency, 48_000), 48_000));
            assertThat(after.magnitudeDb()).isCloseTo(before.magnitudeDb(), within(1e-10));
            assertThat(after.phaseDegrees()).isCloseTo(before.phaseDegrees(), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bilinear", "impulse", "step"})
    void anAnalogButterworthIsTheClassicalOne(String method) {
        assertThat(Fixture.errorDb(
                        run("analog, numerator: [0, 2], denominator: [2, 4, 4, 2], cutoff: 700, method: " + method),
                        run("butterworth, mode: lowpass, order: 3, cutoff: 700, method: " + method)))
                .isLessThan(-250);
    }

    /** 1 / (s + 1)^n has the impulse response t^(n-1) exp(-t) / (n-1)!, which partial fractions cannot give. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 24})
    void impulseInvarianceStandsRepeatedPoles(int order) {
        Design design = design("analog, numerator: 1, cutoff: 2000, method: impulse, denominator: "
                + Arrays.toString(power(1, order, 1)));
        double omega = 2 * Math.PI * 2000 / 48_000;
        double factorial = IntStream.range(1, order).asDoubleStream().reduce(1, (x, y) -> x * y);
        double[] impulse = new double[600];
        impulse[0] = 1;
        double[] expected = IntStream.range(0, 600)
                .mapToDouble(n -> omega * Math.pow(omega * n, order - 1) * Math.exp(-omega * n) / factorial)
                .toArray();
        assertThat(Fixture.errorDb(ReferenceEngine.run(design, SETTING, impulse), expected))
                .isLessThan(-230);
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Fir;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Zavalishin's chapters 4 to 6 say of these filters, measured on generated Java. */
class VirtualAnalogFactsTest {
    private static final int RATE = 48_000;
    private static final int LENGTH = 1 << 15;

    private static double[] run(String stage, IntToDoubleFunction input) throws Exception {
        Fixture fixture = Fixture.of("chain: [{type: " + stage + "}]", TargetId.JAVA);
        return new JavaFilter(fixture.design(), fixture.text(".java"))
                .run(new TestSignals(RATE, LENGTH, List.of(input), List.of()))
                .get(0);
    }

    /** From a faint impulse, so that a saturator stays linear. */
    private static Fir measured(String stage) throws Exception {
        return new Fir(DoubleStream.of(run(stage, n -> n == 0 ? 1e-9 : 0))
                .map(y -> y * 1e9)
                .boxed()
                .toList());
    }

    private static double gain(String stage, double frequency) throws Exception {
        return measured(stage).response(Warp.g(frequency, RATE)).norm();
    }

    @ParameterizedTest
    @CsvSource({
        "ladder, 0, none",
        "ladder, 3, none",
        "ladder, 2.5, tanh",
        "ladder, 3.5, stages",
        "diode-ladder, 12, hyperbolic"
    })
    void aLaddersDcGainIsOneOverOnePlusItsFeedback(String type, double k, String saturation) throws Exception {
        String stage = type + ", cutoff: 2000, feedback: " + k + ", saturation: " + saturation;
        assertThat(gain(stage, 0)).isCloseTo(1 / (1 + k), within(1e-7));
        assertThat(gain(stage + ", compensate: true", 0)).isCloseTo(1, within(1e-7));
        assertThat(gain(stage + ", feedback-highpass: 200", 0)).isCloseTo(1, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "ladder, 4, 1, tanh",
        "ladder, 4, 1, stages",
        "diode-ladder, 17, 0.70710678, tanh",
        "diode-ladder, 17, 0.70710678, stages"
    })
    void aLadderOscillatesFromItsThresholdAtItsPitch(String type, double threshold, double ratio, String saturation)
            throws Exception {
        String stage = type + ", cutoff: 5000, saturation: " + saturation + ", feedback: ";
        Tone below = Tone.of(
                Arrays.copyOfRange(run(stage + threshold * 0.995, n -> n == 0 ? 0.01 : 0), LENGTH - 4096, LENGTH));
        Tone above = Tone.of(
                Arrays.copyOfRange(run(stage + threshold * 1.005, n -> n == 0 ? 0.01 : 0), LENGTH - 4096, LENGTH));
        assertThat(below.level()).isLessThan(1e-6);
        assertThat(above.level()).isBetween(1e-3, 1.0);
        assertThat(above.pitch() * RATE)
                .isCloseTo(Warp.frequency(ratio * Warp.g(5000, RATE), RATE), withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "tanh", "hyperbolic", "integrators"})
    void anSvfHasAGainOfQAtItsCutoff(String saturation) throws Exception {
        for (String mode : List.of("lowpass", "highpass", "resonator")) {
            assertThat(gain("svf, cutoff: 3000, q: 7, mode: " + mode + ", saturation: " + saturation, 3000))
                    .isCloseTo(7, within(1e-6));
        }
    }

    @Test
    void aPhaserHasANotchWhereverItsAllPassesTurnThePhaseOver() throws Exception {
        for (int notch = 0; notch < 3; notch++) {
            double frequency = Warp.frequency(Warp.g(900, RATE) * Math.tan(Math.PI * (2 * notch + 1) / 12), RATE);
            assertThat(gain("phaser, stages: 6, cutoff: 900, feedback: 0.5", frequency))
                    .isLessThan(1e-9);
            assertThat(gain("phaser, stages: 6, cutoff: 900, invert: true", frequency))
                    .isCloseTo(1, within(1e-9));
        }
        assertThat(gain("phaser, stages: 3, poles: 2, q: 3, cutoff: 900", 900)).isLessThan(1e-9);
    }

    @Test
    void aFlangerHasNotchesAtOddMultiplesOfHalfItsRate() throws Exception {
        assertThat(gain("flanger, delay: 0.25, feedback: 0.5", 2000)).isLessThan(1e-9);
        assertThat(gain("flanger, delay: 0.25, feedback: 0.5", 6000)).isLessThan(1e-9);
        assertThat(gain("flanger, delay: 0.25, feedback: 0.5", 4000)).isCloseTo(2, within(1e-9));
        assertThat(gain("flanger, delay: 0.25, invert: true", 4000)).isLessThan(1e-9);
        assertThat(gain("flanger, delay: 0.53125", 1000 / (2 * 0.53125))).isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ladder, mode: bandpass, cutoff: 900, feedback: 3, feedback-highpass: 80",
                "diode-ladder, mix: [0.1, 1, -2, 3, 0.5], cutoff: 900, feedback: 12, saturation: stages, compensate: true",
                "phaser, stages: 5, poles: 2, q: 2, cutoff: 900, feedback: -0.6, mix: 0.3",
                "flanger, delay: 0.77, feedback: 0.6",
                "svf, mode: peaking, cutoff: 900, q: 3, saturation: tanh, oversample: 2"
            })
    void theSmallSignalResponseIsTheMeasuredOne(String stage) throws Exception {
        VirtualAnalogPart part = (VirtualAnalogPart) Fixture.design("chain: [{type: " + stage + "}]")
                .paths(Setting.defaults(RATE))
                .get(0)
                .get(0);
        Fir actual = measured(stage);
        for (double w : List.of(0.003, 0.05, 0.4, 3.0)) {
            assertThat(part.response(w).subtract(actual.response(w)).norm()).isLessThan(1e-7);
            assertThat(part.groupDelay(w)).isCloseTo(actual.groupDelay(w), within(1e-2));
            if (!part.factored().isEmpty()) {
                assertThat(new Branches(List.of(part.factored()))
                                .response(w)
                                .subtract(actual.response(w))
                                .norm())
                        .isLessThan(1e-7);
            }
        }
    }

    /** The tone fills a whole number of bins, so all but its harmonics' bins hold aliases alone. */
    private static double aliasesDb(String stage) throws Exception {
        int size = LENGTH / 2;
        int bin = 1193;
        double[] output = run(stage, n -> 3 * Math.sin(2 * Math.PI * bin * n / size));
        Complex[] spectrum = new FastFourierTransformer(DftNormalization.STANDARD)
                .transform(Arrays.copyOfRange(output, size, LENGTH), TransformType.FORWARD);
        return 10
                * Math.log10(IntStream.range(1, 18_000 * size / RATE)
                        .filter(i -> i % bin != 0)
                        .mapToDouble(i -> Math.pow(spectrum[i].norm() / spectrum[bin].norm(), 2))
                        .sum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanh", "stages"})
    void oversamplingByFourTakes40DecibelsOffTheAliases(String saturation) throws Exception {
        String stage = "ladder, cutoff: 8000, feedback: 2, saturation: " + saturation;
        double gained = aliasesDb(stage) - aliasesDb(stage + ", oversample: 4");
        System.out.println(
                "Oversampling takes " + Math.round(gained) + " dB off the aliases of saturation " + saturation);
        assertThat(gained).isGreaterThan(40);
    }

    @Test
    void theStatedLatencyIsTheMeasuredOneAndBranchesAreAligned() throws Exception {
        String wire = "ladder, cutoff: 1000, mix: [1, 0, 0, 0, 0], saturation: tanh, oversample: 4";
        assertThat(Fixture.of("chain: [{type: " + wire + "}]", TargetId.JAVA)
                        .text(".java")
                        .replaceAll("\n \\*", ""))
                .contains("latency of " + Numbers.rounded(measured(wire).groupDelay(0), 3) + " samples");
        for (double frequency : List.of(100.0, 5000.0, 17_000.0)) {
            assertThat(gain("parallel, branches: [[], [{type: " + wire + "}]]", frequency))
                    .isCloseTo(2, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ladder, feedback: 9, saturation: stages",
                "diode-ladder, feedback: 30, saturation: stages",
                "ladder, feedback: 30, saturation: tanh",
                "svf, mode: lowpass, q: 30, saturation: tanh",
                "svf, mode: bandpass, q: 30, saturation: integrators"
            })
    void aDrivenFilterStaysBoundedAtTheHighestCutoff(String stage) throws Exception {
        double[] noise = Fixture.noise(LENGTH);
        assertThat(DoubleStream.of(run(stage + ", cutoff: 23950", n -> 60 * noise[n]))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isBetween(1e-3, 200.0);
    }
}

package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Saturation;
import dev.polesmith.verify.Fixture;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diagrams that ship, in the reference engine, against the same filters written by hand. The sound is loud, and the tuning sweeps. */
class ShippedDiagramsTest {
    private static final int RATE = 48_000;
    private static final int LENGTH = 200;
    private static final String FREQ = "{default: 1000, min: 50, max: 18000, rate: audio}";

    /** The signals that a stage mixes, for one sample and one value of its control. */
    private interface Oracle {
        double[] run(double tuning, double x);
    }

    private static double g(double frequency) {
        return Math.tan(Math.PI * frequency / RATE);
    }

    private static void assertAgrees(String control, String stage, Oracle oracle, double... mix) {
        Design design = Fixture.design("controls: {tuning: " + control + "}\nchain: [{type: " + stage + "}]");
        Control range = design.spec().controls().get(0);
        ReferenceEngine engine = new ReferenceEngine(design, RATE);
        double[] noise = Fixture.noise(LENGTH);
        double[] actual = new double[LENGTH];
        double[] expected = new double[LENGTH];
        for (int n = 0; n < LENGTH; n++) {
            double tuning = range.min() * Math.pow(range.max() / range.min(), 0.5 + 0.499 * Math.sin(n / 25.0));
            double x = (n < LENGTH / 2 ? 8 : 1) * noise[n];
            double[] signals = oracle.run(tuning, x);
            actual[n] = engine.next(x, any -> tuning);
            expected[n] = IntStream.range(0, mix.length)
                    .mapToDouble(i -> mix[i] * signals[i])
                    .sum();
        }
        assertThat(Fixture.errorDb(actual, expected)).as(stage).isLessThan(-200);
    }

    @ParameterizedTest
    @CsvSource({"NONE, exact", "TANH, exact", "TANH, cheap", "HYPERBOLIC, exact", "HYPERBOLIC, cheap", "STAGES, exact"})
    void ladders(Saturation saturation, String solver) {
        Map<String, double[]> modes = Map.of(
                "mode: lowpass", new double[] {0, 0, 0, 0, 1},
                "mode: bandpass", new double[] {0, 0, 1, -2, 1},
                "mode: highpass", new double[] {1, -4, 6, -4, 1},
                "mix: [0.3, -1, 2, 1, -0.5]", new double[] {0.3, -1, 2, 1, -0.5});
        for (boolean diode : List.of(false, true)) {
            for (String extras : List.of("", ", compensate: true", ", feedback-highpass: 300")) {
                double k = diode ? 13 : 3.2;
                double drive = extras.contains("compensate") ? 1 + k : 1;
                double blocker = extras.contains("highpass") ? g(300) : 0;
                modes.forEach((mode, mix) -> {
                    if (!diode || !mode.matches("mode: (band|high)pass")) {
                        Oracles oracle = new Oracles();
                        assertAgrees(
                                FREQ,
                                (diode ? "diode-ladder" : "ladder") + ", cutoff: tuning, feedback: " + k + ", " + mode
                                        + ", saturation: " + saturation.word() + ", solver: " + solver + extras,
                                (freq, x) -> oracle.ladder(
                                        new Oracles.Ladder(
                                                diode, saturation, solver.equals("cheap"), g(freq), k, blocker),
                                        drive * x),
                                mix);
                    }
                });
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode: lowpass       | 1   | 0  | 0
            mode: bandpass      | 0   | 1  | 0
            mode: highpass      | 0   | 0  | 1
            mode: resonator     | 0   | 5  | 0
            mode: notch         | 1   | 0  | 1
            mode: allpass       | 1   | -1 | 1
            mode: peaking       | 1   | 0  | -1
            mix: [0.4, 2, -0.7] | 0.4 | 2  | -0.7
            """)
    void saturatingSvfs(String mode, double low, double band, double high) {
        for (Saturation saturation : List.of(Saturation.TANH, Saturation.HYPERBOLIC, Saturation.INTEGRATORS)) {
            Oracles oracle = new Oracles();
            assertAgrees(
                    FREQ,
                    "svf, cutoff: tuning, q: 5, " + mode + ", saturation: " + saturation.word(),
                    (freq, x) -> oracle.svf(saturation, g(freq), 0.2, x),
                    low,
                    band,
                    high);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5, false", "0.7, 0.3, false", "-0.6, 0.8, true", "0.5, 1, true", "0.5, 0, false"})
    void phasersAndFlangers(double feedback, double mix, boolean invert) {
        String blend = ", feedback: " + feedback + ", mix: " + mix + ", invert: " + invert;
        double[] weights = {1 - mix, invert ? -mix : mix};
        for (int poles : List.of(1, 2)) {
            for (int stages : List.of(1, 4)) {
                Oracles oracle = new Oracles();
                assertAgrees(
                        FREQ,
                        "phaser, cutoff: tuning, stages: " + stages + (poles == 2 ? ", poles: 2, q: 2" : "") + blend,
                        (freq, x) -> oracle.phaser(stages, poles, g(freq), 0.5, feedback, x),
                        weights);
            }
        }
        Oracles oracle = new Oracles();
        assertAgrees(
                "{default: 1, min: 0.02, max: 2, rate: audio}",
                "flanger, delay: tuning" + blend,
                (time, x) -> oracle.flanger(Math.max(2, time * RATE / 1000), feedback, x),
                weights);
    }
}

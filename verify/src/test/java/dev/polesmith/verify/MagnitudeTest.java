package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Response;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.RunningFilter;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A generated class's {@code magnitudeAt} gives the design's response, for every kind of filter. */
class MagnitudeTest {
    private static final String CONTROLS = """
            controls:
              freq: {default: 900, min: 100, max: 20000, smooth: 1 ms}
              amount: {default: 0.3, min: -0.6, max: 0.6, rate: audio}
            """;

    private static final List<String> SPECS = List.of("""
            lfos: {wobble: {frequency: 2, min: 300, max: 3000}}
            followers: {loud: {attack: 5 ms, release: 50 ms}}
            chain:
              - {type: elliptic, mode: bandstop, order: 3, ripple: 1, attenuation: 40, center: freq, octaves: 1}
              - {type: shelf, mode: high, cutoff: wobble, gain: 10 * amount + 6 * loud, wet: 60%}
              - {type: one-pole, mode: highpass, cutoff: 20, method: naive}
              - {type: crossover, at: [300, 3k], order: 4, out: [low, mid, high]}
            """, """
            sample-rate: 44100
            chain:
              - {type: coefficients, b: [0.5, 0.3, -0.2, 0.1, 0.05, 0.02]}
              - {type: delay, frequency: 333, feedback: 0.8, loop: [{type: one-pole, mode: lowpass, cutoff: 3k}]}
              - type: delay
                time: 2 + amount
                feedback: amount
                loop:
                  - {type: coefficients, b: [0.3, 0.2, 0.1, 0.1, 0.05, 0.02]}
                  - {type: delay, samples: 7.4, wet: 50%}
              - {type: delay, frequency: freq / 10, feedback: -0.5, loop: [{type: ladder, cutoff: 4k, feedback: 0.5}]}
            """, """
            outputs:
              fixed: [{type: delay, time: 1.23 ms, wet: 50%}, {type: delay, samples: 0.1, wet: 50%}]
              flanged: [{type: flanger, delay: 2 + amount, feedback: 0.5}]
              phased: [{type: phaser, stages: 6, cutoff: freq, feedback: amount}]
              diode: [{type: diode-ladder, cutoff: freq, feedback: 5, saturation: tanh}]
              raised: [{type: ladder, cutoff: freq, feedback: 2, saturation: tanh, oversample: 2, wet: 70%}]
              biased:
                - type: diagram
                  cutoff: freq
                  signals: {bent: tanh(in + amount - 0.5 * low), low: lowpass(bent), hot: sinh(low) + asinh(low + 1)}
                  out: hot + low * bent + hyperbolic(previous(low))
            """, """
            chain:
              - type: diagram
                cutoff: freq
                signals: {high: in - band * (1 + amount) - low, band: integrate(high), low: integrate(band)}
                out: [low, band, high]
            """, """
            channels: 2
            chain:
              - type: parallel
                each: {ratio: [1, 0.76, 0.54, 0.39, 0.21, 0.13], level: [0, -4, -9, -14, 0, -20]}
                branches: [[{type: svf, mode: bandpass, cutoff: freq * ratio, q: 6}, {type: gain, gain: level}]]
              - {type: peak, each: {n: {from: 0, to: 6, count: 7}}, center: 300 * 1.5 ^ n, gain: amount * n, q: 2}
              - {type: ladder, each: {n: [1, 2, 3, 4, 5, 6]}, cutoff: 2500 * n, feedback: 1 + amount, saturation: tanh}
            """, """
            chain:
              - type: per-channel
                chains: [[{type: peak, center: freq, gain: 6, q: 2}], [], [{type: gain, factor: amount}]]
            outputs: {dry: [], wet: [{type: one-pole, mode: lowpass, cutoff: 500}]}
            """, """
            channels: 2
            chain: [{type: diagram, in: [a, b], cutoff: freq, signals: {y: lowpass(a) + amount * highpass(b)}, out: y}]
            """, """
            channels: 2
            lfos: {wobble: {frequency: 2, min: 300, max: 3000, spread: 90}}
            outputs: {a: [{type: peak, center: wobble, gain: 6, q: 2}], b: [{type: shelf, mode: low, cutoff: freq, gain: 9 * amount}]}
            """);

    private static RunningFilter start(Fixture fixture) throws EngineFault {
        return new JavaFilter(fixture.design(), fixture.text(".java")).start(44_100);
    }

    private static void assertFollows(Design design, Setting setting, RunningFilter filter) {
        List<List<Part>> paths = design.paths(setting);
        for (int port = 0; port < paths.size(); port++) {
            for (double share : new double[] {0, 0.00016, 0.00755, 0.0204, 0.0532, 0.204, 0.431, 0.4875, 0.5}) {
                double hz = share * setting.rate();
                double expected = Math.pow(
                        10, Response.of(paths.get(port), setting.rate(), hz).magnitudeDb() / 20);
                assertThat(filter.magnitudeAt(port, hz))
                        .as("port %d at %s Hz", port, hz)
                        .isCloseTo(expected, within(1e-9 * expected + 1e-12));
            }
        }
    }

    @ParameterizedTest
    @FieldSource("SPECS")
    void followsTheControlsAtOnce(String spec) throws Exception {
        Fixture fixture = Fixture.of(CONTROLS + spec, TargetId.JAVA);
        RunningFilter filter = start(fixture);
        Setting setting = Setting.defaults(44_100);
        assertFollows(fixture.design(), setting, filter);

        for (Control control : fixture.design().spec().controls()) {
            double value = control.audioRate() ? -5 : 17_000;
            filter.set(control, value);
            setting = setting.with(control, value);
        }
        assertFollows(fixture.design(), setting, filter);
    }

    /** Holds the fixture's class to its design, with every control away from its default. */
    static void check(Fixture fixture) throws EngineFault {
        Setting setting = fixture.design().spec().nominal();
        RunningFilter filter = new JavaFilter(fixture.design(), fixture.text(".java")).start(setting.rate());
        for (Control control : fixture.design().spec().controls()) {
            double value = 0.7 * control.min() + 0.3 * control.max();
            filter.set(control, value);
            setting = setting.with(control, value);
        }
        assertFollows(fixture.design(), setting, filter);
    }

    @ParameterizedTest
    @MethodSource("dev.polesmith.verify.RandomSpecsTest#seeds")
    void followsRandomSpecs(int seed) throws EngineFault {
        check(Fixture.of(RandomSpecs.spec(seed), TargetId.JAVA));
    }

    @Test
    void rowsAreALoop() {
        String text = Fixture.of(CONTROLS + SPECS.get(4), TargetId.JAVA).text(".java");
        assertThat(text.substring(text.indexOf("class Response")).split("for \\(int row", -1))
                .hasSize(4);
    }

    @Test
    void aLongResponseIsInParts() throws Exception {
        String stages = IntStream.range(0, 100)
                .mapToObj(i -> "- {type: peak, center: freq / %d, gain: amount, q: 2}\n".formatted(i + 1))
                .collect(Collectors.joining());
        Fixture fixture = Fixture.of(CONTROLS + "chain:\n" + stages, TargetId.JAVA);
        assertThat(fixture.text(".java")).contains("gainsPart1");
        check(fixture);
    }

    /** Near half the rate an oversampled stage also passes the tone's mirror image. */
    @Test
    void isWhatAQuietToneMeets() throws Exception {
        Fixture fixture = Fixture.of(
                "chain: [{type: ladder, cutoff: 15k, feedback: 2, saturation: tanh, oversample: 2}]", TargetId.JAVA);
        RunningFilter filter = start(fixture);
        double power = 0;
        for (int n = 0; n < 8820; n++) {
            double sample = 1e6 * filter.process(1e-6 * Math.sin(2 * Math.PI * 21_500 * n / 44_100));
            power += n < 4410 ? 0 : 2 * sample * sample / 4410;
        }
        assertThat(filter.magnitudeAt(0, 21_500)).isCloseTo(Math.sqrt(power), within(1e-6 * Math.sqrt(power)));
    }
}

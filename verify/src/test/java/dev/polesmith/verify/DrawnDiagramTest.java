package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users draw: several inputs, loops at the borders of stability, and how {@code verify} treats them. */
class DrawnDiagramTest {
    private static final String TWO_INPUTS = """
sample-rate: 48000
channels: 2
followers: {level: {attack: 1, release: 20}}
chain:
- type: diagram
  in: [voice, sideChain]
  signals: {ring: voice * sideChain, soft: 'lowpass(voice - 2 * sideChain - tanh(soft), 900 + 900 * level)'}
  out: [ring, soft]
""";

    private static String drawn(String signals) {
        return "sample-rate: 48000\nchain: [{type: diagram, cutoff: 2k, signals: {" + signals + "}, out: y}]";
    }

    private static Map<String, Trial.Check> checks(String spec) {
        Design design = Fixture.design(spec);
        return Trials.of(design, design.spec().nominal()).stream()
                .collect(Collectors.toMap(trial -> trial.name().replaceFirst(" at \\d.*", ""), Trial::check));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void inputsComeByInputAndThenByChannel(TargetId target) throws Exception {
        Fixture fixture = Fixture.of(TWO_INPUTS, target);
        TestSignals take = new TestSignals(48_000, 2048, List.of(n -> 0.5, n -> 0.25, n -> 2, n -> -3), List.of());
        try (EngineSandbox sandbox = fixture.sandbox()) {
            Host host = Host.open(target, fixture.design(), sandbox);
            List<double[]> heard = host.run(List.of(take));
            assertThat(List.of(heard.get(0)[9], heard.get(1)[9])).containsExactly(1.0, -0.75);
            Trial trial = Trial.of(fixture.design(), "steps", take, Optional.empty(), Trial.Check.EVERY_SAMPLE);
            assertThat(trial.error(heard.iterator())).isLessThan(Targets.usualAccuracy(target, fixture.design()));
            for (double[] side : host.playDemo(0.05)) {
                Trial.checkedPeak("the demo", side);
            }
        }
    }

    @Test
    void verifyTellsInputsApartThatCancelWhenAlike() {
        String spec = "sample-rate: 48000\nchain: [{type: diagram, in: [a, b], out: 'lowpass(a - b, 1k)'}]";
        assertThat(DiagramTrials.cancels(Fixture.design(spec))).isTrue();
        Fixture java = Fixture.of(spec, TargetId.JAVA);
        java.assertVerifies();
        assertThat(java.verify(java.edited(".java", text -> text.replace("in[1 * 1 + c]", "in[c]")))
                        .passed())
                .isFalse();
    }

    @Test
    void aUsersDiagramIsComparedUpToFourAndAShippedOneUpToThirty() {
        assertThat(checks(drawn("y: lowpass(tanh(in) - asinh(y))")))
                .containsEntry("loud noise", Trial.Check.EVERY_SAMPLE)
                .containsEntry("very loud noise", Trial.Check.BOUNDED);
        assertThat(checks("chain: [{type: sallen-key, cutoff: 2k, feedback: 1, saturation: tanh}]"))
                .containsEntry("loud noise", Trial.Check.EVERY_SAMPLE)
                .doesNotContainKey("very loud noise");
        Design driven = Fixture.design("chain: [{type: gain, factor: 3}, {type: diagram, out: tanh(in)}]");
        assertThat(DiagramTrials.loudest(driven, driven.spec().nominal(), n -> 0.5))
                .hasValue(2);
    }

    /** A singer, a latch, a bias, and a product that leaves nothing of an impulse. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
high: in - 2 * (sinh(y) - 1.05 * y) - low, y: integrate(high), low: integrate(y) | noise, oscillating | TONE
y: lowpass(in + 2 * tanh(y))                                                     | noise, oscillating | TONE
y: highpass(lowpass(tanh(in + 0.4 - y)))                                         | an impulse         | EVERY_SAMPLE
y: lowpass(in * previous(in))                                                    | noise              | EVERY_SAMPLE
""")
    void whatIsRightVerifies(String signals, String trial, Trial.Check check) {
        assertThat(checks(drawn(signals))).containsEntry(trial, check);
        Fixture.of(drawn(signals), TargetId.JAVA).assertVerifies();
    }

    @Test
    void chaosIsOnlyHeldToItsPeak() {
        Design design = Fixture.design(drawn("p: previous(y), t: tanh(3 * p), y: in + 0.9 * p - 3 * t * t * t"));
        double[] noise = Fixture.noise(4096);
        TestSignals take = new TestSignals(48_000, noise.length, List.of(n -> 8 * noise[n]), List.of());
        Trial trial = Trial.of(design, "noise", take, Optional.empty(), Trial.Check.EVERY_SAMPLE);
        assertThat(trial.check()).isEqualTo(Trial.Check.BOUNDED);
    }

    @Test
    void aLatchAtTheWrongLevelFails() {
        Fixture fixture = Fixture.of(drawn("y: lowpass(in + 2.125 * tanh(y))"), TargetId.JAVA);
        Fixture other = Fixture.of(drawn("y: lowpass(in + 2.25 * tanh(y))"), TargetId.JAVA);
        assertThat(fixture.verify(other.output().files()).summary()).contains("at an RMS level of 2.05");
    }

    /** Each is stable for a gain g below 1. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "y: 'delay(in + g * (y + b + c + d) / 2, 1)', b: 'delay(g * (y - b + c - d) / 2, 1.3)', c: 'delay(g * (y + b - c - d) / 2, 1.7)', d: 'delay(g * (y - b - c + d) / 2, 2.3)'",
                "s: (y + b + c) * 2 / 3, y: 'delay(in + g * (y - s), 1)', b: 'delay(g * (b - s), 1.3)', c: 'delay(g * (c - s), 1.7)'",
                "v: in + g * y + 0.7 * d, w: v + 0.5 * e, e: 'delay(w, 1.3)', d: 'delay(e - 0.5 * w, 2)', y: 'delay(d - 0.7 * v, 3)'",
                "y: 'delay(in + g * allpass(allpass(y)), 1)'",
                "y: in + g * previous(y)",
                "u: in - 4 * g * y, y: lowpass(lowpass(lowpass(lowpass(u))))",
                "y: in + g * tanh(in) * previous(y)",
                "y: in + g * previous(y - tanh(y))"
            })
    void loopsAreAcceptedUpToTheirBorders(String signals) {
        assertThat(Fixture.messagesOf("let: {g: 0.999}\n" + drawn(signals), TargetId.JAVA))
                .doesNotContain("error:");
        assertThat(Fixture.messagesOf("let: {g: 1.001}\n" + drawn(signals), TargetId.JAVA))
                .contains("can grow without end");
    }

    /** The first weight on the way to its resting values is a damping that may be zero. */
    @Test
    void aResetDividesByNoControlThatCanBeZero() throws Exception {
        Fixture fixture = Fixture.of(
                "controls: {k: {default: 0, min: 0, max: 1}, m: {default: 1, min: 0.5, max: 2}}\n"
                        + drawn("x: integrate(in - k * x - m * y), y: integrate(m * x - m * y)"),
                TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        filter.getClass().getMethod("reset", double.class).invoke(filter, 0.5);
        assertThat((double) filter.getClass().getMethod("process", double.class).invoke(filter, 0.5))
                .isCloseTo(0.5, within(1e-12));
    }
}

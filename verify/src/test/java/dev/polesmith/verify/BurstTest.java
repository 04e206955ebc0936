package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No jump of control-rate controls takes noise more than 12 dB above its peak, in a filter that has no gain. */
class BurstTest {
    private static final int RATE = 44_100;
    private static final int STAY = 1024;
    private static final double LIMIT = 0.5 * Math.pow(10, 12.0 / 20);
    private static final Map<String, List<Double>> VALUES = Map.of(
            "f", List.of(20.0, 1000.0, 17_500.0, 22_000.0),
            "lo", List.of(20.0, 2000.0, 10_000.0, 20_000.0),
            "hi", List.of(30.0, 2000.0, 20_000.0, 22_000.0),
            "res", List.of(0.1, 0.7, 40.0),
            "width", List.of(10.0, 300.0, 20_000.0),
            "span", List.of(0.05, 1.0, 8.0),
            "cut", List.of(-24.0, 0.0));

    /** Each stage is an output of its own. */
    private static Fixture fixture(List<String> stages, String smooth, TargetId target) {
        String text = String.join(" ", stages);
        List<String> used = Lists.filter(
                List.copyOf(new TreeSet<>(VALUES.keySet())), name -> text.matches(".*: " + name + "\\b.*"));
        String controls = Lists.join(
                ", ",
                used,
                name -> "%s: {default: %s, min: %s, max: %s, smooth: %s}"
                        .formatted(
                                name,
                                VALUES.get(name).get(name.equals("lo") ? 0 : 1),
                                Collections.min(VALUES.get(name)),
                                Collections.max(VALUES.get(name)),
                                smooth));
        String outputs =
                String.join(", ", Lists.generate(stages.size(), i -> "way" + i + ": [{type: " + stages.get(i) + "}]"));
        return Fixture.of(
                "sample-rate: 44100\naccuracy: -20 dB\ncontrols: {" + controls + "}\noutputs: {" + outputs + "}",
                target);
    }

    private static void assertNoBurst(Fixture fixture, List<String> stages, IntToDoubleFunction input, int jumps)
            throws IOException {
        Random random = new Random(5);
        List<IntToDoubleFunction> paths = Lists.map(fixture.design().spec().controls(), control -> {
            List<Double> values = VALUES.get(control.name());
            double[] stops = random.ints(jumps, 0, values.size())
                    .mapToDouble(values::get)
                    .toArray();
            return n -> (float) stops[n / STAY];
        });
        try (EngineSandbox sandbox = fixture.sandbox()) {
            List<double[]> outputs = Host.open(fixture.output().target(), fixture.design(), sandbox)
                    .run(List.of(new TestSignals(RATE, jumps * STAY, List.of(input), paths)));
            for (int i = 0; i < stages.size(); i++) {
                assertThat(DoubleStream.of(outputs.get(i)).map(Math::abs).max().orElseThrow())
                        .as(stages.get(i))
                        .isBetween(0.1, LIMIT);
            }
        }
    }

    private static final List<String> NARROW = List.of(
            "svf, mode: bandpass, cutoff: f, q: res",
            "svf, mode: bandpass, cutoff: f, bandwidth: width",
            "svf, mode: notch, cutoff: f, octaves: span",
            "svf, mode: allpass, cutoff: f, q: res",
            "peak, center: f, q: res, gain: cut",
            "butterworth, mode: bandstop, order: 1, low: lo, high: hi");

    private static final List<String> STEEP = List.of(
            "butterworth, mode: bandstop, order: 4, low: lo, high: hi",
            "chebyshev, ripple: 1, mode: bandpass, order: 3, low: lo, high: hi",
            "butterworth, mode: highpass, order: 8, cutoff: f",
            "svf, mode: bandpass, cutoff: f, q: 0.1");

    private static final List<String> RARER = List.of(
            "chebyshev, ripple: 1, mode: bandstop, order: 5, low: lo, high: hi",
            "butterworth, mode: bandstop, order: 3, center: f, bandwidth: width",
            "butterworth, mode: bandstop, order: 2, low: lo, high: hi, method: matched",
            "butterworth, mode: highpass, order: 32, cutoff: f",
            "analog, numerator: [1], denominator: [1, 2, 2, 1], mode: bandstop, low: lo, high: hi",
            "analog, numerator: [1], denominator: [1, 2, 2, 1], mode: bandpass, low: lo, high: hi",
            "analog, numerator: [1], denominator: [1, 3, 1], mode: bandstop, low: lo, high: hi",
            "analog, numerator: [0.5, 0.5], denominator: [1, 1, 1], mode: bandpass, low: lo, high: hi",
            "analog, numerator: [0.25, 0, 1], denominator: [1, 3, 1], mode: bandpass, low: lo, high: hi",
            "peak, center: f, q: res, gain: cut, method: matched",
            "svf, mode: highpass, cutoff: f, saturation: tanh",
            "delay, time: 3, feedback: 0.3, loop: [{type: butterworth, mode: bandstop, order: 2, low: lo, high: hi}]",
            "ladder, mode: highpass, cutoff: f",
            "phaser, stages: 12, cutoff: f, feedback: 0");

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void inEveryHost(TargetId target) throws IOException {
        List<String> stages = Lists.concat(NARROW, STEEP);
        double[] noise = Fixture.noise(256 * STAY);
        assertNoBurst(fixture(stages, "none", target), stages, n -> noise[n], 256);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "3 ms"})
    void inEveryKindOfStage(String smooth) throws IOException {
        List<String> stages = Lists.concat(Lists.concat(NARROW, STEEP), RARER);
        double[] noise = Fixture.noise(512 * STAY);
        assertNoBurst(fixture(stages, smooth, TargetId.JAVA), stages, n -> noise[n], 512);
    }

    /** A bass note at 1/33 of the centre reaches the band-pass at -30 dB, and a change of Q may ring no louder. */
    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void aChangeOfQDoesNotMakeTheBassRing(TargetId target) throws IOException {
        Fixture fixture = Fixture.of("""
                sample-rate: 44100
                controls: {res: {default: 1, min: 0.7, max: 20}}
                chain: [{type: svf, mode: bandpass, cutoff: 2k, q: res}]
                """, target);
        int jump = 4 * STAY;
        List<TestSignals> takes = Lists.map(
                List.of(0.0, Math.PI / 2),
                phase -> new TestSignals(
                        RATE,
                        2 * jump,
                        List.of(n -> (float) Math.cos(phase + 2 * Math.PI * 60 * (n - jump) / RATE)),
                        List.of(n -> n < jump ? 1 : n < jump + 2 * STAY ? 20 : 1)));
        try (EngineSandbox sandbox = fixture.sandbox()) {
            for (double[] output : Host.open(target, fixture.design(), sandbox).run(takes)) {
                assertThat(DoubleStream.of(output)
                                .skip(jump)
                                .limit(jump)
                                .map(Math::abs)
                                .max()
                                .orElseThrow())
                        .isBetween(0.02, 0.05);
            }
        }
    }

    @Test
    void norDoesAToneThatANarrowBandHasStored() throws IOException {
        assertNoBurst(
                fixture(NARROW, "none", TargetId.JAVA),
                NARROW,
                n -> (float) (0.5 * Math.sin(2 * Math.PI * 1000 * n / RATE)),
                512);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1, 1], denominator: [1, 1, 1]",
                "[1, 3, 1], denominator: [1, 1.9, 1]",
                "[1, 0, 4], denominator: [1, 3, 1]"
            })
    void aPrototypeWithRootsOfBothKindsKeepsItsResponse(String polynomials) {
        Fixture.of("""
                sample-rate: 44100
                controls: {hi: {default: 3k, min: 600, max: 22k}}
                chain: [{type: analog, numerator: %s, mode: bandpass, low: 500, high: hi}]
                """.formatted(polynomials), TargetId.JAVA).assertVerifies();
    }

    @Test
    void suchAPrototypeIsMatchedOnlyInANarrowBand() {
        String spec = """
                controls: {hi: {default: 1k, min: 600, max: %s}}
                chain: [{type: analog, numerator: [1, 0, 4], denominator: [1, 3, 1], mode: bandpass, low: 500, high: hi, method: matched}]
                """;
        assertThat(Fixture.messagesOf(spec.formatted("2k"), TargetId.JAVA)).doesNotContain("error");
        assertThat(Fixture.messagesOf(spec.formatted("20k"), TargetId.JAVA))
                .contains("subject.yaml:2:", "would burst", "remove `method`");
    }

    @Test
    void verifyCatchesABurstAsABandWidens() {
        String spec = """
                sample-rate: 44100
                controls: {res: {default: 1, min: 0.5, max: 200, rate: %s}}
                chain: [{type: svf, mode: notch, cutoff: 9k, q: res}]
                """;
        Fixture fixture = Fixture.of(spec.formatted("control"), TargetId.JAVA);
        fixture.assertVerifies();
        String unguarded = Fixture.of(spec.formatted("audio"), TargetId.JAVA).text(".java");
        assertThat(fixture.verify(fixture.edited(".java", text -> unguarded)).summary())
                .contains("FAILED", "the widths leaping");
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Fir;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Warp;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Channels that differ, crossovers, LFOs' shapes and followers, in the real engines. */
class PortsTest {
    private static final int RATE = 48_000;

    /** Every output of a spec for these inputs, with its controls at their defaults. */
    private static List<double[]> run(String spec, TargetId target, int length, IntToDoubleFunction... inputs)
            throws Exception {
        Fixture fixture = Fixture.of(spec, target);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            List<IntToDoubleFunction> controls = fixture.design().spec().controls().stream()
                    .<IntToDoubleFunction>map(control -> n -> control.initial())
                    .toList();
            return Host.open(target, fixture.design(), sandbox)
                    .run(List.of(new TestSignals(RATE, length, List.of(inputs), controls)));
        }
    }

    @ParameterizedTest
    @CsvSource({"JAVA, 2", "JAVA, 10", "CSOUND, 6", "SUPERCOLLIDER, 4", "PD, 8"})
    void theWaysOfACrossoverSumFlat(TargetId target, int order) throws Exception {
        int length = 8192;
        List<double[]> ways = run(
                "controls: {split: {default: 800, min: 400, max: 1600}}\nchain: [{type: crossover, at: [150, split, 5k], order: "
                        + order + ", out: [a, b, c, d]}]",
                target,
                length,
                n -> n == 0 ? 1 : 0);
        Fir sum = new Fir(IntStream.range(0, length)
                .mapToObj(n -> ways.stream().mapToDouble(way -> way[n]).sum())
                .toList());
        for (double frequency = 20; frequency < 22_000; frequency *= 1.1) {
            assertThat(20 * Math.log10(sum.response(Warp.g(frequency, RATE)).norm()))
                    .as(frequency + " Hz")
                    .isCloseTo(0, within(0.01));
        }
        Fir lowest = new Fir(DoubleStream.of(ways.get(0)).boxed().toList());
        assertThat(lowest.response(Warp.g(150, RATE)).norm()).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void eachShapeStartsInStepWithASineAndEachChannelIsAhead() throws Exception {
        List<double[]> waves = run("""
channels: 2
controls: {top: {default: 9, min: 2, max: 10}}
lfos:
  tri: {frequency: 10, min: -1, max: 1, scale: linear, shape: triangle, spread: 90}
  saw: {frequency: 10, min: -1, max: 1, scale: linear, shape: saw}
  square: {frequency: 10, min: 1, max: top, shape: square, phase: 180 deg}
  sine: {frequency: 10, min: 1, max: top, phase: -45}
outputs:
  a: [{type: gain, factor: tri}]
  b: [{type: gain, factor: saw}]
  c: [{type: gain, factor: square}]
  d: [{type: gain, factor: sine}]
""", TargetId.JAVA, 4800, n -> 1, n -> 1);
        IntFunction<double[]> oddEighths = wave -> IntStream.of(600, 1800, 3000, 4200)
                .mapToDouble(n -> waves.get(wave)[n])
                .toArray();
        assertThat(oddEighths.apply(0)).containsExactly(new double[] {0.5, 0.5, -0.5, -0.5}, within(1e-9));
        assertThat(oddEighths.apply(1)).containsExactly(new double[] {0.5, -0.5, -0.5, 0.5}, within(1e-9));
        assertThat(oddEighths.apply(2)).containsExactly(new double[] {0.25, 0.75, -0.75, -0.25}, within(1e-9));
        assertThat(oddEighths.apply(4)).containsExactly(new double[] {1, 1, 9, 9}, within(1e-9));
        assertThat(oddEighths.apply(6)).containsExactly(new double[] {3, 9, 3, 1}, within(1e-9));
    }

    /** The quiet half of the input shows the follower's fall, and the second channel is over full scale. */
    @ParameterizedTest
    @EnumSource(names = {"JAVA", "PD"})
    void aFollowerHasItsTimesAndFollowsItsOwnChannel(TargetId target) throws Exception {
        double quiet = 0x1p-20;
        List<double[]> heard = run(
                "channels: 2\nfollowers: {level: {attack: 5 ms, release: 10 s}}\nchain: [{type: per-channel, chains: [{type: gain, factor: level}, {type: gain, factor: -level}]}]",
                target,
                RATE + 9600,
                n -> n < 9600 ? -0.5 : quiet,
                n -> 4);
        assertThat(heard.get(0)[239] / -0.5).isCloseTo(0.5 * (1 - Math.exp(-1)), within(1e-6));
        assertThat(heard.get(0)[RATE + 9599] / quiet).isCloseTo(0.5 * Math.exp(-0.1), within(1e-6));
        assertThat(heard.get(1)[9000]).isCloseTo(-4, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "SUPERCOLLIDER", "PD"})
    void allOfItTogetherMatchesTheReference(TargetId target) {
        Fixture.of("""
sample-rate: 48000
followers: {level: {attack: 0, release: 40}}
lfos:
  step: {frequency: 10, min: 300, max: 900 + 900 * level, shape: square, spread: 90}
  ramp: {frequency: 7, min: -6, max: 0, scale: linear, shape: saw}
let: {open: 2 * step}
chain:
  - {type: svf, mode: lowpass, cutoff: open, q: 1 + level}
  - {type: per-channel, wet: 0.8, chains: [[{type: gain, gain: ramp}], [{type: peak, center: open, gain: 6}]]}
  - {type: crossover, at: 500, order: 2, out: [low, high]}
outputs:
  high: [{type: per-channel, chains: [[], {type: gain, gain: -3}]}]
""", target).assertVerifies();
    }

    @Test
    void aWrongSpreadFailsTheCheck() {
        Fixture fixture = Fixture.of(
                "channels: 2\nlfos: {wave: {frequency: 9, min: -9, max: 0, scale: linear, spread: 45}}\nchain: [{type: gain, gain: wave}]",
                TargetId.JAVA);
        assertThat(fixture.verify(fixture.edited(".java", text -> text.replace("+ 0.125", "+ 0.126")))
                        .passed())
                .isFalse();
    }

    /** In silence such a filter lies below the frequencies at which accuracy is promised. */
    @Test
    void aCutoffThatAFollowerTakesFromZeroIsStillCompared() {
        Fixture fixture = Fixture.of(
                "sample-rate: 48000\nfollowers: {level: {attack: 5, release: 80}}\nchain: [{type: svf, mode: lowpass, cutoff: 3000 * level}]",
                TargetId.PD);
        assertThat(fixture.verify(fixture.edited("~.pd", text -> text.replace("3000", "3030")))
                        .passed())
                .isFalse();
    }

    @Test
    void eachChannelHasItsOwnRowsOfALongEach() throws Exception {
        List<double[]> heard = run(
                "chain: [{type: peak, each: {n: {from: 1, to: 12, count: 12}}, center: 200 * n, gain: 2}, {type: per-channel, chains: [[], {type: gain, factor: -1}]}]",
                TargetId.CSOUND,
                256,
                n -> 0.5,
                n -> -0.5);
        assertThat(heard.get(0)[0]).isGreaterThan(0.5);
        assertThat(heard.get(1)).containsExactly(heard.get(0), within(1e-12));
    }

    @Test
    void severalOutputsMayListenToOneSignalOfADiagram() {
        Fixture.of("""
                sample-rate: 48000
                chain: [{type: diagram, cutoff: 400, signals: {y: integrate(in - y)}, out: y}]
                outputs: {left: [], right: [{type: gain, gain: -6}]}
                wet: 70%
                """, TargetId.JAVA).assertVerifies();
    }
}

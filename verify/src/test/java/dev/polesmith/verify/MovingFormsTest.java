package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.OscScore;
import dev.polesmith.engine.ScHost;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.plan.Statement;
import dev.polesmith.spec.TargetId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Moving sections in stock code. The 32-bit hosts run them on one-pole filters, and not one sample at a time. */
class MovingFormsTest {
    private static final int RATE = 48_000;
    private static final int JUMP = 64 * TestSignals.BLOCK;
    private static final String RESONANT = """
            name: Subject
            controls:
              freq: {default: 1000, min: 20, max: 20k, rate: %s}
              q: {default: 2, min: 0.1, max: 20, rate: %s}
            chain: [{type: svf, mode: lowpass, cutoff: freq, q: q}]
            """;

    private static void assertLoops(Fixture fixture, int count) {
        assertThat(fixture.output().plan().program().statements())
                .filteredOn(each -> each instanceof Statement.Loop && each.isSound())
                .hasSize(count);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void onlyAQAtAudioRateNeedsALoop(TargetId target) {
        assertLoops(Fixture.of(RESONANT.formatted("control", "control"), target), 0);
        assertLoops(Fixture.of(RESONANT.formatted("audio", "control"), target), 0);
        assertLoops(Fixture.of(RESONANT.formatted("control", "audio"), target), 1);
    }

    /** The Q passes 0.5, where the poles meet. */
    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void everyKindOfSectionIsTrueWhileItsFrequencyIsSwept(TargetId target) {
        Fixture fixture = Fixture.of("""
                sample-rate: 48000
                controls:
                  freq: {default: 1000, min: 200, max: 21k, rate: audio}
                  q: {default: 0.5, min: 0.2, max: 8}
                  lift: {default: 6, min: -9, max: 9}
                chain: []
                outputs:
                  mixed: [{type: svf, cutoff: freq, q: q, mix: [1, freq / 9000, -0.5]}]
                  damped: [{type: svf, mode: highpass, cutoff: freq, q: 0.3}]
                  odd: [{type: chebyshev, mode: highpass, order: 3, ripple: 1, cutoff: freq}]
                  flat: [{type: peak, center: freq, gain: 0}]
                  shelf: [{type: shelf, mode: low, order: 1, cutoff: freq, gain: lift}]
                  band: [{type: butterworth, mode: bandstop, order: 3, center: 900, q: q}]
                """, target);
        assertLoops(fixture, 0);
        fixture.assertVerifies();
    }

    /** This radius is too near 1 for a float to hold it closely enough. */
    @Test
    void ditherKeepsASlowPoleTrueInSuperCollider() {
        Fixture fixture = Fixture.of("""
        sample-rate: 192000
        controls: {freq: {default: 20, min: 20, max: 60k}, q: {default: 8, min: 0.5, max: 8}}
        chain: [{type: svf, mode: lowpass, cutoff: freq, q: q}]
        """, TargetId.SUPERCOLLIDER);
        assertLoops(fixture, 0);
        fixture.assertVerifies();
    }

    /** Csound tunes only when a control moves, and its caller writes the controls' variables in every block. */
    @Test
    void aControlMayHaveTheNameOfACoefficientThatRests() {
        Fixture.of("""
        sample-rate: 48000
        controls:
          swell: {default: 1000, min: 100, max: 22k}
          frequency: {default: 2, min: 1, max: 4}
          quiet: {default: 3, min: 1, max: 4}
          quiet-input: {default: 1, min: 1, max: 2}
        chain: [{type: svf, mode: lowpass, cutoff: swell, q: frequency}, {type: gain, factor: quiet * quiet-input}]
        """, TargetId.CSOUND).assertVerifies();
    }

    /** A click would bend the wave far more sharply than a tone at the cutoff can. */
    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void aJumpInQNeitherBurstsNorClicks(TargetId target) throws Exception {
        Fixture fixture = Fixture.of(RESONANT.formatted("control", "control"), target);
        double[] qs = {0.1, 0.5, 0.51, 2, 20};
        List<TestSignals> takes = new ArrayList<>();
        for (double from : qs) {
            for (double to : qs) {
                takes.add(new TestSignals(
                        RATE,
                        2 * JUMP,
                        List.of(n -> (float) Math.sin(2 * Math.PI * 200 * n / RATE)),
                        List.of(n -> 1000, n -> (float) (n < JUMP ? from : to))));
            }
        }
        double bendAtCutoff = Math.pow(2 * Math.PI * 1000 / RATE, 2);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            assertThat(Host.open(target, fixture.design(), sandbox).run(takes))
                    .hasSize(25)
                    .allSatisfy(y -> {
                        assertThat(greatest(n -> y[n])).isBetween(0.4, 2.5);
                        assertThat(greatest(n -> y[n] - 2 * y[n - 1] + y[n - 2]))
                                .isLessThan(4 * bendAtCutoff);
                    });
        }
    }

    private static double greatest(IntToDoubleFunction signal) {
        return IntStream.range(JUMP - 8, 2 * JUMP)
                .mapToDouble(signal)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @Test
    void rawFiltersUnderAControlAndASignalFitTheServersWires() {
        Fixture fixture = Fixture.of("""
                sample-rate: 48000
                controls: {level: {default: -6, min: -18, max: 0}, q: {default: 0.7, min: 0.3, max: 2, rate: audio}}
                chain: [{type: shelf, mode: low, cutoff: 1135, gain: level, q: q, structure: raw}]
                """, TargetId.SUPERCOLLIDER);

        assertThat(fixture.text(".sc")).doesNotContain("numWireBufs");
        fixture.assertVerifies();
    }

    /** The controls are made before the sound, so that sclang is free to compute all coefficients first. */
    @Test
    void aSynthDefHoldsSixteenOnADefaultServer() throws Exception {
        Fixture.need(TargetId.SUPERCOLLIDER);
        try (EngineSandbox sandbox = new EngineSandbox(Fixture.ENGINES)) {
            List<String> names = List.of("Swept", "Stepped", "Looped");
            List<String> rates = List.of("audio control", "control control", "audio audio");
            for (int i = 0; i < names.size(); i++) {
                String spec =
                        RESONANT.formatted((Object[]) rates.get(i).split(" ")).replace("Subject", names.get(i));
                sandbox.write(
                        "filter/" + names.get(i) + ".sc",
                        Fixture.of(spec, TargetId.SUPERCOLLIDER).text(".sc"));
            }
            ScHost.interpret(sandbox, """
                    try {
                        var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
                        [Swept, Stepped, Looped].do { |filter, bus|
                            var def = SynthDef(filter.name, {
                                var freq = if(filter == Stepped) { SinOsc.kr(3) } { SinOsc.ar(3) }.exprange(200, 400);
                                var q = SinOsc.kr(2).range(1, 2), sound = Saw.ar(100);
                                Out.ar(bus, (1..16).collect { |n| filter.ar(sound, freq * n, q) }.sum / 16)
                            });
                            File.use(folder +/+ filter.name ++ ".scsyndef", "wb", { |file| file.write(def.asBytes) })
                        };
                        0.exit
                    } { |error| error.errorString.postln; 1.exit };
                    """, 48_000_000);
            OscScore score = new OscScore();
            for (String name : names) {
                score.at(0, "/d_load", sandbox.file(name + ".scsyndef").toString())
                        .at(0, "/s_new", name, -1, 0, 0);
            }
            score.end(0.2);
            ScHost.render(sandbox, score, RATE, 0, names.size(), 0, "");
            assertThat(sandbox.takeSound("out.wav"))
                    .hasSize(3)
                    .allSatisfy(y -> assertThat(greatest(n -> y[n])).isBetween(0.2, 2.0));
        }
    }

    /** SuperCollider has a form II of its own that computes its coefficients in 64 bits. */
    @ParameterizedTest
    @CsvSource({"SUPERCOLLIDER, 4", "PD, 5"})
    void aDirectFormTooExtremeForItsCoefficientsIsComputedInDifferences(TargetId target, int count) {
        Fixture fixture = Fixture.of("""
                sample-rate: 96000
                chain: []
                outputs:
                  one: [{type: peak, center: 50, gain: 12, q: 2, structure: direct-form-1}]
                  two: [{type: svf, mode: lowpass, cutoff: 50, q: 2, structure: direct-form-2}]
                  transposed: [{type: svf, mode: bandpass, cutoff: 50, q: 2, structure: transposed}]
                  allpass: [{type: svf, mode: bandpass, cutoff: 50, q: 2, structure: allpass}]
                  high: [{type: svf, mode: highpass, cutoff: 47900, q: 2, structure: direct-form-1}]
                """, target);
        assertThat(fixture.messages().text()).isEmpty();
        assertThat(fixture.output().plan().program().statements())
                .filteredOn(each -> each.writes().get(0).name().equals("spring"))
                .hasSize(count);
        fixture.assertVerifies();
    }

    /** The states are those of the textbook form, so a sweep across a quarter of the rate sounds as that does in Java. */
    @Test
    void formTwoInDifferencesFollowsASweepAsTheTextbookFormDoes() throws Exception {
        String spec = "sample-rate: 48000\ncontrols: {freq: {default: 1000, min: 20, max: 24k, rate: audio}}\n"
                + "chain: [{type: butterworth, mode: bandpass, order: 2, center: freq, bandwidth: 100, structure: direct-form-2}]";
        double[] noise = Fixture.noise(JUMP);
        TestSignals take = new TestSignals(RATE, JUMP, List.of(n -> noise[n]), List.of(n ->
                (float) (12_000 + 4000 * Math.sin(n / 200.0))));
        List<double[]> outputs = new ArrayList<>();
        for (TargetId target : List.of(TargetId.PD, TargetId.JAVA)) {
            Fixture fixture = Fixture.of(spec, target);
            assertThat(fixture.output().files().get(0).text().contains("wImageSlope"))
                    .isEqualTo(target == TargetId.PD);
            try (EngineSandbox sandbox = fixture.sandbox()) {
                outputs.addAll(Host.open(target, fixture.design(), sandbox).run(List.of(take)));
            }
        }
        assertThat(Fixture.errorDb(outputs.get(0), outputs.get(1))).isLessThan(-80);
    }
}

package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.text.Lists;
import dev.polesmith.verify.Fixture;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each host's own habits of calling a filter hold for ours. */
class ConventionsTest {
    private static final Pattern ERROR = Pattern.compile("(?i)\\berror\\b");
    private static final int LENGTH = 4096;
    private static final double[] INPUT = Fixture.noise(LENGTH);

    /** The reference's answer for a channel, with the first controls at these values and the others at their defaults. */
    private static double[] due(Fixture fixture, double rate, int channel, double[] input, double... values) {
        List<Control> controls = fixture.design().spec().controls();
        ReferenceEngine engine = new ReferenceEngine(fixture.design(), rate, 0, channel, controls);
        ToDoubleFunction<Control> value = control ->
                controls.indexOf(control) < values.length ? values[controls.indexOf(control)] : control.initial();
        return DoubleStream.of(input).map(x -> engine.next(x, value)).toArray();
    }

    private static double[] due(Fixture fixture, double... values) {
        return due(fixture, Sound.RATE, 0, INPUT, values);
    }

    private static double[] scaled(double[] samples, double mul, double add) {
        return DoubleStream.of(samples).map(x -> x * mul + add).toArray();
    }

    private static void assertClose(List<double[]> heard, List<double[]> due, double decibels) {
        assertThat(heard).hasSameSizeAs(due);
        for (int i = 0; i < due.size(); i++) {
            assertThat(Fixture.errorDb(heard.get(i), due.get(i)))
                    .as("output " + i)
                    .isLessThan(decibels);
        }
    }

    /** Compiles the filter into the sandbox, if it is a plugin, and returns its library. */
    private static Optional<String> load(Fixture fixture, EngineSandbox sandbox) throws IOException {
        for (GeneratedFile file : fixture.output().files()) {
            sandbox.write("filter/" + file.name(), file.text());
        }
        Optional<PluginBuild> plugin = HostKind.of(fixture.output().target()).build();
        return plugin.isPresent()
                ? Optional.of(plugin.get().load(fixture.design().name(), sandbox))
                : Optional.empty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSOUND", "CSOUND_PLUGIN"})
    void csoundGivesControlsThatAreLeftOutTheirDefaults(TargetId target) throws Exception {
        Fixture fixture = Fixture.of("""
                name: Subject
                channels: 2
                controls:
                  low: {default: 300, min: 20, max: 5000}
                  high: {default: 6000, min: 100, max: 16000, rate: audio}
                  boost: {default: -3, min: -9, max: 9}
                  width: {default: 2, min: 1, max: 4}
                  mid: {default: 900, min: 500, max: 2000, rate: audio}
                  trim: {default: -1.5, min: -9, max: 0}
                chain:
                  - {type: one-pole, mode: highpass, cutoff: low}
                  - {type: one-pole, mode: lowpass, cutoff: high}
                  - {type: peak, center: mid, q: width, gain: boost}
                  - {type: gain, gain: trim}
                """, target);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.writeSound("in.wav", Sound.RATE, LENGTH, List.of(n -> INPUT[n]));
            Optional<String> library = load(fixture, sandbox);
            // With the plugin, too many arguments do not even compile.
            String stockOnly = """
                    #include "filter/Subject.udo"
                    instr 2
                      aIn inch 1
                      a1, a2 Subject aIn, aIn, upsamp(500), 2000, 4, 3, 700, 0
                      out a1, a2
                    endin
                    """;
            sandbox.write("run.orc", """
                    sr = 48000
                    ksmps = 32
                    nchnls = 5
                    nchnls_i = 1
                    0dbfs = 1
                    %s
                    instr 1
                      aIn inch 1
                      a1, aOther Subject aIn, aIn
                      aOther, a2 Subject aIn, aIn * k(1), 500
                      a3, aOther Subject aIn, aIn, upsamp(500), 2000
                      a4, aOther Subject aIn, aIn, 500, 2000, 4, 3, 700
                      a5, aOther Subject aIn, aIn, 500, upsamp(2000), 4, 3, upsamp(700)
                      out a1, a2, a3, a4, a5
                    endin
                    """.formatted(library.isEmpty() ? stockOnly : ""));
            sandbox.write("run.sco", library.isEmpty() ? "i 1 0 0.1\ni 2 0 0.1\n" : "i 1 0 0.1\n");
            Predicate<String> refusal =
                    line -> line.contains("error: Subject has too many arguments, or a mix of rates");
            sandbox.expect(refusal);
            String plugin = library.map(path -> "--opcode-lib=./" + path + " ").orElse("");
            sandbox.run(
                    Engine.CSOUND,
                    List.of((plugin + "-W --format=double -i in.wav -o out.wav run.orc run.sco").split(" ")),
                    ERROR,
                    0);
            assertThat(sandbox.log().stream().anyMatch(refusal)).isEqualTo(library.isEmpty());
            double[] five = due(fixture, 500, 2000, 4, 3, 700);
            assertClose(
                    sandbox.takeSound("out.wav"),
                    List.of(due(fixture), due(fixture, 500), due(fixture, 500, 2000), five, five),
                    -160);
        }
    }

    private static final String ALIKE = """
                name: Subject
                channels: 2
                controls:
                  freq: {default: 100, min: 20, max: 300}
                  mul: {default: 0.5, min: 0, max: 2}
                chain:
                  - {type: butterworth, mode: highpass, order: 3, cutoff: 30}
                  - {type: butterworth, mode: lowpass, order: 2, cutoff: freq}
                  - {type: gain, factor: mul}
                """;

    private static final String APART = """
                name: Apart
                channels: 2
                controls: {freq: {default: 100, min: 50, max: 300, rate: audio, smooth: 5 ms}}
                chain:
                  - type: per-channel
                    chains:
                      - [{type: svf, mode: lowpass, cutoff: freq, q: 2}, {type: delay, samples: 5, feedback: 0.5}]
                      - [{type: ladder, cutoff: freq, feedback: 1}, {type: butterworth, mode: highpass, order: 6, cutoff: freq}]
                """;

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "SUPERCOLLIDER_PLUGIN"})
    void superColliderScalesExpandsByChannelAndRunsAtControlRate(TargetId target) throws Exception {
        Fixture alike = Fixture.of(ALIKE, target);
        Fixture apart = Fixture.of(APART, target);
        Fixture taps = Fixture.of(
                "name: Taps\nsample-rate: 750\nchain: [{type: coefficients, b: " + Fixture.taps(100) + "}]", target);
        try (EngineSandbox sandbox = alike.sandbox()) {
            for (Fixture each : List.of(alike, apart, taps)) {
                load(each, sandbox);
            }
            ScHost.interpret(sandbox, """
                    var folder = thisProcess.nowExecutingPath.standardizePath.absolutePath.dirname;
                    s = (waitForBoot: {}, options: ServerOptions());
                    (folder +/+ "filter" +/+ "Subject.scd").load;
                    if(try { SynthDef(\\three, { Subject.ar(DC.ar(0), [50, 60, 70]) }); false } { true }.not) { "ERROR: three values".postln };
                    SynthDef(\\job, {
                        var in = In.ar(15), slow = A2K.kr(in);
                        var controls = Subject.kr(slow, [50, 200], 1, 2, 0.01) ++ Apart.kr(slow, [60, 200]) ++ [Taps.kr(slow)];
                        Out.ar(0, Subject.ar(in, 200, 1, 3, 0.01) ++ Subject.ar(in, [50, 200], mul: [1, 2])
                            ++ Subject.ar(in, outputMul: [2, 3]) ++ ~subject.(in, [50, 200], 1, 2, 0.01) ++ Apart.ar(in, [150, 250])
                            ++ controls.collect { |each| if(each.rate == \\control) { Duty.ar(0, 0, each) } });
                    }).writeDefFile(folder);
                    0.exit;
                    """, 10_000_000);
            double[] input = Fixture.noise(4 * LENGTH);
            sandbox.writeSound("in.wav", Sound.RATE, input.length, List.of(n -> input[n]));
            OscScore score = new OscScore().at(0, "/d_load", "job.scsyndef").at(0, "/s_new", "job", 1000, 0, 0);
            score.end((double) input.length / Sound.RATE);
            ScHost.render(sandbox, score, Sound.RATE, 1, 15, 0, " -w 128");
            List<double[]> heard = sandbox.takeSound("out.wav");
            double[] wide = due(alike, 200, 1);
            double[] narrow = due(alike, 50, 1);
            assertClose(
                    heard.subList(0, 10),
                    List.of(
                            scaled(wide, 3, 0.01),
                            scaled(wide, 3, 0.01),
                            narrow,
                            due(alike, 200, 2),
                            scaled(due(alike), 2, 0),
                            scaled(due(alike), 3, 0),
                            scaled(narrow, 2, 0.01),
                            scaled(wide, 2, 0.01),
                            due(apart, 150),
                            due(apart, Sound.RATE, 1, INPUT, 250)),
                    -90);
            UnaryOperator<double[]> eachBlock = samples -> IntStream.range(0, input.length / TestSignals.BLOCK)
                    .mapToDouble(n -> samples[n * TestSignals.BLOCK])
                    .toArray();
            double[] slow = eachBlock.apply(input);
            assertClose(
                    Lists.map(heard.subList(10, 15), eachBlock),
                    List.of(
                            scaled(due(alike, 750, 0, slow, 50, 1), 2, 0.01),
                            scaled(due(alike, 750, 1, slow, 200, 1), 2, 0.01),
                            due(apart, 750, 0, slow, 60),
                            due(apart, 750, 1, slow, 200),
                            due(taps, 750, 0, slow)),
                    -90);
        }
    }

    /** The filter is cleared twice, as both controls move. Its first argument is a 0 out of range, and its second a 0 within. */
    @ParameterizedTest
    @EnumSource(names = {"PD", "PD_EXTERNAL"})
    void pdClearsEveryKindOfMemoryAndTakesAnEmptyArgumentAsTheDefault(TargetId target) throws Exception {
        String spec = """
                name: Subject
                sample-rate: 48000
                controls:
                  freq: {default: 900, min: 100, max: 5000, smooth: 20 ms}
                  trim: {default: -6, min: -12, max: 6}
                lfos: {wobble: {frequency: 30, min: 500, max: 900}}
                followers: {loudness: {attack: 5 ms, release: 50 ms}}
                chain: []
                outputs:
                  fixed: [{type: butterworth, mode: lowpass, order: 2, cutoff: 9000}, {type: butterworth, mode: highpass, order: 3, cutoff: 30}]
                  raw: [{type: chebyshev, mode: lowpass, order: 3, ripple: 1, cutoff: 4000, structure: raw}]
                  tuned: [{type: svf, mode: lowpass, cutoff: freq, q: 4}, {type: gain, gain: trim}]
                  driven: [{type: ladder, cutoff: wobble, feedback: 2 + loudness, saturation: tanh, oversample: 2}]
                  echo: [{type: delay, samples: 300, feedback: 0.8}]
                  few: [{type: coefficients, b: %s}]
                  many: [{type: coefficients, b: %s}]
                """.formatted(Fixture.taps(9), Fixture.taps(900));
        Fixture fixture = Fixture.of(spec, target);
        List<Integer> starts = List.of(0, 17 * TestSignals.BLOCK, 40 * TestSignals.BLOCK, LENGTH);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            load(fixture, sandbox);
            sandbox.write("filter/Wrapper~.pd", wrapper(starts.get(1), starts.get(2)));
            Design outside = Fixture.design(
                    "name: Wrapper\nchain: []\noutputs: {a: [], b: [], c: [], d: [], e: [], f: [], g: []}");
            List<double[]> heard = Host.open(TargetId.PD, outside, sandbox)
                    .run(List.of(new TestSignals(Sound.RATE, LENGTH, List.of(n -> INPUT[n]), List.of())));
            for (int part = 0; part < 3; part++) {
                double[] values = part == 0 ? new double[] {900, 0} : new double[] {2000, 5};
                for (int output = 0; output < 7; output++) {
                    ReferenceEngine engine = new ReferenceEngine(fixture.design(), Sound.RATE, output, false);
                    double[] due = Arrays.stream(INPUT, starts.get(part), starts.get(part + 1))
                            .map(x -> engine.next(
                                    x, control -> values[control.name().equals("freq") ? 0 : 1]))
                            .toArray();
                    assertThat(Fixture.errorDb(Arrays.copyOfRange(heard.get(output), starts.get(part), LENGTH), due))
                            .as("output %s in part %s", output, part)
                            .isLessThan(-80);
                }
            }
        }
    }

    /** At the two samples it clears the filter, with one control set just before and one just after. */
    private static String wrapper(int first, int second) {
        String outlets = Lists.join(
                "",
                Lists.generate(7, i -> i),
                i -> "#X obj %s 90 outlet~;\n#X connect 1 %s %s 0;\n".formatted(60 * i, i, 9 + i));
        return """
                #N canvas 0 0 100 100 12;
                #X obj 0 0 inlet~;
                #X obj 0 30 Subject~ \\$1 \\$2;
                #X obj 50 0 r verify-start;
                #X obj 50 10 delay %s 1 samp;
                #X obj 50 20 delay %s 1 samp;
                #X obj 50 30 t b b b;
                #X msg 50 40 2000;
                #X msg 50 50 clear;
                #X msg 50 60 5;
                #X connect 0 0 1 0;
                #X connect 2 0 3 0;
                #X connect 2 0 4 0;
                #X connect 3 0 5 0;
                #X connect 4 0 5 0;
                #X connect 5 0 6 0;
                #X connect 5 1 7 0;
                #X connect 5 2 8 0;
                #X connect 6 0 1 1;
                #X connect 7 0 1 0;
                #X connect 8 0 1 2;
                """.formatted(first + 1, second + 1) + outlets;
    }
}

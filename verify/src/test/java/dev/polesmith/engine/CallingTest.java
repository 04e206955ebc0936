package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.verify.Fixture;
import dev.polesmith.verify.Verdict;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of calling a filter in the audio hosts that verification does not use itself. */
class CallingTest {
    private static final String SPEC = """
            name: Subject
            controls:
              slow: {default: 300, min: 20, max: 5000}
              fast: {default: 6000, min: 100, max: 16000, rate: audio, smooth: 1}
            chain:
              - {type: butterworth, mode: highpass, order: 3, cutoff: slow}
              - {type: butterworth, mode: lowpass, order: 2, cutoff: fast}
              - {type: chebyshev, mode: highpass, order: 4, ripple: 1, cutoff: 31.23456789}
            """;
    private static final String FIXED =
            "name: Subject\nsample-rate: 48000\nchain: [{type: elliptic, mode: lowpass, order: 7, ripple: 1, attenuation: 70, cutoff: 2345.678}]";
    private static final Pattern ERROR = Pattern.compile("(?i)\\berror\\b");
    private static final int LENGTH = 4800;
    private static final double[] INPUT = Fixture.noise(LENGTH);

    static List<String> saved() {
        return List.of(
                SPEC,
                FIXED,
                "name: Subject\nsample-rate: 48000\nchain: [{type: coefficients, b: " + Fixture.taps(700) + "}]");
    }

    private static double[] expected(Fixture fixture, double... values) {
        return ReferenceEngine.run(fixture.design(), setting(fixture, values), INPUT);
    }

    private static Setting setting(Fixture fixture, double... values) {
        Setting setting = Setting.defaults(48_000);
        for (int i = 0; i < values.length; i++) {
            setting = setting.with(fixture.design().spec().controls().get(i), values[i]);
        }
        return setting;
    }

    private static double[] csound(Fixture fixture, String header, String call, String score) throws Exception {
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.writeSound("in.wav", 48_000, LENGTH, List.of(n -> INPUT[n]));
            sandbox.write(
                    "run.orc",
                    "sr = 48000\n" + header + "\n#include \"filter/Subject.udo\"\n#include \"filter/Subject.udo\"\n"
                            + "instr 1\naIn inch 1\n" + call + "\nout aOut\nendin\n");
            sandbox.write("run.sco", score + "\n");
            sandbox.run(
                    Engine.CSOUND,
                    List.of("-W", "--format=double", "-i", "in.wav", "-o", "out.wav", "run.orc", "run.sco"),
                    ERROR,
                    0);
            return sandbox.takeSound("out.wav").get(0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 | 1 | 500, 2000", "100 | 32768 | upsamp(500), 2000", "16 | 1 | upsamp(500), upsamp(2000)"})
    void csoundTakesControlsAtEitherRateWithAnyBlockSizeAndScale(int block, int scale, String controls)
            throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.CSOUND);
        double[] output = csound(
                fixture, "ksmps = " + block + "\n0dbfs = " + scale, "aOut Subject aIn, " + controls, "i 1 0 0.1");
        assertThat(Fixture.errorDb(output, expected(fixture, 500, 2000))).isLessThan(-160);
    }

    @Test
    void csoundKeepsTheStateThroughATieAndClearsItForANewNote() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.CSOUND);
        String header = "ksmps = 10\n0dbfs = 1";
        double[] tied = csound(fixture, header, "aOut Subject aIn, 500, 2000", "i 1 0 -1\ni 1 0.05 0.05");
        assertThat(Fixture.errorDb(tied, expected(fixture, 500, 2000))).isLessThan(-160);
        double[] apart = csound(fixture, header, "aOut Subject aIn * p4, 500, 2000", "i 1 0 0.04 1\ni 1 0.05 0.05 0");
        assertThat(apart[1000]).isNotZero();
        assertThat(Arrays.copyOfRange(apart, 2400, LENGTH)).containsOnly(0.0);
    }

    @Test
    void csoundStartsAfreshOnAReinitOfATiedNote() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.CSOUND);
        String call = """
                kBlock init 0
                kBlock += 1
                if kBlock == 61 && p4 == 1 then
                  reinit again
                endif
                again:
                aOut Subject aIn, 500, 2000
                rireturn""";
        double[] output = csound(fixture, "ksmps = 10\n0dbfs = 1", call, "i 1 0 -1 0\ni 1 0.05 0.05 1");
        Setting setting = setting(fixture, 500, 2000);
        double[] due = ReferenceEngine.run(fixture.design(), setting, Arrays.copyOfRange(INPUT, 3000, LENGTH));
        assertThat(Fixture.errorDb(Arrays.copyOfRange(output, 3000, LENGTH), due))
                .isLessThan(-160);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ihold", "kOn = (timeinsts() < 0.01 && p4 == 0 ? 0 : 1)"})
    void csoundKeepsTheStateOfANoteThatHoldsItselfOrWasBypassed(String line) throws Exception {
        Fixture fixture = Fixture.of(FIXED, TargetId.CSOUND);
        boolean holds = line.equals("ihold");
        String call = "kOn init 1\nif p4 == 0 then\n" + line
                + "\nelse\nkOn = 1\nendif\nif kOn == 1 then\naOut Subject aIn\nendif";
        double[] output =
                csound(fixture, "ksmps = 10\n0dbfs = 1", call, "i 1 0 " + (holds ? 0.02 : -1) + " 0\ni 1 0.05 0.05 1");
        assertThat(Arrays.copyOfRange(output, 2400, 2500))
                .containsExactly(Arrays.copyOfRange(expected(fixture), 2400, 2500), within(1e-6));
    }

    @Test
    void csoundKeepsItsAccuracyOnAVeryQuietSignal() throws Exception {
        Fixture fixture = Fixture.of(
                "name: Subject\nchain: [{type: ladder, cutoff: 100, feedback: 1}, {type: svf, mode: lowpass, cutoff: 50}]",
                TargetId.CSOUND);
        double[] output =
                csound(fixture, "ksmps = 10\n0dbfs = 1", "aOut Subject aIn * 1e-30\naOut *= 1e30", "i 1 0 0.1");
        assertThat(Fixture.errorDb(output, expected(fixture))).isLessThan(-160);
    }

    @Test
    void csoundSaturatesAtItsOwnFullScale() throws Exception {
        Fixture fixture = Fixture.of(
                "name: Subject\nchain: [{type: ladder, cutoff: 3000, feedback: 3, saturation: tanh}]", TargetId.CSOUND);
        double[] output = csound(fixture, "ksmps = 10\n0dbfs = 32768", "aOut Subject aIn", "i 1 0 0.1");
        assertThat(Fixture.errorDb(output, expected(fixture))).isLessThan(-140);
    }

    @Test
    void csoundKeepsAConvolutionThroughATie() throws Exception {
        Fixture fixture = Fixture.of(saved().get(2), TargetId.CSOUND);
        double[] tied = csound(fixture, "ksmps = 10\n0dbfs = 1", "aOut Subject aIn", "i 1 0 -1\ni 1 0.05 0.05");
        assertThat(Fixture.errorDb(tied, expected(fixture))).isLessThan(-160);
    }

    @Test
    void superColliderExpandsChannelsAndTakesConstantsAndDefaults() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.SUPERCOLLIDER);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("conf.yaml", "includePaths: ['" + sandbox.file("filter") + "']\n");
            sandbox.write("define.scd", """
                    SynthDef(\\job, {
                        var in = In.ar(3);
                        Out.ar(0, Subject.ar(in, [500, DC.ar(900)], DC.kr(2000)) ++ Subject.ar(in))
                    }).writeDefFile("%s"); 0.exit;
                    """.formatted(
                            sandbox.file("filter").toString().replace('\\', '/')));
            sandbox.run(Engine.SCLANG, List.of("-u", "0", "-l", "conf.yaml", "define.scd"), ERROR, 0);
            sandbox.writeSound("in.wav", 48_000, LENGTH, List.of(n -> INPUT[n]));
            new OscScore()
                    .at(0, "/d_load", "filter/job.scsyndef")
                    .at(0, "/s_new", "job", 1000, 0, 0)
                    .at(0.1, "/c_set", 0, 0f)
                    .write(sandbox.file("score.osc"));
            sandbox.run(
                    Engine.SCSYNTH,
                    List.of("-N score.osc in.wav out.wav 48000 WAV float -D 0 -i 1 -o 3 -z 16".split(" ")),
                    ERROR,
                    0);
            List<double[]> outputs = sandbox.takeSound("out.wav");
            assertThat(Fixture.errorDb(outputs.get(0), expected(fixture, 500, 2000)))
                    .isLessThan(-90);
            assertThat(Fixture.errorDb(outputs.get(1), expected(fixture, 900, 2000)))
                    .isLessThan(-90);
            assertThat(Fixture.errorDb(outputs.get(2), expected(fixture))).isLessThan(-90);
        }
    }

    @Test
    void superColliderRefusesAConvolutionInBlocksThatAreTooLarge() throws Exception {
        Fixture fixture = Fixture.of(saved().get(2), TargetId.SUPERCOLLIDER);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            Host.open(TargetId.SUPERCOLLIDER, fixture.design(), sandbox);
            sandbox.writeSound("in.wav", 48_000, LENGTH, List.of(n -> INPUT[n]));
            new OscScore()
                    .at(0, "/d_load", "fromClass.scsyndef")
                    .at(0, "/s_new", "fromClass", 1000, 0, 0, "bus", 1)
                    .at(0.1, "/c_set", 0, 0f)
                    .write(sandbox.file("score.osc"));
            sandbox.run(
                    Engine.SCSYNTH,
                    List.of("-N score.osc in.wav out.wav 48000 WAV float -D 0 -i 1 -o 1 -z 256".split(" ")),
                    Pattern.compile("FAILURE"),
                    0);
            assertThat(sandbox.log()).anyMatch(line -> line.matches("error: Subject .*blockSize.*: 256"));
            assertThat(new Sound(sandbox.takeSound("out.wav").get(0)).peak()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "500", "500 2000"})
    void pdTakesCreationArgumentsAndDefaults(String arguments) throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.PD);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("filter/Wrapper~.pd", """
                    #N canvas 0 0 100 100 12;
                    #X obj 0 0 inlet~;
                    #X obj 0 30 Subject~ %s;
                    #X obj 0 60 outlet~;
                    #X connect 0 0 1 0;
                    #X connect 1 0 2 0;
                    """.formatted(arguments));
            Host host = Host.open(TargetId.PD, Fixture.design(FIXED.replace("Subject", "Wrapper")), sandbox);
            double[] output = host.run(List.of(new TestSignals(48_000, LENGTH, List.of(n -> INPUT[n]), List.of())))
                    .get(0);
            double[] values = Stream.of(arguments.split(" "))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Fixture.errorDb(output, expected(fixture, values))).isLessThan(-90);
        }
    }

    @ParameterizedTest
    @MethodSource("saved")
    void aPatchKeepsItsAccuracyOncePdHasSavedIt(String spec) throws Exception {
        Fixture fixture = Fixture.of(spec, TargetId.PD);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.run(
                    Engine.PD,
                    List.of(
                            "-nogui",
                            "-batch",
                            "-noaudio",
                            "-nomidi",
                            "-noprefs",
                            "-nrt",
                            "-stderr",
                            "-r",
                            "48000",
                            "-open",
                            "filter/Subject~.pd",
                            "-send",
                            "pd-Subject~.pd savetofile Saved~.pd filter",
                            "-send",
                            "pd quit"),
                    ERROR,
                    0);
            String saved = Files.readString(sandbox.file("filter/Saved~.pd"));
            assertThat(saved).contains(GeneratedFile.MARK);
            Verdict verdict = fixture.verify(fixture.edited("~.pd", text -> saved));
            assertThat(verdict.passed()).as(verdict.summary()).isTrue();
        }
    }
}

package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The C header in a user's program, and the plugins around it in their hosts. */
class NativeCodeTest {
    private static final Pattern ANYTHING = Pattern.compile(".");

    /** Channels, outputs, both rates of control, a delay line, a saturator and an LFO. */
    private static final String ECHOES = """
        name: TapeEchoes
        channels: 2
        controls:
          tone: {default: 900, min: 200, max: 5000, rate: audio}
          level: {default: 0, min: -12, max: 12, smooth: 1 ms}
        lfos: {wow: {frequency: 3, min: 1, max: 3}}
        chain: [{type: gain, gain: level}, {type: flanger, delay: wow, feedback: 0.3}]
        outputs:
          dark: [{type: ladder, cutoff: tone, feedback: 1, saturation: hyperbolic}]
          late: [{type: delay, time: 5 ms}]
        """;

    private static final String PROGRAM = """
        #define TAPE_ECHOES_MAX_RATE 96000
        #include "filter/TapeEchoes.h"
        #include "filter/Taps.h"
        #include "filter/Taps.h"
        #include "filter/Wah.h"
        #include <stdio.h>
        #define CHECK(fact) if (!(fact)) puts("untrue: " #fact)

        static TapeEchoes echoes;
        static float a[4][1000];

        int main(void) {
            Taps taps;
            Wah wah, copy;
            const float *in[] = {a[0], a[1]};
            float *out[] = {a[1], a[0], a[2], a[3]};
            CHECK(!TapeEchoes_init(&echoes, 96001) && !TapeEchoes_init(&echoes, 0) && !TapeEchoes_init(&echoes, NAN));
            a[0][0] = a[3][0] = 1;
            TapeEchoes_reset(&echoes);
            TapeEchoes_process(&echoes, in, out, 1000);
            CHECK(a[0][0] == 0 && a[3][0] == 0);
            CHECK(TapeEchoes_init(&echoes, 96000) && Taps_init(&taps) && !Wah_init(&wah, 192001) && Wah_init(&wah, 192000));
            for (int count = 0; count < 1000; count += 111) {
                a[0][count / 2] = a[1][0] = count % 2 ? INFINITY : 1;
                TapeEchoes_setLevel(&echoes, count % 3 ? NAN : count);
                TapeEchoes_processModulated(&echoes, in, a[2], out, count);
                Taps_process(&taps, a[0], a[0], count);
                Wah_process(&wah, a[0], a[0], count);
            }

            // A copy of a filter goes on from where the filter is.
            copy = wah;
            Wah_process(&wah, a[0], a[1], 1000);
            Wah_process(&copy, a[0], a[2], 1000);
            CHECK(memcmp(a[1], a[2], sizeof a[1]) == 0 && isfinite(a[1][999]) && a[1][999] != 0);

            // A smoothed control comes to rest.
            TapeEchoes_setLevel(&echoes, -6);
            TapeEchoes_process(&echoes, in, out, 1000);
            CHECK(echoes.channels[1].gliding);
            for (int block = 0; block < 4; block++) {
                TapeEchoes_process(&echoes, in, out, 1000);
            }
            CHECK(!echoes.channels[1].gliding);
            return 0;
        }
        """;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void severalHeadersShareAProgramInCAndCppWithNoWarningAndNoUndefinedBehaviour() throws IOException {
        Fixture.need(TargetId.SUPERCOLLIDER_PLUGIN);
        try (EngineSandbox sandbox = Fixture.of(ECHOES, TargetId.C).sandbox()) {
            String taps = "name: Taps\nsample-rate: 48000\nchain: [{type: delay, samples: 70}, {type: coefficients, b: "
                    + Fixture.taps(11) + "}]";
            String wah = """
                name: Wah
                followers: {loudness: {attack: 5 ms, release: 50 ms}}
                chain:
                  - {type: ladder, cutoff: 300 + 2000 * loudness, feedback: 2, saturation: tanh, oversample: 2}
                  - {type: delay, frequency: 440, feedback: 0.9}
                """;
            sandbox.write("filter/Taps.h", Fixture.of(taps, TargetId.C).text(".h"));
            sandbox.write("filter/Wah.h", Fixture.of(wah, TargetId.C).text(".h"));
            sandbox.write("main.c", PROGRAM);
            String strict = "-Wall -Wextra -pedantic ";
            compile(sandbox, Engine.CXX, strict + "-std=c++17 -fsyntax-only -x c++ main.c");
            compile(
                    sandbox,
                    Engine.CC,
                    strict + "-std=c99 -fsanitize=address,undefined,float-cast-overflow main.c -o main -lm");
            sandbox.run("main", sandbox.file("main"), List.of(), ANYTHING, 0);
            assertThat(sandbox.log()).isEmpty();
        }
    }

    private static void compile(EngineSandbox sandbox, Engine compiler, String arguments) throws IOException {
        sandbox.run(compiler, List.of(arguments.split(" ")), ANYTHING, 0);
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.verify.Fixture#PLUGINS")
    void aPluginWithEveryKindOfPortVerifies(TargetId target) {
        Fixture.of(ECHOES, target).assertVerifies();
    }

    @Test
    void theCsoundPluginDoesNotDependOnFullScale() throws IOException {
        Fixture fixture = Fixture.of(
                "chain: [{type: ladder, cutoff: 900, feedback: 3, saturation: tanh}]", TargetId.CSOUND_PLUGIN);
        double[] noise = Fixture.noise(1000);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            String library = PluginBuild.CSOUND.load("Subject", sandbox);
            sandbox.writeSound("in.wav", Sound.RATE, noise.length, List.of(n -> noise[n]));
            sandbox.write(
                    "run.orc", "sr = 48000\nksmps = 100\n0dbfs = 32768\ninstr 1\nout Subject(inch:a(1))\nendin\n");
            sandbox.write("run.sco", "i 1 0 0.1\n");
            String arguments = "--opcode-lib=./" + library + " -W --format=double -i in.wav -o out.wav run.orc run.sco";
            sandbox.run(Engine.CSOUND, List.of(arguments.split(" ")), Pattern.compile("\\berror\\b"), 0);
            double[] due = ReferenceEngine.run(fixture.design(), Setting.defaults(Sound.RATE), noise);
            assertThat(Fixture.errorDb(sandbox.takeSound("out.wav").get(0), due))
                    .isLessThan(-140);
        }
    }

    @Test
    void supernovaRunsItsOwnLibrary() throws IOException {
        Fixture fixture =
                Fixture.of("chain: [{type: flanger, delay: 2, feedback: 0.5}]", TargetId.SUPERCOLLIDER_PLUGIN);
        double[] impulse = new double[1024];
        impulse[0] = 1;
        try (EngineSandbox sandbox = fixture.sandbox()) {
            Path supernova = Fixture.ENGINES.find(Engine.SCSYNTH).orElseThrow().resolveSibling("supernova");
            Assumptions.assumeTrue(
                    Files.exists(supernova) || System.getenv("POLESMITH_REQUIRE_ENGINES") != null,
                    "supernova was not found");
            String library = PluginBuild.SUPERCOLLIDER.libraries("Subject").get(1);
            Files.write(
                    sandbox.makeFolder(HostFolder.extensions()).resolve(library),
                    PluginBuild.SUPERCOLLIDER.build("Subject", library, sandbox));
            ScHost.interpret(
                    sandbox,
                    "SynthDef(\\job, { Out.ar(0, Subject.ar(Impulse.ar(0))) }).writeDefFile(File.getcwd); 0.exit",
                    0);
            OscScore score = new OscScore()
                    .at(0, "/d_load", sandbox.file("job.scsyndef").toString())
                    .at(0, "/s_new", "job", 1000, 0, 0);
            score.end(0.03);
            score.write(sandbox.file("score.osc"));
            String arguments = "-T 1 -D 0 -o 1 -N score.osc _ out.wav 48000 WAV float";
            sandbox.run(
                    "supernova", supernova, List.of(arguments.split(" ")), Pattern.compile("(?i)exception|cannot"), 0);
            double[] due = ReferenceEngine.run(fixture.design(), Setting.defaults(Sound.RATE), impulse);
            assertThat(Fixture.errorDb(sandbox.takeSound("out.wav").get(0), due))
                    .isLessThan(-130);
        }
    }
}

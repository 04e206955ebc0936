package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.Engines;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Breaks generated files and engines on purpose, to see that verification notices. */
class PlantedFaultTest {
    private static final String SPEC = """
            sample-rate: 48000
            controls: {freq: {default: 1000, min: 100, max: 2000}}
            chain: [{type: chebyshev, mode: highpass, order: 3, ripple: 1, cutoff: freq}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JAVA          | .java    | signal0 - lowpass1          | signal0 + lowpass1        | error
            CSOUND        | .udo     | xout aSignal                | xout -aSignal             | error 6 dB
            CSOUND        | .csd     | xout aSignal                | xout -aSignal             | the demo's copy
            SUPERCOLLIDER | .sc      | state + lastState           | state - lastState         | error
            SUPERCOLLIDER | .scd     | state + lastState           | state - lastState         | the demo's copy
            C             | .h       | signal0 - lowpass1          | signal0 + lowpass1        | error
            C             | .h       | f->ready = 1;               | int idle; f->ready = 1;   | cc complained
            PD            | ~.pd     | rzero~ -1                   | rzero~ 1                  | error
            JAVA          | .java    | 100.0, 2000.0               | 100.0, 2001.0             | freq at its maximum
            JAVA          | .java    | signal0 = finite(in)        | signal0 = in              | NaN
            JAVA          | .java    | = signal2;                  | = 0.0;                    | silent
            JAVA          | .java    | = signal2;                  | = signal2 / 0.0;          | NaN or infinity
            JAVA          | .java    | = signal2;                  | = nothing;                | Janino cannot compile
            JAVA          | .java    | BLOCK = 512                 | BLOCK = -1                | NegativeArraySize
            CSOUND        | .udo     | zdf_1pole_mode              | no_such_opcode            | csound complained
            CSOUND        | .udo     | xout aSignal                | event_i "e", 0, 0.01\\nxout aSignal | short
            CSOUND        | .csd     | out aout *                  | out 0 * aout *           | the demo: the output is silent
            SUPERCOLLIDER | .sc      | ^signal                     | ^signal +                 | sclang complained
            PD            | ~.pd     | rpole~                      | nopole~                   | pd complained
            PD            | -help.pd | phasor~                     | nophasor~                 | pd complained
            """)
    void aFaultInAFileFails(TargetId target, String ending, String right, String wrong, String finding) {
        Fixture fixture = Fixture.of(SPEC, target);
        Verdict verdict =
                fixture.verify(fixture.edited(ending, text -> text.replace(right, wrong.replace("\\n", "\n"))));
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.summary()).startsWith("FAILED").contains(finding);
    }

    @ParameterizedTest
    @EnumSource
    void theSameFilesPassUntouched(TargetId target) {
        Fixture.of(SPEC, target).assertVerifies();
    }

    @DisabledOnOs(OS.WINDOWS)
    @ParameterizedTest
    @CsvSource({"exec sleep 600, did not finish", "exit 0, wrote no output", "exit 7, exited with 7"})
    void anEngineThatMisbehavesFails(String behaviour, String finding, @TempDir Path folder) throws IOException {
        Path engine = Files.writeString(folder.resolve("csound"), "#!/bin/sh\n" + behaviour + "\n");
        Files.setPosixFilePermissions(engine, PosixFilePermissions.fromString("rwx------"));
        Fixture fixture = Fixture.of(SPEC, TargetId.CSOUND);
        Engines engines = new Engines(Map.of("POLESMITH_CSOUND", engine.toString()), folder, Duration.ofSeconds(2));
        Verdict verdict =
                new Verifier(fixture.design(), List.of(Setting.defaults(48_000)), engines).verify(fixture.output());
        assertThat(verdict.summary()).startsWith("FAILED").contains(finding);
    }
}

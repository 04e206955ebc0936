package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import dev.polesmith.verify.Verdict;
import dev.polesmith.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Engines that are built or behave otherwise than the installed ones, which a script around each stands in for. */
@DisabledOnOs(OS.WINDOWS)
class EngineBuildsTest {
    private static final String SPEC = """
            controls:
              freq: {default: 800, min: 20, max: 9000}
              res: {default: 2, min: 0.5, max: 8, rate: audio, smooth: 1}
            chain: [{type: svf, mode: lowpass, cutoff: freq, q: res}]
            """;

    @TempDir
    private Path folder;

    /** In the script, {@code %s} is the real program. */
    private Verdict verify(TargetId target, Engine engine, String variable, String script) throws IOException {
        Fixture.need(target);
        Path wrapper = Files.writeString(
                folder.resolve("wrapper"),
                "#!/bin/sh\n" + script.formatted(Fixture.ENGINES.find(engine).orElseThrow()) + " \"$@\"\n");
        Files.setPosixFilePermissions(wrapper, PosixFilePermissions.fromString("rwx------"));
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put(variable, wrapper.toString());
        Fixture fixture = Fixture.of(SPEC, target);
        Engines engines = new Engines(environment, Fixture.ENGINES.root(), Fixture.ENGINES.patience());
        return new Verifier(fixture.design(), List.of(Setting.defaults(48_000)), engines).verify(fixture.output());
    }

    @Test
    void theGuardsOfCSurviveFastMath() throws IOException {
        Verdict verdict = verify(TargetId.C, Engine.CC, "POLESMITH_CC", "exec '%s' -ffast-math");
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WARNING: file out.wav exists...                        | true
            warning: opcode zdf_2pole_mode is deprecated, line 15  | true
            WARNING: Division by zero                              | false
            error: opcode zdf_2pole_mode is deprecated, line 15    | false
            """)
    void theHarmlessWarningsOfCsound7AreNoFailure(String line, boolean passes) throws IOException {
        Verdict verdict = verify(TargetId.CSOUND, Engine.CSOUND, "POLESMITH_CSOUND", "echo '" + line + "'\nexec '%s'");
        assertThat(verdict.passed()).as(verdict.summary()).isEqualTo(passes);
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script fails some times in the server's place, and then hands over to the real one. */
@DisabledOnOs(OS.WINDOWS)
class ServerAbortTest {
    @ParameterizedTest
    @CsvSource({
        "terminate called without an active exception, 1, true",
        "terminate called without an active exception, 2, false",
        "exception in GraphDef_Load, 1, false"
    })
    void onlyTheServersOwnAbortGetsASecondTry(String line, int times, boolean passes, @TempDir Path folder)
            throws IOException {
        Fixture.need(TargetId.SUPERCOLLIDER);
        Engines real = Fixture.ENGINES;
        Path script = Files.writeString(folder.resolve("scsynth"), """
                #!/bin/sh
                echo >> "$0.runs"
                if [ "$(wc -l < "$0.runs")" -le %d ]; then echo '%s'; exit 134; fi
                exec '%s' "$@"
                """.formatted(
                        times, line, real.find(Engine.SCSYNTH).orElseThrow()));
        script.toFile().setExecutable(true);
        Map<String, String> environment = new HashMap<>(real.environment());
        environment.put("POLESMITH_SCSYNTH", script.toString());
        Fixture fixture = Fixture.of("chain: [{type: gain, gain: -6}]", TargetId.SUPERCOLLIDER);

        Verdict verdict = new Verifier(
                        fixture.design(),
                        List.of(fixture.design().spec().nominal()),
                        new Engines(environment, real.root(), real.patience()))
                .verify(fixture.output());

        assertThat(verdict.passed()).as(verdict.summary()).isEqualTo(passes);
        assertThat(verdict.summary().contains(line)).isEqualTo(!passes);
    }
}

package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnginesTest {
    @TempDir
    Path root;

    private Path program(String path) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Engines engines(Map<String, String> environment) {
        return new Engines(environment, root, Duration.ofSeconds(1));
    }

    @ParameterizedTest
    @CsvSource({
        "SCLANG, Applications/SuperCollider.app/Contents/MacOS/sclang",
        "SCSYNTH, Applications/SuperCollider/SuperCollider.app/Contents/Resources/scsynth",
        "PD, Applications/Pd-0.54-1.app/Contents/Resources/bin/pd",
        "CSOUND, usr/local/bin/csound",
        "CSOUND, Programs/Csound6_x64/bin/csound.exe",
        "SCLANG, Programs/SuperCollider-3.13.0/sclang.exe",
        "PD, Programs/Pd/bin/pd.com"
    })
    void findsAnEngineInItsUsualPlace(Engine engine, String place) throws IOException {
        Path file = program(place);
        assertThat(engines(Map.of("PROGRAMFILES", root.resolve("Programs").toString()))
                        .find(engine))
                .contains(file);
    }

    @Test
    void aSettingComesBeforeThePathAndThePathBeforeUsualPlaces() throws IOException {
        program("usr/local/bin/pd");
        Path onPath = program("bin/pd");
        Path set = program("mine/puredata");
        String path = onPath.getParent().toString();
        assertThat(engines(Map.of("PATH", path)).find(Engine.PD)).contains(onPath);
        assertThat(engines(Map.of("PATH", path, "POLESMITH_PD", set.toString())).find(Engine.PD))
                .contains(set);
        assertThat(engines(Map.of("PATH", path, "POLESMITH_PD", "nowhere"))
                        .missing(TargetId.PD)
                        .orElseThrow())
                .startsWith("POLESMITH_PD names no program");
    }
}

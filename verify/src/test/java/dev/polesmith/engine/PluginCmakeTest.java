package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class PluginCmakeTest {
    @Test
    void cmakeBuildsAndInstallsThePluginWithItsClass() throws Exception {
        Fixture fixture = Fixture.of("chain: [{type: flanger, delay: 2}]", TargetId.SUPERCOLLIDER_PLUGIN);
        try (Workshop workshop = fixture.workshop()) {
            String headers = "-DSC_PATH=" + Fixture.ENGINES.pluginHeaders().orElseThrow();
            cmake(
                    workshop,
                    "-S",
                    "filter",
                    "-B",
                    "build",
                    headers,
                    "-DCMAKE_INSTALL_PREFIX=" + workshop.file("extensions"));
            cmake(workshop, "--build", "build");
            cmake(workshop, "--install", "build");
            assertThat(workshop.file("extensions/Subject").toFile().list())
                    .hasSize(2)
                    .contains("Subject.sc")
                    .anyMatch(name -> name.matches("Subject\\.(so|scx)"));
        }
    }

    private static void cmake(Workshop workshop, String... arguments) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("cmake"), Stream.of(arguments))
                            .toList())
                    .directory(workshop.file("").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(workshop.file("cmake.log").toFile())
                    .start();
        } catch (IOException missing) {
            Assumptions.assumeTrue(System.getenv("POLESMITH_REQUIRE_ENGINES") != null, "cmake was not found");
            throw missing;
        }
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(workshop.file("cmake.log")))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
    }
}

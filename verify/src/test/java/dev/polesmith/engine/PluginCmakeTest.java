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
        try (EngineSandbox sandbox = fixture.sandbox()) {
            String headers = "-DSC_PATH=" + Fixture.ENGINES.pluginHeaders().orElseThrow();
            cmake(
                    sandbox,
                    "-S",
                    "filter",
                    "-B",
                    "build",
                    headers,
                    "-DCMAKE_INSTALL_PREFIX=" + sandbox.file("extensions"));
            cmake(sandbox, "--build", "build");
            cmake(sandbox, "--install", "build");
            assertThat(sandbox.file("extensions/Subject").toFile().list())
                    .hasSize(2)
                    .contains("Subject.sc")
                    .anyMatch(name -> name.matches("Subject\\.(so|scx)"));
        }
    }

    private static void cmake(EngineSandbox sandbox, String... arguments) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("cmake"), Stream.of(arguments))
                            .toList())
                    .directory(sandbox.file("").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(sandbox.file("cmake.log").toFile())
                    .start();
        } catch (IOException missing) {
            Assumptions.assumeTrue(System.getenv("POLESMITH_REQUIRE_ENGINES") != null, "cmake was not found");
            throw missing;
        }
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(sandbox.file("cmake.log")))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
    }
}

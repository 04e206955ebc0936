package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.verify.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginCmakeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CSOUND_PLUGIN        | CSOUND_PATH | ''      | ''
        PD_EXTERNAL          | PD_PATH     | ''      | Subject~-help.pd
        SUPERCOLLIDER_PLUGIN | SC_PATH     | Subject | Subject.sc HelpSource
        """)
    void cmakeBuildsAndInstallsTheLibrariesWithWhatCallsThem(
            TargetId target, String setting, String folder, String others) throws Exception {
        Fixture fixture = Fixture.of("chain: [{type: flanger, delay: 2}]", target);
        PluginBuild build = HostKind.of(target).build().orElseThrow();
        try (EngineSandbox sandbox = fixture.sandbox()) {
            String headers =
                    "-D" + setting + "=" + Fixture.ENGINES.headers(build).orElseThrow();
            cmake(
                    sandbox,
                    "-S",
                    "filter",
                    "-B",
                    "build",
                    headers,
                    "-DCMAKE_INSTALL_PREFIX=" + sandbox.file("installed"));
            cmake(sandbox, "--build", "build");
            cmake(sandbox, "--install", "build");

            assertThat(sandbox.file("installed").resolve(folder).toFile().list())
                    .containsExactlyInAnyOrderElementsOf(Lists.concat(
                            build.libraries("Subject"), others.isEmpty() ? List.of() : List.of(others.split(" "))));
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

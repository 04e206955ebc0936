package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs into a home of the test's own. */
@EnabledOnOs(OS.LINUX)
class InstallCommandTest {
    private static final String SPEC = "name: Lp\nchain: [{type: one-pole, mode: lowpass, cutoff: %s}]\n";

    @TempDir
    private Path home;

    private final Map<String, String> environment = new HashMap<>();
    private Path spec;
    private String out = "";
    private String err = "";

    @BeforeEach
    void writeSpec() throws IOException {
        environment.putAll(System.getenv());
        environment.keySet().removeAll(Set.of("XDG_DATA_HOME", "CS_USER_PLUGINDIR", "CS_UDO_DIR", "INCDIR"));
        environment.put("HOME", home.toString());
        spec = Files.writeString(home.resolve("lp.yaml"), SPEC.formatted(800));
    }

    private Engines engines() {
        return new Engines(environment, Path.of("/"), Duration.ofSeconds(60));
    }

    private int install(String... arguments) {
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter();
        List<String> words = Lists.concat(List.of("install", spec.toString()), List.of(arguments));
        int code = Main.run(
                new Console(new PrintWriter(results), new PrintWriter(messages), engines()),
                words.toArray(String[]::new));
        out = results.toString();
        err = messages.toString();
        return code;
    }

    private void need(TargetId target) {
        Assumptions.assumeTrue(
                engines().missing(target).isEmpty() || System.getenv("POLESMITH_REQUIRE_ENGINES") != null);
    }

    @Test
    void anExternalAndAnAbstractionTakeEachOthersPlaceButNeverTheUsers() throws IOException {
        need(TargetId.PD_EXTERNAL);
        Path extra = home.resolve(".local/lib/pd/extra");
        assertThat(install("-t", "pd")).as(err).isZero();
        assertThat(install("-t", "pd-external")).as(err).isZero();
        assertThat(extra.toFile().list()).containsExactlyInAnyOrder("Lp~.pd_linux", "Lp.receipt", "Lp~-help.pd");
        assertThat(out.lines().map(Path::of)).hasSize(3).allMatch(Files::exists);
        assertThat(err).contains("Lp~.pd: note:", "removed");

        byte[] first = Files.readAllBytes(extra.resolve("Lp~.pd_linux"));
        Files.writeString(spec, SPEC.formatted(900));
        assertThat(install("-t", "pd-external")).as(err).isZero();
        assertThat(Files.readAllBytes(extra.resolve("Lp~.pd_linux"))).isNotEqualTo(first);
        assertThat(install("-t", "pd")).as(err).isZero();
        assertThat(extra.toFile().list()).containsExactlyInAnyOrder("Lp~.pd", "Lp~-help.pd");

        Path mine = Files.writeString(extra.resolve("Lp~.pd_linux"), "mine");
        for (String target : List.of("pd", "pd-external")) {
            assertThat(install("-t", target)).isEqualTo(2);
            assertThat(err).contains("Lp~.pd_linux: error:", "nothing was written");
            assertThat(mine).hasContent("mine");
            assertThat(extra.resolve("Lp~.pd")).exists();
        }
        assertThat(install("-t", "pd-external", "--force")).as(err).isZero();
        assertThat(extra.resolve("Lp~.pd_linux.old")).hasContent("mine");
    }

    @Test
    void csoundFindsThePluginByItself() throws Exception {
        need(TargetId.CSOUND_PLUGIN);
        assertThat(install("-t", "csound")).isEqualTo(2);
        assertThat(err).contains("`--into`", "CS_UDO_DIR", "csound-plugin");
        environment.put("CS_UDO_DIR", home.resolve("udo").toString());
        assertThat(install("-t", "csound")).as(err).isZero();
        assertThat(install("-t", "csound-plugin")).as(err).isZero();
        assertThat(home.resolve("udo")).isEmptyDirectory();

        String score =
                out.lines().filter(file -> file.endsWith("Lp.csd")).findFirst().orElseThrow();
        ProcessBuilder csound = new ProcessBuilder(
                        engines().find(Engine.CSOUND).orElseThrow().toString(), "-n", score)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile());
        csound.environment().clear();
        csound.environment().putAll(environment);
        Process process = csound.start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(home.resolve("log"))
                    .content()
                    .contains("0 errors in performance")
                    .containsPattern("overall amps:.*0\\.\\d*[1-9]");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aSecondClassOfTheNameAnywhereInTheExtensionsStopsIt() throws IOException {
        Path extensions = home.resolve(".local/share/SuperCollider/Extensions");
        assertThat(install("-t", "sc")).as(err).isZero();
        Files.copy(extensions.resolve("Lp/Lp.sc"), extensions.resolve("Lp.sc"));
        assertThat(install("-t", "sc")).isEqualTo(2);
        assertThat(err).contains("Extensions/Lp.sc: error:", "two filters of this name");
        assertThat(install("-t", "sc", "--force")).as(err).isZero();
        assertThat(extensions.toFile().list()).containsExactlyInAnyOrder("Lp", "Lp.sc.old");
    }

    @Test
    void whatIsMissingIsNamedAndNothingIsWritten() {
        assertThat(install()).isEqualTo(2);
        assertThat(install("-t", "pd,pd-external")).isEqualTo(2);
        assertThat(install("-t", "c")).isEqualTo(2);
        assertThat(err).contains("`--into`");
        need(TargetId.PD_EXTERNAL);
        environment.put("POLESMITH_PD_HEADERS", home.toString());
        assertThat(install("-t", "pd-external")).isEqualTo(3);
        assertThat(err).contains("puredata-dev");
        environment.put("POLESMITH_CXX", "nowhere");
        assertThat(install("-t", "sc-plugin")).isEqualTo(3);
        assertThat(err).contains("g++");
        assertThat(home.toFile().list()).containsExactly("lp.yaml");
    }
}

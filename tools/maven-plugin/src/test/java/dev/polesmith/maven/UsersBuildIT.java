package dev.polesmith.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs Maven on a project outside the reactor, which takes this build of the plugin and nothing from the network. */
class UsersBuildIT {
    private static final String LOW =
            "controls: {freq: {default: 1k, min: 20, max: 9k}}\nchain:\n  - {type: butterworth, mode: lowpass, order: 4, cutoff: freq}\n";

    private static final String UNUSED = "warm-low.yaml:1:12: warning:";

    @TempDir
    Path temporary;

    private Path project;
    private String log = "";

    @BeforeEach
    void copyTheProject() throws IOException {
        project = temporary.resolve("a user's project");
        Path original = Path.of("src/test/project");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(original.relativize(file).toString()));
            }
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    private int run(String... command) throws Exception {
        Path output = temporary.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        log = Files.readString(output);
        return process.exitValue();
    }

    private int maven(String... arguments) throws Exception {
        Path settings = Files.writeString(temporary.resolve("settings.xml"), """
                <settings><mirrors><mirror><id>downloaded</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>
                """.formatted(
                        Path.of(System.getProperty("maven.downloads")).toUri()));
        return run(Stream.concat(
                        Stream.of(
                                Path.of(
                                                System.getProperty("maven.home"),
                                                "bin",
                                                OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn")
                                        .toString(),
                                "-B",
                                "-ntp",
                                "-s",
                                settings.toString(),
                                "-Dmaven.repo.local="
                                        + Path.of("target/repository").toAbsolutePath(),
                                "-Dpolesmith.version=" + System.getProperty("polesmith.version")),
                        Stream.of(arguments))
                .toArray(String[]::new));
    }

    @Test
    void theProgramRunsWithNoDependencyAndOnlyWhatChangesIsMadeAgain() throws Exception {
        write("src/main/filters/warm-low.yaml", LOW);
        write("src/main/filters/spare.yaml", LOW);
        write("src/main/filters/third.yaml", LOW);
        write("src/main/filters/voice/warm-low.yaml", LOW.replace("cutoff: freq", "cutoff: 500"));
        Path sources = project.resolve("target/generated-sources/polesmith/com/example/audio");

        assertThat(maven("compile")).as(log).isZero();
        assertThat(log).containsPattern("WarmLow matches the reference engine to -\\d{3} dB");
        assertThat(project.resolve("target/polesmith/pd/Spare~.pd")).isNotEmptyFile();
        assertThat(project.resolve("target/polesmith/pd/voice/WarmLow~.pd")).isNotEmptyFile();
        assertThat(project.resolve("target/classes/com/example/audio/voice/WarmLow.class"))
                .isNotEmptyFile();
        assertThat(sources.resolveSibling("other/WarmLow.java"))
                .content()
                .contains("WarmLow implements com.example.Effect {");
        assertThat(log).contains(UNUSED);
        assertThat(run(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "target/classes",
                        "com.example.Main"))
                .isZero();
        assertThat(log.strip()).isEqualTo("-3.01 dB");

        FileTime written = Files.getLastModifiedTime(sources.resolve("WarmLow.java"));
        write("src/main/filters/spare.yaml", "name: Renamed\n" + LOW);
        Files.writeString(sources.resolve("Third.java"), "damaged");
        write("target/polesmith/pd/Third~-help.pd", "my patch");
        write("target/polesmith/pd/Spare~-help.pd", "my other patch");

        assertThat(maven("compile")).as(log).isZero();
        assertThat(log).contains("WarmLow is up to date", "Renamed matches", "Third matches", UNUSED);
        assertThat(Files.getLastModifiedTime(sources.resolve("WarmLow.java"))).isEqualTo(written);
        assertThat(sources.toFile().list())
                .containsExactlyInAnyOrder("WarmLow.java", "Renamed.java", "Third.java", "Third.java.old", "voice");
        assertThat(sources.resolve("Third.java.old")).hasContent("damaged");
        assertThat(project.resolve("target/polesmith/pd/Spare~.pd")).doesNotExist();
        assertThat(project.resolve("target/polesmith/pd/Third~-help.pd")).hasContent("my patch");
        assertThat(project.resolve("target/polesmith/pd/Third~-help.pd.new")).isNotEmptyFile();
        assertThat(project.resolve("target/polesmith/pd/Spare~-help.pd")).hasContent("my other patch");

        Files.delete(project.resolve("target/classes/com/example/audio/WarmLow.class"));
        assertThat(maven("compile", "-Dpolesmith.skip")).as(log).isZero();
        assertThat(project.resolve("target/classes/com/example/audio/WarmLow.class"))
                .isNotEmptyFile();
    }

    @Test
    void anEditedFilterOutsideTheBuildsFolderStopsTheBuildUntilItIsForced() throws Exception {
        write("src/main/filters/low.yaml", LOW);
        write("hosts/pd/Low~.pd", "mine");

        assertThat(maven("generate-sources", "-Dhosts=hosts")).as(log).isOne();
        assertThat(log).contains("Low~.pd: error:", "-Dpolesmith.force");
        assertThat(project.resolve("target/generated-sources")).doesNotExist();
        assertThat(maven("generate-sources", "-Dhosts=hosts", "-Dpolesmith.force"))
                .as(log)
                .isZero();
        assertThat(project.resolve("hosts/pd/Low~.pd.old")).hasContent("mine");
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierOutput() throws Exception {
        write("src/main/filters/early.yaml", LOW);
        assertThat(maven("generate-sources")).as(log).isZero();
        write("src/main/filters/early.yaml", "name: Late\n" + LOW);
        write("target/polesmith/csound", "a file");
        Map<Path, String> before = output();

        assertThat(maven("generate-sources", "-Dother=csound,pd")).as(log).isOne();
        assertThat(log).contains("Late.udo: the file cannot be written", "permissions");
        assertThat(output()).isEqualTo(before).containsKey(project.resolve("target/polesmith/pd/Early~.pd"));
    }

    private Map<Path, String> output() throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(project.resolve("target"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(file, Files.readString(file));
            }
        }
        return texts;
    }

    @Test
    void everyFaultFailsTheBuildWithItsSpecsLine() throws Exception {
        write("src/main/filters/misspelt.yaml", LOW.replace("order", "odrer"));
        write(
                "src/main/filters/rough.yaml",
                "accuracy: -140 dB\nchain:\n  - {type: butterworth, mode: lowpass, order: 8, cutoff: 0.3, structure: direct-form-1}");
        write("src/main/filters/broken.yaml", LOW);
        write("templates/java/javadoc.ftl", "<#if name == 'Broken'>This is no Java.</#if>");
        write("src/main/filters/twin.yaml", LOW);
        write("src/main/filters/twin.yml", LOW);
        write("src/main/filters/my-own/low.yaml", LOW);

        assertThat(maven("compile", "-Dother=csound", "-Dpolesmith.templates=templates"))
                .as(log)
                .isOne();
        assertThat(log)
                .contains("misspelt.yaml:3:40: error: unknown key `odrer`", "did you mean `order`?")
                .containsPattern("rough.yaml:3:47: error: .*Java")
                .containsPattern("broken.yaml:\\d+:\\d+: error: the check of Java ended with: FAILED")
                .contains("the folder `my-own` cannot be a Java package")
                .contains("twin.yml:1:1: error: the name `Twin` is also that of");
        assertThat(project.resolve("target/generated-sources")).doesNotExist();
    }
}

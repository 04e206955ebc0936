package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive on a path with spaces, and runs its launchers from another folder. */
class ArchiveIT {
    private static final String NAME = "polesmith-" + System.getProperty("polesmith.version");
    private static final String WINDOWS_JDK = "POLESMITH_WINDOWS_JDK";

    @TempDir
    Path temporary;

    private final Map<String, String> environment = new HashMap<>();

    private String run(List<String> launcher, int code, String... arguments) throws Exception {
        Path log = temporary.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(launcher.stream(), Stream.of(arguments)).toList());
        builder.environment().putAll(environment);
        Process process = builder.directory(temporary.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(code);
        return Files.readString(log);
    }

    private Path unpack() throws IOException {
        Path place = temporary.resolve("Program Files (x86)");
        try (FileSystem zip = FileSystems.newFileSystem(
                        Path.of("../../dist/target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = place.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                file.toFile()
                        .setExecutable(
                                Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE));
            }
        }
        return place.resolve(NAME);
    }

    @Test
    void theLauncherForThisSystemDoesTheMainJobs() throws Exception {
        Path home = unpack();
        Path launcher = OS.WINDOWS.isCurrentOs()
                ? home.resolve("polesmith.bat")
                : Files.createSymbolicLink(temporary.resolve("link"), home.resolve("polesmith"));

        assertDoesTheMainJobs(List.of(launcher.toString()), home);
        assertThat(Files.readString(home.resolve("polesmith.bat"))).contains("lib\\polesmith.jar\" %*\r\n");
    }

    @Test
    void itsJarCarriesTheNoticeOfIcu() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(unpack().resolve("lib/polesmith.jar"))) {
            assertThat(Files.readString(jar.getPath("META-INF/licenses/icu4j.txt")))
                    .contains("UNICODE LICENSE V3");
        }
    }

    @Test
    void everyLinkInItsPagesLeadsToAFileInIt() throws IOException {
        Path home = unpack();
        Pattern link = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#\\s]+)");
        try (Stream<Path> files = Files.walk(home)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                link.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                        .results()
                        .forEach(found -> assertThat(page.resolveSibling(found.group(1)))
                                .as(page.toString())
                                .exists());
            }
        }
        assertThat(home.resolve("README.md")).content().contains("docs/spec.md").doesNotContain("mvn");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = WINDOWS_JDK, matches = ".+")
    void theWindowsLauncherDoesThemUnderWine() throws Exception {
        Path home = unpack();
        environment.putAll(Map.of(
                "JAVA_HOME", "Z:" + System.getenv(WINDOWS_JDK).replace('/', '\\'),
                "WINEDEBUG", "-all",
                "WINEDLLOVERRIDES", "mscoree,mshtml="));
        String launcher =
                temporary.relativize(home.resolve("polesmith.bat")).toString().replace('/', '\\');
        // Wine 8 drops the quotes on its own command line, and its `call` turns every failure into 1.
        Files.writeString(temporary.resolve("caller.bat"), "@\"" + launcher + "\" %*\r\n");

        assertDoesTheMainJobs(List.of("wine", "cmd", "/c", "caller.bat"), home);
    }

    private void assertDoesTheMainJobs(List<String> launcher, Path home) throws Exception {
        String spec = temporary
                .relativize(home.resolve("samples/thesis-highpass.yaml"))
                .toString();
        String templates = temporary.relativize(home.resolve("templates")).toString();

        run(launcher, 0, "generate", spec, "-o", "my output");
        run(launcher, 0, "generate", spec, "-o", "my output", "--force");
        for (String file : List.of(
                "java/ThesisHighpass.java",
                "csound/ThesisHighpass.csd",
                "supercollider/ThesisHighpass.scd",
                "pd/ThesisHighpass~.pd")) {
            assertThat(temporary.resolve("my output").resolve(file))
                    .hasSameBinaryContentAs(Path.of("../../samples/generated", file));
        }
        assertThat(run(launcher, 0, "verify", spec, "-t", "java", "--templates", templates))
                .containsPattern("java +ok");
        assertThat(run(launcher, 0, "verify", spec, "-t", "java", "--vector")).containsPattern("java +ok");
        assertThat(run(launcher, 2, "generate", "absent.yaml")).contains("no such file");
        environment.put("JAVA_HOME", "absent");
        assertThat(run(launcher, 2, "--version")).contains("Java was not found");
    }
}

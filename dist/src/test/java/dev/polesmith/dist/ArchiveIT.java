package dev.polesmith.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive on a path with spaces, and runs its launcher for this system from another folder. */
class ArchiveIT {
    private static final String NAME = "polesmith-" + System.getProperty("polesmith.version");

    @TempDir
    Path temporary;

    private String run(Path launcher, int code, String... arguments) throws Exception {
        Path log = temporary.resolve("log.txt");
        Process process = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(temporary.toFile())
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
                        Path.of("target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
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
    void itGeneratesAndVerifiesASampleWithItsOwnTemplatesToo() throws Exception {
        Path home = unpack();
        Path launcher = OS.WINDOWS.isCurrentOs()
                ? home.resolve("polesmith.bat")
                : Files.createSymbolicLink(temporary.resolve("link"), home.resolve("polesmith"));
        String spec = home.resolve("samples/thesis-highpass.yaml").toString();

        run(launcher, 0, "generate", spec, "-o", "my output");
        for (String file : List.of(
                "java/ThesisHighpass.java",
                "csound/ThesisHighpass.csd",
                "supercollider/ThesisHighpass.scd",
                "pd/ThesisHighpass~.pd")) {
            assertThat(temporary.resolve("my output").resolve(file))
                    .hasSameBinaryContentAs(Path.of("../samples/generated", file));
        }
        assertThat(run(
                        launcher,
                        0,
                        "verify",
                        spec,
                        "-t",
                        "java",
                        "--templates",
                        home.resolve("templates").toString()))
                .containsPattern("java +ok");
        assertThat(run(launcher, 2, "generate", "absent.yaml")).contains("no such file");
        assertThat(Files.readString(home.resolve("polesmith.bat"))).contains("lib\\polesmith.jar\" %*\r\n");
    }
}

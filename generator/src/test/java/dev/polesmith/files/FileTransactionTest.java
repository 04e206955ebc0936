package dev.polesmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileTransactionTest {
    @TempDir
    Path folder;

    private Path old(String name) throws IOException {
        return Files.writeString(folder.resolve(name), "old");
    }

    private static void write(Path file, boolean replace) throws WriteFault {
        try (FileTransaction drafts = new FileTransaction()) {
            drafts.add(file, "new");
            drafts.publish(replace);
        }
    }

    @Test
    void nothingChangesUntilEverythingDoes() throws IOException {
        Path changed = old("changed");
        Path gone = old("gone");
        try (FileTransaction drafts = new FileTransaction()) {
            drafts.add(changed, "new");
            drafts.add(folder.resolve("fresh/added"), "new");
            drafts.remove(gone);
            drafts.remove(folder.resolve("absent"));
            assertThat(changed).hasContent("old");
            assertThat(gone).hasContent("old");
            drafts.publish(true);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("changed", "fresh");
        assertThat(changed).hasContent("new");
        assertThat(folder.resolve("fresh/added")).hasContent("new");
    }

    @Test
    void aRenameThatFailsBringsTheOldFilesBack() throws IOException {
        Path changed = old("changed");
        Path gone = old("gone");
        Path blocked = folder.resolve("blocked");
        try (FileTransaction drafts = new FileTransaction()) {
            drafts.remove(gone);
            drafts.add(changed, "new");
            drafts.add(folder.resolve("fresh/added"), "new");
            drafts.add(blocked, "new");
            Files.createDirectories(blocked.resolve("inside"));
            assertThatThrownBy(() -> drafts.publish(true))
                    .isInstanceOfSatisfying(
                            WriteFault.class, fault -> assertThat(fault.file()).isEqualTo(blocked.toString()));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("changed", "gone", "blocked");
        assertThat(changed).hasContent("old");
        assertThat(gone).hasContent("old");
    }

    @Test
    void aFileIsNotReplacedUnlessThatIsAllowed() throws IOException {
        Path file = old("file");
        assertThatThrownBy(() -> write(file, false)).hasMessageContaining("is in the way");
        assertThatThrownBy(() -> write(file.resolve("inside"), true))
                .hasMessageContaining(file + " is a file and not a folder");
        assertThat(folder.toFile().list()).containsExactly("file");
        assertThat(file).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path secret = Files.setPosixFilePermissions(old("secret"), PosixFilePermissions.fromString("rw-------"));
        for (String name : new String[] {"secret", "absent"}) {
            Path link = Files.createSymbolicLink(folder.resolve("to " + name), Path.of(name));
            write(link, true);
            assertThat(link).isSymbolicLink();
            assertThat(folder.resolve(name)).hasContent("new");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
                .isEqualTo("rw-------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsRefused() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> write(loop, true)).hasMessageContaining("its links form a loop");
    }
}

package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@EnabledOnOs(OS.LINUX)
class StandardOutputTest {
    @TempDir
    Path folder;

    @Test
    void aPipeThatNobodyReadsIsNoError() throws Exception {
        String closedPipe = "mkfifo pipe; exec 3<>pipe >pipe 3<&-";
        try (Child child = Child.start(folder, closedPipe, Main.class.getName(), "schema")) {
            assertThat(child.output()).isEmpty();
            assertThat(child.process().waitFor()).isZero();
        }
    }

    @Test
    void aFullDiskIsOne() throws Exception {
        try (Child child = Child.start(folder, "exec >/dev/full", Main.class.getName(), "schema")) {
            assertThat(child.output()).contains("standard output: error: the results could not be written");
            assertThat(child.process().waitFor()).isEqualTo(2);
        }
    }
}

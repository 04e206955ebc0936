package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.polesmith.files.FileTransaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A write that fails or is interrupted leaves the old files or the new ones, and nothing else. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class WholeOutputTest {
    private static final int FILES = 1500;

    @TempDir
    Path folder;

    /** Drafts many files, and then publishes them or waits. Either way it ends only by a signal. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws Exception {
            try (FileTransaction drafts = new FileTransaction()) {
                drafts.add(Path.of("out/first"), "new");
                drafts.add(Path.of("out/second"), "new");
                for (int i = 0; i < FILES; i++) {
                    drafts.add(Path.of("out/more/" + i), "new");
                }
                if (arguments[0].equals("publish")) {
                    drafts.publish(true);
                }
                Thread.currentThread().join();
            }
        }
    }

    private Session session() throws IOException {
        Session session = new Session(folder);
        session.write("low.yaml", "chain: [{type: bessel, mode: lowpass, order: 2, cutoff: 1k}]");
        session.write("eq.txt", "Filter: ON PK Fc 700 Hz Gain -4.5 dB Q 2.5\n".repeat(40));
        session.write("out/java/Low.java", "old");
        session.write("out/old", "old");
        return session;
    }

    @Test
    void aSignalAmongTheDraftsLeavesTheOldFiles() throws Exception {
        new Session(folder).write("out/first", "old");
        try (Child child = Child.start(folder, "", Writer.class.getName(), "wait")) {
            child.await(folder.resolve("out/more"));
            assertThat(child.terminate()).isEqualTo(Child.TERMINATED);
        }
        assertThat(Child.contents(folder.resolve("out"))).isEqualTo(Map.of("first", "old"));
    }

    @Test
    void aSignalAmongTheRenamesLeavesAllTheNewFiles() throws Exception {
        new Session(folder).write("out/first", "old");
        try (Child child = Child.start(folder, "", Writer.class.getName(), "publish")) {
            child.await(folder.resolve("out/second"));
            assertThat(child.terminate()).isEqualTo(Child.TERMINATED);
        }
        Map<String, String> contents = Child.contents(folder.resolve("out"));
        contents.remove("more");
        assertThat(contents.values()).hasSize(FILES + 2).containsOnly("new");
        assertThat(contents.keySet()).noneMatch(name -> name.contains("draft"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"generate low.yaml -o out", "report low.yaml -o out/old", "import eq.txt -o out/new/eq.yaml"})
    void aFullDiskChangesNothing(String command) throws Exception {
        session();
        Map<String, String> before = Child.contents(folder);
        try (Child child =
                Child.start(folder, "ulimit -f 1", (Main.class.getName() + " " + command + " --force").split(" "))) {
            assertThat(child.output()).contains("error: the file cannot be written: ", "free space");
            assertThat(child.process().waitFor()).isEqualTo(2);
        }
        assertThat(Child.contents(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"render low.yaml in.wav", "report low.yaml -o", "import eq.txt -o"})
    void neitherAFolderNorADashBecomesAFile(String command) throws IOException {
        Session session = session();
        String[] words = command.split(" ");
        String input = folder + "/" + words[1];
        assertThat(session.run(words[0], input, words[2], folder + "/new/")).isEqualTo(2);
        assertThat(session.err).contains("new/: error: this names a folder");
        assertThat(session.run(words[0], input, words[2], "-")).isEqualTo(2);
        assertThat(session.err).contains("standard output");
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate low.yaml out", "report low.yaml out/old", "import eq.txt out/old"})
    void aReadOnlyFolderChangesNothing(String command) throws IOException {
        Session session = session();
        Map<String, String> before = Child.contents(folder);
        Path out = folder.resolve("out");
        out.toFile().setWritable(false, false);
        assumeFalse(Files.isWritable(out), "root may write anywhere");
        String[] words = command.split(" ");
        assertThat(session.run(words[0], folder + "/" + words[1], "-o", folder + "/" + words[2], "--force"))
                .isEqualTo(2);
        assertThat(session.err).contains("cannot be written: access is denied", "permissions");
        assertThat(Child.contents(folder)).isEqualTo(before);
    }
}

package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Verification leaves no process and no temporary folder, however it ends. A script stands in for Pd. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class VerifyProcessTest {
    private static final String SETTINGS = "export TMPDIR=\"$PWD/tmp\" POLESMITH_PD=\"$PWD/pd\" NOTES=\"$PWD\"\n";

    @TempDir
    Path folder;

    /** Goes on opening sandboxes and starting engines after the JVM has begun to end. */
    static final class Latecomer {
        private Latecomer() {}

        public static void main(String[] arguments) throws IOException {
            EngineSandbox early = new EngineSandbox(Engines.ofThisMachine());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                while (Files.exists(early.file(""))) {
                    Thread.onSpinWait();
                }
                attempt(() -> new EngineSandbox(Engines.ofThisMachine()));
                attempt(() -> early.write("filter/late", ""));
                attempt(() -> early.run(Engine.PD, List.of(), Pattern.compile("error"), 0));
            }));
        }

        private interface Step {
            void take() throws IOException, EngineFault;
        }

        private static void attempt(Step step) {
            try {
                step.take();
            } catch (IOException refused) {
                System.out.println(refused.getMessage());
            }
        }
    }

    @BeforeEach
    void setUp() throws IOException {
        Files.createDirectory(folder.resolve("tmp"));
        Files.writeString(folder.resolve("low.yaml"), "sample-rate: 8000\nchain: [{type: gain, gain: -6}]");
        Files.writeString(folder.resolve("pd"), """
                        #!/bin/sh
                        mktemp
                        sleep 100 &
                        echo $$ $! > "$NOTES/starting" && mv "$NOTES/starting" "$NOTES/started"
                        wait
                        """).toFile().setExecutable(true);
    }

    private Child verify(String shell, String option) throws IOException {
        return Child.start(folder, SETTINGS + shell, option, Main.class.getName(), "verify", "low.yaml", "-t", "pd");
    }

    /** A process that has ended has no command, even before its parent has collected it. */
    private static boolean runs(String id) {
        return ProcessHandle.of(Long.parseLong(id))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    @Test
    void aSignalEndsTheEngineAndItsChildren() throws Exception {
        try (Child child = verify("", "-ea")) {
            child.await(folder.resolve("started"));
            assertThat(folder.resolve("tmp").toFile().list()).hasSize(1);
            assertThat(child.terminate()).isEqualTo(Child.TERMINATED);
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        for (String id : Files.readString(folder.resolve("started")).strip().split(" ")) {
            for (int looks = 0; looks < 500 && runs(id); looks++) {
                Thread.sleep(20);
            }
            assertThat(runs(id)).as("process " + id).isFalse();
        }
    }

    @Test
    void nothingIsOpenedOrStartedWhileTheJvmEnds() throws Exception {
        try (Child child = Child.start(folder, SETTINGS, Latecomer.class.getName())) {
            assertThat(child.output()).endsWith("it was interrupted\n".repeat(3));
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(folder.resolve("started")).doesNotExist();
    }

    @Test
    void aFullTemporaryFolderIsNamedAndLeftEmpty() throws Exception {
        try (Child child = verify("ulimit -f 0", "-ea")) {
            assertThat(child.output()).contains("/tmp cannot be written", "free space, or set TMPDIR");
            assertThat(child.process().waitFor()).isEqualTo(1);
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aTemporaryFolderThatCannotBeUsedIsNamed() throws Exception {
        try (Child child = verify("", "-Djava.io.tmpdir=low.yaml")) {
            assertThat(child.output()).contains("low.yaml cannot be written; check its permissions");
            assertThat(child.process().waitFor()).isEqualTo(1);
        }
    }
}

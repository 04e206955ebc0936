package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Renders in a JVM of its own, with a heap of 16 MB. */
@Timeout(120)
class RenderProcessTest {
    private static final int WAV_HEADER = 44;

    @TempDir
    Path folder;

    /** Starts on silence that ends in a sample of 0.5, in a file that states no size, as a streamed one does. */
    private Process start(long frames, String... wrapper) throws Exception {
        Path in = folder.resolve("in.wav");
        Sound.write(in, 48_000, 32, false, new double[1][1]);
        try (RandomAccessFile file = new RandomAccessFile(in.toFile(), "rw")) {
            file.seek(WAV_HEADER - 4);
            file.writeInt(-1);
            file.seek(WAV_HEADER + 4 * (frames - 1));
            file.writeInt(Integer.reverseBytes(1 << 30));
        }
        Files.writeString(folder.resolve("tested.yaml"), "chain: [{type: gain, gain: -20}]");
        Files.writeString(folder.resolve("out.wav"), "old");
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("render", "tested.yaml", "in.wav", "out.wav", "--force"));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static String messages(Process process) throws Exception {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void assertNothingChanged() {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tested.yaml", "in.wav", "out.wav");
        assertThat(folder.resolve("out.wav")).hasContent("old");
    }

    @Test
    void aFileLargerThanTheHeapIsStreamed() throws Exception {
        Process process = start(10_000_000);
        String messages = messages(process);
        assertThat(process.waitFor()).as(messages).isZero();
        Path out = folder.resolve("out.wav");
        assertThat(AudioSystem.getAudioFileFormat(out.toFile()).getFrameLength())
                .isEqualTo(10_000_000);
        try (RandomAccessFile file = new RandomAccessFile(out.toFile(), "r")) {
            file.seek(WAV_HEADER + 4 * (10_000_000L - 1));
            assertThat(Integer.reverseBytes(file.readInt())).isEqualTo(Math.round(0.05 * 0x1p31));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesNoDraft() throws Exception {
        Process process = start(200_000_000);
        try {
            while (process.isAlive() && folder.toFile().list().length == 3) {
                Thread.sleep(5);
            }
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertNothingChanged();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatFailsLeavesNoDraft() throws Exception {
        Process process = start(1_000_000, "sh", "-c", "ulimit -f 500 && exec \"$@\"", "sh");
        assertThat(messages(process)).contains("out.wav: error: the file cannot be written", "free space");
        assertThat(process.waitFor()).isEqualTo(2);
        assertNothingChanged();
    }
}

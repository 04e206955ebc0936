package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a spec whose channels have stages of their own. */
class ChannelCommandsTest {
    private static final String SPEC = """
targets: [java]
chain:
  - {type: per-channel, chains: [[{type: gain, factor: 0.5}], [{type: gain, factor: 0.25}]]}
""";
    private static final String SPLIT = SPEC + "  - {type: crossover, at: 1k, out: [low, high]}\n";

    @TempDir
    Path folder;

    @Test
    void responseAndDesignShowEachChannel() throws IOException {
        Session session = new Session(folder);
        String spec = session.write("two.yaml", SPEC);
        assertThat(session.run("response", spec, "--at", "100")).isZero();
        assertThat(session.out).containsPattern("samples,channel\n100,-6.02\\d+,0,0,1\n100,-12.04\\d+,0,0,2\n");
        assertThat(session.run("response", session.write("split.yaml", SPLIT), "--at", "1k"))
                .isZero();
        assertThat(session.out)
                .containsPattern(
                        "(?s),output,channel\n1000,-12.04.*,low,1\n1000,-18.06.*,low,2\n.*,high,1\n.*,high,2\n");
        assertThat(session.run("design", spec)).isZero();
        assertThat(session.out).contains("Section 2: channel 2, gain of -12.04", "o channel 2");
        assertThat(session.run("design", spec, "--format", "sos")).isEqualTo(2);
        assertThat(session.err).contains("choose one with `--channel`");
        assertThat(session.run("design", spec, "--format", "sos", "--channel", "2"))
                .isZero();
        assertThat(session.out).isEqualTo("0.25 0 0 1 0 0\n");
        assertThat(session.run("design", spec, "--channel", "3")).isEqualTo(2);
    }

    @Test
    void theReportShowsEachChannelAndTheSumOfTheOutputs() throws IOException {
        Session session = new Session(folder);
        Path page = folder.resolve("page.html");
        assertThat(session.run("report", session.write("split.yaml", SPLIT), "-o", page.toString()))
                .as(session.err)
                .isZero();
        assertThat(Files.readString(page))
                .contains("Step response, output high, channel 2", "The sum lies between -12.04 dB and -6.02 dB.");
    }

    @Test
    void renderNeedsJustThatManyChannels() throws Exception {
        Session session = new Session(folder);
        String spec = session.write("two.yaml", SPEC);
        Path out = folder.resolve("out.wav");
        assertThat(session.run("render", spec, sound(1), out.toString())).isEqualTo(2);
        assertThat(session.err).contains("the file has 1 channel, but two.yaml has stages for each of 2");
        assertThat(out).doesNotExist();
        assertThat(session.run("render", spec, sound(2), out.toString())).isZero();
        assertThat(Sound.read(out).channels()).isDeepEqualTo(new double[][] {{0.25}, {0.125}});
    }

    @Test
    void severalInputsAreShownAlikeAndRenderedApart() throws Exception {
        Session session = new Session(folder);
        String spec =
                session.write("mix.yaml", "channels: 2\nchain: [{type: diagram, in: [a, b], out: 0.5 * a - 0.25 * b}]");
        assertThat(session.run("response", spec, "--at", "100")).isZero();
        assertThat(session.out).contains("100,-12.04");
        assertThat(session.err).contains("the same signal at them all");
        Path out = folder.resolve("out.wav");
        assertThat(session.run("render", spec, sound(2), out.toString())).isEqualTo(2);
        assertThat(session.err).contains("input a 1, input a 2, input b 1 and input b 2");
        assertThat(session.run("render", spec, sound(new byte[] {0, 0x40, 0, 0x20, 0, 0x10, 0, 0}), out.toString()))
                .isZero();
        assertThat(Sound.read(out).channels()).isDeepEqualTo(new double[][] {{0.21875}, {0.125}});
    }

    @ParameterizedTest
    @ValueSource(strings = {"lowpass(a - b)", "lowpass(a * b)"})
    void aDiagramThatIsSilentForSmallSignalsAlikeCanBeShown(String out) throws IOException {
        Session session = new Session(folder);
        String spec = session.write(
                "none.yaml", "targets: [java]\nchain: [{type: diagram, cutoff: 1k, in: [a, b], out: " + out + "}]");
        assertThat(session.run("design", spec)).as(session.err).isZero();
        assertThat(session.out).doesNotContain("NaN");
        Path page = folder.resolve("page.html");
        assertThat(session.run("report", spec, "-o", page.toString()))
                .as(session.err)
                .isZero();
        assertThat(Files.readString(page))
                .contains("the same signal at all inputs")
                .doesNotContainPattern("=\"[^\"\n]*NaN");
    }

    /** One frame at half of full scale. */
    private String sound(int channels) throws IOException {

        byte[] frame = new byte[2 * channels];
        IntStream.range(0, channels).forEach(channel -> frame[2 * channel + 1] = 0x40);
        return sound(frame);
    }

    private String sound(byte[] frame) throws IOException {
        int channels = frame.length / 2;
        Path file = folder.resolve(channels + ".wav");
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(frame), new AudioFormat(48_000, 16, channels, true, false), 1),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file.toString();
    }
}

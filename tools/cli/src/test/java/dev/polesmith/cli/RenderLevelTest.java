package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clipping, normalising and dither. */
class RenderLevelTest {
    private static final double STEP = 0x1p-15;

    @TempDir
    Path folder;

    private Session session;
    private Path out;
    private String stage = "{type: gain, gain: 0}";

    @BeforeEach
    void start() {
        session = new Session(folder);
        out = folder.resolve("out.wav");
    }

    /** From a file of doubles. The options stand before the names. */
    private int render(String options, double[]... channels) throws Exception {
        Path in = folder.resolve("in.wav");
        Sound.write(in, 1000, 64, true, channels);
        List<String> command = new ArrayList<>(List.of(("render " + options).split(" ")));
        command.addAll(List.of(session.write("tested.yaml", "chain: [" + stage + "]"), in.toString(), out.toString()));
        return session.run(command.toArray(String[]::new));
    }

    private double[][] rendered(String options, double[]... channels) throws Exception {
        assertThat(render(options, channels)).as(() -> session.err).isZero();
        return Sound.read(out).channels();
    }

    private static double[] steady(double level) {
        return DoubleStream.generate(() -> level).limit(20_000).toArray();
    }

    private static double peak(double[] samples) {
        return DoubleStream.of(samples).map(Math::abs).max().orElseThrow();
    }

    @Test
    void soundThatWouldClipIsRefusedUnlessItIsHeldOrInFloats() throws Exception {
        double[] loud = {0, 2, -3, 0};
        assertThat(render("--bits 16", loud)).isEqualTo(2);
        assertThat(session.err).contains("error:", "2 samples would clip", "at 0.001 s", "+9.54 dBFS", "`--gain -9.6`");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.wav", "tested.yaml");
        assertThat(rendered("--bits 16 --clip", loud)[0]).containsExactly(0, 1 - STEP, -1, 0);
        assertThat(session.err).contains("note: 2 samples clipped");
        assertThat(rendered("--format float", loud)[0]).containsExactly(loud);
        assertThat(session.err).contains("note: 2 samples went above full scale");
        byte[] before = Files.readAllBytes(out);
        assertThat(render("--bits 32 --force", loud)).isEqualTo(2);
        assertThat(out).hasBinaryContent(before);
    }

    @Test
    void fullScaleItselfIsNotRefused() throws Exception {
        assertThat(rendered("--bits 16", new double[] {1, -1, 0.1})[0])
                .containsExactly(new double[] {1, -1, 0.1}, within(2 * STEP));
        assertThat(session.err).isEmpty();
    }

    @Test
    void theGainThatIsOfferedLeavesRoomForTheDither() throws Exception {
        assertThat(render("--bits 8 --gain 3", steady(1.995))).isEqualTo(2);
        assertThat(session.err).contains("`--gain -6.2`");
        double[] fitted = rendered("--bits 8 --gain -6.2", steady(1.995))[0];
        assertThat(DoubleStream.of(fitted).average().orElseThrow())
                .isCloseTo(1.995 * Math.pow(10, -6.2 / 20), within(0.02 / 128));
    }

    @ParameterizedTest
    @CsvSource({
        "--normalize, 3, -0.1",
        "--normalize -3, 0.01, -3",
        "--normalize -6dB, 3, -6",
        "--normalize=-1dBFS, 3, -1",
        "--normalize 0, 3, 0",
        "--gain 12 --normalize --clip, 0.5, -0.1"
    })
    void normalizingGivesAllChannelsOneGain(String options, double level, double peakDb) throws Exception {
        double[][] result = rendered("--bits 24 " + options, new double[] {level / 2, 0}, new double[] {0, -level});
        assertThat(result[1][1]).isCloseTo(-Math.min(1 - 0x1p-23, Math.pow(10, peakDb / 20)), within(0x1p-24));
        assertThat(result[0][0]).isCloseTo(-result[1][1] / 2, within(0x1p-23));
        assertThat(session.err).isEmpty();
    }

    @Test
    void normalizingLeavesSilenceAndRefusesALevelOverFullScale() throws Exception {
        assertThat(rendered("--bits 16 --normalize", steady(0))[0]).containsOnly(0);
        assertThat(render("--normalize 3", steady(0))).isEqualTo(2);
        assertThat(session.err).contains("`--normalize -3`");
    }

    @Test
    void aPeakInTheTailCounts() throws Exception {
        stage = "{type: svf, mode: lowpass, cutoff: 5, q: 2}";
        assertThat(render("--bits 16 --tail", new double[] {100})).isEqualTo(2);
        double[] ring = rendered("--bits 16 --normalize -6 --tail", new double[] {1e-5})[0];
        assertThat(peak(ring)).isCloseTo(Math.pow(10, -0.3), within(1.5 * STEP));
        assertThat(ring.length).isBetween(1000, 1500);
    }

    @ParameterizedTest
    @CsvSource({"16, 0.25", "16, 0.5", "8, 0.1"})
    void ditherIsTriangularSeededAndApartInEachChannel(int bits, double steps) throws Exception {
        double step = Math.scalb(1.0, 1 - bits);
        double[] quiet = steady(steps * step);
        double[][] result = rendered("--bits " + bits, quiet, quiet);
        double[] errors =
                DoubleStream.of(result[0]).map(sample -> sample / step - steps).toArray();
        assertThat(DoubleStream.of(errors).average().orElseThrow()).isCloseTo(0, within(0.015));
        assertThat(DoubleStream.of(errors).map(error -> error * error).average().orElseThrow())
                .isCloseTo(0.25, within(0.01));
        assertThat(peak(errors)).isLessThanOrEqualTo(1.5);
        assertThat(result[1]).isNotEqualTo(result[0]);
        assertThat(rendered("--bits " + bits, quiet, quiet)).isDeepEqualTo(result);
    }

    @Test
    void ditherIsOnlyForShortIntegersThatNeedRounding() throws Exception {
        double[] sound = steady(77 * STEP);
        assertThat(rendered("--bits 16", sound)[0]).containsOnly(77 * STEP);
        sound[sound.length - 1] += 0.1 * STEP;
        assertThat(rendered("--bits 16 --no-dither", sound)[0]).containsOnly(77 * STEP);
        assertThat(Arrays.copyOf(rendered("--bits 24", sound)[0], 100)).containsOnly(77 * STEP);
        assertThat(Arrays.copyOf(rendered("--bits 16", sound)[0], 100)).containsOnly(76 * STEP, 77 * STEP, 78 * STEP);
    }
}

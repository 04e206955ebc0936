package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.Engines;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Control;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private static final int RATE = 44_100;
    private static final String LOW = "chain: [{type: butterworth, mode: lowpass, order: 3, cutoff: 2k}]";
    private static final String MOVING = """
            controls:
              freq: {default: 1k, min: 20, max: 10k, rate: %s}
              level: {default: 0, min: -24, max: 6, rate: audio}
              res: {default: 1, min: 0.5, max: 4}
            chain: [{type: svf, mode: lowpass, cutoff: freq, q: res}, {type: gain, gain: level}]
            """;
    private static final ToDoubleBiFunction<Control, Integer> DEFAULTS = (control, frame) -> control.initial();

    @TempDir
    Path folder;

    private Session session;
    private Path in;
    private Path out;

    @BeforeEach
    void start() {
        session = new Session(folder);
        in = folder.resolve("in.wav");
        out = folder.resolve("out.wav");
    }

    /** The options come first, where one that takes no value must leave the file names alone. */
    private int render(String spec, String... options) throws Exception {
        return session.run(Stream.of(
                        Stream.of("render"),
                        Stream.of(options),
                        Stream.of(session.write("tested.yaml", spec), in.toString(), out.toString()))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private Sound rendered(String spec, String... options) throws Exception {
        assertThat(render(spec, options)).as(() -> session.err).isZero();
        assertThat(session.out).isEmpty();
        return Sound.read(out);
    }

    private static double[] reference(
            String spec, int output, double[] input, ToDoubleBiFunction<Control, Integer> controls) {
        Design design = Designer.design(new SourceText("tested.yaml", spec), new Messages())
                .orElseThrow();
        ReferenceEngine engine = new ReferenceEngine(design, RATE, output, false);
        return IntStream.range(0, input.length)
                .mapToDouble(i -> engine.next(input[i], control -> controls.applyAsDouble(control, i)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "wav, 8, false, 1", "wav, 16, false, 2", "wav, 24, false, 5", "wav, 32, false, 1", "wav, 32, true, 2",
        "wav, 64, true, 1", "aiff, 8, false, 1", "aiff, 16, false, 2", "aif, 24, false, 3", "aiff, 32, false, 1"
    })
    void everyChannelIsTheReferenceRoundedToTheFormatThatIsKept(String kind, int bits, boolean floating, int channels)
            throws Exception {
        in = folder.resolve("in." + kind);
        out = folder.resolve("out." + kind);
        Sound source = Sound.write(in, RATE, bits, floating, Sound.noise(channels, 1001));
        Sound result = rendered(LOW, "--no-dither");
        assertThat(session.err).isEmpty();
        assertThat(result.type()).isEqualTo(source.type());
        assertThat(result.format()).hasToString(source.format().toString());
        double rounding = Math.scalb(1.0, floating && bits == 32 ? -25 : -bits) + 1e-13;
        for (int c = 0; c < channels; c++) {
            assertThat(result.channels()[c])
                    .containsExactly(reference(LOW, 0, source.channels()[c], DEFAULTS), within(rounding));
        }
    }

    @ParameterizedTest
    @CsvSource({"808.yaml", "string.yaml"})
    void theSpecsFileMayHaveANameThatNoClassCould(String name) throws Exception {
        Sound.write(in, RATE, 16, false, new double[][] {{0.5, -0.25}});
        String spec = session.write(name, "chain: [{type: gain, gain: 0}]");
        assertThat(session.run("render", spec, in.toString(), out.toString()))
                .as(session.err)
                .isZero();
        assertThat(Sound.read(out).channels()[0]).containsExactly(0.5, -0.25);
        assertThat(session.run("response", spec, "--at", "1k")).as(session.err).isZero();
    }

    @Test
    void aSoundInPlaceOfTheSpecIsCalledOne() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        assertThat(session.run("render", in.toString(), session.write("low.yaml", LOW), out.toString()))
                .isEqualTo(2);
        assertThat(session.err).contains("in.wav: error: this is a sound file", "SPEC IN OUT");
    }

    @Test
    void theExtensionChoosesTheContainerAndAnOptionTheSamples() throws Exception {
        Sound source = Sound.write(in, RATE, 16, false, new double[][] {{-1, 32_767 / 32_768.0, 0.25}});
        out = folder.resolve("new folder/OUT.AIFF");
        Sound result = rendered("chain: [{type: gain, gain: 0}]", "--format", "24-bit");
        assertThat(result.type()).isEqualTo(AudioFileFormat.Type.AIFF);
        assertThat(result.format().getSampleSizeInBits()).isEqualTo(24);
        assertThat(result.channels()).isDeepEqualTo(source.channels());
        assertThat(session.err).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"audio, 1, 1", "audio, 1, 2", "control, 32, 1"})
    void frequenciesSweepExponentiallyAndGainsLinearly(String rate, int block, int channels) throws Exception {
        Sound source = Sound.write(in, RATE, 64, true, Sound.noise(2, 9001));
        String spec = MOVING.formatted(rate) + "channels: " + channels;
        Sound result = rendered(spec, "--set", "freq=200..8k", "--set", "level=-12dB..0..-12", "--set", "res=2");
        double[] expected = reference(spec, 0, source.channels()[1], (control, i) -> switch (control.name()) {
            case "freq" -> 200 * Math.pow(40, (i - i % block) / 9000.0);
            case "level" -> -12 * Math.abs(i - 4500) / 4500.0;
            default -> 2;
        });
        assertThat(result.channels()[1]).containsExactly(expected, within(1e-10));
    }

    @Test
    void severalOutputsAreWrittenByOutputThenChannelOrOneAlone() throws Exception {
        Sound source = Sound.write(in, RATE, 24, false, Sound.noise(3, 500));
        String spec = """
                channels: 2
                outputs:
                  low: [{type: one-pole, mode: lowpass, cutoff: 500}]
                  high: [{type: one-pole, mode: highpass, cutoff: 500}]
                """;
        double[][] all = rendered(spec).channels();
        assertThat(session.err)
                .contains("`low` and `high` in that order, 3 channels each", "3 channels and the spec 2");
        assertThat(all.length).isEqualTo(6);
        for (int c = 0; c < 6; c++) {
            assertThat(all[c])
                    .containsExactly(reference(spec, c / 3, source.channels()[c % 3], DEFAULTS), within(1e-7));
        }
        assertThat(rendered(spec, "--output", "high").channels()).isDeepEqualTo(Arrays.copyOfRange(all, 3, 6));
    }

    @Test
    void aTailRunsForItsTimeOrToTheLastSampleThatIsNotZero() throws Exception {
        Sound source = Sound.write(in, RATE, 16, false, Sound.noise(1, 1000));
        String spec = "chain: [{type: svf, mode: lowpass, cutoff: 300, q: 40}]";
        double[] expected = reference(spec, 0, Arrays.copyOf(source.channels()[0], 1000 + RATE / 2), DEFAULTS);
        assertThat(rendered(spec, "--tail", "0.5s", "--no-dither").channels()[0])
                .containsExactly(expected, within(0x1p-16));
        int last = IntStream.range(0, expected.length)
                .filter(i -> Math.abs(expected[i]) > 0x1p-16)
                .max()
                .orElseThrow();
        assertThat(last).isBetween(10_000, 20_000);
        assertThat(rendered(spec, "--no-dither", "--tail").channels()[0])
                .containsExactly(Arrays.copyOf(expected, last + 1), within(0x1p-16));
        assertThat(rendered(spec, "--tail").frames()).isEqualTo(last + 1);
        assertThat(rendered(spec, "--tail=10ms").frames()).isEqualTo(1441);
        assertThat(rendered(spec, "--tail", "100").frames()).isEqualTo(5410);
        assertThat(render(spec, "--tail", "2")).isEqualTo(2);
        assertThat(session.err).contains("`--tail 2s` or `--tail 2ms`");
    }

    @Test
    void aLongTailIsWholeAndOneWithoutEndIsRefused() throws Exception {
        Sound.write(in, 2000, 32, true, Sound.noise(1, 100));
        String singing = "chain: [{type: ladder, cutoff: 200, feedback: 4.5, saturation: tanh}]";
        assertThat(render(singing, "--tail")).isEqualTo(2);
        assertThat(session.err).contains("does not fade", "`--tail 2s`");
        assertThat(out).doesNotExist();
        assertThat(rendered(singing, "--tail", "2s").frames()).isEqualTo(4100);
        double[] bell = rendered("chain: [{type: svf, mode: lowpass, cutoff: 100, q: 2000}]", "--tail")
                .channels()[0];
        assertThat(bell.length).isGreaterThan(80 * 2000);
        assertThat(Math.abs(bell[bell.length - 1])).isLessThan(2e-6);
    }

    @ParameterizedTest
    @CsvSource({"freq=12k", "freq=200..12k", "freq=10..200"})
    void aValueOutsideItsControlsRangeIsRefused(String assignment) throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        assertThat(render(MOVING.formatted("audio"), "--set", assignment)).isEqualTo(2);
        assertThat(session.err).contains("--set freq: error:", "outside the range", "from 20 Hz to 10000 Hz");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"out.wav", "out.aiff"})
    void onlyAnUnchangedFileOfOursIsReplacedWithoutForce(String name) throws Exception {
        Sound.write(in, RATE, 8, false, Sound.noise(1, 101));
        out = folder.resolve(name);
        rendered(LOW);
        byte[] ours = Files.readAllBytes(out);
        rendered(LOW, "--gain", "-6");
        assertThat(Files.readAllBytes(out)).isNotEqualTo(ours);
        byte[] edited = ours.clone();
        edited[100]++;
        byte[] marked = Arrays.copyOf(ours, ours.length + 8);
        for (byte[] theirs : new byte[][] {Files.readAllBytes(in), edited, marked, {}}) {
            Files.write(out, theirs);
            assertThat(render(LOW)).isEqualTo(2);
            assertThat(session.err).contains(name + ": error:", "nothing was written", "`--force`");
            assertThat(out).hasBinaryContent(theirs);
            rendered(LOW, "--force");
            assertThat(out).hasBinaryContent(ours);
        }
    }

    @Test
    void noPathAndNoWildcardCostsARecordingOrTheSpec() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        Path take = Files.copy(in, out);
        out = folder.resolve("missing/../out.wav");
        assertThat(render(LOW)).isEqualTo(2);
        String spec = session.write("low", LOW);
        assertThat(session.run("render", spec, in.toString(), take.toString(), take + "2", "--force"))
                .isEqualTo(2);
        assertThat(session.err).contains("3 names follow the spec", "once for each recording");
        assertThat(take).hasSameBinaryContentAs(in);
        assertThat(session.run("render", spec, in.toString(), spec, "--force")).isEqualTo(2);
        assertThat(Path.of(spec)).hasContent(LOW);
    }

    @Test
    void aSampleThatIsNotANumberCountsAsZero() throws Exception {
        Sound.write(in, RATE, 64, true, new double[][] {{0.5, Double.NaN, 0.5}});
        assertThat(rendered(LOW).channels()[0])
                .containsExactly(reference(LOW, 0, new double[] {0.5, 0, 0.5}, DEFAULTS), within(1e-13));
        assertThat(session.err).contains("1 sample is infinite or NaN");
    }

    @Test
    void theInputIsNeverOverwrittenUnderAnyName() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        byte[] before = Files.readAllBytes(in);
        for (Path alias : new Path[] {
            in,
            folder.resolve("missing/../in.wav"),
            Files.createSymbolicLink(folder.resolve("soft.wav"), in),
            Files.createSymbolicLink(folder.resolve("roundabout.wav"), Path.of("in.wav")),
            Files.createLink(folder.resolve("hard.wav"), in)
        }) {
            out = alias;
            assertThat(render(LOW, "--force")).isEqualTo(2);
            assertThat(session.err).contains("is the input");
        }
        assertThat(in).hasBinaryContent(before);
    }

    @Test
    void aReplacedFileKeepsItsLinkAndItsPermissions() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        Path real = Files.writeString(folder.resolve("real.wav"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(out, real.getFileName());
        assertThat(rendered(LOW, "--force").frames()).isEqualTo(100);
        assertThat(out).isSymbolicLink();
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void whatIsRefusedLeavesTheOldOutput() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 100));
        Path old = Files.writeString(out, "old");
        assertThat(render("sample-rate: 48k\n" + LOW)).isEqualTo(2);
        assertThat(session.err).contains("rate is 44100 Hz", "hard-coded for 48000 Hz");
        assertThat(render(
                        MOVING.formatted("audio"),
                        "--set",
                        "freq=200...8k",
                        "--set",
                        "q=1",
                        "--format",
                        "12",
                        "--tail=x"))
                .isEqualTo(2);
        assertThat(session.err).contains("is not a sweep", "no control `q`", "sample format `12`", "expected a time");
        out = folder.resolve("out.mp3");
        assertThat(render(LOW)).isEqualTo(2);
        assertThat(session.err).contains("`.mp3` files cannot be written");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.wav", "out.wav", "tested.yaml");
    }

    @Test
    void aTerminalSeesProgressThatIsWipedAtTheEnd() throws Exception {
        Sound.write(in, RATE, 16, false, Sound.noise(1, 4 * 8192));
        StringWriter err = new StringWriter();
        Console console = new Console(
                new PrintWriter(new StringWriter()), new PrintWriter(err), Engines.ofThisMachine(), () -> true);
        assertThat(Main.run(console, "render", session.write("tested.yaml", LOW), in.toString(), out.toString()))
                .isZero();
        assertThat(err.toString())
                .containsSubsequence("\r", "25%\r", "50%\r", "100%\r")
                .endsWith("   \r");
    }
}

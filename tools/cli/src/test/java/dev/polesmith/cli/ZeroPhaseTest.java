package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** `--settle` and `--zero-phase`, on tables and on sounds. */
class ZeroPhaseTest {
    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void open() {
        session = new Session(folder);
    }

    private double[] filtered(String spec, double[] input, String... options) throws IOException {
        String in = session.write(
                "in.csv", DoubleStream.of(input).mapToObj(Double::toString).collect(Collectors.joining("\n")));
        assertThat(render(spec, in, "out.csv", options)).as(session.err).isZero();
        return Files.readAllLines(folder.resolve("out.csv")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private int render(String spec, String in, String out, String... options) throws IOException {
        Stream<String> start = Stream.of(
                "render",
                session.write("spec.yaml", spec),
                in,
                folder.resolve(out).toString(),
                "--force");
        return session.run(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/scipy-measurements.tsv", delimiter = '\t')
    void agreesWithScipy(String option, String rate, String stage, String figures) throws IOException {
        double[] input = IntStream.range(0, 300)
                .mapToDouble(n -> n * (n + 1) / 2 % 1009 / 1009.0 + 3 - n / 100.0)
                .toArray();
        double[] output = filtered("sample-rate: " + rate + "\nchain: [" + stage + "]", input, option);
        assertThat(IntStream.rangeClosed(0, 13).mapToDouble(i -> output[23 * i]).toArray())
                .containsExactly(
                        Stream.of(figures.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"--settle, 1e-40", "--zero-phase, 1e40"})
    void aConstantOfAnySizeStaysAsItIs(String option, double level) throws IOException {
        String spec = """
                controls: {freq: {default: 3, min: 0.1, max: 5, rate: audio, smooth: 2 s}}
                chain: [{type: butterworth, mode: lowpass, order: 3, cutoff: freq}]
                """;
        double[] input = DoubleStream.generate(() -> level).limit(50).toArray();
        assertThat(filtered(spec, input, option, "--rate", "12.5", "--set", "freq=0.5"))
                .containsExactly(input, within(1e-12 * level));
    }

    @ParameterizedTest
    @CsvSource({"--settle", "--zero-phase"})
    void eachChannelAndOutputOfASoundIsFilteredAsAColumnIs(String option) throws Exception {
        String low = "{type: butterworth, mode: lowpass, order: 3, cutoff: 40}";
        String high = "{type: butterworth, mode: highpass, order: 6, cutoff: 900}";
        String peak = "{type: peak, center: 100, gain: 3, q: 1}";
        double[][] input = Sound.noise(2, 20_000);
        Sound.write(folder.resolve("in.wav"), 8000, 64, true, input);
        String spec = "channels: 2\nchain: [{type: per-channel, chains: [[], [" + peak + "]]}]\noutputs: {lo: [" + low
                + "], hi: [" + high + "]}";
        assertThat(render(spec, folder.resolve("in.wav").toString(), "out.wav", option))
                .as(session.err)
                .isZero();
        double[][] sound = Sound.read(folder.resolve("out.wav")).channels();
        List<String> chains = List.of(low, peak + ", " + low, high, peak + ", " + high);
        for (int i = 0; i < chains.size(); i++) {
            assertThat(sound[i])
                    .containsExactly(
                            filtered("chain: [" + chains.get(i) + "]", input[i % 2], option, "--rate", "8k"),
                            within(1e-11));
        }
    }

    @Test
    void aLongToneKeepsItsPhaseAndLosesTwiceTheDecibels() throws IOException {
        double[] tone = IntStream.range(0, 20_000)
                .mapToDouble(n -> Math.sin(Math.PI * n / 10))
                .toArray();
        String spec =
                "sample-rate: 100\nchain: [{type: butterworth, mode: lowpass, order: 4, cutoff: 5}, {type: delay, samples: 30}]";
        assertThat(Arrays.copyOfRange(filtered(spec, tone, "--zero-phase"), 500, 19_500))
                .containsExactly(
                        DoubleStream.of(tone)
                                .skip(500)
                                .limit(19_000)
                                .map(x -> x / 2)
                                .toArray(),
                        within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --settle                   | chain: [{type: ladder, cutoff: 800, feedback: 1, saturation: tanh}] | saturates
            --zero-phase               | lfos: {g: {frequency: 1, min: 1, max: 6}}~chain: [{type: gain, gain: g}] | LFO
            --zero-phase --set g=-6..0 | controls: {g: {default: 0, min: -6, max: 0}}~chain: [{type: gain, gain: g}] | sweep
            --zero-phase --tail 1s     | chain: [{type: gain, gain: 0}] | no tail
            --zero-phase               | chain: [{type: butterworth, mode: lowpass, order: 4, cutoff: 500}] | more than 15 samples
            --zero-phase               | chain: [{type: diagram, in: [a, b], signals: {y: a + b}, out: y}] | several inputs
            --rate 100                 | chain: [{type: gain, gain: 0}] | for CSV files
            """)
    void whatHasNoMeaningIsRefused(String options, String spec, String cause) throws Exception {
        Sound.write(folder.resolve("in.wav"), 8000, 16, false, Sound.noise(1, 15));
        assertThat(render(spec.replace('~', '\n'), folder.resolve("in.wav").toString(), "out.wav", options.split(" ")))
                .isEqualTo(2);
        assertThat(session.err).contains(cause);
        assertThat(folder.resolve("out.wav")).doesNotExist();
    }
}

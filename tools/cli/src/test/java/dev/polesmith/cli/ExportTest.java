package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Each export is read back, or run, and must then be the filter that the spec describes. */
class ExportTest {
    private static final String CASCADE = """
            description: "*/ ends a comment\\nPreamp: 20 dB"
            sample-rate: 48k
            controls: {boost: {default: 4, min: 0, max: 12}}
            chain:
              - {type: gain, gain: -5}
              - {type: chebyshev, mode: lowpass, order: 7, ripple: 1, cutoff: 3k}
              - {type: peak, center: 800, gain: boost, q: 2}
              - {type: coefficients, b: [-0.5], a: [1]}
            """;
    private static final String STEREO = "channels: 2\n" + CASCADE + """
              - type: per-channel
                chains:
                  - [{type: delay, samples: 24.5}]
                  - [{type: coefficients, b: [0.125, 0.5, 0.25, -0.125, 1], a: [1]}]
            """;

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void open() {
        session = new Session(folder);
    }

    private String export(String spec, String format) throws IOException {
        assertThat(session.run("design", session.write("my-eq.yaml", spec), "--format", format))
                .as(session.err)
                .isZero();
        return session.out;
    }

    /** The real and the imaginary part at each frequency, channel after channel. */
    private double[] response(String spec) throws IOException {
        assertThat(session.run("response", session.write("read.yaml", spec), "--at", "20, 300, 800, 2900, 3500, 15k"))
                .as(session.err)
                .isZero();
        List<String> names =
                List.of(session.out.lines().findFirst().orElseThrow().split(","));
        int db = names.indexOf("magnitude_db");
        return Stream.of(session.numbers(1, ","))
                .flatMapToDouble(row -> DoubleStream.of(
                                Math.cos(Math.toRadians(row[db + 1])), Math.sin(Math.toRadians(row[db + 1])))
                        .map(part -> part * Math.pow(10, row[db] / 20)))
                .toArray();
    }

    private String imported(String text) throws IOException {
        assertThat(session.run("import", session.write("export.txt", text), "--rate", "48k"))
                .as(session.err)
                .isZero();
        return session.out;
    }

    @Test
    void miniDspAndApoComeBackThroughImport() throws IOException {
        String miniDsp = export(CASCADE, "minidsp");
        assertThat(miniDsp)
                .matches("(biquad\\d,\n([ab][012]=-?[\\d.]+,?\n){5}){5}")
                .doesNotEndWith(",\n");
        assertThat(response(imported(miniDsp))).containsExactly(response(CASCADE), within(1e-7));
        String apo = export(STEREO, "apo");
        assertThat(apo)
                .contains("\nPreamp: -5 dB\n", "\nDelay: 24 samples\n")
                .doesNotContain("  ")
                .endsWith("Channel: all\n");
        assertThat(response(imported(apo))).containsExactly(response(STEREO), within(1e-7));
    }

    @Test
    void camillaDspHasAPipelineStepForEachChannel() throws IOException {
        Map<?, ?> config =
                (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(export(STEREO, "camilladsp"));
        List<List<String>> chains = new ArrayList<>();
        for (Object entry : (List<?>) config.get("pipeline")) {
            Map<?, ?> step = (Map<?, ?>) entry;
            assertThat(step.get("type")).isEqualTo("Filter");
            assertThat(step.get("channels")).isEqualTo(List.of(chains.size()));
            chains.add(((List<?>) step.get("names"))
                    .stream()
                            .map(name -> stage((Map<?, ?>) ((Map<?, ?>) config.get("filters")).get(name)))
                            .toList());
        }
        assertThat(response("sample-rate: 48k\nchannels: 2\nchain: [{type: per-channel, chains: " + chains + "}]"))
                .containsExactly(response(STEREO), within(1e-7));
    }

    private static String stage(Map<?, ?> filter) {
        Map<?, ?> given = (Map<?, ?>) filter.get("parameters");
        return switch (filter.get("type") + " " + given.get("type")) {
            case "Gain null" -> "{type: gain, gain: " + given.get("gain") + "}";
            case "Delay null" -> "{type: delay, " + given.get("unit") + ": " + given.get("delay") + "}";
            case "Conv Values" -> "{type: coefficients, b: " + given.get("values") + ", a: [1]}";
            case "Biquad Free" ->
                "{type: coefficients, sos: [[%s, %s, %s, 1, %s, %s]]}"
                        .formatted(given.get("b0"), given.get("b1"), given.get("b2"), given.get("a1"), given.get("a2"));
            default -> throw new AssertionError(filter);
        };
    }

    @Test
    void cmsisHasFiveFloatsForEachStageWithTheFeedbackAdded() throws IOException {
        String code = export(CASCADE, "cmsis");
        assertThat(code)
                .contains("#define MyEq_STAGES 5\n", "MyEq_state[4 * MyEq_STAGES]")
                .doesNotContain("ends a comment");
        double[] c = Stream.of(
                        code.substring(code.indexOf('{') + 1, code.indexOf('}')).split(","))
                .peek(literal -> assertThat(literal.strip()).matches("-?\\d+\\.\\d+(e-?\\d+)?f"))
                .mapToDouble(Float::parseFloat)
                .toArray();
        List<List<Double>> rows = IntStream.iterate(0, i -> i < c.length, i -> i + 5)
                .mapToObj(i -> List.of(c[i], c[i + 1], c[i + 2], 1.0, -c[i + 3], -c[i + 4]))
                .toList();
        assertThat(response("sample-rate: 48k\nchain: [{type: coefficients, sos: " + rows + "}]"))
                .containsExactly(response(CASCADE), within(1e-4));
    }

    @Test
    void soxGivesWhatRenderGivesThoughAStageBoostsBy40Decibels() throws Exception {
        String spec = CASCADE.replace("gain: -5", "gain: 40")
                + "  - {type: delay, samples: 7.5}\n  - {type: gain, gain: -38}\n";
        List<String> command = new ArrayList<>(List.of("sox", "-V1", "in.wav", "sox.wav"));
        command.addAll(List.of(export(spec, "sox").strip().split(" ")));
        Sound.write(folder.resolve("in.wav"), 48_000, 32, false, Sound.noise(2, 4000));
        Process sox;
        try {
            sox = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
        } catch (IOException missing) {
            assumeTrue(System.getenv("POLESMITH_REQUIRE_ENGINES") != null, "sox was not found");
            throw missing;
        }
        try {
            assertThat(sox.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            sox.destroyForcibly();
        }
        assertThat(folder.resolve("log")).isEmptyFile();
        assertThat(session.run(
                        "render",
                        folder.resolve("my-eq.yaml").toString(),
                        folder.resolve("in.wav").toString(),
                        folder.resolve("own.wav").toString()))
                .as(session.err)
                .isZero();
        double[][] own = Sound.read(folder.resolve("own.wav")).channels();
        double[][] theirs = Sound.read(folder.resolve("sox.wav")).channels();
        for (int c = 0; c < 2; c++) {
            assertThat(Arrays.copyOf(theirs[c], 4000)).containsExactly(own[c], within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            apo        | chain: [{type: ladder, cutoff: 800, feedback: 1, saturation: tanh}]             | a stage that saturates
            sox        | lfos: {g: {frequency: 1, min: 1, max: 6}}~chain: [{type: gain, gain: g}]       | an LFO
            camilladsp | chain: [{type: parallel, branches: [[], [{type: delay, samples: 3}]]}]          | parallel branches
            apo        | chain: [{type: delay, samples: 30, feedback: 0.5}]                              | a delay with feedback
            minidsp    | chain: [{type: delay, samples: 30}]                                             | `camilladsp`, `apo` or `sox`
            sox        | sample-rate: 8k~chain: [{type: coefficients, b: [1, 2, 3, 4], a: [1]}]          | a convolution
            minidsp    | chain: [{type: butterworth, mode: lowpass, order: 21, cutoff: 3k}]              | has 11 sections
            cmsis      | chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 0.1}]              | unstable
            minidsp    | chain: [{type: peak, center: 20, gain: 12, q: 40}]                              | 5% is allowed
            apo        | sample-rate: 12.5~chain: [{type: gain, gain: 1}]                                | whole sample rates
            cmsis      | channels: 2~chain: [{type: per-channel, chains: [[], [{type: gain, gain: 1}]]}] | `--channel`
            apo        | outputs: {a: [], b: [{type: gain, gain: 1}]}                                    | `--output`
            """)
    void whatAFormatCannotHoldIsRefused(String format, String spec, String cause) throws IOException {
        assertThat(session.run("design", session.write("spec.yaml", spec.replace('~', '\n')), "--format", format))
                .isEqualTo(2);
        assertThat(session.err).contains(cause);
        assertThat(session.out).isEmpty();
    }
}

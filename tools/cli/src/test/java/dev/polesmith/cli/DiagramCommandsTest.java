package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class DiagramCommandsTest {
    private static final String SVF =
            "type: diagram, cutoff: 1k, signals: {high: in - band / 3 - low, band: integrate(high), low: integrate(band)}";

    private static final double G = Math.tan(Math.PI / 48);

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void start() {
        session = new Session(folder);
    }

    private String spec(String stage) throws IOException {
        return session.write("drawn.yaml", "chain: [{" + stage + "}]");
    }

    private Map<?, ?> outsideSections(String stage) throws IOException {
        assertThat(session.run("design", spec(stage), "--format", "json")).isZero();
        Map<?, ?> json = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(session.out);
        List<?> groups = (List<?>) json.get("poles_outside_sections");
        assertThat(groups).hasSize(1);
        return (Map<?, ?>) groups.get(0);
    }

    private List<Complex> poles(String stage) throws IOException {
        return ((List<?>) outsideSections(stage).get("poles"))
                .stream()
                        .map(pole -> (List<?>) pole)
                        .map(pole ->
                                new Complex(((Number) pole.get(0)).doubleValue(), ((Number) pole.get(1)).doubleValue()))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({"ladder, 4, 1, 4", "ladder, 4, 2, 4", "sallen-key, 2, 1, 2"})
    void atItsThresholdAFilterHasPolesOnTheCircleAtItsCutoff(String type, int feedback, int factor, int count)
            throws IOException {
        List<Complex> poles = poles(
                "type: " + type + ", cutoff: 1k, saturation: tanh, feedback: " + feedback + ", oversample: " + factor);

        assertThat(poles).hasSize(count);
        assertThat(poles.get(0)
                        .subtract(new Complex(0, Math.PI / 24 / factor).exp())
                        .norm())
                .isLessThan(1e-12);
        assertThat(session.out).contains("{\"sample_rate\": " + 48_000 * factor + ", \"poles\"");
    }

    @Test
    void aCombHasItsPolesOnceHoweverManyOutputsHearIt() throws IOException {
        String comb = "type: diagram, signals: {u: in + 0.5 * y, y: \"delay(u, %s ms)\"}, out: [u, y]";

        assertThat(poles(comb.formatted("0.125")))
                .hasSize(6)
                .doesNotHaveDuplicates()
                .allSatisfy(pole -> assertThat(pole.pow(6).subtract(0.5).norm()).isLessThan(1e-12));
        assertThat(outsideSections(comb.formatted("50")).get("poles")).isNull();
        assertThat(session.run("design", spec(comb.formatted("50")))).isZero();
        assertThat(session.out).contains("too many to list").doesNotContain("0 poles");
    }

    /** The two ends of the spectrum are where a difference reaches past it. */
    @Test
    void eachOutputHasTheResponseOfTheSameSection() throws IOException {
        for (String output : List.of("low", "high")) {
            assertThat(session.run(
                            "response", spec(SVF + ", out: [low, high]"), "--at", "0,1k,24k", "--output", output))
                    .isZero();
            double[][] rows = session.numbers(1, ",");

            assertThat(rows[0][3]).isCloseTo(1 / (6 * G), within(1e-4));
            assertThat(rows[1][1]).isCloseTo(20 * Math.log10(3), within(1e-9));
            assertThat(rows[1][2]).isCloseTo(output.equals("low") ? -90 : 90, within(1e-9));
            assertThat(rows[2][3]).isCloseTo(G / 6, within(1e-4));
        }
        assertThat(session.run("response", spec(SVF + ", out: band"), "--at", "0"))
                .isZero();
        assertThat(session.numbers(1, ",")[0][3]).isCloseTo(1 / (6 * G), within(1e-4));
    }

    @Test
    void designAndTheHeadersShowTheEquationsOneToALine() throws IOException {
        String spec = spec(SVF + ", out: low");
        List<String> lines =
                List.of("high = in - band / 3 - low", "band = integrate(high)", "low = integrate(band)", "out = low");

        assertThat(session.run("design", spec)).isZero();
        assertThat(session.out).contains("\n  " + String.join("\n  ", lines) + "\n");
        assertThat(session.run("generate", spec, "-o", folder.toString())).isZero();
        assertThat(folder.resolve("csound/Drawn.udo"))
                .content()
                .contains("\n;   " + String.join("\n;   ", lines) + "\n");
        assertThat(folder.resolve("java/Drawn.java"))
                .content()
                .contains("\n *   " + String.join("\n *   ", lines) + "\n");
    }

    @Test
    void asDiagramNamesTheTypesThatAreDiagrams() {
        assertThat(session.run("new", "moog", "--as-diagram")).isZero();
        assertThat(session.out).contains("\n      u: tanh(in - res * y4)\n      y1: lowpass(u)\n");
        assertThat(session.run("new", "elliptic", "--as-diagram")).isEqualTo(2);
        assertThat(session.err).contains("`elliptic` is not a diagram", "`ladder`", "`svf`");
        assertThat(session.run("new", "--as-diagram")).isEqualTo(2);
        assertThat(session.out).isEmpty();
    }

    @Test
    void everySpecOfTheManualGeneratesForEveryHostWithoutAMessage() throws IOException {
        String page = Files.readString(Path.of("../../docs/diagrams.md"));
        List<String> specs = Pattern.compile("(?s)```yaml\\R(.*?)```")
                .matcher(page)
                .results()
                .map(spec -> spec.group(1))
                .toList();

        assertThat(specs).hasSizeGreaterThan(3);
        for (String spec : specs) {
            String name = spec.lines().findFirst().orElseThrow().replace("name: ", "");
            assertThat(session.run("generate", session.write(name + ".yaml", spec), "-o", folder.toString()))
                    .as(name)
                    .isZero();
            assertThat(session.err).isEmpty();
            assertThat(session.out).contains(name + ".csd", name + ".scd", name + "~-help.pd", name + ".java");
        }
    }
}

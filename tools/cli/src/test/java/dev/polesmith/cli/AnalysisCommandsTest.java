package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class AnalysisCommandsTest {
    private Session session;
    private String spec;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        session = new Session(folder);
        spec = session.write("low.yaml", """
                controls: {freq: {default: 1k, min: 20, max: 18k}}
                chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: freq}]
                """);
    }

    @Test
    void sosPrintsOnlyRows() {
        assertThat(session.run("design", spec, "--format", "sos", "--rate", "44.1k", "--set", "freq=11025"))
                .isZero();
        double b0 = 1 / (2 + Math.sqrt(2));
        assertThat(session.numbers(0, " ")).hasDimensions(1, 6);
        assertThat(session.numbers(0, " ")[0])
                .containsExactly(new double[] {b0, 2 * b0, b0, 1, 0, (2 - Math.sqrt(2)) * b0}, within(1e-15));
    }

    @Test
    void textGivesTheOrderAndThePoleCountOfABand() throws IOException {
        assertThat(session.run(
                        "design",
                        session.write("band.yaml", "chain: [{type: bessel, mode: bp, order: 3, center: 1k}]")))
                .isZero();
        assertThat(session.out).contains("order 3 (6 poles)", "Section 3", "y[n] = ", "zeros");
    }

    @Test
    void jsonIsWellFormed() {
        assertThat(session.run("design", spec, "--format", "json")).isZero();
        Map<?, ?> json = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(session.out);
        assertThat(json.get("sample_rate")).isEqualTo(48_000);
        Map<?, ?> section = (Map<?, ?>) ((List<?>) json.get("sections")).get(0);
        assertThat(section.get("zeros")).isEqualTo(List.of(List.of(-1, 0), List.of(-1, 0)));
    }

    @Test
    void responseIsCsv() {
        assertThat(session.run("response", spec, "--at", "0,2 kHz", "--set", "freq=2k"))
                .isZero();
        assertThat(session.out).startsWith("frequency,magnitude_db,phase_degrees,group_delay_samples\n");
        double g = Math.tan(Math.PI / 24);
        assertThat(session.numbers(1, ",")[0])
                .containsExactly(new double[] {0, 0, 0, 1 / (Math.sqrt(2) * g)}, within(1e-9));
        assertThat(session.numbers(1, ",")[1])
                .containsExactly(
                        new double[] {2000, -10 * Math.log10(2), -90, (1 + g * g) / (Math.sqrt(2) * g)}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "--at, 30k, outside the spectrum",
        "--set, frq=1, use `freq`",
        "--set, freq, value is missing",
        "--set, freq=3dB, wrong unit",
        "--rate, 44.1, 44.1 kHz"
    })
    void badValuesAreRefused(String option, String value, String message) {
        assertThat(session.run("response", spec, "--at", "100", option, value)).isEqualTo(2);
        assertThat(session.err).contains(message);
        assertThat(session.out).isEmpty();
    }

    @Test
    void aPoleOnTheCircleIsInfinite() throws IOException {
        String ladder =
                session.write("ladder.yaml", "chain: [{type: ladder, cutoff: 1k, feedback: 4, saturation: tanh}]");
        assertThat(session.run("response", ladder, "--at", "1k")).isZero();
        assertThat(session.out).endsWith("\n1000,inf,0,inf\n");
    }

    @Test
    void aSpaceMayFollowACommaWithoutQuotes() {
        assertThat(session.run("response", spec, "--at", "1, 200, 3k")).isZero();
        String quoted = session.out;
        assertThat(session.run("response", "--at", "1,", "200,", "3k", spec)).isZero();
        assertThat(session.out).isEqualTo(quoted).hasLineCount(4);
        assertThat(session.err).isEmpty();
        assertThat(session.run("response", spec, "--at", ",")).isEqualTo(2);
    }

    @Test
    void severalOutputsAreListedOrChosen() throws IOException {
        String split = session.write("split.yaml", "outputs: {dry: [], soft: [{type: gain, gain: -20}]}");
        assertThat(session.run("response", split, "--at", "100")).isZero();
        assertThat(session.out).endsWith("group_delay_samples,output\n100,0,0,0,dry\n100,-20,0,0,soft\n");
        assertThat(session.run("design", split, "--format", "sos")).isEqualTo(2);
        assertThat(session.run("design", split, "--format", "sos", "--output", "Soft"))
                .isZero();
        assertThat(session.out).isEqualTo("0.1 0 0 1 0 0\n");
        assertThat(session.run("response", split, "--at", "100", "--output", "wet"))
                .isEqualTo(2);
    }

    @Test
    void aHardCodedSpecRefusesAnotherRate() throws IOException {
        String fixed = session.write(
                "fixed.yaml", "sample-rate: 8000\nchain: [{type: bessel, mode: lp, order: 1, cutoff: 1k}]");
        assertThat(session.run("design", fixed, "--rate", "8k")).isZero();
        assertThat(session.run("design", fixed, "--rate", "48k")).isEqualTo(2);
    }

    @Test
    void helpAndVersionSucceedAndNoCommandIsAnError() {
        assertThat(session.run("--help")).isZero();
        assertThat(session.out).contains("generate", "verify", "design", "response");
        assertThat(session.run("design", "--help")).isZero();
        assertThat(session.run("--version")).isZero();
        assertThat(session.run()).isEqualTo(2);
    }
}

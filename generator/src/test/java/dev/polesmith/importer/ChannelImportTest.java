package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.design.Specs;
import dev.polesmith.spec.Setting;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with {@code Channel} lines, imported whole. */
class ChannelImportTest {

    /** The first two columns name channels that get 2 and 4 dB less, between stages of 1 and 8 dB less for all. */
    @ParameterizedTest
    @CsvSource({
        "L, R, 2 4",
        "R, R, 0 6",
        "L R, 2, 2 6",
        "L, 2 C, 2 4 4 0 0 0",
        "SL, RR, 0 0 0 0 2 4",
        "SL, RL, 0 0 0 0 4 0 2 0",
        "RC, SR, 0 0 0 0 2 0 4",
        "1, 9, 2 0 0 0 0 0 0 0 4"
    })
    void eachChannelGetsItsOwnLines(String first, String second, String losses) {
        String spec = Imports.spec(
                "Preamp: -1 dB\nChannel: " + first + "\nPreamp: -2 dB\nChannel: " + second
                        + "\nPreamp: -4 dB\nChannel: all\nPreamp: -8 dB",
                Imports.PLAIN);
        Design design = Specs.design(spec);
        assertThat(design.paths(Setting.defaults(Imports.RATE)).stream()
                        .mapToDouble(
                                path -> Response.of(path, Imports.RATE, 100).magnitudeDb())
                        .toArray())
                .as(spec)
                .containsExactly(
                        Stream.of(losses.split(" "))
                                .mapToDouble(loss -> -9 - Double.parseDouble(loss))
                                .toArray(),
                        within(1e-9));
        assertThat(spec).containsOnlyOnce("-1 dB").containsOnlyOnce("-8 dB");
    }

    @Test
    void aFaultInAnyChannelIsReportedAtItsLine() {
        assertThat(Imports.messages(
                                "Channel: L\nPreamp: -1 dB\nChannel: R\nFilter: ON IIR Order 1 Coefficients 1 0 1 -0.5",
                                Imports.PLAIN)
                        .text())
                .contains("eq.txt:4", "--rate");
        assertThat(Imports.messages(
                                "Channel: L\nPreamp: -1 dB\nChannel: R\nFilter: ON IIR Order 1 Coefficients 1 0 1 -2",
                                Imports.RATED)
                        .text())
                .contains("eq.txt:4", "error");
        assertThat(Imports.messages("Channel: 40\nPreamp: -1 dB", Imports.PLAIN).text())
                .contains("--channel 40");
    }
}

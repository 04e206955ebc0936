package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Given filters are right wherever their gain stands. */
class GainSpreadTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JAVA          | true  | lowpass, order: 12, cutoff: 20
            PD            | true  | lowpass, order: 12, cutoff: 20
            SUPERCOLLIDER | true  | lowpass, order: 10, cutoff: 20
            PD            | false | lowpass, order: 12, cutoff: 20
            CSOUND        | true  | bandpass, order: 6, center: 20, octaves: 0.3333
            """)
    void rowsWithAllTheGainInOneKeepTheUsualAccuracy(TargetId target, boolean gainFirst, String tuning) {
        Fixture fixture = Fixture.of(
                "sample-rate: 48000\nchain: [{type: coefficients, sos: "
                        + ExportedRows.of("butterworth, mode: " + tuning, 48_000, gainFirst) + "}]",
                target);
        assertThat(fixture.messages().text()).isEmpty();
        fixture.assertVerifies();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sos: [[1e-40, 1e-40, 0, 1, -0.5, 0]]",
                "b: [1e-40, 1e-40], a: [1, -0.5]",
                "zeros: [-1], poles: [0.5], scale: 1e-40"
            })
    void theGainIsSpreadOverNeighbouringStages(String faint) {
        Fixture fixture = Fixture.of(
                "sample-rate: 48000\nchain: [{type: coefficients, " + faint
                        + "}, {type: coefficients, b: [1e40], a: [1, 0.5]}]",
                TargetId.JAVA);
        assertThat(Response.of(fixture.design(), Setting.defaults(48_000), 0).magnitudeDb())
                .isCloseTo(20 * Math.log10(4 / 1.5), within(1e-9));
        fixture.assertVerifies();
    }

    @Test
    void rowsOfAnOrdinaryLevelKeepTheirNumbers() {
        Design design = Fixture.design(
                "sample-rate: 48000\nchain: [{type: coefficients, sos: [[0.5, 0.25, 0, 1, -0.5, 0], [3, 1, 0, 1, 0.25, 0]]}]");
        assertThat(Biquad.of(design.sections(design.spec().nominal()).get(0)).b0())
                .isCloseTo(0.5, within(1e-15));
    }
}

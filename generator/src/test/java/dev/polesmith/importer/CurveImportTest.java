package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.design.Specs;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveImportTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "GraphicEQ: 20 -1.5; 200 2; 8000 -3",
                "GraphicEQ: 200 2; 20 -1,5; 8000 -3;",
                "20,-1.5\n200,2\n8000,-3\n",
                "frequency,raw\n0,-1\n20.00, -1.5\n200.00, 2\n8000.00, -3\n",
                "Hz;dB\n20;-1,5\n200;2\n8000;-3\n",
                "\"20\",\"-1,5\"\n\"200\",\"2\"\n\"8000\",\"-3\"\n",
                "* Measurement data\n* Freq(Hz) SPL(dB) Phase(degrees)\n20.000 -1.5 10\n200.000 2 -20\n8000.000 -3 5\n"
            })
    void pointsBecomeACurveForAnyRate(String text) {
        String spec = Imports.spec(text, Imports.PLAIN);
        assertThat(spec)
                .contains("- type: curve", "- [20, -1.5]\n      - [200, 2]\n      - [8000, -3]")
                .doesNotContain("\nsample-rate");
        assertThat(Response.of(Specs.design(spec), Setting.defaults(Imports.RATE), 200)
                        .magnitudeDb())
                .isCloseTo(2, within(0.5));
    }

    @Test
    void eachChannelMayHaveACurve() {
        Design design = Specs.design(Imports.spec(
                "Preamp: -1 dB\nChannel: L\nGraphicEQ: 20 6; 200 0\nChannel: R\nGraphicEQ: 100 -4", Imports.PLAIN));
        assertThat(Lists.map(
                        design.paths(design.spec().nominal()),
                        path -> Response.of(path, Imports.RATE, 20).magnitudeDb()))
                .satisfiesExactly(
                        left -> assertThat(left).isCloseTo(5, within(0.5)),
                        right -> assertThat(right).isCloseTo(-5, within(1e-9)));
    }

    @Test
    void aTitleThatNamesAFrequencyLeavesCoefficientsAlone() {
        assertThat(Imports.spec("# Frequency 1000, low-pass\n1,0,0,1,-0.5,0\n", Imports.RATED))
                .contains("type: coefficients");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
frequency,raw,error/20,1,2/40,2,3 | :2:1: | keep just the Hz and the dB
20,1/40,x/80,2/160,0 | :2:4: | expected a number
20,1/40,2/40,3 | :3:1: | list each frequency once
Frequency (kHz),dB/1,0/2,3 | :1:1: | not in Hz and dB
GraphicEQ: | :1:1: | this has none
""")
    void aFaultNamesItsPlace(String rows, String place, String message) {
        assertThat(Imports.messages(rows.replace('/', '\n'), Imports.PLAIN).text())
                .contains(place, "error", message);
    }
}

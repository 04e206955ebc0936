package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientImportTest {
    private static final double[] FIRST = {0.25, 0.5, 0.125, 1, -0.75, 0.3};
    private static final double[] SECOND = {1, -1.5, 0.7, 1, 0.2, 0.45};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25,0.5,0.125,1,-0.75,0.3\n1,-1.5,0.7,1,0.2,0.45\n",
                "b0,b1,b2,a0,a1,a2\r\n0.25,0.5,0.125,1,-0.75,0.3\r\n,,,,,\r\n1,-1.5,0.7,1,0.2,0.45",
                "a0 a1 a2 b0 b1 b2 note\n1 -0.75 0.3 0.25 0.5 0.125 low cut\n1 0.2 0.45 1 -1.5 0.7",
                ",0,1,2,3,4,5\n0,0.25,0.5,0.125,1,-0.75,0.3\n1,1,-1.5,0.7,1,0.2,0.45",
                "0,25;0,5;0,125;1;-0,75;0,3\n1;-1,5;0,7;1;0,2;0,45",
                "\"0,25\",\"0,5\",\"0,125\",1,\"-0,75\",\"0,3\"\n1,\"-1,5\",\"0,7\",1,\"0,2\",\"0,45\"",
                "\u201c0,25\u201d,\u201c0,5\u201d,0.125,1,-0.75,0.3\n1,\u201e-1,5\u201c,0.7,1,0.2,0.45",
                "```\n# saved\n2.5e-01 5.0e-01 1.25e-01 1.0e+00 -7.5e-01 3.0e-01\n1 -1.5 0.7 1 0.2 0.45",
                "array([[ 0.25,  0.5 ,  0.125,\n  1.  , -0.75,  0.3 ],\n [ 1.  , -1.5 , 0.7,\n 1., 0.2, 0.45]])",
                "[[ 0.25 0.5 0.125 1.\n  -0.75 0.3 ]\n [ 1. -1.5 0.7 1.\n 0.2 0.45]]",
                "sos = [0.5 1 0.25 ...\n 1 -0.75 0.3; 1 -1.5 0.7 1 0.2 0.45];\ng = 0.5;",
                "sos =\n\n  1.0e+03 *\n\n  Columns 1 through 5\n\n 0.00025 0.0005 0.000125 0.001 -0.00075\n"
                        + " 0.001 -0.0015 0.0007 0.001 0.0002\n\n  Column 6\n\n 0.0003\n 0.00045\n",
                "sos = 2\u00d76\n  0.2500 0.5000 0.1250 1.0000 -0.7500 0.3000\n  1.0000 -1.5000 0.7000 1.0000 0.2000 0.4500",
                "[0.25 0.5 0.125 1. -0.75 0.3]\n[1. -1.5 0.7 1. 0.2 0.45]",
                "b = [0.25 0.5 0.125]; a = [1 -0.75 0.3];\nb = [1 -1.5 0.7]; a = [1 0.2 0.45];",
                " Columns 1 through 4:\n0.25 0.5 0.125 1\n1 -1.5 0.7 1\n Columns 5 and 6:\n-0.75 0.3\n0.2 0.45",
                "% Sections: 2\n\nSOS Matrix:   \n1 2 0.5 1 -0.75 0.3\n4 -6 2.8 1 0.2 0.45\n\nScale Values:\n0.25\n0.5\n0.5\n",
                "biquad1,\nb0=0.25,\nb1=0.5,\nb2=0.125,\na1=0.75,\na2=-0.3,\nbiquad2,\nb0=1,\nb1=-1.5,\nb2=0.7,\na1=-0.2,\na2=-0.45",
                "biquad1, b0=0,25, b1=0,5, b2=0,125, a1=0,75, a2=-0,3,\nbiquad2,b0=1,b1=0,b2=0,a1=0,a2=0,\n"
                        + "biquad3,b0=1,b1=-1.5,b2=0.7,a1=-0.2,a2=-0.45",
                "Filter: ON IIR Order 2 Coefficients 0.25 0.5 0.125 1 -0.75 0.3\n"
                        + "Filter: ON IIR Order 2 Coefficients 2 -3 1.4 2 0.4 0.9"
            })
    void everyDialectGivesTheSameTwoSections(String text) {
        Imports.assertResponse(Imports.spec(text, Imports.RATED), FIRST, SECOND);
        assertThat(Imports.messages(text, Imports.RATED).list()).isEmpty();
        assertThat(Imports.messages(text, Imports.PLAIN).text())
                .containsOnlyOnce("error")
                .contains("--rate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% Order 3\nNumerator:\n0.1\n0.3\n0.2\n0.05\nDenominator:\n1\n-0.6\n0.4\n-0.1\n",
                "b =\n\n  1.0e-03 *\n\n  Columns 1 through 3\n\n 100 300 200\n\n  Column 4\n\n 50\n\na =\n\n 1 -0.6 0.4 -0.1",
                "b = [0.1, 0.3, 0.2, 0.05], a = [1, -0.6, 0.4, -0.1]",
                "b = 1x4\n 0.1 0.3 0.2 0.05\na = 1x4\n 1 -0.6 0.4 -0.1",
                ">>> b, a = design(3, fs=48000)\n>>> print(b, a)\n[0.1 0.3 0.2\n 0.05] [1. -0.6\n 0.4 -0.1]",
                "Out[2]: \n(array([0.1, 0.3,\n 0.2, 0.05]),\n array([1., -0.6,\n 0.4, -0.1]))",
                "0.1,0.3,0.2,0.05\n1,-0.6,0.4,-0.1",
                "b = np.array([0.1, 0.3,\n 0.2, 0.05])\na = [1, -0.6, 0.4, -0.1]",
                "Filter: ON IIR Order 3 Coefficients 0.1 0.3 0.2 0.05 1 -0.6 0.4 -0.1"
            })
    void aTransferFunctionKeepsItsOrder(String text) {
        Imports.assertResponse(
                Imports.spec(text, Imports.RATED), new double[] {0.1, 0.3, 0.2, 0.05, 1, -0.6, 0.4, -0.1});
    }

    @Test
    void aLongNumeratorIsAnFirOnShortLines() {
        double[] filter = new double[600];
        StringBuilder text = new StringBuilder("Numerator:\n");
        for (int n = 0; n < 300; n++) {
            filter[n] = Math.pow(-0.97, n);
            text.append(filter[n]).append('\n');
        }
        filter[300] = 1;
        String spec = Imports.spec(text.toString(), Imports.RATED);
        Imports.assertResponse(spec, filter);
        assertThat(spec.lines()).allMatch(line -> line.length() <= 120);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1 0 0 1 0 0.5~~1 0 0 1 0 1.5                    | 3:1 | unstable
                    1 0 0 1 0 0.5~1 0 0 0 0 0.5                     | 2:1 | a0
                    1 0 0 1 0 0.5~1 0 0 0.1 0.5                     | 2:1 | this row has 5
                    1 0 0 1 0 0.5~1 0 nan 1 0 0.5                   | 2:5 | `nan`
                    1 0 0 1 0 0.5~1 0 1e999 1 0 0.5                 | 2:5 | too large
                    [[1 0 0 1 0 0.5]~ ...~[1 0 0 1 0 0.5]]          | 2:2 | `numpy.savetxt`
                    0.1,0.2,0.3,2,0.1,0.2~1,0.2,0.3,2,0.1,0.2       | 1:1 | put `b =` before
                    0.1,0.2,0.1,-0.5,0.2~1,2,1,-0.4,0.3             | 1:1 | put `b =` before
                    sos = 2x6~1 0 0 1 0 0.5                         | 1:7 | makes 12 numbers
                    Gain 0.5~1 0 0 1 0 0.5                          | 1:1 | may change the sound
                    b0,b1,b2,a0,-a1,-a2~1,0,0,1,0.5,0               | 1:1 | negates the feedback
                    b0 b1 b2 a0 a1 a2 state~1 0 0 1 0.5 0 off       | 2:15 | `off`
                    left: 1 0 0 1 0 0.5~right: 1 0 0 1 0 0.4        | 2:1 | a separate filter
                    sos = [1 0 0 1 0 0.5]~b = [1]~a = [1 0 0.5]     | 2:1 | another form
                    b = [1 1; 1 0.5]                                | 1:1 | sections or one polynomial
                    1,0,0,1,(0.5),0                                 | 1:9 | `(0.5`
                    1,0,0,1,0,0.5~#DIV/0!,0,0,1,0,0.5               | 2:1 | `#DIV/0!`
                    1,0,0,1,0,50%                                   | 1:11 | `50%`
                    [[1 0 0 1 0 0.5]                                | 1:1 | never closed
                    0.1~0.2~0.1                                     | 1:1 | does not say what it holds
                    Numerator:~0,5~0.5                              | 2:1 | ambiguous
                    b = [1e200, 1]~a = [1e-200]                     | 1:1 | too large for any number
                    Denominator:~1~0.5                              | 1:1 | 0 numerators
                    b = [1]~a = [1, -1.01]                          | 1:1 | unstable
                    % Coefficient Format: Hexadecimal~Numerator:~3f | 1:1 | not decimal
                    biquad1,~b0=1,~b1=0,~b2=0,~a1=0.5               | 1:1 | lacks a2
                    biquad1,~b0=1,~b0=1,b1=0,b2=0,a1=0.5,a2=0       | 3:1 | already has
                    b0=1,b1=0,b2=0,a1=0.5,a2=0                      | 1:1 | sign of the feedback
                    """)
    void aFaultIsReportedAtItsLine(String text, String place, String words) {
        assertThat(Imports.messages(text.replace('~', '\n'), Imports.RATED).text())
                .startsWith("eq.txt:" + place + ": error")
                .contains(words);
    }

    @Test
    void aCommaThatMayMarkDecimalsInAnArrayIsNamed() {
        assertThat(Imports.messages("b = [0,5, 1]", Imports.RATED).text())
                .startsWith("eq.txt:1:6: error: `0,5` may be one number or two");
        assertThat(Imports.messages("b = [1,2,1]\na = [1, 0.5,0.25]", Imports.RATED)
                        .list())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(array([0.02, 0.1, 0.2, 0.2, 0.1,\n 0.02]), array([1., -0.9, 0.9, -0.4, 0.1,\n -0.01]))",
                "[0.02 0.1 0.2 0.2 0.1 0.02]\n[1. -0.9 0.9 -0.4 0.1 -0.01]",
                "0.02,0.1,0.2,0.2,0.1,0.02\n1,-0.9,0.9,-0.4,0.1,-0.01"
            })
    void aFifthOrderFractionIsNotTwoSections(String text) {
        Imports.assertResponse(
                Imports.spec(text, Imports.RATED),
                new double[] {0.02, 0.1, 0.2, 0.2, 0.1, 0.02, 1, -0.9, 0.9, -0.4, 0.1, -0.01});
    }

    @Test
    void aTinyGainAndALowRateArePassedOn() {
        ImportOptions slow = new ImportOptions(Optional.of(48.0), Optional.empty(), Optional.empty(), false);
        assertThat(Imports.spec("2.50559674e-35 0 0 1 -0.5 0", slow))
                .contains("sample-rate: 48 Hz", "[2.50559674e-35, 0, 0, 1,");
    }

    @Test
    void theLimitsOfASpecHold() {
        assertThat(Imports.messages("Numerator:\n" + "0.5\n".repeat(4097), Imports.RATED)
                        .text())
                .contains("eq.txt:1:1: error", "4096");
        assertThat(Imports.messages("1 0.1 0 1 0.1 0.2\n".repeat(257), Imports.RATED)
                        .text())
                .contains("error", "256");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"' '|empty", "Dear all|no filter", "chain: []|already a spec", "RIFF\1\2WAVE|not a text file"})
    void anotherKindOfFileIsRefused(String text, String words) {
        assertThat(Imports.messages(text, Imports.RATED).text())
                .startsWith("eq.txt: error")
                .contains(words);
    }
}

package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Setting;
import dev.polesmith.verify.Fixture;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables and the two worked examples of Katsianos, "Digital Recursive Filters" (1997). */
class ThesisTest {
    private static final double RATE = 44_100;

    /**
     * Appendix B. A stage is C for C / (s + C), B C for C / (s^2 + B s + C), or A B C with zeros at s^2 = -A. Order 2
     * of table B.5 is misprinted there; these are the right figures.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            butterworth | 2 | 1.414214 1
            butterworth | 3 | 1 1; 1
            butterworth | 4 | .765367 1; 1.847759 1
            butterworth | 5 | .618034 1; 1.618034 1; 1
            bessel, edge: delay | 2 | 3 3
            bessel, edge: delay | 3 | 2.322185; 3.677815 6.459433
            bessel, edge: delay | 4 | 5.792421 9.140131; 4.207579 11.4878
            bessel, edge: delay | 5 | 3.646739; 6.703913 14.272481; 4.649349 18.156315
            chebyshev, ripple: 3 | 2 | .6449 .707948
            chebyshev, ripple: 3 | 3 | .29862 .839174; .29862
            chebyshev, ripple: 3 | 4 | .170341 .903087; .411239 .19598
            chebyshev, ripple: 3 | 5 | .10972 .936025; .28725 .377009; .17753
            inverse-chebyshev, attenuation: 30, edge: half-power | 2 | 32.606961 1.413164 1.031123
            inverse-chebyshev, attenuation: 30, edge: half-power | 3 | 5.976366 .93337 1.05874; 1.13432
            inverse-chebyshev, attenuation: 30, edge: half-power | 4 | 2.95105 .630988 1.061509; 17.199978 2.16997 1.5121
            inverse-chebyshev, attenuation: 30, edge: half-power | 5 | 2.056891 .443052 1.053952; 5.38501 1.697486 1.542401; 1.470208
            elliptic, ripple: 3, attenuation: 30 | 2 | 16.34105 .629795 .729928
            elliptic, ripple: 3, attenuation: 30 | 3 | 2.638395 .234092 .888381; .352928
            elliptic, ripple: 3, attenuation: 30 | 4 | 1.416828 .480516 .34429; 5.211857 .086865 .958043
            elliptic, ripple: 3, attenuation: 30 | 5 | 1.77545 .233483 .677491; 1.133895 .031739 .984644; .301724
            """)
    void matchesAppendixB(String family, int order, String table) {
        // At a quarter of the rate the warped cutoff is 1, so s is (1 - 1/z) / (1 + 1/z).
        Design design = Fixture.design(
                "chain: [{type: " + family + ", mode: lowpass, unity: dc, order: " + order + ", cutoff: 11025}]");
        double[] expected = Fixture.noise(4096);
        for (String stage : table.split(";")) {
            double[] row = Stream.of(stage.strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double c = row[row.length - 1];
            if (row.length == 1) {
                expected = differenceEquation(new double[] {c, c}, new double[] {c + 1, c - 1}, expected);
            } else {
                double b = row[row.length - 2];
                double top = row.length == 3 ? c / row[0] : 0;
                expected = differenceEquation(
                        new double[] {c + top, 2 * (c - top), c + top},
                        new double[] {1 + b + c, 2 * (c - 1), 1 - b + c},
                        expected);
            }
        }
        // Six decimals in the table allow no closer match on its sharpest section.
        assertThat(Fixture.errorDb(ReferenceEngine.run(design, Setting.defaults(RATE), Fixture.noise(4096)), expected))
                .isLessThan(-90);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5000, 10_000})
    void matchesTheHighPassOfSection41(double cutoff) {
        double c = Math.tan(Math.PI * cutoff / RATE);
        double[] a = {
            1 + 2 * c + 2 * c * c + c * c * c,
            -(3 + 2 * c - 2 * c * c - 3 * c * c * c),
            3 - 2 * c - 2 * c * c + 3 * c * c * c,
            -(1 - 2 * c + 2 * c * c - c * c * c)
        };
        assertThat(errorAgainst(
                        "{type: butterworth, mode: highpass, order: 3, cutoff: " + cutoff + "}",
                        new double[] {1, -3, 3, -1},
                        a))
                .isLessThan(-250);
    }

    @ParameterizedTest
    @CsvSource({"1000, 800", "3000, 400"})
    void matchesTheBandPassOfSection43(double centre, double width) {
        double c = 1 / Math.tan(Math.PI * width / RATE);
        double d = 2 * Math.cos(2 * Math.PI * centre / RATE);
        double b0 = 0.7079478;
        double b1 = 0.6448996;
        double[] a = {
            b0 + b1 * c + c * c,
            -(b1 * c * d + 2 * c * c * d),
            -(2 * b0 - c * c * d * d - 2 * c * c),
            b1 * c * d - 2 * c * c * d,
            b0 - b1 * c + c * c
        };
        String stage = "{type: chebyshev, mode: bandpass, order: 2, ripple: 3, unity: dc, center: " + centre
                + ", bandwidth: " + width + "}";
        assertThat(errorAgainst(stage, new double[] {b0, 0, -2 * b0, 0, b0}, a)).isLessThan(-130);
    }

    private static double errorAgainst(String stage, double[] b, double[] a) {
        double[] input = Fixture.noise(4096);
        double[] actual = ReferenceEngine.run(Fixture.design("chain: [" + stage + "]"), Setting.defaults(RATE), input);
        return Fixture.errorDb(actual, differenceEquation(b, a, input));
    }

    static double[] differenceEquation(double[] b, double[] a, double[] x) {
        double[] y = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            for (int k = 0; k <= n && k < Math.max(a.length, b.length); k++) {
                y[n] += (k < b.length ? b[k] * x[n - k] : 0) - (k > 0 && k < a.length ? a[k] * y[n - k] : 0);
            }
            y[n] /= a[0];
        }
        return y;
    }
}

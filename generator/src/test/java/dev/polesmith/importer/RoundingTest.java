package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "b = [ 0.98304241 -3.93216966  5.89825448 -3.93216966  0.98304241]\n"
                        + "a = [ 1.         -3.96579438  5.89796694 -3.89854492  0.96637239]",
                "(array([1.80397952e-09, 7.21591808e-09, 1.08238771e-08, 7.21591808e-09,\n 1.80397952e-09]),"
                        + " array([ 1.        , -3.96579438,  5.89796694, -3.89854492,  0.96637239]))",
                "sos =\n  0.9908  -1.9816  0.9908  1.0000  -1.9815  0.9817",
                "sos =\n  0.0000  0.0000  0.0000  1.0000  -1.5610  0.6414",
                "b =\n 1.0e-04 *\n 0.4244 0.8489 0.4244\na =\n 1.0000 -1.9815 0.9817",
                "4.24e-05,8.49e-05,4.24e-05,1,-1.982,0.9825",
                "biquad1,b0=0.9908,b1=-1.9816,b2=0.9908,a1=1.9815,a2=-0.9817",
                "Filter: ON IIR Order 2 Coefficients 0.9908 -1.9816 0.9908 1 -1.9815 0.9817",
                // A resonance that is narrower than any grid
                "1 0 0 1 -1.234567 0.999998"
            })
    void tooFewDigitsAreRefused(String text) {
        assertThat(Imports.messages(text, Imports.RATED).text())
                .containsOnlyOnce("error")
                .contains("are rounded", "format long", "savetxt", "--exact");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b = [0.95, 0, 0, 0, -0.95], a = [1, 0, 0, 0, -0.9]",
                "b = [1, -1], a = [1, -0.995]",
                "b = [0.00001], a = [1, -0.99999]",
                "b = [0.9975, -0.9975], a = [1, -0.995]",
                "b = [1], a = [1, -1.998, 0.998001]",
                "b = [0.333, 0.333, 0.333]",
                "b = [0.0625 0.2500 0.3750 0.2500 0.0625]",
                "sos =\n  0.0201  0.0402  0.0201  1.0000  -1.5610  0.6414",
                "[[2.50559674e-35 5.01119347e-35 2.50559674e-35 1.00000000e+00 -1.99481542e+00 9.94822252e-01]\n"
                        + " [1.00000000e+00 2.00000000e+00 1.00000000e+00 1.00000000e+00 -1.99930995e+00 9.99316801e-01]]",
                "b = [0.9830424139842884, -3.9321696559371535, 5.89825448390573, -3.9321696559371535, 0.9830424139842884]\n"
                        + "a = [1.0, -3.9657943800700517, 5.897966938614086, -3.898544917372419, 0.9663723876920569]"
            })
    void typedNumbersAndEnoughDigitsAreTaken(String text) {
        assertThat(Imports.messages(text, Imports.RATED).text()).isEmpty();
    }

    @Test
    void exactTakesTheNumbersAsWritten() {
        ImportOptions exact = new ImportOptions(Optional.of(Imports.RATE), Optional.empty(), Optional.empty(), true);
        Imports.assertResponse(
                Imports.spec("0.9908 -1.9816 0.9908 1.0000 -1.9815 0.9817", exact),
                new double[] {0.9908, -1.9816, 0.9908, 1, -1.9815, 0.9817});
    }
}

package dev.polesmith.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "48000, 48000",
        "0.1, 0.1",
        "1.234e-9, 1.234e-9",
        "1e-7, 1.0e-7",
        "4e9, 4.0e9",
        "2e23, 2.0e23"
    })
    void writesLiteralsThatEveryTargetReads(double value, String text) {
        assertThat(Numbers.exact(value)).isEqualTo(text);
    }

    @Test
    void literalsReadBackExactly() {
        new Random(3).doubles(2000, -60, 60).map(Math::exp).forEach(value -> {
            assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
            assertThat((float) Double.parseDouble(Numbers.single(value))).isEqualTo((float) value);
        });
    }
}

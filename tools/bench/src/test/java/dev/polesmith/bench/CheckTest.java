package dev.polesmith.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CheckTest {
    private static final double[] EXPECTED = {3, 4};

    @Test
    void theErrorIsARatioOfRmsValues() {
        assertThat(Check.error("it", new double[] {3, 4.05}, EXPECTED, 0.1)).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void aWrongShortOrNonFiniteOutputFails() {
        for (double[] output : new double[][] {{3, 5}, {3}, {3, Double.NaN}, {0, 0}}) {
            assertThatThrownBy(() -> Check.error("it", output, EXPECTED, 0.1)).isInstanceOf(Failure.class);
        }
    }

    @Test
    void silenceDoesNotPassForMatchingSilence() {
        assertThatThrownBy(() -> Check.error("it", new double[2], new double[2], 0.1))
                .hasMessageContaining("silence");
    }
}

package dev.polesmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    @ParameterizedTest
    @CsvSource({"0.5, Q 2", "0, self-oscillating", "-0.03, self-oscillating"})
    void onlyADampedSectionHasAQ(double damping, String words) {
        assertThat(Section.twoPole(1, damping, 1, 0, 0).describe(48_000)).isEqualTo("low-pass at 12000 Hz, " + words);
    }
}

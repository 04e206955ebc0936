package dev.polesmith.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static List<String> labels(Axis axis) {
        return axis.ticks().stream()
                .map(Axis.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void linearTicksAreRoundAndCoverTheRange() {
        assertThat(labels(Axis.around("", -0.27, 0.11, 4))).containsExactly("-0.3", "-0.2", "-0.1", "0", "0.1", "0.2");
        assertThat(labels(Axis.around("", 0, 130, 4))).containsExactly("0", "50", "100", "150");
        assertThat(labels(Axis.exact("", 999.1, 1000.5, 3))).containsExactly("999.5", "1000", "1000.5");
    }

    @Test
    void anglesStepInPartsOfATurn() {
        assertThat(labels(Axis.degrees("", -350, 0))).containsExactly("-360", "-270", "-180", "-90", "0");
    }

    @Test
    void aLongLogarithmicAxisLabelsOnlyItsDecades() {
        assertThat(labels(Axis.frequency(0.1, 24_000))).containsExactly("0.1", "1", "10", "100", "1k", "10k");
    }
}

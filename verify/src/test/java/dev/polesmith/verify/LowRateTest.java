package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Settings;
import dev.polesmith.generate.Output;
import dev.polesmith.spec.TargetId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowRateTest {
    private static final String SLOW = """
            controls: {freq: {default: 0.1, min: 0.01, max: 0.45, rate: audio}}
            chain: [{type: butterworth, mode: lowpass, order: 3, cutoff: freq}]
            """;

    @ParameterizedTest
    @CsvSource({"JAVA, 1.5", "CSOUND, 1", "PD, 1"})
    void aSlowFilterIsHeldToItsAccuracy(TargetId target, String rate) {
        Fixture filter = Fixture.of(SLOW + "sample-rate: " + rate, target);
        assertThat(Settings.isPromised(filter.design(), filter.design().spec().nominal()))
                .isTrue();
        filter.assertVerifies();
    }

    @Test
    void aHostOfWholeRatesIsSkippedOrRefused() {
        Fixture filter = Fixture.of(SLOW + "sample-rate: 12.5");
        assertThat(filter.outputs()).extracting(Output::target).containsExactly(TargetId.JAVA);
        assertThat(filter.messages().text()).contains("only at whole sample rates", "skipped");
        assertThat(Fixture.messagesOf(SLOW + "sample-rate: 12.5", TargetId.PD))
                .contains("error", "12.5 Hz", "use the target `java`");
    }
}

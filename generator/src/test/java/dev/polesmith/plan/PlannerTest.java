package dev.polesmith.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Specs;
import dev.polesmith.spec.TargetId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static String lowpass(String top, String cutoff) {
        return top + "\nchain: [{type: butterworth, mode: lowpass, order: 4, cutoff: " + cutoff + "}]";
    }

    @ParameterizedTest
    @CsvSource({
        "CSOUND, 5000, biquad, zdf", "CSOUND, 0.5, zdf_2pole_mode, biquad",
        "SUPERCOLLIDER, 5000, SOS.ar, BLowPass", "SUPERCOLLIDER, 40, BLowPass.ar, SOS",
        "PD, 5000, biquad~, cpole~", "PD, 40, cpole~, biquad~",
        "JAVA, 5000, s2_1, bandState", "JAVA, 0.5, bandState, s2_1"
    })
    void aFixedSectionTakesTheFastestFormThatIsAccurate(TargetId target, String cutoff, String used, String unused) {
        assertThat(Specs.generated(lowpass("sample-rate: 48000", cutoff), target))
                .contains(used)
                .doesNotContain(unused);
    }

    @Test
    void aSpecThatNoTargetCanRunIsAnError() {
        String spec =
                "sample-rate: 48000\nchain: [{type: elliptic, mode: lp, order: 1, ripple: 1, attenuation: 300, edge: stopband, cutoff: 1k}]";
        assertThat(Specs.messages(spec).text()).contains("error: no target can run this filter");
    }

    @Test
    void anOpenRateIsJudgedAtItsHighestToo() {
        assertThat(Specs.generated(lowpass("sample-rate: 44100", "2500"), TargetId.PD))
                .doesNotContain("cpole~");
        assertThat(Specs.generated(lowpass("", "2500"), TargetId.PD)).contains("cpole~");
    }

    @Test
    void aTargetThatRoundingWouldMakeUnstableIsSkippedOrRefused() {
        String spec = "chain: [{type: one-pole, mode: lowpass, cutoff: 0.001, structure: direct-form-1}]";
        assertThat(Specs.messages(spec).hasErrors()).isFalse();
        assertThat(Specs.messages(spec).text()).contains("unstable in SuperCollider", "skipped");
        assertThat(Specs.messages(spec, TargetId.SUPERCOLLIDER).hasErrors()).isTrue();
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters that are right, and that a careless trial would fail. */
class FairTrialsTest {
    private static Trial trial(Fixture fixture, String name) {
        Setting setting = fixture.design().spec().nominal();
        return Lists.find(
                        Trials.of(fixture.design(), setting),
                        each -> each.name().startsWith(name))
                .orElseThrow();
    }

    /** A band that rests at 0 dB still rings after a jump, and so does a filter that follows a ramp. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: peak, center: 80, gain: level, q: q}",
                "{type: gain, gain: level}, {type: svf, mode: bandpass, cutoff: 80, q: 10}"
            })
    void aJumpRingsOutBeforeItIsCompared(String stages) {
        String q = stages.contains("q: q") ? ", q: {default: 10, min: 0.3, max: 12}" : "";
        Fixture fixture = Fixture.of(
                "sample-rate: 44100\ncontrols: {level: {default: 0, min: -18, max: 18}" + q + "}\nchain: [" + stages
                        + "]",
                TargetId.JAVA);

        assertThat(trial(fixture, "jumping controls").check()).isEqualTo(Trial.Check.ONCE_SETTLED);
        fixture.assertVerifies();
    }

    /** A pulse of several samples would be mostly bass, whose rounding drowns the little treble that is left here. */
    @Test
    void everyChannelGetsAnImpulseWithALevelSpectrum() {
        Fixture.of("""
                sample-rate: 8000
                channels: 2
                followers: {level: {attack: 30, release: 10}}
                chain:
                - {type: svf, mode: lowpass, q: 3, cutoff: 200 * 2^(3 * level)}
                - {type: per-channel, chains: [[{type: flanger, delay: 2.339, feedback: 0.5218, mix: 0.4}], [{type: gain, gain: -3}]]}
                - {type: crossover, order: 8, out: [low, mid, high], at: [253, 1903]}
                """, TargetId.PD).assertVerifies();
    }

    /** The nearest float to 0.3 lies above it, and the root would make that a part in 30,000. */
    @Test
    void anEndThatNoFloatHoldsIsGivenFromOutside() {
        Fixture.of("""
                sample-rate: 8000
                controls: {f: {default: 6k, min: 60, max: 12k, rate: audio}, res: {default: 1, min: 0.3, max: 12, rate: audio}}
                chain: [{type: svf, mode: allpass, cutoff: f, q: 0.3 + 2 * sqrt(res - 0.3)}]
                """, TargetId.PD).assertVerifies();
    }

    @Test
    void anOscillationThatTheImpulseHardlyReachesNeedOnlyStayBounded() {
        String singer = "{type: sallen-key, mode: bandpass, cutoff: 144, feedback: 2.3, saturation: tanh}";
        String band = "{type: chebyshev, ripple: 1.8, mode: bandpass, order: 6, center: 11k, bandwidth: 106}";
        String spec = "sample-rate: 88200\naccuracy: -40 dB\nchain: [%s]";
        Fixture starved = Fixture.of(spec.formatted(band + ", " + singer), TargetId.PD);

        assertThat(trial(Fixture.of(spec.formatted(singer), TargetId.PD), "noise")
                        .check())
                .isEqualTo(Trial.Check.TONE);
        assertThat(trial(starved, "noise").check()).isEqualTo(Trial.Check.BOUNDED);
        starved.assertVerifies();
    }
}

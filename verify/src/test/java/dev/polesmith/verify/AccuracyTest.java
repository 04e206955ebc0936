package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.generate.Output;
import dev.polesmith.spec.TargetId;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that cannot be accurate is not written, and `accuracy` moves that limit for `generate` and `verify` alike. */
class AccuracyTest {
    private static final String NARROW =
            "chain: [{type: elliptic, mode: bandpass, order: 8, ripple: 1, attenuation: 60, center: 3000, q: 3000}]\n";
    private static final String PLAIN =
            "sample-rate: 48000\nchain: [{type: butterworth, mode: lowpass, order: 4, cutoff: 1k}]\n";

    @Test
    void aTargetThatCannotBeAccurateIsSkipped() {
        Fixture fixture = Fixture.of(NARROW);
        assertThat(fixture.outputs()).extracting(Output::target).containsExactly(TargetId.JAVA, TargetId.CSOUND);
        assertThat(fixture.messages().text())
                .contains(
                        "subject.yaml:1:49: warning: this elliptic stage cannot be held to an accuracy of -60 dB in Pd",
                        "skipped",
                        "use the target `java`, `csound`, `supercollider-plugin`, `c`, `csound-plugin` or `pd-external`");
    }

    @ParameterizedTest
    @EnumSource(names = {"SUPERCOLLIDER", "PD"})
    void itIsRefusedIfNamedAndTheAccuracyThatIsOfferedHolds(TargetId target) {
        String spec = NARROW.replace("q: 3000", "q: 600");
        Matcher offer =
                Pattern.compile("(?s)error: .*`(accuracy: -\\d+ dB)`").matcher(Fixture.messagesOf(spec, target));
        assertThat(offer.find()).isTrue();
        Fixture.of(spec + offer.group(1), target).assertVerifies();
    }

    @Test
    void aTighterAccuracyChoosesFinerFormsAndHoldsVerifyToIt() {
        assertThat(Fixture.of(PLAIN, TargetId.SUPERCOLLIDER).text(".sc")).contains("SOS.ar");
        Fixture tight = Fixture.of(PLAIN + "accuracy: -125 dB", TargetId.SUPERCOLLIDER);
        assertThat(tight.text(".sc")).doesNotContain("SOS.ar");
        assertThat(tight.verify(tight.output().files()).summary())
                .startsWith("ok")
                .contains("limit -125 dB");
        assertThat(Fixture.messagesOf(PLAIN + "accuracy: -170 dB", TargetId.SUPERCOLLIDER_PLUGIN))
                .contains("error", "`java`, `csound` or `csound-plugin`");
    }

    @Test
    void aLooserAccuracyLetsVerifyPassWhatItWouldFail() {
        String spec = "chain: [{type: gain, gain: 20}]\n";
        UnaryOperator<String> louder = text -> text.replaceFirst("= 10\\.0\\d*;", "= 10.01;");
        Fixture usual = Fixture.of(spec, TargetId.JAVA);
        assertThat(usual.verify(usual.edited(".java", louder)).summary())
                .startsWith("FAILED")
                .contains("error -60 dB");
        Fixture loose = Fixture.of(spec + "accuracy: -40", TargetId.JAVA);
        assertThat(loose.verify(loose.edited(".java", louder)).passed()).isTrue();
    }

    @Test
    void aLevelThatHostsTakeForSilenceIsRefused() {
        String faint = "{type: gain, gain: -200}, ".repeat(2);
        assertThat(Fixture.messagesOf("chain: [" + faint + "{type: svf, mode: lowpass, cutoff: 1k}]", TargetId.PD))
                .contains("error: this state-variable filter stage cannot be held");
    }

    @Test
    void frequenciesOutsideThePromisedRangeRefuseNothing() {
        String spec = "controls: {low: {default: 300, min: 0.01, max: 96k}, high: {default: 3k, min: 0.01, max: 96k}}\n"
                + "chain: [{type: butterworth, mode: highpass, order: 2, cutoff: low}, {type: butterworth, mode: lowpass, order: 2, cutoff: high}]";
        assertThat(Fixture.of(spec).outputs()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "butterworth, mode: lowpass, order: 4, cutoff: 1k",
                "chebyshev, mode: lowpass, order: 4, ripple: 1, cutoff: 1k",
                "inverse-chebyshev, mode: lowpass, order: 4, attenuation: 60, cutoff: 1k",
                "elliptic, mode: lowpass, order: 4, ripple: 1, attenuation: 60, cutoff: 1k",
                "bessel, mode: highpass, order: 4, cutoff: 1k",
                "linkwitz-riley, mode: highpass, order: 4, cutoff: 1k",
                "gain, gain: -6",
                "shelf, mode: high, cutoff: 10k, gain: 6",
                "peak, center: 16k, gain: 6",
                "one-pole, mode: lowpass, cutoff: 1k",
                "svf, mode: notch, cutoff: 50, q: 10",
                "ladder, cutoff: 1k",
                "diode-ladder, cutoff: 1k",
                "phaser, stages: 4, cutoff: 1k",
                "flanger, delay: 3, feedback: 0.5",
                "analog, numerator: [1], denominator: [1, 1], cutoff: 1k"
            })
    void theSimplestSpecOfEachTypePrintsNothing(String stage) {
        assertThat(Fixture.messagesOf("chain: [{type: " + stage + "}]")).isEmpty();
    }
}

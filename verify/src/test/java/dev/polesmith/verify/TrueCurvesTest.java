package dev.polesmith.verify;

import dev.polesmith.spec.TargetId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stages that follow a curve, in the real engines. The samples have the ten-band equaliser and a curve through points. */
class TrueCurvesTest {
    private static final String MOVING = """
controls:
  freq: {default: 9 kHz, min: 1 kHz, max: 16 kHz}
  boost: {default: 6, min: -12, max: 12, rate: audio}
chain:
  - {type: peak, center: freq, gain: boost, q: 2, method: matched}
  - {type: shelf, mode: high, cutoff: 10 kHz, gain: boost, order: 1, method: matched}
  - {type: svf, mix: [1, 0.5, -1], cutoff: freq, q: 1, method: matched}
  - {type: butterworth, mode: bandpass, order: 2, low: 300, high: freq, method: matched}
  - {type: analog, numerator: [1, -1, 4], denominator: [1, 2, 2, 1], mode: bandstop, center: freq, q: 2}
  - {type: curve, standard: cd-de-emphasis}
""";

    private static final String FITTED = """
sample-rate: 44100
controls: {air: {default: 6, min: -12, max: 12}}
chain:
  - {type: elliptic, mode: lowpass, order: 4, cutoff: 17 kHz, ripple: 1, attenuation: 40, method: fit}
  - {type: curve, standard: inverse-riaa}
  - {type: curve, points: [[100, 3], [1 kHz, -2], [10 kHz, 0]]}
  - type: graphic-eq
    gains: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 0, -4, 0, 2, 0, 0, 1, -1, 0, 0, 2, air, air, 0]
""";

    static List<TargetId> targets() {
        return TargetId.defaults();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void matchedStagesAndAnalogBandsFollowTheirControls(TargetId target) {
        Fixture.of(MOVING, target).assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void fittedStagesAndThirtyOneBandsVerify(TargetId target) {
        Fixture.of(FITTED, target).assertVerifies();
    }

    @Test
    void theRowsOfAnEachMayBeMatched() {
        Fixture.of("""
controls: {boost: {default: 6, min: -12, max: 12}}
chain: [{type: peak, each: {n: {from: 1, to: 6, count: 6}}, center: 2500 * n, gain: boost / n, q: 3, method: matched}]
""", TargetId.JAVA).assertVerifies();
    }
}

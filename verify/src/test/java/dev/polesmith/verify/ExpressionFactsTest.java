package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExpressionFactsTest {
    private static final int RATE = 48_000;

    /** Every operation, of a control and of a signal, with bases below zero and at it. */
    @ParameterizedTest
    @MethodSource("dev.polesmith.spec.TargetId#defaults")
    void everyOperationIsRightInEveryHost(TargetId target) {
        Fixture.of("""
        controls:
          x: {default: 0.25, min: -1, max: 1}
          y: {default: 0.5, min: 0, max: 1, rate: audio}
        let:
          bend: sin(3 * x)^3 + cos(y)^-2 + x^5 + (y - 0.5)^6
          place: {from: y, values: [1, 3, 2, 2.5], at: [0.1, 0.3, 0.7, 0.9]}
          root: sqrt(1 - x^2) + y^1.5 + y^(1 + y) + abs(x)^(1 + y) + log(2 + x) + exp(-y) + tanh(x)
        chain:
          - {type: peak, center: A4 * place, gain: bend + db(1 + y), q: root}
          - {type: svf, mode: lowpass, cutoff: "min(rate / 3, midi(90 + 12 * x))", q: 1 + warp(A6), wet: 50% + x / 2}
          - {type: parallel, each: {level: [1, 0, -0.25]}, branches: [{type: gain, factor: level * amp(-3 dB)}]}
          - {type: gain, invert: true}
        """, target).assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("dev.polesmith.spec.TargetId#defaults")
    void aRingFallsBySixtyDecibelsInItsDecay(TargetId target) throws IOException, EngineFault {
        Fixture fixture = Fixture.of("""
        controls: {ring: {default: 400 ms, min: 100 ms, max: 1 s}}
        outputs:
          partial:
            each: {pitch: [100, 2 kHz, 15 kHz], share: [1, 0.5, 0.25]}
            chain: [{type: svf, mode: resonator, cutoff: pitch, decay: ring * share}]
        """, target);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            List<double[]> rings = Host.open(target, fixture.design(), sandbox)
                    .run(List.of(new TestSignals(RATE, 1 << 15, List.of(n -> n == 0 ? 1 : 0), List.of(n -> 400))));
            assertThat(rings).hasSize(3);
            for (int i = 0; i < rings.size(); i++) {
                double due = 0.4 / (1 << i);
                int gap = (int) (RATE * due / 2);
                double fall =
                        10 * Math.log10(energy(rings.get(i), RATE / 100) / energy(rings.get(i), RATE / 100 + gap));
                assertThat(60 / fall * gap / RATE).isCloseTo(due, withinPercentage(0.5));
            }
        }
    }

    private static double energy(double[] signal, int from) {
        return Arrays.stream(signal, from, from + RATE / 50).map(x -> x * x).sum();
    }
}

package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.verify.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reference engine, and so every verified target, does while controls move. */
class MovementTest {
    private static final double RATE = 48_000;

    @Test
    void smoothingStartsAtTheFirstValueAndHasItsTimeConstant() {
        String chain = "}}\nchain: [{type: butterworth, mode: lowpass, order: 2, cutoff: f}]";
        String control = "controls: {f: {default: 500, min: 100, max: 9000, rate: audio";
        ReferenceEngine smoothed = new ReferenceEngine(Fixture.design(control + ", smooth: 10" + chain), RATE);
        ReferenceEngine byHand = new ReferenceEngine(Fixture.design(control + chain), RATE);
        double[] input = Fixture.noise(4000);
        for (int n = 0; n < input.length; n++) {
            double given = n < 1000 ? 2000 : 1e6;
            double glide = n < 1000 ? 2000 : 9000 - 7000 * Math.exp(-(n - 999) / 480.0);
            assertThat(smoothed.next(input[n], f -> given)).isCloseTo(byHand.next(input[n], f -> glide), within(1e-12));
        }
    }

    /** A tone rings up the narrowest band, whose edges then cross and fly apart, again and again. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "butterworth, order: 1",
                "butterworth, order: 4",
                "elliptic, order: 3, ripple: 1, attenuation: 40"
            })
    void crossingEdgesReleaseNoBurst(String family) {
        for (String mode : List.of("bandpass", "bandstop")) {
            Design design = Fixture.design("""
                    controls: {a: {default: 2000, min: 200, max: 12000}, b: {default: 3000, min: 200, max: 12000}}
                    chain: [{type: %s, mode: %s, low: a, high: b}]
                    """.formatted(family, mode));
            ReferenceEngine engine = new ReferenceEngine(design, RATE);
            double[][] path = {{4000, 4000}, {12_000, 200}, {4000, 4000}, {3000, 5000}, {5000, 3000}, {200, 200}};
            double peak = 0;
            for (int n = 0; n < 20_000 * path.length; n++) {
                double[] edges = path[n / 20_000];
                double y = engine.next(
                        Math.sin(2 * Math.PI * 3998 * n / RATE),
                        control -> edges[control.name().equals("a") ? 0 : 1]);
                peak = Math.max(peak, Math.abs(y));
            }
            assertThat(peak).as(mode).isBetween(0.5, 4.0);
        }
    }
}

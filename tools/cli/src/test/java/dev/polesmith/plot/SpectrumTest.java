package dev.polesmith.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Designer;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The phase of combs, at points that lie many teeth apart. */
class SpectrumTest {
    private static final double RATE = 48_000;

    private static List<Point> phase(Part part) {
        Trace level = new Trace(DoubleStream.of(10, 333, 5003, 23_001)
                .mapToObj(frequency -> new Point(frequency, 0))
                .toList());
        return Spectrum.of(List.of(part), RATE, level).phase().points();
    }

    /** Of 1 + gain z^-delay, which never turns while the gain is under 1. */
    private static double wobble(double gain, double angle) {
        return Math.atan2(-gain * Math.sin(angle), 1 + gain * Math.cos(angle));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0.99, 0.3, 0.7", "-0.99, 0.49, 0.51", "0.99, -0.99, 1", "0.9, 0.7, 0.3"})
    void aLongFlangerLosesNoTurn(double feedback, double dry, double wet) {
        int delay = 7001;
        for (Point point : phase(Designer.design(
                        new SourceText(
                                "comb.yaml",
                                "chain: [{type: diagram, signals: {u: in + %s * w, w: 'delay(u, %s / 48)'}, out: %s * u + %s * w}]"
                                        .formatted(feedback, delay, dry, wet)),
                        new Messages())
                .orElseThrow()
                .paths(Setting.defaults(RATE))
                .get(0)
                .get(0))) {
            double angle = 2 * Math.PI * point.x() / RATE * delay;
            double above = wet > Math.abs(dry) ? -angle - wobble(dry / wet, angle) : wobble(wet / dry, angle);
            assertThat(point.y()).isCloseTo(Math.toDegrees(above - wobble(-feedback, angle)), within(1e-3));
        }
    }

    @Test
    void aLongConvolutionLosesNoTurn() {
        List<Double> taps = new ArrayList<>(Collections.nCopies(1001, 0.0));
        taps.set(0, 0.9);
        taps.set(1000, 1.0);
        for (Point point : phase(new Fir(taps))) {
            double angle = 2 * Math.PI * point.x() / RATE * 1000;
            assertThat(point.y()).isCloseTo(Math.toDegrees(-angle - wobble(0.9, angle)), within(1e-3));
        }
    }
}

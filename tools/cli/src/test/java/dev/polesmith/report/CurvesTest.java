package dev.polesmith.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.plot.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the plots show, against figures from theory. */
class CurvesTest {
    private static final String BUTTERWORTH = "chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 1k}]";

    @TempDir
    Path folder;

    private Page page(String spec) throws IOException {
        return Page.of(folder, spec);
    }

    private static void assertAt(Point point, double x, double y) {
        assertThat(point.x()).isCloseTo(x, within(0.002));
        assertThat(point.y()).isCloseTo(y, within(0.002));
    }

    @Test
    void aButterworthHasItsTextbookCurves() throws IOException {
        Page page = page(BUTTERWORTH);
        assertThat(page.plot("magnitude").labels("x"))
                .containsExactly("10", "20", "50", "100", "200", "500", "1k", "2k", "5k", "10k", "20k");
        assertThat(page.plot("magnitude").at(1000)).isCloseTo(-3.01, within(0.1));
        assertThat(page.plot("magnitude").at(4000)).isCloseTo(-24.48, within(0.1));
        assertThat(page.plot("phase").at(1000)).isCloseTo(-90, within(0.3));
        assertThat(page.plot("group-delay").at(20)).isCloseTo(Math.sqrt(2) / (2 * Math.PI), within(0.001));
        assertThat(page.plot("step").highest().y()).isCloseTo(1 + Math.exp(-Math.PI), within(0.002));
        assertThat(page.plot("step").highest().x()).isCloseTo(Math.sqrt(0.5), within(0.04));
        assertThat(page.html())
                .contains("Frequency (Hz)", "Magnitude (dB)", "Phase (degrees)", "Group delay (ms)", "Time (ms)")
                .doesNotContain("in detail");
    }

    @Test
    void polesAndZerosStandInTheirPlacesAndAreCounted() throws IOException {
        Picture plane = page(BUTTERWORTH.replace("1k", "12k")).plot("z-plane");
        assertThat(plane.marks("pole")).extracting(Picture.Mark::count).containsExactly("", "");
        assertAt(plane.marks("pole").get(0).place(), 0, Math.sqrt(2) - 1);
        assertThat(plane.marks("zero")).extracting(Picture.Mark::count).containsExactly("2");
        assertAt(plane.marks("zero").get(0).place(), -1, 0);
    }

    @Test
    void thePhaseOfOrder64IsUnwrapped() throws IOException {
        Page page = page(BUTTERWORTH.replace("order: 2", "order: 64"));
        assertThat(page.plot("phase").at(1000)).isCloseTo(-64 * 45, within(25.0));
        assertThat(page.plot("phase").lowest().y()).isCloseTo(-64 * 90, within(5.0));
        assertThat(page.html().length()).isLessThan(200_000);
    }

    @Test
    void aHighPassStartsAheadAndEndsInPhase() throws IOException {
        Picture phase = page("chain: [{type: butterworth, mode: highpass, order: 5, cutoff: 1k}]")
                .plot("phase");
        assertThat(phase.at(1000)).isCloseTo(5 * 45, within(1.0));
    }

    @Test
    void narrowPeaksAndNotchesAreNotMissed() throws IOException {
        Picture plot = page("chain: [{type: peak, center: 3333, q: 100000, gain: 20},"
                        + " {type: peak, center: 51, q: 20000, gain: -15}]")
                .plot("magnitude");
        assertThat(plot.highest().y()).isCloseTo(20, within(0.05));
        assertThat(plot.highest().x()).isCloseTo(3333, withinPercentage(0.2));
        assertThat(plot.lowest().y()).isCloseTo(-15, within(0.05));
        assertThat(plot.lowest().x()).isCloseTo(51, withinPercentage(0.2));
    }

    @Test
    void theMaskHasItsCornersAndTheDetailItsRipple() throws IOException {
        Page page = page("sample-rate: 48k\n"
                + "chain: [{type: elliptic, mode: lowpass, pass: 2k, stop: 3k, ripple: 0.1, attenuation: 120}]");
        List<Point> corners = page.plot("magnitude").maskCorners();
        assertThat(corners).hasSize(4);
        assertThat(corners.get(1).x()).isCloseTo(2000, withinPercentage(0.2));
        assertThat(corners.get(2).x()).isCloseTo(3000, withinPercentage(0.2));
        assertThat(corners.get(2).y()).isCloseTo(-120, within(0.1));
        Picture detail = page.plot("pass-band");
        assertThat(detail.maskCorners().get(1).y()).isCloseTo(-0.1, within(0.001));
        assertThat(detail.at(2000)).isCloseTo(-0.1, within(0.01));
        assertThat(detail.highest().y()).isCloseTo(0, within(0.001));
    }

    @Test
    void aMaskAmongOtherStagesIsDrawnWithItsOwnStage() throws IOException {
        Page page = page("sample-rate: 48k\nchain: [{type: gain, gain: 12}, {type: butterworth, mode: bandstop,"
                + " pass: [200, 5k], stop: [800, 1200], ripple: 1, attenuation: 40}]");
        assertThat(page.plot("magnitude").at(20)).isCloseTo(12, within(0.1));
        assertThat(page.plot("magnitude-B").at(20)).isCloseTo(0, within(0.1));
        assertThat(page.plot("magnitude-B").maskCorners())
                .extracting(corner -> Math.round(corner.x() / 100))
                .containsExactly(0L, 2L, 50L, 240L, 8L, 12L);
    }

    @Test
    void controlsAndLfosAreSweptAcrossTheirRanges() throws IOException {
        Page page = page("""
                controls:
                  freq: {default: 1k, min: 100, max: 10k}
                  speed: {default: 1, min: 0.1, max: 10}
                lfos: {swell: {frequency: speed, min: -6, max: 6, scale: linear}}
                chain: [{type: butterworth, mode: lowpass, order: 4, cutoff: freq}, {type: gain, gain: swell}]
                """);
        Picture sweep = page.plot("range-1");
        assertThat(sweep.curveNames()).containsExactlyInAnyOrder("100 Hz", "320 Hz", "1000 Hz", "3200 Hz", "10000 Hz");
        sweep.curveNames()
                .forEach(name -> assertThat(sweep.at(name, Double.parseDouble(name.replace(" Hz", ""))))
                        .isCloseTo(-3.01, within(0.15)));
        assertThat(page.plot("range-3").at("-6 dB", 50)).isCloseTo(-6, within(0.1));
        assertThat(page.html()).contains("does not depend on speed", "range of LFO swell");
    }

    @Test
    void eachOutputHasItsCurve() throws IOException {
        Picture plot = page("""
                outputs:
                  low: [{type: linkwitz-riley, mode: lowpass, order: 4, cutoff: 200}]
                  high: [{type: linkwitz-riley, mode: highpass, order: 4, cutoff: 200}]
                """).plot("magnitude");
        assertThat(plot.at("low", 200)).isCloseTo(-6.02, within(0.15));
        assertThat(plot.at("high", 100)).isCloseTo(20 * Math.log10(1 / 17.0), within(0.15));
    }

    @Test
    void aConvolutionShowsItsTapsItsDelayAndItsZeros() throws IOException {
        Page page = page("sample-rate: 1000\nchain: [{type: coefficients, b: [1, 4, 6, 4, 1]}]");
        assertThat(page.plot("impulse").dots().subList(0, 6))
                .extracting(dot -> Math.round(dot.x()) + " ms: " + Math.round(dot.y()))
                .containsExactly("0 ms: 1", "1 ms: 4", "2 ms: 6", "3 ms: 4", "4 ms: 1", "5 ms: 0");
        assertThat(page.plot("group-delay").at(100)).isCloseTo(2, within(0.01));
        assertThat(page.plot("z-plane").marks("zero"))
                .extracting(Picture.Mark::count)
                .containsExactly("4");
    }

    @Test
    void aFlangerHasItsCombItsRootsAndItsEchoes() throws IOException {
        Page page = page("chain: [{type: flanger, delay: 0.5, feedback: 0.5}]");
        assertThat(page.plot("magnitude").at(2000)).isCloseTo(6.02, within(0.2));
        assertThat(page.plot("z-plane").marks("pole"))
                .hasSize(24)
                .allSatisfy(pole -> assertThat(
                                Math.hypot(pole.place().x(), pole.place().y()))
                        .isCloseTo(Math.pow(0.5, 1 / 24.0), within(0.002)));
        assertThat(page.plot("impulse").highest().x()).isCloseTo(0.5, within(0.005));
        assertThat(page.plot("impulse").highest().y()).isCloseTo(0.75, within(0.002));
        assertThat(page.html()).doesNotContain("in detail");
    }

    @Test
    void theNotchOfASumIsFound() throws IOException {
        Page page = page("chain: [{type: parallel, branches: [[], [{type: svf, mode: allpass, cutoff: 777, q: 3}]]}]");
        assertThat(page.plot("magnitude").lowest().x()).isCloseTo(777, withinPercentage(1));
        assertThat(page.plot("magnitude").lowest().y()).isLessThan(-25);
        assertThat(page.plot("z-plane").marks("zero")).isEmpty();
        assertThat(page.html()).contains("show their poles only");
    }

    @Test
    void theTimeSpanFitsTheDecay() throws IOException {
        List<Point> ring = page("chain: [{type: svf, mode: bandpass, cutoff: 100, q: 50}]")
                .plot("impulse")
                .curve("");
        double timeConstant = 1000 * 50 / (Math.PI * 100);
        assertThat(ring.get(ring.size() - 1).x()).isBetween(5 * timeConstant, 8 * timeConstant);
    }

    @Test
    void aSaturatingLadderIsShownForSmallSignals() throws IOException {
        Page page = page("chain: [{type: gain, gain: 40}, {type: ladder, cutoff: 1k, feedback: 1, saturation: tanh}]");
        List<Point> step = page.plot("step").curve("");
        assertThat(step.get(step.size() - 1).y()).isCloseTo(50, within(0.3));
        assertThat(page.html()).contains("small-signal").doesNotContain("oscillates");
    }

    @Test
    void aSingingLadderStaysBoundedAndKeepsSinging() throws IOException {
        Page page = page("chain: [{type: ladder, cutoff: 1k, feedback: 4.5, saturation: tanh, oversample: 2}]");
        assertThat(page.plot("impulse").highest().y()).isBetween(0.1, 0.5);
        assertThat(page.plot("impulse").curve("")).anyMatch(point -> point.x() > 35 && point.y() > 0.1);
        assertThat(page.plot("z-plane-x2").marks("pole")).hasSize(4);
        assertThat(page.html()).contains("oscillates by itself", "Oversampled to 96000 Hz");
    }

    @Test
    void aCurveIsDrawnBesideTheOneThatIsWanted() throws IOException {
        Page page = page("chain: [{type: curve, sections: 1, points: [[20, 0], [200, 6], [2k, -6], [20k, 0]]}]");
        Picture plot = page.plot("wanted-A");
        assertThat(plot.at("wanted", 632.5)).isCloseTo(0, within(0.1));
        assertThat(plot.at("wanted", 200)).isCloseTo(6, within(0.1));
        assertThat(plot.at("result", 200))
                .isCloseTo(page.plot("magnitude").at(200), within(0.1))
                .isLessThan(5);
        assertThat(page.html()).contains("dB of the wanted curve.");
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.engine.JavaFilter;
import dev.polesmith.generate.Request;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.java.JavaFlags;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codehaus.janino.SimpleCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that make the compiled targets fast, each against the reference engine. */
class FastFormsTest {
    private static final Request VECTOR =
            new Request(List.of(TargetId.JAVA), new JavaFlags("", "", false, true).options(Optional.empty()));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "channels: 8\nchain: [{type: elliptic, mode: bandpass, order: 5, low: 300, high: 3k, ripple: 1, attenuation: 60}]",
                """
        channels: 5
        controls:
          in: {default: 900, min: 100, max: 9k, rate: audio}
          signal: {default: 0, min: -9, max: 9, smooth: 2 ms}
        lfos: {slow: {frequency: 3, min: 200, max: 900}}
        chain: [{type: peak, center: in, gain: signal}, {type: phaser, stages: 4, cutoff: slow, feedback: 0.3}]
        outputs: {dry: [], thin: [{type: ladder, cutoff: 2k, feedback: 2, mode: highpass}]}
        """
            })
    void channelsInTheLanesOfAVectorMatchTheReference(String spec) {
        Fixture fixture = Fixture.of(spec, VECTOR);

        assertThat(fixture.text(".java")).contains("DoubleVector");
        fixture.assertVerifies();
        Fixture.of(
                        spec,
                        new Request(
                                List.of(TargetId.JAVA), new JavaFlags("", "", true, true).options(Optional.empty())))
                .assertVerifies();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain: [{type: gain, gain: 3}]",
                "channels: 2\nchain: [{type: ladder, cutoff: 1k, saturation: tanh}]"
            })
    void whatHasNoLanesIsWrittenPlainlyWithAWarning(String spec) {
        Fixture fixture = Fixture.of(spec, VECTOR);

        assertThat(fixture.text(".java"))
                .isEqualTo(Fixture.of(spec, TargetId.JAVA).text(".java"));
        assertThat(fixture.messages().text()).contains("warning: `--vector` has no effect");
    }

    @Test
    void aChannelMayBeWrittenOverAnothersInput() throws Exception {
        Fixture fixture = Fixture.of("channels: 2\nchain: [{type: gain, gain: 20}]", TargetId.JAVA);
        double[] left = {1, 2};
        double[] right = {3, 4};

        new JavaFilter(fixture.design(), fixture.text(".java"))
                .start(48_000)
                .process(new double[][] {left, right}, new double[][] {right, left}, 0, 2);

        assertThat(left).containsExactly(new double[] {30, 40}, within(1e-12));
        assertThat(right).containsExactly(new double[] {10, 20}, within(1e-12));
    }

    @Test
    void aFilterThatRestsInSilenceWakesOnTheLastSampleOfABlock() throws Exception {
        Fixture fixture =
                Fixture.of("chain: [{type: butterworth, mode: lowpass, order: 12, cutoff: 9k}]", TargetId.JAVA);
        double[] input = new double[6000];
        input[255] = 1;
        input[4351] = -1;
        double[] output = new double[input.length];
        Arrays.fill(output, 7);

        new JavaFilter(fixture.design(), fixture.text(".java"))
                .start(48_000)
                .process(new double[][] {input}, new double[][] {output}, 0, input.length);

        assertThat(Arrays.copyOfRange(output, 3000, 4351)).containsOnly(0.0);
        assertThat(Fixture.errorDb(output, ReferenceEngine.run(fixture.design(), Setting.defaults(48_000), input)))
                .isLessThan(-160);
    }

    @Test
    void sectionsInSeriesShareOneGainButNotAcrossABranch() {
        Fixture fixture = Fixture.of("""
                chain: [{type: butterworth, mode: lowpass, order: 12, cutoff: 40}]
                outputs: {whole: [], low: [{type: butterworth, mode: lowpass, order: 4, cutoff: 30}]}
                """, TargetId.JAVA);

        assertThat(fixture.text(".java")
                        .lines()
                        .filter(line -> line.matches(" +joinedGain\\d+ = .*"))
                        .map(String::strip))
                .containsExactly(
                        "joinedGain4 = b0_1 * b0_2 * b0_3 * b0_4;",
                        "joinedGain6 = b0_5 * b0_6;",
                        "joinedGain8 = b0_7 * b0_8;");
        fixture.assertVerifies();
    }

    @Test
    void theContinuedFractionsAreAsExactAsTheirCommentsSay() throws Exception {
        SimpleCompiler compiler = new SimpleCompiler();
        compiler.cook(Fixture.of("""
                controls: {freq: {default: 900, min: 100, max: 9k, rate: audio}}
                chain: [{type: ladder, cutoff: freq, feedback: 3, saturation: tanh}]
                """, TargetId.JAVA).text(".java").replace("private static", "public static"));
        Class<?> type = compiler.getClassLoader().loadClass("Subject");

        for (int i = 1; i <= 20_000; i++) {
            double angle = 0.499 * Math.PI * i / 20_000;
            double level = (i % 2 == 0 ? 1 : -1) * Math.pow(10, 3 - i / 2000.0);
            assertThat((double) type.getMethod("tan", double.class).invoke(null, angle) / StrictMath.tan(angle))
                    .isCloseTo(1, within(1e-13));
            assertThat((double) type.getMethod("tanh", double.class).invoke(null, level) / StrictMath.tanh(level))
                    .isCloseTo(1, within(1e-15));
        }
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Response;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The virtual analog stages in the real engines. Verification drives each saturating one to a peak of 30. */
class VirtualAnalogTest {
    static List<TargetId> targets() {
        return Fixture.PRINTERS;
    }

    private static void assertVerifies(String spec, TargetId target) {
        Fixture fixture = Fixture.of("sample-rate: 48000\n" + spec, target);
        assertThat(fixture.messages().text()).isEmpty();
        fixture.assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void theSolversHoldFromTheLowestCutoffTo041OfTheRate(TargetId target) {
        assertVerifies("""
                controls: {f: {default: 19680, min: 20, max: 19680, rate: audio}}
                outputs:
                  a: [{type: svf, mode: highpass, cutoff: f, q: 5, saturation: tanh}]
                  b: [{type: ladder, cutoff: f, feedback: 3.5, saturation: tanh}]
                  c: [{type: diode-ladder, cutoff: f, feedback: 14, saturation: hyperbolic}]
                """, target);
    }

    @ParameterizedTest
    @MethodSource("targets")
    void theSolverOfSaturatingStagesHoldsAt041OfTheRate(TargetId target) {
        String type = target.ordinal() % 2 == 0 ? "ladder, feedback: 3" : "diode-ladder, feedback: 12";
        assertVerifies("chain: [{type: " + type + ", cutoff: 19680, saturation: stages}]", target);
    }

    @ParameterizedTest
    @MethodSource("targets")
    void delaysShorterThanABlockMoveWithFeedback(TargetId target) {
        assertVerifies("""
                channels: 2
                controls: {time: {default: 1.3, min: 0.01, max: 4, rate: audio}, k: {default: 0.5, min: -0.9, max: 0.9}}
                lfos: {wet: {frequency: 9, min: 0, max: 1, scale: linear}}
                chain:
                  - {type: flanger, delay: time, feedback: k}
                  - {type: phaser, stages: 3, poles: 2, q: 2, cutoff: 900, feedback: k, mix: wet, invert: true}
                """, target);
    }

    private static final String OVERSAMPLED =
            "chain: [{type: parallel, branches: [[], [{type: ladder, cutoff: 3000, feedback: 3, saturation: tanh, oversample: 4}]]}]";

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "CSOUND", "PD", "C"})
    void oversamplingMatchesTheReference(TargetId target) {
        assertVerifies(OVERSAMPLED, target);
    }

    @Test
    void stockSuperColliderPointsToThePluginForOversampling() {
        Messages named = new Messages();
        Generator.generate(
                Fixture.design(OVERSAMPLED), new Request(List.of(TargetId.SUPERCOLLIDER), Options.DEFAULT), named);
        assertThat(named.text()).contains("error: stock SuperCollider cannot `oversample`", "`supercollider-plugin`");
        Fixture byDefault = Fixture.of(OVERSAMPLED);
        assertThat(byDefault.messages().text()).contains("warning", "skipped", "`supercollider-plugin`");
        assertThat(byDefault.outputs())
                .extracting(Output::target)
                .containsExactly(TargetId.JAVA, TargetId.CSOUND, TargetId.PD);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ladder, cutoff: 1000, feedback: 4.5, saturation: tanh | (1000.0 | (1002.0 | oscillates at 1001.9",
                "ladder, cutoff: 1000, feedback: 4.5, saturation: tanh | - 4.5 * | - 4.6 * | oscillates at",
                "phaser, stages: 2, cutoff: sweep | (5.0 | (5.02 | FAILED"
            })
    void aWrongPitchLevelOrLfoFails(String stage, String right, String wrong, String finding) {
        String lfos = stage.contains("sweep") ? "lfos: {sweep: {frequency: 5, min: 200, max: 2000}}\n" : "";
        Fixture fixture = Fixture.of(lfos + "chain: [{type: " + stage + "}]", TargetId.JAVA);
        fixture.assertVerifies();
        assertThat(fixture.verify(fixture.edited(".java", text -> text.replace(right, wrong)))
                        .summary())
                .startsWith("FAILED")
                .contains(finding);
    }

    @Test
    void anLfoStartsInTheMiddleAndRises() throws Exception {
        Fixture fixture = Fixture.of(
                "lfos: {level: {frequency: 10, min: -20, max: 0, scale: linear}}\nchain: [{type: gain, gain: level}]",
                TargetId.JAVA);
        double[] y = new JavaFilter(fixture.design(), fixture.text(".java"))
                .run(new TestSignals(48_000, 4801, List.of(n -> 1), List.of()))
                .get(0);
        assertThat(new double[] {y[0], y[1200], y[3600], y[4800]})
                .containsExactly(new double[] {Math.sqrt(0.1), 1, 0.1, Math.sqrt(0.1)}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ladder, cutoff: 900, feedback: 3",
                "diode-ladder, cutoff: 900, feedback: 9, mix: [1, 2, 3, 4, 5], feedback-highpass: 300",
                "phaser, stages: 3, poles: 2, cutoff: 900, feedback: 0.4",
                "flanger, delay: 0.7, feedback: 0.4"
            })
    void aLinearStageStartsSettledAndDecaysToExactZero(String stage) throws Exception {
        Fixture fixture = Fixture.of("chain: [{type: " + stage + "}]", TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        Method process = filter.getClass().getMethod("process", double.class);
        double level = Math.pow(
                10, Response.of(fixture.design(), Setting.defaults(48_000), 0).magnitudeDb() / 20);
        filter.getClass().getMethod("reset", double.class).invoke(filter, 1.0);
        for (int n = 0; n < 100; n++) {
            assertThat((double) process.invoke(filter, 1.0)).isCloseTo(level, within(1e-12));
        }
        double last = 1;
        for (int n = 0; n < 60_000; n++) {
            last = (double) process.invoke(filter, 0.0);
        }
        assertThat(last).isZero();
    }
}

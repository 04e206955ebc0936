package dev.polesmith.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.design.Settings;
import dev.polesmith.design.Specs;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final String CONTROLS = """
        controls:
          x: {default: 0.5, min: -1, max: 2}
          y: {default: 1, min: 0, max: 3}
          mid: {default: 5, min: 1, max: 9}
          freq: {default: 3, min: 1, max: 9}
          mid-freq: {default: A4, min: 50, max: 2 kHz}
          x1: {default: 7, min: 1, max: 9}
          B2: {default: 8, min: 1, max: 9}
        """;

    private static Value factor(String expression) {
        Spec spec = Specs.design(CONTROLS + "let: {later: sooner + 1, sooner: 2 * x}\nchain:\n- type: gain\n  factor: "
                        + expression)
                .spec();
        return ((Filter.Gain) spec.chain().get(0).filter()).amount();
    }

    private static double gainAt(Design design, int output, Setting setting, double hertz) {
        return Response.of(design.paths(setting).get(output), setting.rate(), hertz)
                .magnitudeDb();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 + 2 * 3                         | 7
        -2^2                              | -4
        2^-1                              | 0.5
        2^3^2                             | 512
        8 / 4 / 2 - 1 - 1                 | -1
        (-2)^3                            | -8
        50%                               | 0.5
        1.5 kHz / 1 Hz + 2 s / 1 ms       | 3500
        A5 / A4 + F#2 / Gb2               | 3
        midi(57) / 1 Hz                   | 220
        amp(-20 dB) + db(100) / 1 dB      | 40.1
        warp(rate / 4) + cos(pi)          | 0
        max(1, 3, 2) + min(x, y)          | 3.5
        abs(-x) + sqrt(9) + log(exp(2))   | 5.5
        mid-freq / 1 Hz                   | 440
        Mid Freq / 1 Hz                   | 440
        mid - freq                        | 2
        freq-mid                          | -2
        x-1                               | -0.5
        B2 + 0                            | 8
        later                             | 2
        '{from: y, values: [10, 40]}'                      | 20
        '{from: y, values: [10, 80], scale: log}'          | 20
        '{from: y, values: [1, 2, 4], at: [-1, 0.5, 1.5]}' | 3
        '{from: y, values: [1, 2], at: [2, 3]}'            | 1
        """)
    void meansWhatItSays(String expression, double expected) {
        assertThat(factor(expression).at(Setting.defaults(48_000))).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x * (1 - x)                       | -2   | 0.25
        x - x + y                         | 0    | 3
        sin(7 * x) * y                    | -3   | 3
        (x - 0.3)^2 + (y - x)^2           | 0    | 17.69
        exp(-1e8 * (x - 0.123)^2)         | 0    | 1
        rate / 1 kHz                      | 8    | 192
        '{from: y, values: [1, 9, -4, 2]}' | -4   | 9
        """)
    void itsBoundsComeWithSettingsThatReachThem(String expression, double least, double most) {
        Value.Computed value = (Value.Computed) factor(expression);
        assertThat(value.least())
                .isCloseTo(least, within(1e-9))
                .isEqualTo(value.at(value.lowest().setting()));
        assertThat(value.most())
                .isCloseTo(most, within(1e-9))
                .isEqualTo(value.at(value.highest().setting()));
    }

    @Test
    void aConstantStandsForAnyNumberAndGivesTheSameCode() {
        String spec = """
        let: {base: 100 Hz, two: 2}
        sample-rate: %s
        channels: %s
        controls: {freq: {default: %s, min: 20, max: 2000, smooth: %s}}
        chain: [{type: chebyshev, mode: lowpass, order: %s, ripple: %s, cutoff: freq}, {type: peak, center: %s, gain: 3}]
        instrument: {notes: [%s], level: %s}
        """;
        UnaryOperator<String> code = text -> Specs.generated(text, TargetId.CSOUND);
        assertThat(code.apply(spec.formatted(
                        "480 * base",
                        "two",
                        "4 * base",
                        "1 s / 100",
                        "two^2",
                        "1 dB / two",
                        "rate / 8",
                        "2 * base",
                        "-6 * two")))
                .isEqualTo(code.apply(spec.formatted("48000", "2", "400", "10", "4", "0.5", "6000", "200 Hz", "-12")));
    }

    @Test
    void aControlHasTheUnitOfAKeyUnderWhichItStandsAloneOrElseThatOfItsRange() {
        Spec spec = Specs.design("""
        controls:
          alone: {default: 300, min: 100, max: 900}
          detune: {default: 0, min: -50 Hz, max: 50 Hz}
          note: {default: C4, min: C2, max: C6}
          bare: {default: 1, min: 0, max: 2}
        chain:
          - {type: peak, center: note + detune, gain: bare - alone / 100}
          - {type: one-pole, mode: lowpass, cutoff: alone}
        """).spec();
        assertThat(spec.controls())
                .extracting(Control::unit)
                .containsExactly(Unit.HERTZ, Unit.HERTZ, Unit.HERTZ, Unit.WEIGHT);
        assertThat(Settings.frequencies(spec))
                .extracting(value -> value.show(Unit.HERTZ))
                .containsExactly("'alone'", "'note + detune'");
    }

    @Test
    void accuracyIsJudgedWhereTheFrequenciesAreInRange() {
        Design design = Specs.design("""
        controls: {level: {default: 0, min: -1, max: 1}}
        chain: [{type: svf, mode: lowpass, cutoff: 30000 * level}]
        """);
        Value cutoff = design.spec().moving().get(0);
        assertThat(cutoff.least()).isEqualTo(0.001);
        for (Setting end : Settings.ends(design.spec(), 48_000)) {
            Setting promised = Settings.promised(design.spec(), end);
            assertThat(Settings.isPromised(design, end)).isFalse();
            assertThat(Settings.isPromised(design, promised)).isTrue();
            assertThat(cutoff.at(promised)).isCloseTo(cutoff.at(end) < 10 ? 10 : 0.46 * 48_000, withinPercentage(0.2));
        }
    }

    @Test
    void anLfoIsFollowedToAnExtremeInsideItsRange() {
        Design design = Specs.design("""
        lfos: {wave: {frequency: 2, min: -1, max: 2, scale: linear}}
        chain: [{type: ladder, cutoff: 500, feedback: 4.1 - wave^2, saturation: tanh}]
        """);
        assertThat(design.oscillates(design.spec().nominal())).isTrue();
    }

    @Test
    void eachRepeatsStagesBranchesAndOutputs() {
        Design design = Specs.design("""
        let: {half: level / 2}
        chain:
          - {type: gain, each: {level: [2, 4, 6]}, gain: half}
          - {type: parallel, each: {n: {from: 1, to: 4, count: 3, scale: log}}, branches: [{type: gain, factor: n}]}
        outputs:
          band: {each: {level: {from: -6 dB, to: -12 dB, count: 2}}, chain: [{type: gain, gain: level, invert: true}]}
        """);
        assertThat(design.spec().outputs()).extracting(Spec.Route::name).containsExactly("band1", "band2");
        assertThat(gainAt(design, 1, design.spec().nominal(), 100))
                .isCloseTo(6 + 20 * Math.log10(7) - 12, within(1e-9));
        assertThat(design.spec().chain().get(2).copy().orElseThrow().row()).isEqualTo(2);
    }

    @Test
    void theSpecsWetMixesEachOutputWithTheInput() {
        Design design = Specs.design(
                "wet: 25%\nchain: [{type: gain, factor: 3}]\noutputs: {a: [], b: [{type: gain, invert: true, factor: 2}]}");
        assertThat(gainAt(design, 0, design.spec().nominal(), 100)).isCloseTo(20 * Math.log10(1.5), within(1e-9));
        assertThat(gainAt(design, 1, design.spec().nominal(), 100)).isCloseTo(20 * Math.log10(0.75), within(1e-9));
    }

    @Test
    void theDrySignalWaitsForAnOversampledStage() {
        String spec = "chain: [{type: svf, mix: [1, 1, 1], cutoff: 500, saturation: tanh, oversample: 4, wet: %s}]";
        Setting setting = Setting.defaults(48_000);
        assertThat(gainAt(Specs.design(spec.formatted("0.5")), 0, setting, 6000))
                .isCloseTo(gainAt(Specs.design(spec.formatted("1")), 0, setting, 6000), within(1e-9));
    }

    @Test
    void generatedCodeKeepsTheNamesAndComputesEachPartAtItsOwnRate() {
        assertThat(Specs.generated("""
        controls: {pitch: {default: 200, min: 100, max: 400}, bend: {default: 0, min: 0, max: 1, rate: audio}}
        let: {fifth-up: pitch * 1.5, nyquist: rate / 2}
        chain: [{type: svf, mode: lowpass, cutoff: fifth-up + bend * (nyquist - pitch)}]
        """, TargetId.CSOUND))
                .contains(
                        "kFifthUp = kPitch * 1.5",
                        "iNyquist = sr / 2",
                        "kCutoffPart = iNyquist - kPitch",
                        "aCutoff = kFifthUp + aBend * kCutoffPart");
    }

    @Test
    void whatWouldGrowWithoutEndIsRefused() {
        String gain = CONTROLS + "chain: [{type: gain, factor: %s}]\n";
        assertThat(Specs.messages(gain.formatted("(".repeat(400) + "x" + ")".repeat(400)))
                        .text())
                .contains("deeper than 64 levels");
        assertThat(Specs.messages(gain.formatted("x+".repeat(5000) + "x")).text())
                .contains("longer than 1000 characters");
        Function<String, String> lets = step -> IntStream.range(1, 99)
                .mapToObj(i -> "a" + i + ": " + step.replace("#", "a" + (i - 1)))
                .collect(Collectors.joining(", ", "let: {a0: x, ", "}"));
        assertThat(Specs.messages(gain.formatted("a98") + lets.apply("# - #")).text())
                .contains("more than 1000 parts");
        assertThat(Specs.messages(gain.formatted("a98") + lets.apply("-(-(-#))"))
                        .text())
                .contains("deeper than 200 levels");
        String stage = "{type: gain, gain: 0}";
        for (int level = 0; level < 8; level++) {
            stage = "{type: parallel, each: {n: {from: 1, to: 2, count: 100}}, branches: [" + stage + "]}";
        }
        assertThat(Specs.messages("chain: [" + stage + "]").text()).contains("more than 128 stages");
        String row = "{type: gain, each: {n: {from: 1, to: 2, count: 128}}, factor: "
                + "1 / (n + x * x - x * x + y - y) + ".repeat(25) + "1}";
        assertThat(Specs.messages(CONTROLS + "chain: [" + row + "]").text()).contains("too intricate");
    }
}

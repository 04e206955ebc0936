package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Response;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every structure, convolutions, channels and outputs, in the real engines. */
class StructuresTest {
    static List<TargetId> targets() {
        return Fixture.PRINTERS;
    }

    /** Real and complex roots, a delay, zeros outside the circle, and one stage that a control moves. */
    private static String built(String structure) {
        String given = structure.equals("allpass")
                ? "{type: one-pole, mode: allpass, cutoff: 12000, structure: %1$s}"
                : "{type: coefficients, b: [0, 0.2, 0.1, 0.3], a: [1, -1.1, 0.6, -0.1], structure: %1$s}";
        return ("sample-rate: 48000\ncontrols: {res: {default: 2, min: 0.3, max: 4}}\nchain: [" + given
                        + ", {type: svf, mode: allpass, cutoff: 5000, q: res, structure: %1$s}"
                        + ", {type: peak, center: 3000, gain: -7, structure: %1$s}]")
                .formatted(structure);
    }

    static Stream<Arguments> structures() {
        return Stream.of(Structure.values())
                .flatMap(structure ->
                        TargetId.defaults().stream().map(target -> Arguments.of(structure.word(), target)));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void aStructureMatchesTheReference(String structure, TargetId target) {
        Fixture.of(built(structure), target).assertVerifies();
    }

    @ParameterizedTest
    @CsvSource({
        "raw, PD, rzero_rev~ czero~ rpole~ cpole~", "raw, JAVA, zeroAOut poleBOut", "allpass, CSOUND, kAllpass iWetMix",
        "direct-form-1, CSOUND, biquad kX1", "direct-form-1, JAVA, x1_1 y1_1", "direct-form-2, PD, biquad~ w1_",
        "direct-form-2, SUPERCOLLIDER, SOS.ar w1", "transposed, PD, s1_1 block~", "svf, SUPERCOLLIDER, bandState"
    })
    void aStructureIsBuiltAsNamed(String structure, TargetId target, String words) {
        String text =
                Fixture.of(built(structure), target).output().files().get(0).text();
        assertThat(text).contains(words.split(" "));
        assertThat(text.contains("bandState") || text.contains("zdf")).isEqualTo(structure.equals("svf"));
    }

    @ParameterizedTest
    @EnumSource
    void javaStartsSettledInEveryStructure(Structure structure) throws Exception {
        Fixture fixture = Fixture.of(
                built(structure.word())
                        .replace(
                                "chain: [",
                                "chain: [{type: parallel, branches: [[], [{type: coefficients, b: [1, 2, 3, 4]}]]}, "),
                TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        double level = 0.5
                * Math.pow(
                        10,
                        Response.of(fixture.design(), Setting.defaults(48_000), 0)
                                        .magnitudeDb()
                                / 20);
        filter.getClass().getMethod("reset", double.class).invoke(filter, 0.5);
        for (int n = 0; n < 50; n++) {
            assertThat((double)
                            filter.getClass().getMethod("process", double.class).invoke(filter, 0.5))
                    .isCloseTo(level, within(1e-11));
        }
    }

    @ParameterizedTest
    @MethodSource("targets")
    void convolutionsOfEveryLengthHaveNoLatencyAndFewBoxes(TargetId target) {
        String outputs = IntStream.of(2, 17, 65, 448, 449, 4096)
                .mapToObj(taps -> "  t" + taps + ": [{type: coefficients, b: " + Fixture.taps(taps) + "}]\n")
                .collect(Collectors.joining());
        Fixture fixture = Fixture.of("sample-rate: 48000\noutputs:\n" + outputs, target);
        assertThat(fixture.output().files().get(0).text().lines().filter(line -> line.startsWith("#X obj")))
                .hasSizeLessThan(300);
        assertThat(fixture.messages().text()).isEmpty();
        fixture.assertVerifies();
    }

    private static final String ROUTED = """
            sample-rate: 48000
            channels: 2
            controls:
              split: {default: 900, min: 200, max: 5000, rate: audio}
              in: {default: 0, min: -12, max: 12, smooth: 3}
            chain: [{type: gain, gain: in}]
            outputs:
              low: [{type: linkwitz-riley, mode: lowpass, order: 2, cutoff: split}]
              in: [{type: linkwitz-riley, mode: highpass, order: 2, cutoff: split}, {type: coefficients, b: %s}]
              signal: []
            """.formatted(Fixture.taps(20));

    @ParameterizedTest
    @MethodSource("targets")
    void channelsAndOutputsComeInTheirOrder(TargetId target) {
        Fixture.of(ROUTED, target).assertVerifies();
    }

    @Test
    void swappedChannelsFail() {
        Fixture fixture = Fixture.of(ROUTED, TargetId.JAVA);
        assertThat(fixture.verify(fixture.edited(".java", text -> text.replace("= in[c];", "= in[1 - c];")))
                        .summary())
                .startsWith("FAILED  error");
    }

    @Test
    void javaFiltersSeveralChannelsInPlaceInAnyArrangement() throws Exception {
        Fixture fixture = Fixture.of(ROUTED, TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        double[] noise = Fixture.noise(1000);
        double[][] in = {noise.clone(), new double[1000]};
        double[][] out = {in[1], new double[1000], new double[1000], in[0], new double[1000], new double[1000]};
        filter.getClass()
                .getMethod("process", double[][].class, double[][].class, int.class, int.class)
                .invoke(filter, in, out, 0, 1000);
        assertThat(Fixture.errorDb(out[0], ReferenceEngine.run(fixture.design(), Setting.defaults(48_000), noise)))
                .isLessThan(-200);
        assertThat(out[3]).containsOnly(0.0);
        assertThat(out[4]).isEqualTo(noise);
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Specs that strain a target's syntax or its limits, run in the real engines. */
class AwkwardSpecsTest {
    static List<TargetId> targets() {
        return Fixture.PRINTERS;
    }

    @ParameterizedTest
    @MethodSource("targets")
    void aDescriptionStaysText(TargetId target) {
        Fixture fixture = Fixture.of("""
                description: "a */ b /* c \\\\u000a d \\r e; f, $1 $f1 #include \\"x\\" #end </CsInstruments> ${x} <script> {@code } ) ' \u97f3 end\\\\"
                chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 1000}]
                """, target);
        // The CMake file serves every plugin in its folder, so it describes none of them.
        assertThat(fixture.output().files())
                .filteredOn(file -> !file.name().equals("CMakeLists.txt"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file.text()).contains("#include").doesNotContain("\r"));
        fixture.assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void controlsMayBeNamedLikeKeywordsAndLikeTheCodesOwnVariables(TargetId target) {
        List<String> names = List.of(
                "in",
                "pi",
                "class",
                "gain",
                "signal",
                "g",
                "out",
                "sample-rate",
                "zero",
                "i",
                "tune",
                "signal block",
                "var",
                "g1");
        String controls = IntStream.range(0, names.size())
                .mapToObj(i -> "  " + names.get(i) + ": {default: " + (900 + 100 * i) + ", min: 500, max: 9000, rate: "
                        + (i % 3 == 0 ? "audio" : "control") + "}\n")
                .collect(Collectors.joining());
        String chain = names.stream()
                .map(name -> "  - {type: bessel, mode: lowpass, order: 1, edge: delay, cutoff: " + name + "}\n")
                .collect(Collectors.joining());
        Fixture.of("controls:\n" + controls + "chain:\n" + chain, target).assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void theHighestOrderRunsWithBothEdgesAtAudioRate(TargetId target) {
        Fixture.of("""
                        controls:
                          low: {default: 2000, min: 1500, max: 3000, rate: audio}
                          high: {default: 9000, min: 7000, max: 12000, rate: audio}
                        chain: [{type: inverse-chebyshev, mode: bandpass, order: 64, attenuation: 120, low: low, high: high}]
                        """, target).assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void aControlThatNoStageUsesIsStillTaken(TargetId target) {
        Fixture.of("""
                        sample-rate: 8000
                        controls: {spare: {default: -1, min: -2, max: 0}, idle: {default: 0, min: 0, max: 1, rate: audio}}
                        chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 2000}]
                        """, target).assertVerifies();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void frequenciesAreClampedAtALowRate(TargetId target) {
        Fixture.need(target);
        Fixture fixture = Fixture.of("""
                controls: {freq: {default: 1000, min: 100, max: 20000}}
                chain:
                  - {type: butterworth, mode: lowpass, order: 4, cutoff: 15000}
                  - {type: butterworth, mode: bandpass, order: 2, low: 50, high: freq}
                """, target);
        Verdict verdict = new Verifier(fixture.design(), List.of(Setting.defaults(22_050)), Fixture.ENGINES)
                .verify(fixture.output());
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
    }
}

package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import dev.polesmith.target.java.JavaFlags;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * At the stated limits every target's code loads and runs, and past them a spec is refused. The usual run takes the
 * limits that strain each target most. {@code -Dpolesmith.limits=all} takes every limit in every engine, and any other
 * value is a pattern to find in a case's name, as in {@code "PD (LADDERS|TAPS)"}.
 */
class LimitsTest {
    private static final String CHOICE = System.getProperty("polesmith.limits", "");
    private static final boolean ALL = CHOICE.equals("all");
    private static final Map<TargetId, List<Limit>> USUAL = Map.of(
            TargetId.JAVA, List.of(Limit.CONTROL_RATE_SECTIONS, Limit.CONVOLUTIONS, Limit.SHAPERS),
            TargetId.CSOUND, List.of(Limit.NOTES, Limit.CHANNELS),
            TargetId.PD, List.of(Limit.LONG_NAMES),
            TargetId.SUPERCOLLIDER, List.of(Limit.GAINS, Limit.MOVING_BRANCHES, Limit.NOTES));

    static Stream<Arguments> cases() {
        return Stream.of(TargetId.values())
                .flatMap(target -> Stream.of(Limit.values())
                        .filter(limit -> isChosen(target, limit))
                        .map(limit -> Arguments.of(target, limit)));
    }

    private static boolean isChosen(TargetId target, Limit limit) {
        return CHOICE.isEmpty()
                ? USUAL.getOrDefault(target, List.of()).contains(limit)
                : ALL || Pattern.compile(CHOICE).matcher(target + " " + limit).find();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCodeLoadsAndMatchesTheReference(TargetId target, Limit limit, @TempDir Path folder) throws Exception {
        if (target == TargetId.SUPERCOLLIDER && limit == Limit.DELAY_NETWORK) {
            assertThat(Fixture.messagesOf(limit.spec(), target)).contains("255 variables", "supercollider-plugin");
            return;
        }
        Fixture fixture = Fixture.of(limit.spec(), target);
        ShortRun.check(fixture);
        if (target == TargetId.JAVA) {
            assertThat(MethodSizes.longestHot(fixture, folder)).isLessThan(7990);
            MagnitudeTest.check(fixture);
        }
    }

    @Test
    void theLongestKernelFitsAMethodWithVectorsToo(@TempDir Path folder) throws Exception {
        String spec = "channels: 4\n" + Limit.controls(1, ", rate: audio")
                + Limit.chain(2, i -> "{type: phaser, stages: 24, poles: 2, cutoff: c0, feedback: 0.5}");
        Fixture fixture = Fixture.of(
                spec, new Request(List.of(TargetId.JAVA), new JavaFlags("", "", true, true).options(Optional.empty())));
        assertThat(MethodSizes.longestHot(fixture, folder)).isLessThan(7990);
    }

    @Test
    void moreSignalsThanTheServerHasWiresGetAWarningWhoseCureWorks() throws Exception {
        Fixture fixture = Fixture.of(
                Limit.controls(80, ", rate: audio") + Limit.chain(1, i -> "{type: svf, mode: lowpass, cutoff: c0}"),
                TargetId.SUPERCOLLIDER);
        assertThat(fixture.messages().text()).contains("64 wires", "`s.options.numWireBufs = 128`");
        assertThat(fixture.text(".scd")).contains("s.options.numWireBufs.max(128)");
        ShortRun.check(fixture);
    }

    @Test
    void theLongestNamesWorkInTheServerOrAreRefused() throws Exception {
        String spec = "name: N" + "n".repeat(63) + "\n"
                + (Limit.controls(2, "") + Limit.chain(2, i -> "{type: one-pole, mode: lowpass, cutoff: c" + i + "}"))
                        .replaceAll("\\bc(?=\\d)", "c".repeat(63));
        Fixture fixture = Fixture.of(spec, TargetId.SUPERCOLLIDER);
        ShortRun.check(fixture);

        Messages messages = new Messages();
        Request plugin = new Request(List.of(TargetId.SUPERCOLLIDER_PLUGIN), Options.DEFAULT);
        assertThat(Generator.generate(fixture.design(), plugin, messages)).isEmpty();
        assertThat(messages.text()).contains("subject.yaml:1:", "more than 31 letters", "shorten `name`");
    }

    @Test
    void aSmallHeapHoldsEveryTargetAtOnce(@TempDir Path folder) throws Exception {
        List<String> specs = (ALL ? Stream.of(Limit.values()) : Stream.of(Limit.HARD_CODED))
                .map(Limit::spec)
                .toList();
        assertThat(SmallHeap.generate(specs, folder))
                .allSatisfy(report -> assertThat(report).endsWith("5 targets"));
    }

    @Test
    void specsPastALimitAreRefusedInASmallHeap(@TempDir Path folder) throws Exception {
        String gain = "{type: gain, gain: 0}";
        String taps = "{type: coefficients, b: [1" + ",1".repeat(4095) + "]}";
        String band = "{type: butterworth, mode: bandpass, order: 64, low: c0, high: c99}";
        List<Map.Entry<String, String>> refusals = List.of(
                Map.entry(Limit.controls(101, "") + Limit.chain(1, i -> gain), "up to 100 controls"),
                Map.entry(Limit.chain(129, i -> gain), "more than 128 stages"),
                Map.entry(Limit.chain(20_000, i -> gain), "more than 128 stages"),
                Map.entry(
                        Limit.controls(100, "") + Limit.chain(5, i -> i < 4 ? band : gain),
                        "257 sections, and the limit is 256"),
                Map.entry(
                        Limit.controls(100, "") + Limit.chain(128, i -> band),
                        "at least 576 sections, and the limit is 256"),
                Map.entry("sample-rate: 48000\n" + Limit.chain(5, i -> taps), "20480 taps, and the limit is 16384"),
                Map.entry("sample-rate: 48000\n" + Limit.chain(48, i -> taps), "taps, and the limit is 16384"),
                Map.entry("sample-rate: 48000\n" + Limit.chain(127, i -> taps), "more than 200000 values"),
                Map.entry(
                        Limit.controls(1, "") + Limit.chain(128, i -> LargeDiagrams.ladder(62)),
                        "at least 1088 signals in its diagrams, and the limit is 1024"),
                Map.entry(
                        Limit.controls(1, "") + Limit.chain(1, i -> LargeDiagrams.tangle(20)),
                        "420 terms in its sums, and the limit is 400"),
                Map.entry(
                        Limit.controls(1, ", rate: audio") + Limit.chain(1, i -> LargeDiagrams.tangle(16)),
                        "steps a sample, and the limit is 1900"),
                Map.entry("channels: 17\noutputs: {a: [], b: []}", "32"),
                Map.entry(Limit.NOTES.spec() + "  - C4\n", "1 to 256 notes"),
                Map.entry("chain: " + "[".repeat(100_000), "deeper than 40 levels"),
                Map.entry(
                        "a0: &a0 [1, 1]\n" + Limit.lines(30, i -> "a%d: &a%1$d [*a%d, *a%2$d]".formatted(i + 1, i)),
                        "more than 200000 values"));
        List<String> reports =
                SmallHeap.generate(refusals.stream().map(Map.Entry::getKey).toList(), folder);
        for (int i = 0; i < refusals.size(); i++) {
            assertThat(reports.get(i)).contains(refusals.get(i).getValue()).endsWith("0 targets");
        }
    }
}

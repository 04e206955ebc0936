package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random specs in the real engines. Set polesmith.seeds, as in -Dpolesmith.seeds=100-400, to run more. */
class RandomSpecsTest {
    static Stream<Arguments> cases() {
        String[] seeds = System.getProperty("polesmith.seeds", "0-4").split("-");
        return IntStream.range(Integer.parseInt(seeds[0]), Integer.parseInt(seeds[1]))
                .boxed()
                .flatMap(seed -> Stream.of(TargetId.values()).map(target -> Arguments.of(seed, target)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aTargetIsAccurateUnlessItsShortfallWasPredicted(int seed, TargetId target) {
        String spec = RandomSpecs.spec(seed);
        Messages messages = new Messages();
        Generator.generate(Fixture.design(spec), new Request(List.of(target), Options.DEFAULT), messages);
        if (messages.hasErrors()) {
            assertThat(messages.text()).contains("rounding would make this filter unstable", "structure: auto");
            return;
        }
        Fixture fixture = Fixture.of(spec, target);
        Verdict verdict = fixture.verifyAtAllRates();
        String story = "seed " + seed + " " + target + ": " + verdict.summary() + "\n" + spec
                + fixture.messages().text();
        assertThat(verdict).as(story).isInstanceOf(Verdict.Measured.class);
        if (!verdict.passed()) {
            assertThat(fixture.messages().text()).as(story).containsPattern("warning: .* miss its accuracy");
            assertThat(((Verdict.Measured) verdict).worst().error())
                    .as(story)
                    .isLessThan(30 * fixture.output().plan().worstAtEnds().error());
        }
    }
}

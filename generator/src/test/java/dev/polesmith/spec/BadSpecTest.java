package dev.polesmith.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Specs;
import dev.polesmith.source.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bad spec in bad-specs.txt stands beside the whole of the messages that it must get. */
class BadSpecTest {
    static Stream<Arguments> cases() throws IOException {
        try (InputStream stream = BadSpecTest.class.getResourceAsStream("/bad-specs.txt")) {
            return Stream.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(text -> text.split("\n", 2))
                    .map(parts ->
                            Arguments.of(parts[0], parts[1].split("(?m)^>>>\n")[0], parts[1].split("(?m)^>>>\n")[1]));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void getsItsMessages(String title, String spec, String expected) {
        String withoutExcerpts =
                Specs.messages(spec).text().replaceAll("(?m)^  \\|.*\n", "").replace("subject.yaml:", "");
        assertThat(withoutExcerpts.strip()).isEqualTo(expected.strip());
    }

    @Test
    void anErrorShowsItsLineAndColumn() {
        assertThat(Specs.messages("chain:\n  - {type: bessel, mode: lowpass, order: 2, cutoff: 3 dB}")
                        .text())
                .isEqualTo("""
                        subject.yaml:2:53: error: `dB` is the wrong unit for a frequency
                          |   - {type: bessel, mode: lowpass, order: 2, cutoff: 3 dB}
                          |                                                     ^
                          help: write it like `440`, `440 Hz` or `1.2 kHz`
                        """);
    }

    @Test
    void deepNestingAndExplodingAliasesAreRefused() {
        assertThat(Specs.messages("chain: " + "[".repeat(5000)).text()).contains("nesting is deeper than 40");
        String aliases = IntStream.range(1, 30)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%3$d, *a%3$d]\n".formatted(i, i, i - 1))
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThat(Specs.messages(aliases).text()).contains("more than 200000 values");
    }

    @Test
    void aFileThatEndsInAnEscapeIsRefused() {
        assertThat(Specs.messages("name: A\ndescription: \"\\x").text())
                .startsWith("subject.yaml:2:15: error: this escape names no character");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        Messages messages = Specs.messages("chain: [{type: gain, " + "x, ".repeat(90_000) + "}]");
        assertThat(messages.list()).hasSize(501);
        assertThat(messages.text()).containsOnlyOnce("more than 500 such messages");
    }

    @Test
    void whatWouldTakeMinutesToReadIsRefusedFirst() {
        String aliases = "description: &a " + "a".repeat(100_000) + "\nchain: [{" + "*a : 1, ".repeat(9000) + "}]";
        assertThat(Specs.messages(aliases).text()).contains("more than 200000 values");
        String rows = "sample-rate: 8k\nchain: [{type: coefficients, sos: [" + "[1,0,0,1,0,0],".repeat(9000) + "]}]";
        assertThat(Specs.messages(rows).text()).contains("2:35: error: `sos` has 9000 rows, and the limit is 256");
    }

    @Test
    void aNameIsRefusedOnlyForTheTargetsThatHaveTakenIt() {
        String spec = "name: Phasor\nchain: [{type: bessel, mode: lowpass, order: 2, cutoff: 300}]";
        assertThat(Specs.messages(spec, TargetId.SUPERCOLLIDER).hasErrors()).isTrue();
        assertThat(Specs.messages(spec, TargetId.JAVA, TargetId.CSOUND, TargetId.PD)
                        .text())
                .isEmpty();
    }
}

package dev.polesmith.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where commas, points and quotes may mean two things, a message names the cause. */
class AmbiguityTest {
    private static Messages messages(String spec) {
        Messages messages = new Messages();
        Designer.design(new SourceText("subject.yaml", spec), messages);
        return messages;
    }

    private static Messages taps(String list) {
        return messages("sample-rate: 48000\nchain: [{type: coefficients, b: " + list + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0,5, 1]       | 0,5
            [1, -0,25]     | -0,25
            [1,200, 3000]  | 1,200
            [1,200.5, 3]   | 1,200.5
            [0,5]          | 0,5
            [0,5,-0,25]    | 0,5
            [1,05,2]       | 1,05
            """)
    void aListOpensWithAWarningWhereACommaIsDoubtful(String list, String doubted) {
        assertThat(taps(list).hasErrors()).isFalse();
        assertThat(taps(list).text()).containsOnlyOnce("warning: `" + doubted + "` is read as two values");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[1,2,1]", "[0,1]", "[1,2]", "[0, 5, 1]", "[1,0.5, 2]", "[1,-2, 1]", "[1,2,1, 1,3,1]", "[0,0,2]"
            })
    void anOrdinaryListIsNotDoubted(String list) {
        assertThat(taps(list).list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: svf, mode: lowpass, cutoff: 1.200,5         | `1.200,5` is ambiguous
            type: svf, mode: lowpass, cutoff: 1,200,000       | `1,200,000` is ambiguous
            type: svf, mode: lowpass, cutoff: 1\u2019200      | is ambiguous
            type: svf, mode: lowpass, cutoff: 1.200           | warning: `1.200` is read as 1.2 Hz
            type: svf, cutoff: 1k, mix: [0,5; 1; 0,25]        | `0,5; 1; 0` is read as two values
            type: bessel, mode: bandpass, pass: [1,200, 3000] | `1,200` is read as two values
            """)
    void aStageNamesTheCause(String keys, String words) {
        assertThat(messages("chain: [{" + keys + "}]").text()).contains(words).doesNotContain("unknown key");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            instrument: {envelope: {sustain: 0,6}}       | `0,6` is ambiguous
            instrument: {pitch: {amount: 1,5 st}}        | `1,5` is ambiguous
            instrument: {notes: [{length: 0,5 s}]}       | `0,5 s` is ambiguous
            instrument: {notes: [261,6 Hz, C4]}          | `261,6 Hz` is read as two values
            instrument: {partials: [1, [2,76, 0,5]]}     | `2,76` is read as two values
            instrument: {notes: [\u201cC4\u201d]}        | curly quotes
            instrument: {file: \u201cloop.wav\u201d}     | curly quotes
            name: \u2018Warm\u2019                       | curly quotes
            description: \u201cNote: soft\u201d          | curly quotes
            outputs: {\u201elow\u201c: []}               | curly quotes
            """)
    void anotherKeyNamesTheCause(String line, String words) {
        assertThat(messages("chain: [{type: gain, gain: 1}]\n" + line).text()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            chain:~  - type: gain~    gain:3~              | 3:9  | no space follows this colon
            chain:~  - type:gain~~    # loud~    gain: 3   | 2:9  | no space follows this colon
            chain:~  - type: gain~    gain 3~~name: Loud   | 3:5  | expected ':'
            chain:~  \u2013 type: gain~    gain: 3         | 2:3  | start each item with `- `
            chain:~  - {type: gain}~  \u2022 {type: gain}  | 3:3  | start each item with `- `
            description: [WIP] bass                        | 1:20 | a leading `[`
            description: "Warm" bass                       | 1:21 | a leading `"`
            description: @home                             | 1:14 | a leading `@`
            name: "Low"~  chain: []                        | 2:3  | line up keys
            """)
    void aSlipInTheYamlIsNamedWhereItIs(String spec, String place, String words) {
        assertThat(messages(spec.replace('~', '\n')).text())
                .startsWith("subject.yaml:" + place + ": error")
                .contains(words);
    }
}

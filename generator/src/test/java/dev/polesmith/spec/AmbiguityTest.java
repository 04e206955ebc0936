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
            [0,5, 1]       | `0.5` for one, or `0, 5`
            [1, -0,25]     | `-0.25` for one, or `-0, 25`
            [1,200, 3000]  | `1200` for one, or `1, 200`
            [1,200.5, 3]   | `1200.5` for one, or `1, 200.5`
            [0,125]        | `0.125` for one, or `0, 125`
            [0,5,-0,25]    | `0.5` for one, or `0, 5`
            [1,05,2]       | `1.05` for one, or `1, 05`
            """)
    void aDoubtfulCommaInAListIsRefusedWithBothSpellings(String list, String spellings) {
        assertThat(taps(list).hasErrors()).isTrue();
        assertThat(taps(list).text()).containsOnlyOnce("help: write " + spellings + " for two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            description: Take #2                    | `'Take #2'` to keep it, or `'Take' #2` for a comment
            description: Take  #2, it's warm        | `'Take #2, it''s warm'`
            description: \ud83c\udfb5 #bass       | #bass'` to keep it
            description: A long~  take #2           | `'A long take #2'`
            description: #1 hit                     | `'#1 hit'`
            description: !loud bass                 | `!loud` for a tag
            name: Take #2                           | `'Take #2'`
            name: #2                                | `'#2'`
            instrument:~  file: take # 2.wav        | `'take # 2.wav'`
            instrument: {file: take #2.wav}         | put the text with `#` on line 2 in quotes
            instrument: {file: \u201cloop.wav\u201d} | curly quotes
            sample-rate: 48                         | `48 kHz` for audio, or `48 Hz`
            sample-rate: 44.1                       | `44.1 kHz` for audio, or `44.1 Hz`
            sample-rate: 44.056                     | `44.056 kHz` for audio, or `44.056 Hz`
            sample-rate: 0.5                        | below 1 Hz
            sample-rate: 44.100                     | `44100` if it marks thousands, or `44.1 Hz`
            instrument: {notes: [60]}               | `C4` for that note, or `60 Hz`
            instrument: {envelope: {attack: 0.01}}  | `0.01 s` or `0.01 ms`
            """)
    void textThatMayMeanTwoThingsIsOneError(String line, String words) {
        Messages messages = messages("chain: [{type: gain, gain: 1}]\n" + line.replace('~', '\n'));
        assertThat(messages.errorCount()).as(messages.text()).isEqualTo(1);
        assertThat(messages.text()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "description: Bass  # a comment",
                "description: Bass # 2 octaves down",
                "description: Bass   #comment",
                "description: In C#, take#2",
                "description: 'Take' #2",
                "description: |\n  Take #2",
                "description: Bass\n#2",
                "name: # from the file",
                "channels: 2 #stereo",
                "sample-rate: 48 Hz",
                "sample-rate: 100",
                "sample-rate: 1",
                "sample-rate: 29.97",
                "sample-rate: 44.1 Hz",
                "instrument: {notes: [60 Hz, 220, 1.250 kHz], envelope: {attack: 0.5 ms, release: 0}}",
                "outputs: {slow: [{type: one-pole, mode: lowpass, cutoff: 0.125}]}"
            })
    void textThatMeansOneThingGetsNoMessage(String line) {
        assertThat(messages("chain: [{type: gain, gain: 1}]\n" + line).text()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1,2,1]",
                "[0,1]",
                "[1,2]",
                "[0, 5, 1]",
                "[1,0.5, 2]",
                "[1,-2, 1]",
                "[1,2,1, 1,3,1]",
                "[0,0,2]",
                "[1,1000, 3]"
            })
    void anOrdinaryListIsNotDoubted(String list) {
        assertThat(taps(list).list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: svf, mode: lowpass, cutoff: 1.200,5         | `1.200,5` is ambiguous
            type: svf, mode: lowpass, cutoff: 1,200,000       | `1,200,000` is ambiguous
            type: svf, mode: lowpass, cutoff: 1\u2019200      | is ambiguous
            type: svf, mode: lowpass, cutoff: 1.200           | error: `1.200` is ambiguous
            type: svf, cutoff: 1k, mix: [0,5; 1; 0,25]        | `0,5` may be one number or two
            type: bessel, mode: bandpass, pass: [1,200, 3000] | `1,200` may be one number or two
            """)
    void aStageNamesTheCause(String keys, String words) {
        assertThat(messages("chain: [{" + keys + "}]").text()).contains(words).doesNotContain("unknown key");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            instrument: {envelope: {sustain: 0,6}}       | `0,6` is ambiguous
            instrument: {pitch: {amount: 1,5 st}}        | `1,5` is ambiguous
            instrument: {notes: [{length: 0,5 s}]}       | `0,5 s` is ambiguous
            instrument: {notes: [261,6 Hz, C4]}          | `261,6 Hz` may be one number or two
            instrument: {partials: [1, [2,76, 0,5]]}     | `2,76` may be one number or two
            instrument: {notes: [\u201cC4\u201d]}        | curly quotes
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

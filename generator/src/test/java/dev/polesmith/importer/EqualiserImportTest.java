package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.design.Response;
import dev.polesmith.design.Specs;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EqualiserImportTest {
    private static final String PEAK = "Filter 1: ON PK Fc 700 Hz Gain -4.5 dB Q 2.5\n";
    private static final double[] PEAK_BIQUAD = Cookbook.biquad("peak", 700, -4.5, "Q", 2.5);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    PK Fc 700 Hz Gain -4.5 dB Q 2.5                       | peak     | 700  | -4.5 | Q  | 2.5
                    pk q 2.5 gain +4.5dB fc 1.2kHz # by ear               | peak     | 1200 | 4.5  | Q  | 2.5
                    PEQ Fc 9000 Hz Gain 7 dB BW Oct 0.4                   | peak     | 9000 | 7    | BW | 0.4
                    Modal Fc 44H z Gain \u22129 dB Q 12 T60 target 350 ms | peak     | 44   | -9   | Q  | 12
                    LP Fc 5000 Hz                                         | lowpass  | 5000 | 0    | Q  | 0.7071067811865
                    LPQ Fc 5000 Hz Q 1.8                                  | lowpass  | 5000 | 0    | Q  | 1.8
                    HP Fc 35 Hz Gain 0 dB                                 | highpass | 35   | 0    | Q  | 0.7071067811865
                    HPQ Fc 35 Hz Q 0.6                                    | highpass | 35   | 0    | Q  | 0.6
                    BP Fc 900 Hz                                          | bandpass | 900  | 0    | Q  | 0.7071067811865
                    BP Fc 900 Hz BW Oct 2                                 | bandpass | 900  | 0    | BW | 2
                    NO Fc 600 Hz                                          | notch    | 600  | 0    | Q  | 30
                    NO Fc 600 Hz Q 4                                      | notch    | 600  | 0    | Q  | 4
                    AP Fc 450 Hz Q 0.9                                    | allpass  | 450  | 0    | Q  | 0.9
                    LP Q     Fc 5000 Hz  Q  1.8                           | lowpass  | 5000 | 0    | Q  | 1.8
                    HP Q     Fc 35.00 Hz  Q  0.600                        | highpass | 35   | 0    | Q  | 0.6
                    All pass  Fc 450 Hz  Q 0.9                            | allpass  | 450  | 0    | Q  | 0.9
                    LP Q 1.8 Fc 5000 Hz                                   | lowpass  | 5000 | 0    | Q  | 1.8
                    PA Fc 82.0Hz (  80 +2 ) Gain -9.0dB BW/60 6.0         | peak     | 82   | -9   | Q  | 7.0710678119
                    LS Fc 220 Hz Gain 8 dB                                | low      | 220  | 8    | S  | 0.9
                    HSC Fc 4000 Hz Gain -8 dB                             | high     | 4000 | -8   | S  | 0.9
                    LSC Fc 220 Hz Gain 8 dB Q 1.1                         | low      | 220  | 8    | Q  | 1.1
                    HS Q Fc 4000 Hz Gain 3 dB Q 0.5                       | high     | 4000 | 3    | Q  | 0.5
                    HSC 9.0 dB Fc 4000 Hz Gain 5 dB                       | high     | 4000 | 5    | S  | 0.75
                    LS 6dB Fc 100 Hz Gain -20 dB                          | low      | 316.227766017 | -20 | S | 0.5
                    HS 12dB Fc 8000 Hz Gain 20 dB                         | high     | 4498.73060152 | 20  | S | 1
                    LS Fc 100 Hz Gain 20 dB Q 0.7071067811865             | low      | 177.827941004 | 20  | S | 1
                    """)
    void aFilterIsItsCookbookSection(
            String filter, String type, double frequency, double gain, String kind, double width) {
        String spec = Imports.spec("Filter: ON " + filter, Imports.PLAIN);
        Imports.assertResponse(spec, Cookbook.biquad(type, frequency, gain, kind, width));
        assertThat(spec).doesNotContain("sample-rate");
    }

    @Test
    void firstOrderTypesAreOnePoles() {
        double g = Math.tan(Math.PI * 300 / Imports.RATE);
        Imports.assertResponse(
                Imports.spec("Filter: ON LP1 Fc 300\nFilter: ON HP1 Fc 300\nFilter: ON AP1 Fc 300", Imports.PLAIN),
                new double[] {g, g, g + 1, g - 1},
                new double[] {1, -1, g + 1, g - 1},
                new double[] {g - 1, g + 1, g + 1, g - 1});
    }

    @Test
    void preampsAddUpAndHeadersAndIdleLinesAddNothing() {
        String text = "Filter Settings file\r\n\r\nRoom EQ V5.20\r\nDated: 1.2.2021 10:00:00\r\nNotes:den\r\n"
                + "Equaliser: Generic\r\nLeft seat\r\nPreamp: -2 dB\r\n" + PEAK
                + "Filter 2: OFF XX Fc 1 Hz\r\nFilter 3: ON None\r\n# Delay: 3 ms\r\nDevice: all\r\nPreamp: -1.5 dB";
        String spec = Imports.spec(text, Imports.PLAIN);
        Imports.assertResponse(spec, Cookbook.gain(-3.5), PEAK_BIQUAD);
        assertThat(spec).contains("Switched off, and left out: line 10.", "# line 9: PK");
        assertThat(Imports.messages(text, Imports.PLAIN).list()).isEmpty();
    }

    @Test
    void delaysInMillisecondsAndInSamplesAddUp() {
        String spec = Imports.spec("Delay: 0,5 ms\nDelay: 0 ms\ndelay: 2.6 Samples\n", Imports.PLAIN);
        assertThat(spec)
                .contains("{type: delay, time: 0.5 ms}", "{type: delay, samples: 3}", "rounds to 3 samples")
                .doesNotContain("time: 0 ms");
        Design design = Designer.design(new SourceText("subject.yaml", spec), new Messages())
                .orElseThrow();
        assertThat(Response.of(design, Setting.defaults(48_000), 5000).groupDelaySamples())
                .isEqualTo(27);
    }

    @Test
    void theShelfReadingIsStatedAndTheOtherIsOffered() {
        String text = "Filter 1: ON LS Fc 120 Hz Gain 6 dB Q 0.8";
        assertThat(Imports.messages(text, Imports.PLAIN).text()).contains("note", "--shelves center");
        assertThat(Imports.spec(text, Imports.PLAIN)).contains("Fc 120 Hz read as the corner");
        ImportOptions centred =
                new ImportOptions(Optional.empty(), Optional.of(ShelfReading.CENTER), Optional.empty(), false);
        Imports.assertResponse(Imports.spec(text, centred), Cookbook.biquad("low", 120, 6, "Q", 0.8));
        assertThat(Imports.messages(text, centred).list()).isEmpty();
    }

    @Test
    void aBandwidthNamesTheRateOfItsConversion() {
        String text = "Filter 1: ON PK Fc 12000 Hz Gain 6 dB BW Oct 1";
        assertThat(Imports.messages(text, Imports.PLAIN).text()).contains("48000 Hz", "--rate");
        ImportOptions fast = new ImportOptions(Optional.of(96_000.0), Optional.empty(), Optional.empty(), false);
        assertThat(Imports.spec(text, fast)).contains("sample-rate: 96000", "at a rate of 96000 Hz", "q: 1.267");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    6.000        | 2,5   | 6000
                    6,000        | 2.5   | 6000
                    62,500       | 2,500 | 62.5
                    62.500       | 2.5   | 62.5
                    1.234,5      | 2     | 1234.5
                    1,234.5      | 2     | 1234.5
                    1\u00a0234   | 2     | 1234
                    1\u202f234,5 | 2     | 1234.5
                    1'234        | 2     | 1234
                    """)
    void aFrequencyGoesByTheFilesDecimalMark(String written, String q, String hertz) {
        assertThat(Imports.spec("Filter 1: ON PK Fc " + written + " Hz Gain 3 dB Q " + q, Imports.PLAIN))
                .contains("center: " + hertz + " Hz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Filter: ON LP Fc 1.2.3 Hz                        | 18 | expected a number
                    Filter: ON LP Fc 0 Hz                            | 18 | above zero
                    Filter: ON XO Fc 60 Hz                           | 12 | `XO` cannot be imported
                    Filter: PK Fc 60 Hz                              | 9  | expected `ON` or `OFF`
                    Filter: ON PK Fc 60 Hz Gain 3 dB                 | 12 | needs a width
                    Filter: ON PK Fc 60 Hz Q 1                       | 12 | needs a gain
                    Filter: ON PK Fc 60 Hz Gain 3 dB Q 1 BW Oct 1    | 12 | has a Q and a `BW Oct`
                    Filter: ON PK Fc 60 Hz Gain 3 dB Q 1 Q 2         | 40 | already has a Q
                    Filter: ON PK Fc 60 Hz Gain 3 dB Q 1 Mix 2       | 38 | found `Mix 2`
                    Filter: ON LP 24dB Fc 60 Hz                      | 12 | cannot take a slope
                    Filter: ON LSC 90 dB Fc 60 Hz Gain 30 dB         | 12 | too steep
                    Filter: ON PK Fc 30000 Hz Gain 3 dB BW Oct 1     | 12 | half the rate
                    Filter: ON PK Fc 60 Hz Gain 300 dB Q 1           | 1  | out of range
                    Filter: ON IIR Order 2 Coefficients 1 0 1        | 22 | takes 6 coefficients
                    Filter: ON IIR Order 1 Coefficients 1 0 1 -0.5   | 1  | --rate
                    Filtre 2: ON PK Fc 60 Hz Gain 3 dB Q 1           | 1  | looks like a filter
                    Premap: -3 dB                                    | 1  | did you mean `Preamp`
                    Filter: ON NO Fc 60 Hz Gain -9 dB                | 12 | cannot take a gain
                    Reverb: hall                                     | 1  | may change the sound
                    Volume -6                                        | 1  | may change the sound
                    Peak 100 Hz                                      | 1  | may change the sound
                    2 100 -3 1.4                                     | 1  | may change the sound
                    invert the woofer                                | 1  | may change the sound
                    Preamp: loud                                     | 9  | expected a number
                    Delay: 2 feet                                    | 1  | `Delay` needs a number and its unit
                    GraphicEQ: 20 -1; 40                             | 19 | expected a frequency and a level
                    Copy: L=R                                        | 1  | `Copy` cannot be imported
                    If: sampleRate == 44100                          | 1  | `If` cannot be imported
                    Include: absent.txt                              | 1  | no such file
                    """)
    void aLineThatCannotBeHonouredIsNamed(String line, int column, String words) {
        assertThat(Imports.messages(PEAK + line, Imports.PLAIN).text())
                .startsWith("eq.txt:2:" + column + ": error")
                .contains(words);
    }

    @Test
    void aFrequencyThatMayBeGroupedGetsAMessage() {
        String line = "Filter: ON LP Fc 6.000 Hz\n";
        assertThat(Imports.messages(line, Imports.PLAIN).text()).contains("1:18: error", "is ambiguous");
        assertThat(Imports.messages(line + PEAK + "Preamp: -1,5 dB", Imports.PLAIN)
                        .text())
                .contains("is ambiguous");
        assertThat(Imports.messages(line + PEAK, Imports.PLAIN).text()).contains("1:18: error", "`6000` or `6.0000`");
        assertThat(Imports.spec(line + PEAK.replace("700", "700.000"), Imports.PLAIN))
                .contains("cutoff: 6 Hz");
    }

    @Test
    void allErrorsComeAtOnceAndStrayTextIsMentioned() {
        String text = "Delay: 1\nPreamp: 500 dB\nmy notes\nFilter: ON ZZ\n" + PEAK;
        assertThat(Imports.messages(text, Imports.PLAIN).list())
                .extracting(message -> message.place().line() + " " + message.severity())
                .containsExactly("1 ERROR", "2 ERROR", "3 WARNING", "4 ERROR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Headphones HD 650", "Exported 2024-05-06 12:30", "Author: A. Smith"})
    void aTitleIsLeftOut(String title) {
        Imports.assertResponse(Imports.spec(title + "\n" + PEAK, Imports.PLAIN), PEAK_BIQUAD);
    }

    @Test
    void aFilterMayHaveAName() {
        Imports.assertResponse(Imports.spec(PEAK.replace(" 1:", " Low mids 2:"), Imports.PLAIN), PEAK_BIQUAD);
    }

    @ParameterizedTest
    @CsvSource({
        "DCX2496, -12, 2.004748935",
        "Behringer DCX2496, 12, 2.004748935",
        "miniDSP 2x4 HD, -12, 4",
        "TMREQ, 6, 4"
    })
    void aPeakHasItsEqualisersOwnQ(String equaliser, double gain, double q) {
        String lines = "Equaliser: %s\nSub 80 Hz\nFilter 1: ON PK Fc 100 Hz Gain %s dB Q 4";
        String table = "%s\nNumber Enabled Type Frequency(Hz) Gain(dB) Q\n1 True PK 100 %s 4";
        for (String form : List.of(lines, table)) {
            Imports.assertResponse(
                    Imports.spec(form.formatted(equaliser, gain), Imports.PLAIN),
                    Cookbook.biquad("peak", 100, gain, "Q", q));
        }
    }

    @Test
    void aMiniDspShelfIsCentred() {
        Imports.assertResponse(
                Imports.spec("Equaliser: miniDSP\nFilter 1: ON LS Fc 120 Hz Gain 6 dB Q 0.8", Imports.PLAIN),
                Cookbook.biquad("low", 120, 6, "Q", 0.8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Equaliser: Configurable PEQ~Filter 1: ON PK Fc 90 Hz Gain 3 dB Q 2 | 1:1
                    Configurable_PEQ~Enabled Type Frequency Gain Q~True PK 90 3 2      | 1:1
                    Equaliser: DCX2496~Filter 1: ON LS 6dB Fc 90 Hz Gain 3 dB          | 2:14
                    """)
    void aShapeThatIsNotKnownIsRefused(String text, String place) {
        assertThat(Imports.messages(text.replace('~', '\n'), Imports.PLAIN).text())
                .startsWith("eq.txt:" + place + ": error")
                .contains("is not known", "Generic");
    }

    @ParameterizedTest
    @CsvSource({
        "SL, L, RL, -3",
        "RR, L, SR, -3",
        "5, L, SL, -3",
        "SL, L, 5, -3",
        "SL, RL, RL, -5",
        "SL, SR RR, RL, -1",
        "7, L, RL, -1",
        "RL, L, 7, -1"
    })
    void sideAndRearStandInForEachOtherUnlessThereAreBoth(String first, String second, String chosen, double gain) {
        String text = "Preamp: -1 dB\nChannel: " + first + "\nPreamp: -2 dB\nChannel: " + second + "\nPreamp: -4 dB";
        ImportOptions options = new ImportOptions(Optional.empty(), Optional.empty(), Channel.find(chosen), false);
        Imports.assertResponse(Imports.spec(text, options), Cookbook.gain(gain));
    }

    @Test
    void theStageOverTheLimitIsNamed() {
        assertThat(Imports.messages(PEAK.repeat(130), Imports.PLAIN).text())
                .contains("eq.txt:129:1: error", "128 stages");
    }

    @Test
    void aFileWithNothingActivePassesItsInput() {
        Imports.assertResponse(Imports.spec("Filter 1: ON None", Imports.PLAIN), Cookbook.gain(0));
        assertThat(Imports.messages("Filter 1: ON None", Imports.PLAIN).text()).contains("no filter is active");
    }

    @Test
    void aChannelTakesItsOwnLinesAndThoseThatItIncludes(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("parts/right.txt"), PEAK + "Channel: L\nPreamp: -16 dB");
        SourceText source = new SourceText(
                folder.resolve("config.txt").toString(),
                "Preamp: -1 dB\nChannel: L\nDelay: 1 ms\nChannel: 2 C\nInclude: parts\\right.txt\nPreamp: -2 dB\n"
                        + "Channel: all\nPreamp: -4 dB");
        String spec =
                Imports.spec(source, new ImportOptions(Optional.empty(), Optional.empty(), Channel.find("r"), false));
        Imports.assertResponse(spec, Cookbook.gain(-7), PEAK_BIQUAD);
        assertThat(spec).contains("line 1 of right.txt", "Channel R only");
    }

    @Test
    void anIncludeMayHaveCurlyQuotesOrADashInItsName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("peak.txt"), PEAK);
        String config = folder.resolve("config.txt").toString();
        Imports.assertResponse(
                Imports.spec(new SourceText(config, "Include: \u201cpeak.txt\u201d"), Imports.PLAIN), PEAK_BIQUAD);
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are ASCII here");
        Files.writeString(folder.resolve("a\u2013b.txt"), PEAK);
        Imports.assertResponse(
                Imports.spec(new SourceText(config, "Include: a\u2013b.txt"), Imports.PLAIN), PEAK_BIQUAD);
    }

    @Test
    void aFileCannotIncludeItself(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("loop.txt"), "Include: ./loop.txt");
        Messages messages = new Messages();
        Importer.spec(SourceText.read(file, messages).orElseThrow(), "Subject", Imports.PLAIN, messages);
        assertThat(messages.text()).contains("loop.txt:1:1: error", "already being read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", " ", ";", ","})
    void aTableMayHaveRaggedRows(String separator) {
        String text = """
                Generic
                Number|Enabled|Control|Type|Frequency(Hz)|Gain(dB)|Q|Bandwidth(Hz)|TargetT60(ms)
                1|True|Auto|PK|700.0|-4.5|2.50|280.0
                2|False|Manual|PK|90.0|3.0|1.00
                3|True|Manual|LS_Q|150.0Hz|\uff12.0dB|0.6|
                4|True|Manual|HP_Q|25.0||0.9
                5|True|Manual|HS 12dB|8000|20
                6|True|Auto|None
                Compound_filters
                Number|Enabled|Control|Type
                1|True|Auto|None
                """.replace("|", separator);
        Imports.assertResponse(
                Imports.spec(text, Imports.PLAIN),
                PEAK_BIQUAD,
                Cookbook.biquad("low", 150, 2, "Q", 0.6),
                Cookbook.biquad("highpass", 25, 0, "Q", 0.9),
                Cookbook.biquad("high", 8000 / Math.pow(10, 0.25), 20, "S", 1));
        assertThat(Imports.messages(text, Imports.PLAIN).text()).doesNotContain("warning");
    }

    @Test
    void aCellOutsideTheKnownColumnsIsRefused() {
        String text = "Number Enabled Control Type Frequency(Hz) Slope\n1 True Auto HP 80 24";
        assertThat(Imports.messages(text, Imports.PLAIN).text()).contains("eq.txt:2:19: error", "`24`");
    }

    @Test
    void aFileNameStaysText() {
        String name = "a\": [b] #\\n ${c}.txt";
        String spec = Imports.spec(new SourceText(name.replace("\\n", "\nchain: x"), PEAK), Imports.PLAIN);
        assertThat(Specs.design(spec).spec().description()).isEqualTo("Imported from a\": [b] # chain: x ${c}.txt");
    }
}

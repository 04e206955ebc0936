package dev.polesmith.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Specs;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One filter, typed and saved in many ways, gives the same bytes. */
class SpellingTest {
    private static final String TIDY = """
            name: WarmLow
            sample-rate: 44100
            controls:
              low-freq: {default: 1200, min: 20, max: 18000, rate: audio, smooth: 5}
            chain:
              - {type: inverse-chebyshev, mode: bandstop, order: 3, attenuation: 60, center: low-freq, q: 0.5}
            """;

    private static String generated(String spec) {
        return Specs.generated(spec, TargetId.JAVA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1200               | 1.2 kHz
            1200               | 1.2k
            1200               | +1200Hz
            1200               | 1.2e3
            1200               | "1.2\u00a0KHZ"
            44100              | 44.1k
            60                 | 60 dB
            0.5                | .5
            smooth: 5          | smooth: 0.005 s
            smooth: 5          | smooth:\t5ms
            WarmLow            | warm low
            sample-rate        | Sample_Rate
            sample-rate        | sample rate
            inverse-chebyshev  | CHEBY2
            bandstop           | band-reject
            center: low-freq   | centre: LOW_FREQ
            rate: audio        | RATE: AUDIO
            order: 3           | order: 3.0
            """)
    void aSpellingChangesNothing(String tidy, String typed) {
        assertThat(TIDY).contains(tidy);
        assertThat(generated(TIDY.replace(tidy, typed))).isEqualTo(generated(TIDY));
    }

    @Test
    void aMergeKeyAddsTheKeysThatAreMissing() {
        assertThat(generated(TIDY.replace("type: inverse-chebyshev,", "<<: {type: cheby2, order: 9},")))
                .isEqualTo(generated(TIDY));
    }

    @Test
    void jsonIsASpec() {
        String json = """
                {
                \t"name": "WarmLow", "version": 1, "sample-rate": 44100,
                \t"controls": {"low-freq": {"default": 1200, "min": 20, "max": 18000, "rate": "audio", "smooth": 5}},
                \t"chain": [{"type":"cheby2","mode":"bandstop","order":3,"attenuation":60,"center":"low-freq","q":0.5}]
                }
                """;
        assertThat(generated(json)).isEqualTo(generated(TIDY));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "ISO-8859-1, false"})
    void anEncodingChangesNothing(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\ufeff" : "") + "# f\u00fcr B\u00e4sse\r\n" + TIDY.replace("\n", "  \r\n");
        Path file = Files.write(folder.resolve("subject.yaml"), text.getBytes(charset));
        String decoded = SourceText.read(file, new Messages()).orElseThrow().text();
        assertThat(decoded).startsWith("# f\u00fcr B\u00e4sse\n");
        assertThat(generated(decoded)).isEqualTo(generated(TIDY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "windows-1252"})
    void aShortSpecKeepsItsFewLettersOutsideAscii(String charset) throws IOException {
        for (String words : List.of(
                "The sound of the caf\u00e9 in the morning",
                "50 \u00b5s",
                "Gr\u00f6\u00dfe",
                "\u201cwarm\u201d \u2013 low")) {
            String spec = "description: " + words + "\nchain: [{type: gain, gain: 1}]\n";
            assertThat(SourceText.decode(spec.getBytes(charset))).isEqualTo(spec);
        }
    }

    @Test
    void anEmojiMayStandAnywhere() {
        String notes = "\ud83c\udfb5".repeat(1100);
        assertThat(generated("#" + notes + "\n#" + notes + "\n# " + notes + "\n" + TIDY))
                .isEqualTo(generated(TIDY));
    }

    @Test
    void anInstrumentIgnoresLetterCase() {
        String spec = TIDY + """
                instrument:
                  source: pulse
                  pulse-width: 0.3
                  controls: {low-freq: {amount: 7 semitones, decay: 0.3 s}}
                  notes: [Bb2, rest, {pitch: [C4, 220 Hz], level: -3 dB, set: {low-freq: 1.4k}}]
                """;
        String shouted =
                spec.toUpperCase(Locale.ROOT).replace("WARMLOW", "WarmLow").replace("LOW-FREQ", "low-freq");
        assertThat(Specs.design(shouted).spec().instrument())
                .isEqualTo(Specs.design(spec).spec().instrument());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void aLocaleChangesNothing(String tag) {
        List<String> expected = TargetId.defaults().stream()
                .map(target -> Specs.generated(TIDY, target))
                .toList();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(TargetId.defaults().stream().map(target -> Specs.generated(TIDY.replace("min", "MIN"), target)))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theNameComesFromTheFile() {
        SourceText source = new SourceText("specs/warm_low.v2.yaml", TIDY.replace("name: WarmLow", ""));
        assertThat(SpecReader.read(source, new Messages()).orElseThrow().name().identifier())
                .isEqualTo("WarmLowV2");
    }
}

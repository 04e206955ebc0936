package dev.polesmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page around the plots. */
class PageTest {
    private static final Path SAMPLE = Path.of("../../samples/elliptic-antialias.yaml");

    @TempDir
    Path folder;

    @Test
    void theManualsPictureIsCurrent() throws IOException {
        assertThat(Files.readString(Path.of("../../docs/images/magnitude.svg")).replace("\r\n", "\n"))
                .as("docs/report.md has the command that remakes it")
                .isEqualTo(Page.of(SAMPLE).svg("magnitude"));
    }

    @Test
    void theLocaleChangesNoByte() {
        String usual = Page.of(SAMPLE).html();
        Locale before = Locale.getDefault();
        try {
            for (String tag : new String[] {"tr-TR", "ar-EG"}) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Page.of(SAMPLE).html()).isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void itListsTheSectionsAndEachTargetsCodeAndLoadsNothing() throws IOException {
        String html = Page.of(Files.writeString(
                        folder.resolve("soft.yaml"),
                        "sample-rate: 8000\nchain: [{type: coefficients, b: [0.25, 0.25], a: [1, -0.5]}]"))
                .html();
        assertThat(html)
                .contains("<td>0.25</td><td>0.25</td><td>0</td><td>1</td><td>-0.5</td><td>0</td>")
                .contains("Soft.java", "Soft.udo", "Soft.sc", "Soft~.pd", "class Soft", "opcode Soft")
                .doesNotContainPattern("<script|<link|<img|src=|url\\(|@import|href=\"[^#]");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String html = Page.of(folder, """
                        description: '<script>x</script> ${1+1} </pre> --> \u4f4e\u901a'
                        chain: [{type: gain, gain: 3}]
                        """).html();
        assertThat(html)
                .contains("&lt;script&gt;x&lt;/script&gt; ${1+1} &lt;/pre&gt; --&gt; \u4f4e\u901a</p>")
                .doesNotContain("<script");
        assertThat(html.split("</pre>", -1)).hasSameSizeAs(html.split("<pre>", -1));
    }

    @Test
    void aTargetThatCannotExpressTheSpecIsSaidToBeSkipped() throws IOException {
        Page page = Page.of(Files.writeString(
                folder.resolve("warm.yaml"),
                "targets: [java, supercollider]\n"
                        + "chain: [{type: svf, mode: lowpass, cutoff: 1k, saturation: tanh, oversample: 2}]"));
        String said = "SuperCollider is skipped: stock SuperCollider cannot `oversample`";
        assertThat(page.html()).contains(said, "Warm.java").doesNotContain("Warm.sc");
        assertThat(page.messages()).contains("warning: " + said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain: [{type: gain, gain: 0}]",
                "outputs: {dry: [], soft: [{type: gain, gain: -200}]}",
                "chain: [{type: one-pole, mode: highpass, cutoff: 0.5}]",
                "chain: [{type: ladder, cutoff: 1k, feedback: 4, saturation: tanh}]",
                "chain: [{type: phaser, stages: 8, cutoff: 20k, feedback: -0.9, mix: 1}]",
                "chain: [{type: flanger, delay: 20 ms}]",
                "sample-rate: 8000\nchain: [{type: parallel, branches: [[], [{type: coefficients, b: [-1]}]]}]"
            })
    void everyPlotOfAnAwkwardFilterIsDrawnInsideItsPicture(String spec) throws IOException {
        Page page = Page.of(folder, spec);
        assertThat(page.html().length()).isLessThan(200_000);
        assertThat(Pattern.compile("<svg id=\"(?!diagram)([^\"]+)\"")
                        .matcher(page.html())
                        .results())
                .extracting(match -> match.group(1))
                .doesNotHaveDuplicates()
                .contains("magnitude", "phase", "group-delay")
                .allSatisfy(id -> {
                    assertThat(page.plot(id).labels("y")).hasSizeBetween(2, 12);
                    assertThat(page.svg(id))
                            .doesNotContainPattern("nan|inf|d=\"\" ?>|[M ,]-\\d+[.\\d]*,\\d{2}|[M ,]\\d{4,}[,.]\\d");
                });
    }
}

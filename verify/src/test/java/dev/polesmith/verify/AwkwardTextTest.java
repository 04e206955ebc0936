package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Users' names and text in the filters, the instruments and the help, run in the real engines. */
class AwkwardTextTest {
    /** Its name holds every text that a file's name can. */
    private static final String FILE =
            String.join(" ", AwkwardText.TEXTS).replaceAll("[/\\\\]", "") + "\n#include x*.yaml";

    private static Fixture inAwkwardFile(String spec, TargetId target) {
        Messages messages = new Messages();
        Design design = Designer.design(new SourceText(FILE, spec), messages).orElseThrow();
        Fixture fixture = new Fixture(
                design, Generator.generate(design, new Request(List.of(target), Options.DEFAULT), messages), messages);
        assertThat(messages.hasErrors()).as(messages.text()).isFalse();
        return fixture;
    }

    @ParameterizedTest
    @EnumSource(TargetId.class)
    void textStaysTextAndAnyNameMakesAControlOrAnOutput(TargetId target) throws Exception {
        ShortRun.check(inAwkwardFile(AwkwardText.atEveryWrap() + AwkwardText.named(false), target));
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.verify.Fixture#PRINTERS")
    void anyNameMakesAnLfo(TargetId target) throws Exception {
        ShortRun.check(Fixture.of(AwkwardText.named(true), target));
    }

    @Test
    void everyControlReachesTheVoiceFromAPatternAndTheWindowAndTheHelpPageRenders() throws Exception {
        Fixture fixture = inAwkwardFile(AwkwardText.atEveryWrap() + AwkwardText.named(false), TargetId.SUPERCOLLIDER);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("conf.yaml", "includePaths: ['" + sandbox.file("filter") + "']\n");
            sandbox.write("test.scd", """
                    try {
                        var count = { |pattern, value|
                            var start = pattern.asScore(1).score.collect(_[1]).detect { |each| each[1] == \\subjectVoice };
                            start.drop(5).clump(2).count { |pair| pair[1] == value }
                        };
                        var within = { |view| [view] ++ view.children.collect(within).flat };
                        s = (options: ServerOptions(), waitForBoot: {});
                        "filter/Subject.scd".absolutePath.load;
                        "notes set % controls".format(count.(~subjectNotes, 0.25)).postln;
                        ~subjectWindow.value;
                        within.(Window.allWindows.first.view).select(_.isKindOf(Slider)).do(_.valueAction_(0));
                        "sliders set % controls".format(count.(Pbind(\\instrument, \\subjectVoice) <> ~subjectSettings, -1)).postln;
                        ~entry = SCDoc.documents["Classes/Subject"];
                        SCDocHTMLRenderer.renderToFile("page.html".absolutePath, ~entry, SCDoc.parseFileFull(~entry.fullPath));
                        0.exit
                    } { |fault| fault.errorString.postln; 1.exit }
                    """);
            sandbox.run(
                    Engine.SCLANG,
                    List.of("-u", "0", "-l", "conf.yaml", "test.scd"),
                    Pattern.compile("ERROR|WARNING: SCDoc.*Subject"),
                    0);

            int controls = AwkwardText.NAMES.size();
            assertThat(Files.readString(sandbox.file("engine.log")))
                    .contains("notes set " + controls + " controls", "sliders set " + controls + " controls");
            assertThat(Files.readString(sandbox.file("page.html")))
                    .contains("&lt;script&gt;", "\u97f3\u0416")
                    .doesNotContain("w<script>", "<#stop>", "<CsScore>");
        }
    }
}

package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesOptionTest {
    @TempDir
    Path folder;

    private Session session;

    private int generate(String template, String text) throws IOException {
        session = new Session(folder);
        session.write("house style/" + template, text);
        return session.run(
                "generate",
                session.write(
                        "warm-low.yaml",
                        "controls: {f: {default: 99, min: 9, max: 999}}\nchain: [{type: one-pole, mode: lowpass, cutoff: f}]"),
                "-t",
                "java,csound,supercollider,pd,supercollider-plugin",
                "-o",
                folder.resolve("out").toString(),
                "--templates",
                folder.resolve("house style").toString());
    }

    @Test
    void aBannerOpensEveryHeaderAndStaysText() throws IOException {
        assertThat(generate("banner.ftl", "\ufeff(c) Example Audio */ ${name}\r\nfrom ${spec}\r\n"))
                .as(session.err)
                .isZero();

        List<Path> files = session.out
                .lines()
                .map(Path::of)
                .filter(file -> !file.endsWith("CMakeLists.txt"))
                .toList();
        assertThat(files)
                .hasSize(13)
                .allSatisfy(file -> assertThat(Files.readString(file))
                        .containsSubsequence(
                                "(c) Example Audio *", "from warm-low.yaml", "WarmLow", "--templates 'house style'")
                        .doesNotContain("\r", "\ufeff"));
        assertThat(Files.readString(folder.resolve("out/java/WarmLow.java"))).contains("Audio *&#47; WarmLow");
    }

    @Test
    void oneTemplateIsReplacedWhereOthersIncludeItAndMayHaveItsOwnParts() throws IOException {
        new Session(folder).write("house style/csound/parts.ftl", "endin");

        assertThat(generate(
                        "csound/instrument.ftl",
                        "instr ${name}Lead ; ${instrument.fields[0].name}\n<#include \"parts.ftl\">\n"))
                .as(session.err)
                .isZero();
        assertThat(Files.readString(folder.resolve("out/csound/WarmLow.csd")))
                .containsSubsequence("opcode WarmLow", "instr WarmLowLead ; p6\nendin", "<CsScore>")
                .doesNotContain("massign");
    }

    @Test
    void aMisspeltFolderIsRefusedAlthoughAnotherTemplateIncludesAFileOfThatName() throws IOException {
        new Session(folder).write("house style/csuond/instrument.ftl", "x");

        assertThat(generate("csound/csd.ftl", "<#include \"instrument.ftl\">")).isEqualTo(2);
        assertThat(session.err).contains("instrument.ftl: error: no template of Polesmith's has this path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            csound/csd.ftl | x ${nothing}                                             | csd.ftl:1:5: error: The following has evaluated to null or missing: ==> nothing
            csound/csd.ftl | <#if name>x</#list>                                      | csd.ftl:1:12: error:
            csound/csd.ftl | ${"freemarker.template.utility.Execute"?new()("true")}   | is not allowed in the template
            csound/csd.ftl | ${"freemarker.template.utility.ObjectConstructor"?new()} | is not allowed in the template
            csound/csd.ftl | ${voice.getClass()}                                      | cannot call a method
            csound/csd.ftl | ${voice.class.name}                                      | null or missing: ==> voice.class
            csound/csd.ftl | ${score?api.size()}                                      | Can't use ?api
            csound/csd.ftl | <#include "../../warm-low.yaml">                         | csd.ftl:1:1: error:
            csound/csd.ftl | <#include "csd.ftl">                                     | includes itself without end
            csond/csd.ftl  | x                                                        | no template of Polesmith's has this path
            notes.txt      | x                                                        | the folder holds no template
            """)
    void aFaultyOrForbiddenTemplateIsRefusedAndNothingIsWritten(String template, String text, String message)
            throws IOException {
        assertThat(generate(template, text)).as(session.err).isEqualTo(2);
        assertThat(session.err).contains(message, "help: ").doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}

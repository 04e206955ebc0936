package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.polesmith.generate.Targets;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Seal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code generate} does about edited files, stale files and those of other specs. */
class UsersWorkTest {
    private static final String ALL =
            "--targets=java,csound,supercollider,pd,supercollider-plugin,c,csound-plugin,pd-external";
    private static final String LADDER =
            "name: Lp\nchain: [{type: ladder, cutoff: 800, feedback: 1, saturation: tanh%s}]";

    @TempDir
    Path folder;

    private Session session;
    private Path out;
    private String spec;

    @BeforeEach
    void setUp() throws IOException {
        session = new Session(folder);
        out = folder.resolve("out");
        tune("lp.yaml", 800);
    }

    private void tune(String file, int cutoff) throws IOException {
        spec = session.write(file, "name: Lp\nchain: [{type: one-pole, mode: lowpass, cutoff: " + cutoff + "}]");
    }

    private int generate(String... more) {
        return session.run(Stream.concat(Stream.of("generate", spec, "-o", out.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    private String edit(String name, String addition) throws IOException {
        return Files.readString(Files.writeString(out.resolve(name), addition, StandardOpenOption.APPEND));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "csound/Lp.csd",
                "supercollider/Lp.scd",
                "supercollider/HelpSource/Classes/Lp.schelp",
                "pd/Lp~-help.pd",
                "supercollider-plugin/CMakeLists.txt"
            })
    void anEditedCompanionIsKeptAndTheOthersAreWritten(String name) throws IOException {
        assertThat(generate(ALL)).isZero();
        String mine = edit(name, "mine");
        tune("lp.yaml", 900);

        assertThat(generate(ALL)).isZero();
        assertThat(session.err).contains(name + ": warning: this file has been edited", name + ".new");
        assertThat(out.resolve(name)).hasContent(mine);
        assertThat(out.resolve("csound/Lp.udo")).content().contains("900");
        assertThat(generate(ALL, "--check")).isZero();
        String offered = Files.readString(out.resolve(name + ".new"));
        Files.delete(out.resolve(name + ".new"));
        assertThat(generate(ALL, "--check")).isOne();

        assertThat(generate(ALL)).isZero();
        assertThat(generate(ALL, "--force")).isZero();
        assertThat(out.resolve(name)).hasContent(offered);
        assertThat(out.resolve(name + ".old")).hasContent(mine);
        assertThat(out.resolve(name + ".new")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java/Lp.java",
                "csound/Lp.udo",
                "supercollider/Lp.sc",
                "pd/Lp~.pd",
                "supercollider-plugin/Lp.cpp",
                "supercollider-plugin/Lp.sc"
            })
    void anEditedFilterStopsEverything(String name) throws IOException {
        assertThat(generate(ALL)).isZero();
        edit(name, "mine");
        edit("csound/Lp.csd", "mine");
        tune("lp.yaml", 900);
        Map<String, String> before = Child.contents(out);

        assertThat(generate(ALL)).isEqualTo(2);
        assertThat(session.err).contains(name + ": error:", "--force").doesNotContain(".new");
        assertThat(generate(ALL, "--check")).isOne();
        assertThat(Child.contents(out)).isEqualTo(before);
    }

    @Test
    void noCopyAndNoEditedOfferIsEverLost() throws IOException {
        assertThat(generate()).isZero();
        for (String text : List.of("first", "second", "caf\u00e9")) {
            Files.writeString(out.resolve("csound/Lp.udo"), text, StandardCharsets.ISO_8859_1);
            assertThat(generate("--force")).isZero();
        }
        assertThat(out.resolve("csound/Lp.udo.old")).hasBinaryContent(new byte[] {'c', 'a', 'f', (byte) 0xe9});
        assertThat(out.resolve("csound/Lp.udo.old.1")).hasContent("first");
        assertThat(out.resolve("csound/Lp.udo.old.2")).hasContent("second");

        edit("csound/Lp.csd", "mine");
        assertThat(generate()).isZero();
        String merged = edit("csound/Lp.csd.new", "half merged");
        assertThat(generate()).isZero();
        assertThat(out.resolve("csound/Lp.csd.new.old")).hasContent(merged);
        merged = edit("csound/Lp.csd.new", "again");
        assertThat(generate("--force")).isZero();
        assertThat(out.resolve("csound/Lp.csd.new")).hasContent(merged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void otherLineEndsAreNoEdit(String end) throws IOException {
        assertThat(generate()).isZero();
        for (String file : session.out.lines().toList()) {
            Files.writeString(
                    Path.of(file),
                    Files.readString(Path.of(file)).replaceFirst("\n\\z", "").replace("\n", end));
        }
        assertThat(generate("--check")).isZero();
        tune("lp.yaml", 900);
        assertThat(generate()).isZero();
        assertThat(session.err).isEmpty();
    }

    @Test
    void aFileWithoutAChecksumOrWithoutLeaveToWriteIsTheUsers() throws IOException {
        assertThat(generate()).isZero();
        Path help = out.resolve("pd/Lp~-help.pd");
        String mine = Files.readString(help).replaceFirst(".*Generated by.*\n", "");
        Files.writeString(help, mine);
        out.resolve("csound/Lp.csd").toFile().setReadOnly();
        tune("lp.yaml", 900);

        assertThat(generate()).isZero();
        assertThat(help).hasContent(mine).content().doesNotContain("Generated by");
        assertThat(session.err).contains("Lp.csd: warning: this file is read-only");
        assertThat(out.resolve("csound/Lp.csd")).content().contains("800");

        session.write("out/java/Lp.java", "// Generated by Polesmith. Delete this line to protect your edits");
        assertThat(generate()).isEqualTo(2);
        assertThat(session.err).contains("has no checksum", "`--force`, which keeps it as Lp.java.old");
    }

    @Test
    void everyFileIsSealedEvenByATemplateWithoutAHeaderAndIsKnownByName() throws IOException {
        for (String name : List.of("java/class", "csound/header", "pd/patch", "supercollider-plugin/cmake")) {
            session.write("own/" + name + ".ftl", "bare");
        }
        assertThat(generate(ALL, "--templates", folder.resolve("own").toString()))
                .isZero();

        List<Path> files = session.out.lines().map(Path::of).toList();
        for (Path file : files) {
            assertThat(Seal.isIntact(Files.readString(file))).as("%s", file).isTrue();
        }
        assertThat(files)
                .filteredOn(file -> !file.endsWith("CMakeLists.txt"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(TargetId.values())
                        .flatMap(target ->
                                Targets.filesOf(target, "Lp").stream().map(out.resolve(target.word())::resolve))
                        .toList());
        assertThat(generate(ALL)).isZero();
        assertThat(session.err).isEmpty();
    }

    @Test
    void aSkippedTargetsFilesAreRemovedUnlessEdited() throws IOException {
        session.write("lp.yaml", LADDER.formatted(""));
        assertThat(generate(ALL)).as(session.err).isZero();
        String mine = edit("supercollider/Lp.scd", "mine");
        Files.copy(out.resolve("supercollider/Lp.sc"), out.resolve("supercollider/Lp.sc.bak"));
        session.write("lp.yaml", LADDER.formatted(", oversample: 2"));

        assertThat(generate("-t", "java,csound,pd")).isZero();
        assertThat(generate("--check")).isOne();
        assertThat(session.out).contains("Lp.sc is stale");
        assertThat(generate()).isZero();
        assertThat(session.err).contains("Lp.sc: note:", "Lp.scd: warning:", "no longer generated");
        assertThat(Child.contents(out.resolve("supercollider")))
                .containsOnlyKeys("Lp.scd", "Lp.sc.bak", "HelpSource", "HelpSource/Classes")
                .containsEntry("Lp.scd", mine);
        assertThat(out.resolve("supercollider-plugin/Lp.cpp")).exists();
        assertThat(generate("--check")).isOne();
        assertThat(generate("--force")).isZero();
        assertThat(out.resolve("supercollider/Lp.scd.old")).hasContent(mine);
        assertThat(generate("--check")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/other.yaml", "b/other.yaml", "b/lp.yaml"})
    void anotherSpecOfThatNameIsRefusedWhileTheFirstHasIt(String second) throws IOException {
        assumeTrue(Files.getFileStore(folder).supportsFileAttributeView(UserDefinedFileAttributeView.class));
        Files.delete(Path.of(spec));
        tune("a/lp.yaml", 800);
        assertThat(generate()).isZero();
        Map<String, String> before = Child.contents(out);
        tune(second, 900);

        assertThat(generate()).isEqualTo(2);
        assertThat(session.err).containsOnlyOnce("a/lp.yaml, which has the same name");
        assertThat(Child.contents(out)).isEqualTo(before);
        assertThat(generate("--force")).isZero();

        tune("a/lp.yaml", 700);
        assertThat(generate()).isEqualTo(2);
        session.write(second, "name: Renamed\nchain: [{type: gain, gain: 1}]");
        assertThat(generate()).isZero();

        Files.delete(Path.of(spec));
        tune(second, 600);
        assertThat(generate()).isZero();
    }

    @Test
    void inACloneTheHeaderTellsTheFirstSpec() throws IOException {
        assertThat(generate()).isZero();
        for (Map.Entry<String, String> file : Child.contents(folder).entrySet()) {
            if (!file.getValue().isEmpty()) {
                session.write("clone/" + file.getKey(), file.getValue());
            }
        }
        out = folder.resolve("clone/out");
        tune("clone/more/other.yaml", 900);
        assertThat(generate()).isEqualTo(2);
        assertThat(session.err).contains("clone/lp.yaml, which has the same name");
        spec = folder.resolve("clone/lp.yaml").toString();
        assertThat(generate("--check")).isZero();
        tune("clone/lp.yaml", 700);
        assertThat(generate()).isZero();
    }

    @Test
    void aSpecIsNeverAnOutput() throws IOException {
        tune("out/csound/Lp.udo", 800);
        assertThat(generate("--force")).isEqualTo(2);
        assertThat(session.err).contains("this is the spec itself");
        assertThat(Child.contents(out)).containsOnlyKeys("csound", "csound/Lp.udo");
    }
}

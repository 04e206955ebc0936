package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @Test
    void saysWhereAnInstrumentsSoundFileIsMissing(@TempDir Path place) throws IOException {
        Session run = new Session(place);
        String file = run.write("looped.yaml", "chain: [{type: gain, gain: -6}]\ninstrument: {file: loop.wav}");
        run.write("out/csound/loop.wav", "");

        assertThat(run.run(
                        "generate",
                        file,
                        "-t",
                        "java,csound,pd",
                        "-o",
                        place.resolve("out").toString()))
                .isZero();
        assertThat(run.err)
                .contains("2:20: note: the instrument's sound is not at " + place.resolve("out/pd/loop.wav") + "\n");
    }

    private static final String SPEC = "chain: [{type: butterworth, mode: lowpass, order: 2, cutoff: 1k}]\n";

    @TempDir
    Path folder;

    private Session session;
    private String spec;
    private Path out;

    @BeforeEach
    void setUp() throws IOException {
        session = new Session(folder);
        spec = session.write("warm-low.yaml", SPEC);
        out = folder.resolve("out");
    }

    private int generate(String... more) {
        return session.run(Stream.concat(Stream.of("generate", spec, "-o", out.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    @Test
    void writesFourTargetsByDefault() throws IOException {
        assertThat(generate()).isZero();
        assertThat(session.err).isEmpty();
        assertThat(written())
                .containsExactlyInAnyOrder(
                        "java/WarmLow.java",
                        "csound/WarmLow.udo",
                        "csound/WarmLow.csd",
                        "supercollider/HelpSource/Classes/WarmLow.schelp",
                        "supercollider/WarmLow.sc",
                        "supercollider/WarmLow.scd",
                        "pd/WarmLow~.pd",
                        "pd/WarmLow~-help.pd");
        assertThat(Files.readString(out.resolve("java/WarmLow.java"))).doesNotContain(folder.toString());
    }

    @Test
    void theFlagOverridesTheSpecsTargets() throws IOException {
        session.write("warm-low.yaml", "targets: [java]\n" + SPEC);
        assertThat(generate()).isZero();
        assertThat(written()).hasSize(1);
        assertThat(generate("-t", "pd,csound")).isZero();
        assertThat(written()).hasSize(5);
    }

    @Test
    void writesNothingUnlessEverySpecGenerates() throws IOException {
        assertThat(generate(
                        session.write("bad.yaml", SPEC.replace("order", "ordre")),
                        session.write("worse.yaml", "chain: []"),
                        "absent.yaml"))
                .isEqualTo(2);
        assertThat(session.err)
                .contains(
                        "bad.yaml:1:44: error", "did you mean `order`?", "worse.yaml:1:8: error", "absent.yaml: error");
        assertThat(out).doesNotExist();
    }

    @Test
    void twoSpecsCannotShareAName() throws IOException {
        assertThat(generate(session.write("other.yaml", "name: Warmlow\n" + SPEC)))
                .isEqualTo(2);
        assertThat(session.err).contains("is also that of");
        assertThat(out).doesNotExist();
        assertThat(session.run("verify", spec, session.write("elsewhere/warm_low.yaml", SPEC)))
                .isEqualTo(2);
        assertThat(session.err).contains("is also that of");
        assertThat(session.out).isEmpty();
    }

    @Test
    void overwritesAUsersFileOnlyWithForce() throws IOException {
        Path mine = Path.of(session.write("out/pd/WarmLow~.pd", "mine"));
        assertThat(generate()).isEqualTo(2);
        assertThat(session.err).contains("WarmLow~.pd", "--force");
        assertThat(written()).hasSize(1);
        assertThat(mine).hasContent("mine");
        assertThat(generate("--force")).isZero();
        assertThat(Files.readString(mine)).startsWith("#N canvas");
    }

    @Test
    void aFolderThatCannotBeMadeLeavesNothingBehind() throws IOException {
        session.write("out/pd", "a file");
        assertThat(generate("--force")).isEqualTo(2);
        assertThat(session.err).contains("is a file and not a folder");
        assertThat(out.toFile().list()).containsExactly("pd");
    }

    @Test
    void checkFindsStaleFilesAndWritesNothing() throws IOException {
        assertThat(generate("--check")).isEqualTo(1);
        assertThat(out).doesNotExist();
        assertThat(generate()).isZero();
        assertThat(generate("--check")).isZero();
        session.write("warm-low.yaml", SPEC.replace("1k", "2k"));
        assertThat(generate("--check")).isEqualTo(1);
        assertThat(session.out).contains("WarmLow.udo differs");
        assertThat(generate()).isZero();
        assertThat(generate("--check")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "-t, csond, did you mean `csound`?",
        "--package, com.int, not a Java package",
        "--forse, --fma, did you mean `--force`?"
    })
    void badOptionsAreRefused(String option, String value, String message) {
        assertThat(generate(option, value)).isEqualTo(2);
        assertThat(session.err).contains(message);
    }

    @Test
    void aMissingEngineIsAnErrorOnlyForANamedTarget() {
        assertThat(session.run("verify", spec)).isZero();
        assertThat(session.out)
                .containsPattern("java +ok")
                .containsPattern("pd +not verified: .*apt-get install puredata-core");
        assertThat(session.run("verify", spec, "-t", "java,pd")).isEqualTo(3);
    }

    @Test
    void verifyChecksEditedFiles() throws IOException {
        assertThat(generate()).isZero();
        assertThat(session.run("verify", spec, "-t", "java", "--from", out.toString()))
                .isZero();
        Path file = out.resolve("java/WarmLow.java");
        Files.writeString(file, Files.readString(file).replace("1000.0", "1000.001"));
        assertThat(session.run("verify", spec, "-t", "java", "--from", out.toString()))
                .isEqualTo(1);
        assertThat(session.out).contains("FAILED");
    }
}

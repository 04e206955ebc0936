package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.polesmith.guide.SchemaText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideCommandsTest {
    /** Calls whichever function the script registers, as bash does at a tab. */
    private static final String TAB = """
            source ./completion.sh
            COMP_WORDS=(polesmith "$@")
            COMP_CWORD=$#
            COMP_LINE="${COMP_WORDS[*]}"
            registered=$(complete -p polesmith)
            registered=${registered#*-F }
            "${registered%% *}"
            printf '%s\\n' "${COMPREPLY[@]}"
            """;

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void start() {
        session = new Session(folder);
    }

    @Test
    void newAloneListsTheTypes() {
        assertThat(session.run("new")).isZero();
        assertThat(session.out).contains("  butterworth ", "  parallel ", "polesmith new TYPE");
    }

    @Test
    void anAliasGivesAStarterThatGenerates() throws IOException {
        assertThat(session.run("new", "Cheby1")).isZero();
        assertThat(session.out).contains("type: chebyshev");
        String spec = session.write("starter.yaml", session.out);
        assertThat(session.run("generate", spec, "-o", folder.toString())).isZero();
        assertThat(session.err).isEmpty();
        assertThat(folder.resolve("csound/MyChebyshev.udo")).exists();
    }

    @Test
    void aMisspeltTypeGetsASuggestion() {
        assertThat(session.run("new", "eliptic")).isEqualTo(2);
        assertThat(session.err).contains("unknown stage type `eliptic`", "did you mean `elliptic`?");
        assertThat(session.out).isEmpty();
    }

    @Test
    void schemaPrintsTheSchemaAlone() {
        assertThat(session.run("schema")).isZero();
        assertThat(session.out).isEqualTo(SchemaText.text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gen                            | generate
            new                            | new
            generate --f                   | --fma --force
            generate -t su                 | supercollider supercollider-plugin
            verify --targets java,pd,cs    | java,pd,csound java,pd,csound-plugin
            generate wa                    | warm.yaml
            generate -o out wa             | warm.yaml
            generate --check -t java wa    | warm.yaml
            generate -o new wa             | warm.yaml
            design --format s              | sos sox
            render --decimal c             | comma
            render --format fl             | float
            import --shelves co            | corner
            new b                          | butterworth bessel
            """)
    void bashCompletes(String typed, String offered) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        assertThat(session.run("completion")).isZero();
        session.write("completion.sh", session.out);
        session.write("warm.yaml", "");
        ProcessBuilder bash = new ProcessBuilder("/bin/bash", session.write("tab.sh", TAB));
        bash.command().addAll(List.of(typed.split(" ")));
        Process process = bash.directory(folder.toFile()).start();
        String replies = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(replies.lines()).containsExactlyInAnyOrder(offered.split(" "));
    }
}

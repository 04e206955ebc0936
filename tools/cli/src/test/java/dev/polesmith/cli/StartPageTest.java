package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartPageTest {
    private static final Pattern SPEC = Pattern.compile("(?s)```yaml\\R(name: (\\w+).*?)```");

    @Test
    void everySpecGeneratesForEveryHostWithoutAMessage(@TempDir Path folder) throws IOException {
        List<MatchResult> specs = SPEC.matcher(Files.readString(Path.of("../../docs/start.md")))
                .results()
                .toList();
        Session session = new Session(folder);
        // The page has its reader save the specs beside a recording, and generate looks for it.
        Files.createFile(folder.resolve("take.wav"));

        assertThat(specs).extracting(spec -> spec.group(2)).containsExactly("NoHum", "AcidBass");
        for (MatchResult spec : specs) {
            String name = spec.group(2);
            int code = session.run(
                    "generate",
                    session.write(name + ".yaml", spec.group(1)),
                    "-o",
                    folder.resolve("out").toString());

            assertThat(session.err).isEmpty();
            assertThat(code).isZero();
            assertThat(session.out).contains(name + ".csd", name + ".scd", name + "~-help.pd", name + ".java");
        }
    }
}

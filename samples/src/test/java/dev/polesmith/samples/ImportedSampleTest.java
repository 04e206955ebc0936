package dev.polesmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.cli.Console;
import dev.polesmith.cli.Main;
import dev.polesmith.engine.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ImportedSampleTest {
    @Test
    void theHeadphoneCorrectionIsWhatImportWrites() throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), Engines.ofThisMachine());
        assertThat(Main.run(console, "import", "imports/headphone-correction.txt"))
                .as(err.toString())
                .isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(out.toString()).isEqualTo(Files.readString(Path.of("headphone-correction.yaml")));
    }
}

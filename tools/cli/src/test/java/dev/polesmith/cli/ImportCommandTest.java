package dev.polesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.importer.Importer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
    private static final String TEXT = "Filter 1: ON PK Fc 2\u00a0500 Hz Gain -3,5 dB Q 1,5\r\n";
    private static final String STAGE = "  - {type: peak, center: 2500 Hz, gain: -3.5 dB, q: 1.5}  # line 1: PK\n";

    @TempDir
    private Path folder;

    private Session session;

    @BeforeEach
    void start() {
        session = new Session(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncodingIsPrintedAsTheSameSpec(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("room.txt"), TEXT, Charset.forName(encoding));
        assertThat(session.run("import", file.toString())).as(session.err).isZero();
        assertThat(session.out).contains("name: Room\n").endsWith(STAGE);
        assertThat(session.err).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"filter.txt,ImportedFilter", "650 (é).txt,Imported650E", "null.txt,ImportedNull", "低音.txt,Imported"})
    void theNameIsOneThatEveryTargetTakes(String file, String name) throws IOException {
        String ascii = file.replaceAll("\\P{ASCII}", "_");
        assertThat(Importer.name(file, "Filter"::equals)).isEqualTo(name);
        String spec = folder.resolve(ascii + ".yaml").toString();
        assertThat(session.run("import", session.write(ascii, TEXT))).isZero();
        session.write(ascii + ".yaml", session.out);
        assertThat(session.run("generate", spec, "-o", folder.resolve("out").toString()))
                .as(session.err)
                .isZero();
    }

    @Test
    void aSpecIsOverwrittenOnlyByForceAndOnlyWithAWholeOne() throws IOException {
        String file = session.write("room.txt", TEXT);
        String spec = session.write("specs/den.yaml", "mine");
        assertThat(session.run("import", file, "-o", spec)).isEqualTo(2);
        assertThat(session.err).contains("--force");
        assertThat(session.run("import", session.write("bad.txt", TEXT + "Copy: L=R"), "-o", spec, "--force"))
                .isEqualTo(2);
        assertThat(Path.of(spec)).hasContent("mine");
        assertThat(session.run("import", file, "-o", spec, "--force", "--rate", "44.1k"))
                .isZero();
        assertThat(session.out).isEmpty();
        assertThat(Files.readString(Path.of(spec)))
                .contains("name: Den\n", "sample-rate: 44100\n")
                .endsWith(STAGE);
        assertThat(folder.resolve("specs").toFile().list()).containsExactly("den.yaml");
    }

    @Test
    void aPlaceThatCannotTakeTheSpecIsRefused() throws IOException {
        String file = session.write("room.txt", TEXT);
        for (String place : List.of(file, folder.toString(), file + "/den.yaml")) {
            assertThat(session.run("import", file, "-o", place, "--force")).isEqualTo(2);
            assertThat(session.err).startsWith(place + ": error");
        }
        assertThat(Files.readString(Path.of(file))).isEqualTo(TEXT);
    }

    @Test
    void anIncludedFileIsNotOverwrittenUnderAnyName() throws IOException {
        Path part = Path.of(session.write("parts/part.txt", TEXT));
        session.write("middle.txt", "Include: parts/part.txt");
        String top = session.write("top.txt", "Include: middle.txt");
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), part);
        for (Path place : List.of(part, link, folder.resolve("parts/../middle.txt"))) {
            assertThat(session.run("import", top, "-o", place.toString(), "--force"))
                    .isEqualTo(2);
            assertThat(session.err).contains("being imported");
        }
        assertThat(Files.readString(part)).isEqualTo(TEXT);
    }

    @Test
    void roundedCoefficientsNeedExact() throws IOException {
        String file = session.write("sos.txt", "0.9908 -1.9816 0.9908 1.0000 -1.9815 0.9817");
        assertThat(session.run("import", file, "--rate", "48k")).isEqualTo(2);
        assertThat(session.run("import", file, "--rate", "48k", "--exact")).isZero();
        assertThat(session.out).contains("-1.9815");
    }

    @Test
    void theOptionsChooseAChannelAndAReading() throws IOException {
        String file =
                session.write("two.txt", "Channel: L\nPreamp: -9 dB\nChannel: R\nFilter: ON HS Fc 900 Gain 4 Q 1");
        assertThat(session.run("import", file, "--channel", "2", "--shelves", "centre"))
                .isZero();
        assertThat(session.out).contains("cutoff: 900 Hz").doesNotContain("-9 dB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rate", "--channel", "--shelves"})
    void aBadOptionIsNamed(String option) throws IOException {
        assertThat(session.run("import", session.write("room.txt", TEXT), option, "other"))
                .isEqualTo(2);
        assertThat(session.err).startsWith(option + ": error");
    }
}

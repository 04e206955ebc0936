package dev.polesmith.audio;

import static dev.polesmith.audio.Spelling.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.polesmith.source.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SoundFileTest {
    private static final String RIFF = "<RIFF> 00000000 <WAVE>";
    private static final String FMT = "<fmt > 10000000 0100 0100 44ac0000 88580100 0200 1000";
    private static final String DATA = "<data> 04000000 0040 0080";
    private static final String RATE = "400eac44000000000000";
    private static final String EXTENSIBLE = "<RIFF> 8a000000 <WAVE>"
            + "<fmt > 28000000 feff 0100 44ac0000 cc040200 0300 1800 1600 1800 08000000 0100 000000001000800000aa00389b71"
            + "<fact> 04000000 01000000 <bext> 03000000 <abc> 00 <data> 03000000 000040 00"
            + "<LIST> 2a000000 <INFO> <ISFT> 1e000000";

    @TempDir
    Path folder;

    private final Messages messages = new Messages();

    private Path file(String spelled) throws IOException {
        return Files.write(folder.resolve("in"), bytes(spelled));
    }

    private static String fmt(String bytesPerSecond, String frameBytes, String bits) {
        return RIFF + "<fmt > 10000000 0100 0100 44ac0000" + bytesPerSecond + frameBytes + bits;
    }

    private static Destination fresh(Path file) {
        return new Destination(file, false);
    }

    private static void assertEndsInItsChecksum(Path file, String spelled) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes(spelled));
        assertThat(file)
                .hasBinaryContent(bytes(spelled + "<Polesmith (checksum %08x)> 00".formatted(checksum.getValue())));
    }

    private double[] samples(Path file) throws AudioFault {
        try (SoundReader reader = SoundReader.open(file, messages)) {
            assertThat(reader.format().rate()).isEqualTo(44_100);
            double[][] block = new double[1][100];
            return Arrays.copyOf(block[0], reader.read(block));
        }
    }

    private static String aifc(String bits, String compression, String sound) {
        return "<FORM> 00000000 <AIFC> <COMM> 00000018 0001 00000002" + bits + RATE + "<" + compression + "> 0000"
                + "<SSND> %08x 00000000 00000000".formatted(8 + bytes(sound).length) + sound;
    }

    static Stream<String> waysToStoreTwoSamples() {
        return Stream.of(
                RIFF + FMT + DATA,
                RIFF + DATA + FMT,
                RIFF + "<JUNK> 03000000 000000 00" + FMT + DATA + "<LIST> 04000000 <INFO>",
                RIFF + FMT + "<JUNK> 03000000 000000" + DATA,
                RIFF + FMT + "<data> 00000000 0040 0080",
                RIFF + FMT + "<data> ffffffff 0040 0080",
                RIFF + FMT + "<data> 00f0ff7f 0040 0080",
                RIFF + "<fmt > 10000000 0100 0100 44ac0000 44ac0000 0100 0800 <data> 02000000 c0 00",
                RIFF + "<fmt > 10000000 0100 0100 44ac0000 cc040200 0300 1400 <data> 06000000 000040 000080",
                "<RIFX> 00000000 <WAVE> <fmt > 00000010 0001 0001 0000ac44 00015888 0002 0010"
                        + "<data> 00000004 4000 8000",
                "<RF64> ffffffff <WAVE> <ds64> 10000000 0000000000000000 0400000000000000" + FMT
                        + "<data> ffffffff 0040 0080 <LIST> 04000000 <INFO>",
                "<FORM> 00000000 <AIFF> <NAME> 00000001 <a> 00 <COMM> 00000012 0001 00000002 0008" + RATE
                        + "<SSND> 0000000c 00000002 00000000 7f7f 40 80",
                "<FORM> 00000000 <AIFF> <COMM> 00000012 0001 00000000 0010" + RATE
                        + "<SSND> 00000000 00000000 00000000 4000 8000",
                fmt("88580100", "0200", "0c00") + DATA,
                fmt("10b10200", "0400", "1800") + "<data> 08000000 00000040 00000080",
                fmt("cc040200", "0400", "1800") + "<data> 08000000 00000040 00000080",
                fmt("10b10200", "0400", "1800") + "<data> 08000000 0000804a 000000cb",
                fmt("10b10200", "0400", "1400") + "<data> 08000000 00000040 00000080",
                fmt("10b10200", "0400", "1000") + "<data> 08000000 00000040 00000080",
                fmt("00000000", "0000", "1000") + DATA,
                "<RIFX> 00000000 <WAVE> <fmt > 00000010 0001 0001 0000ac44 0002b110 0004 0018"
                        + "<data> 00000008 40000000 80000000",
                aifc("000c", "NONE", "4000 8000"),
                aifc("0014", "twos", "400000 800000"),
                "<FORM> 00000000 <AIFC> <COMM> 00000012 0001 00000002 0005" + RATE
                        + "<SSND> 0000000b 00000001 00000000 7f 40 80",
                aifc("0010", "sowt", "0040 0080"),
                aifc("0018", "in24", "400000 800000"),
                aifc("0020", "fl32", "3f000000 bf800000"),
                aifc("0040", "FL64", "3fe0000000000000 bff0000000000000"));
    }

    @ParameterizedTest
    @MethodSource("waysToStoreTwoSamples")
    void everyLayoutGivesTheSameSamples(String spelled) throws Exception {
        assertThat(samples(file(spelled))).containsExactly(0.5, -1);
        assertThat(messages.text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1800, 08000000 01000000 000080ff, 24",
        "1800, 08000000 01000000 00008000, 24",
        "1800, 08000000 00010000 00000080, 24",
        "1800, 08000000 0000803f 000000cb, 24",
        "1400, 08000000 01000000 0000f8ff, 20"
    })
    void theLeastStepAndFullScaleSurviveAWideSlot(String bitsField, String data, int bits) throws Exception {
        assertThat(samples(file(fmt("10b10200", "0400", bitsField) + "<data>" + data)))
                .containsExactly(Math.scalb(1.0, 1 - bits), -1);
    }

    @Test
    void packedSamplesAreReadDespiteAWrongFrameSize() throws Exception {
        assertThat(samples(file(fmt("10b10200", "0400", "1800") + "<data> 06000000 563412 badc7e")))
                .containsExactly(0x123456p-23, 0x7edcbap-23);
    }

    @Test
    void wideSlotsAreToldBySamplesAnywhereInTheFileAndKeepTheirBits() throws Exception {
        String silence = fmt("10b10200", "0400", "1800") + "<data> ffffffff" + "00".repeat(400_000);
        try (SoundReader reader = SoundReader.open(file(silence + "ffffff00"), messages)) {
            double[][] block = new double[1][100_001];
            reader.read(block);
            assertThat(block[0]).endsWith(0, -0x1p-23);
            assertThat(reader.format().samples()).isEqualTo(SampleFormat.INT24);
        }
        assertThatThrownBy(() -> samples(file(silence + "12345678"))).hasMessageContaining("frame size");
    }

    @Test
    void tagsAfterAnEmptySoundAreNotSamples() throws Exception {
        assertThat(samples(file(RIFF + FMT + "<data> 00000000 <LIST> 04000000 <INFO>")))
                .isEmpty();
    }

    @Test
    void aTruncatedFileGivesItsWholeFramesAndAWarning() throws Exception {
        assertThat(samples(file(RIFF + FMT + "<data> 10000000 0040 0080 11"))).containsExactly(0.5, -1);
        assertThat(messages.text()).contains("warning", "holds 2 of the 8 frames");
    }

    @Test
    void theChannelMaskAndMetadataAreKeptButAPeakTableIsNot() throws Exception {
        Path out = folder.resolve("out");
        try (SoundReader reader =
                        SoundReader.open(file(EXTENSIBLE + "00".repeat(30) + "<PEAK> 02000000 0000"), messages);
                SoundWriter writer = new SoundWriter(
                        fresh(out), reader.format().converted(Container.WAV, SampleFormat.INT24, 1), 1)) {
            double[][] block = new double[1][8];
            writer.write(block, reader.read(block));
            writer.finish();
        }
        assertEndsInItsChecksum(out, EXTENSIBLE);
    }

    @Test
    void floatsMakeAnAiffFileAifc() throws Exception {
        Path out = folder.resolve("out");
        try (SoundWriter writer =
                new SoundWriter(fresh(out), SoundFormat.plain(Container.AIFF, SampleFormat.FLOAT32, 44_100, 1), 2)) {
            writer.write(new double[][] {{2, 1e300}}, 2);
            writer.finish();
        }
        assertEndsInItsChecksum(
                out,
                "<FORM> 00000086 <AIFC> <FVER> 00000004 a2805140"
                        + "<COMM> 0000002c 0001 00000002 0020" + RATE + "<fl32> 15 <32-bit floating point>"
                        + "<SSND> 00000010 00000000 00000000 40000000 7f7fffff <APPL> 00000022 <Plsm>");
    }

    @Test
    void whatIsNotUncompressedSoundIsRefusedByName() {
        assertThatThrownBy(() -> samples(file("<fLaC> 0000"))).hasMessageContainingAll("FLAC", "help: convert");
        assertThatThrownBy(() -> samples(file("fffb9000"))).hasMessageContaining("MP3");
        assertThatThrownBy(() -> samples(file(RIFF + FMT.replace("0100 0100", "1100 0100") + DATA)))
                .hasMessageContaining("compressed (ADPCM)");
        assertThatThrownBy(() -> samples(file(aifc("0010", "ulaw", "0000")))).hasMessageContaining("`ulaw`");
        assertThatThrownBy(() -> samples(file(RIFF + FMT))).hasMessageContaining("no `data` chunk");
        assertThatThrownBy(() -> samples(file("<some text>"))).hasMessageContaining("not a WAV or AIFF");
        assertThatThrownBy(() -> samples(file(""))).hasMessageContaining("empty");
        assertThatThrownBy(() -> samples(folder)).hasMessageContaining("folder");
    }

    @Test
    void aDamagedHeaderIsReadWithinTheFileOrRefused() throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("damaged");
        for (String spelled : waysToStoreTwoSamples().toList()) {
            for (int trial = 0; trial < 60; trial++) {
                byte[] bytes = bytes(spelled);
                bytes[random.nextInt(bytes.length)] = (byte) (trial % 3 == 0 ? 0 : random.nextInt());
                Files.write(file, trial % 2 == 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
                try (SoundReader reader = SoundReader.open(file, messages)) {
                    assertThat(reader.read(new double[reader.format().channels()][100]))
                            .isEqualTo(reader.frames());
                } catch (AudioFault refused) {
                    assertThat(refused).hasMessageStartingWith(file + ": error: ");
                }
            }
        }
    }

    @Test
    void anUnfinishedFileLeavesTheOldOneAndNoDraft() throws Exception {
        Path old = Files.writeString(folder.resolve("out.wav"), "old");
        try (SoundWriter writer = new SoundWriter(
                new Destination(old, true), SoundFormat.plain(Container.WAV, SampleFormat.INT16, 8000, 1), 100)) {
            writer.write(new double[1][100], 100);
            assertThat(folder.toFile().list()).hasSize(2);
        }
        assertThat(folder.toFile().list()).containsExactly("out.wav");
        assertThat(old).hasContent("old");
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplaced() throws Exception {
        Path out = folder.resolve("out.wav");
        SoundFormat format = SoundFormat.plain(Container.WAV, SampleFormat.INT16, 8000, 1);
        try (SoundWriter writer = new SoundWriter(Destination.claim(out, false), format, 0)) {
            Files.writeString(out, "new");
            assertThatThrownBy(writer::finish).hasMessageContaining("in the way");
        }
        assertThat(out).hasContent("new");
    }

    @Test
    void aSoundTooLargeForItsContainerIsRefusedBeforeAnythingIsWritten() throws AudioFault {
        Destination out = fresh(folder.resolve("out"));
        SoundFormat wav = SoundFormat.plain(Container.WAV, SampleFormat.INT16, 48_000, 2);
        new SoundWriter(out, wav, (1L << 30) - 30).close();
        assertThatThrownBy(() -> new SoundWriter(out, wav, 1L << 30)).hasMessageContaining("4 GiB");
        assertThatThrownBy(() -> new SoundWriter(out, wav.converted(Container.AIFF, SampleFormat.INT16, 2), 1L << 29))
                .hasMessageContaining("2 GiB");
        assertThat(folder).isEmptyDirectory();
    }
}

package dev.polesmith.audio;

import static dev.polesmith.audio.Spelling.big;
import static dev.polesmith.audio.Spelling.bytes;
import static dev.polesmith.audio.Spelling.hex;
import static dev.polesmith.audio.Spelling.little;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MetadataTest {
    private static final String RIFF =
            "<RIFF> 00000000 <WAVE>" + little("fmt ", "0100 0100 44ac0000 88580100 0200 1000") + little("data", "0040");
    private static final String RIFX =
            "<RIFX> 00000000 <WAVE>" + big("fmt ", "0001 0001 0000ac44 00015888 0002 0010") + big("data", "4000");
    private static final String AIFF = "<FORM> 00000000 <AIFF>" + big("COMM", "0001 00000001 0010 400eac44000000000000")
            + big("SSND", "00000000 00000000 4000");

    @TempDir
    Path folder;

    private String notes = "";

    /** The bytes of the copy, a character each. */
    private String copy(byte[] file, UnaryOperator<SoundFormat> change) throws Exception {
        Messages messages = new Messages();
        Path out = folder.resolve("out");
        try (SoundReader reader = SoundReader.open(Files.write(folder.resolve("in"), file), messages)) {
            SoundFormat format = change.apply(reader.format());
            try (SoundWriter writer = new SoundWriter(Destination.claim(out, false), format, 0)) {
                writer.finish();
            }
            format.metadata().report(Place.whole("out"), messages);
        }
        notes = messages.text();
        return Files.readString(out, StandardCharsets.ISO_8859_1);
    }

    private String copy(String spelled) throws Exception {
        return copy(bytes(spelled), format -> format);
    }

    private static String text(String spelled) {
        return new String(bytes(spelled), StandardCharsets.ISO_8859_1);
    }

    private static String bext(String timeAndVersion, String loudness) {
        return "<take>" + "00".repeat(334) + timeAndVersion + "0102".repeat(32) + loudness + "00".repeat(180)
                + "<A=PCM>";
    }

    static Stream<Arguments> chunksInBothOrders() {
        String sampler = "00000000".repeat(2);
        return Stream.of(
                arguments(
                        "smpl",
                        sampler + "00005893 0000003c 00000000" + sampler + "00000001 00000002"
                                + "00000007 00000001 00000064 00000384 00000000 00000003 <ab>",
                        sampler + "93580000 3c000000 00000000" + sampler + "01000000 02000000"
                                + "07000000 01000000 64000000 84030000 00000000 03000000 <ab>"),
                arguments(
                        "cue ",
                        "00000001 00000007 00000064 <data>" + sampler + "00000064",
                        "01000000 07000000 64000000 <data>" + sampler + "64000000"),
                arguments("plst", "00000001 00000007 00000320 00000002", "01000000 07000000 20030000 02000000"),
                arguments(
                        "acid",
                        "00000002 003c 8000 00000000 00000010 0004 0003 42f00000",
                        "02000000 3c00 0080 00000000 10000000 0400 0300 0000f042"),
                arguments("inst", "3c 00 fa 00 7f 01 7f", "3c 00 fa 00 7f 01 7f"),
                arguments(
                        "bext",
                        bext("0a4cb800 00000001 0002", "7fff".repeat(5)),
                        bext("00b84c0a 01000000 0200", "ff7f".repeat(5))),
                arguments(
                        "cart",
                        "<0101>" + "00".repeat(676) + "00008000" + "<SEG1> 00000064".repeat(8) + "<url>",
                        "<0101>" + "00".repeat(676) + "00800000" + "<SEG1> 64000000".repeat(8) + "<url>"),
                arguments(
                        "chna",
                        "0001 0001 0001 <ATU_00000001AT_00010001_01AP_00010002> 00",
                        "0100 0100 0100 <ATU_00000001AT_00010001_01AP_00010002> 00"),
                arguments(
                        "LIST",
                        "<adtl>" + big("labl", "00000007 <Up> 00")
                                + big("ltxt", "00000007 00000320 <rgn > 0001 0009 0002 04e4"),
                        "<adtl>" + little("labl", "07000000 <Up> 00")
                                + little("ltxt", "07000000 20030000 <rgn > 0100 0900 0200 e404")));
    }

    @ParameterizedTest
    @MethodSource("chunksInBothOrders")
    void numbersKeepTheirValuesFromEitherByteOrder(String id, String bigEndian, String littleEndian) throws Exception {
        assertThat(copy(RIFX + big(id, bigEndian))).contains(text(little(id, littleEndian)));
        assertThat(notes).isEmpty();
        assertThat(copy(RIFF + little(id, littleEndian))).contains(text(little(id, littleEndian)));
        assertThat(notes).isEmpty();
    }

    @Test
    void textTagsAreKeptInOneListThatNamesOnlyTheNewSoftware() throws Exception {
        String copy = copy(RIFX + big("LIST", "<INFO>" + big("ISFT", "<Editor> 00") + big("INAM", "<Take> 00")));
        assertThat(copy)
                .contains(text("<INFO>" + little("INAM", "<Take> 00") + "<ISFT>"))
                .doesNotContain("Editor");
        assertThat(copy(RIFF + little("LIST", "<INFO> <INAM> 05000000 <Take> 00 <ISFT> 01000000 00")))
                .isEqualTo(copy);
        for (String file : new String[] {copy, copy(AIFF + big("ANNO", "<Take>"))}) {
            assertThat(copy(hex(file))).isEqualTo(file);
            assertThat(notes).isEmpty();
        }
    }

    @Test
    void whatCannotBeCopiedIsNamed() throws Exception {
        String lost =
                big("cue ", "01000000" + "00".repeat(24)) + big("Xtra", "01") + big("levl", "00") + big("JUNK", "00");
        String bare = copy(RIFX);
        assertThat(copy(RIFX + lost + "ff".repeat(20))).isEqualTo(bare);
        assertThat(notes)
                .contains("markers (`cue`)", "`Xtra`", "peak levels (`levl`)", "last 20 bytes")
                .doesNotContain("JUNK");
    }

    @Test
    void anotherContainerOtherChannelsAndATailNameWhatTheyCost() throws Exception {
        byte[] wav = bytes(RIFF + little("smpl", "00") + little("iXML", "00") + little("acid", "00"));
        copy(wav, format -> format.converted(Container.AIFF, SampleFormat.INT16, 1));
        assertThat(notes).contains("note:", "WAV and AIFF", "loops (`smpl`)", "`iXML`");
        copy(bytes(AIFF + big("MARK", "0000")), format -> format.converted(Container.WAV, SampleFormat.INT16, 1));
        assertThat(notes).contains("markers (`MARK`)");
        assertThat(copy(
                        wav,
                        format -> format.converted(Container.WAV, SampleFormat.INT16, 2)
                                .lengthened()))
                .contains("smpl")
                .doesNotContain("iXML", "acid");
        assertThat(notes).contains("channels have changed: tags (`iXML`)", "the tempo (`acid`)");
    }

    @Test
    void loudnessIsClearedFromBroadcastDataXmlAndText() throws Exception {
        String time = "00b84c0a 01000000 0200";
        String copy = copy(RIFF
                + little("bext", bext(time, "04f7 f401 9cff f8f8 30f8"))
                + little(
                        "iXML",
                        hex("<BWFXML><SCENE>loudness</SCENE><LOUDNESS><LOUDNESS_VALUE>-23</LOUDNESS_VALUE></LOUDNESS>"
                                + "<BEXT><BWF_MAX_TRUE_PEAK_LEVEL>-1</BWF_MAX_TRUE_PEAK_LEVEL></BEXT></BWFXML>"))
                + little("axml", hex("<p><a:loudnessMetadata m='1'>\n<v>-23</v></a:loudnessMetadata><loudness/></p>"))
                + little("LIST", "<INFO>" + little("ICMT", "<Good REPLAYGAIN_TRACK_GAIN=-6.5 dB>"))
                + little("rgad", "00"));
        assertThat(copy).contains(text(bext(time, "ff7f".repeat(5))), "Good").doesNotContain("-6.5", "rgad");
        assertThat(copy.replace(" ", "")).contains("<BWFXML><SCENE>loudness</SCENE><BEXT></BEXT></BWFXML>", "<p></p>");
        assertThat(notes).contains("the loudness in broadcast data", "ReplayGain");
    }

    static Stream<Arguments> id3Tags() {
        String title = "<TIT2> 00000005 0000 00 <Take>";
        String gain = "<TXXX> 0000001c 0000 00 <replaygain_track_gain> 00 <-6 dB>";
        String wide = "<TXXX> 00000011 0000 01 fffe 5200 3100 3200 3800 5f00 0000 3100";
        String comment = "<COMM> %s 0000 00 <eng> 00" + "61".repeat(195);
        return Stream.of(
                arguments("03 00 00", gain + title + wide, title),
                arguments("03 00 40", "00000006 0000 00000000" + gain + title, title),
                arguments("03 00 80", gain + "<TIT2> 00000003 0000 00 ff00e0", "<TIT2> 00000003 0000 00 ffe0"),
                arguments(
                        "04 00 00",
                        comment.formatted("00000148") + "<RVA2> 00000001 0000 01" + title,
                        comment.formatted("00000148") + title),
                arguments("04 00 00", comment.formatted("000000c8") + gain, comment.formatted("000000c8")),
                arguments("02 00 00", "<COM> 00000e 00 <engiTunNORM> 00 31 <TT2> 000002 00 61", "<TT2> 000002 00 61"));
    }

    private static String id3(String versionAndFlags, int size, String frames) {
        return "<ID3>" + versionAndFlags + "0000%02x%02x".formatted(size >> 7, size & 127) + frames
                + "00".repeat(size - bytes(frames).length);
    }

    @ParameterizedTest
    @MethodSource("id3Tags")
    void replayGainLeavesAnId3TagAndTheRestStays(String head, String frames, String kept) throws Exception {
        int size = bytes(frames).length + 4;
        String expected = text(id3(head.substring(0, 6) + "00", size, kept));
        assertThat(copy(RIFF + little("id3 ", id3(head, size, frames)))).contains(expected);
        assertThat(copy(AIFF + big("ID3 ", id3(head, size, frames)))).contains(expected);
        assertThat(notes).contains("the loudness in tags (`ID3`)");
    }

    @Test
    void damagedTagsNeverCostTheSound() throws Exception {
        Random random = new Random(1);
        Stream<String> ordered =
                chunksInBothOrders().map(Arguments::get).map(row -> big((String) row[0], (String) row[1]));
        Stream<String> framed =
                id3Tags().map(Arguments::get).map(row -> big("id3 ", id3((String) row[0], 300, (String) row[1])));
        int sound = bytes(RIFX).length;
        for (String chunk : Stream.concat(ordered, framed).toList()) {
            for (int trial = 0; trial < 40; trial++) {
                byte[] file = bytes(RIFX + chunk);
                file[sound + random.nextInt(Math.min(40, file.length - sound))] = (byte) random.nextInt();
                try (SoundReader reader = SoundReader.open(Files.write(folder.resolve("in"), file), new Messages())) {
                    assertThat(reader.frames()).isOne();
                }
            }
        }
    }
}

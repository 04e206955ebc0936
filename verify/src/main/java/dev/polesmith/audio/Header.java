package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What a sound file says about itself.
 *
 * @param start where the first sample is
 * @param frames as stated, or empty if the sound runs to the end of the file
 */
record Header(SoundFormat format, SampleCodec coding, long start, OptionalLong frames) {
    /** Other formats, by a pattern for their first bytes. */
    private static final List<Map.Entry<String, String>> OTHERS = List.of(
            Map.entry("fLaC", "a FLAC"),
            Map.entry("OggS", "an Ogg"),
            Map.entry("ID3|\\xff[\\xe2\\xe3\\xf2\\xf3\\xfa\\xfb]", "an MP3"),
            Map.entry("....ftyp", "an MPEG-4"),
            Map.entry("caff", "a CAF"),
            Map.entry("riff", "a Wave64"),
            Map.entry("wvpk", "a WavPack"),
            Map.entry("\\.snd", "an AU"));

    /** The size of a frame as it is stored, which may be more than its format needs. */
    int frameBytes() {
        return format.channels() * coding.format().bytes();
    }

    /** The kind of file is told by its content, not its name. */
    static Header read(Path path, FileChannel file) throws IOException {
        ByteBuffer first = ChunkReader.fill(file, 0, ByteBuffer.allocate(12));
        String magic = ChunkReader.text(first, 0, first.limit());
        if (magic.matches("(?s)(RIFF|RIFX|RF64|BW64)....WAVE")) {
            return WavHeader.read(
                    path, file, magic.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
        if (magic.matches("(?s)FORM....AIF[FC]")) {
            return AiffHeader.read(path, file, magic.endsWith("C") ? Container.AIFC : Container.AIFF);
        }
        for (Map.Entry<String, String> other : OTHERS) {
            if (magic.matches("(?s)(" + other.getKey() + ").*")) {
                throw AudioFault.foreign(path, "this is " + other.getValue() + " file");
            }
        }
        throw new AudioFault(
                path,
                magic.isEmpty() ? "the file is empty" : "this is not a WAV or AIFF file",
                "name a sound file, or export the sound as WAV or AIFF");
    }

    static SampleFormat samples(Path path, int bytes, boolean floating) {
        return SampleFormat.of(bytes, floating)
                .orElseThrow(() -> new AudioFault(
                        path,
                        "its samples are " + 8 * bytes + "-bit " + (floating ? "floats" : "integers")
                                + ", which are not read",
                        "export it with integers of 8 to 32 bits, or floats of 32 or 64"));
    }

    static void check(Path path, int channels, double rate) {
        if (channels < 1) {
            throw AudioFault.damaged(path, "it states no channels");
        }
        if (!(rate >= 1 && rate <= 1e7)) {
            throw AudioFault.damaged(path, "its sample rate is not between 1 Hz and 10 MHz");
        }
    }
}

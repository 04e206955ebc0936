package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;

/** The chunks of a WAV file. RF64 and big-endian RIFX are read, and RIFF is written. */
final class WavHeader {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;

    /** What follows the format's tag in the GUID of an extensible file. */
    private static final String USUAL_GUID = "000000001000800000aa00389b71";

    private static final String AMBISONIC_GUID = "00002107d3118644c8c1ca000000";

    private WavHeader() {}

    static Header read(Path path, FileChannel file, ByteOrder order) throws IOException {
        ChunkReader chunks = new ChunkReader(path, file, order, "data", 0);
        ByteBuffer fmt = chunks.body("fmt ", 16);
        int tag = fmt.getChar(0);
        Optional<SoundFormat.Speakers> speakers = Optional.empty();
        if (tag == EXTENSIBLE) {
            fmt = chunks.body("fmt ", 40);
            tag = fmt.getChar(24);
            byte[] guid = new byte[14];
            fmt.get(26, guid);
            speakers = Optional.of(new SoundFormat.Speakers(
                    fmt.getInt(20), HexFormat.of().formatHex(guid).equals(AMBISONIC_GUID)));
        }
        if (tag != PCM && tag != FLOAT) {
            throw AudioFault.foreign(path, "the sound is compressed (" + compression(tag) + ")");
        }
        int channels = fmt.getChar(2);
        double rate = (double) Integer.toUnsignedLong(fmt.getInt(4));
        Header.check(path, channels, rate);
        ChunkReader.Chunk data = chunks.required("data");
        boolean openEnded = chunks.isOpenEnded();
        int bits = fmt.getChar(14);
        SampleFormat stated = Header.samples(path, (bits + 7) / 8, tag == FLOAT);
        long end = openEnded ? file.size() : Math.min(file.size(), data.end());
        SampleCodec coding = coding(fmt, stated, chunks, data.start(), end)
                .orElseThrow(
                        () -> AudioFault.damaged(path, "its frame size does not agree with its channels and bits"));
        SampleFormat samples = coding.format().isFloat() ? coding.format() : stated;
        Metadata metadata = MetadataReader.read(chunks, Container.WAV);
        SoundFormat format = new SoundFormat(Container.WAV, samples, rate, channels, speakers, metadata);
        long frames = data.size() / channels / coding.format().bytes();
        return new Header(format, coding, data.start(), openEnded ? OptionalLong.empty() : OptionalLong.of(frames));
    }

    /** Where the size of a frame is not what the bits need, the samples and the other sizes must tell which is right. */
    private static Optional<SampleCodec> coding(
            ByteBuffer fmt, SampleFormat stated, ChunkReader chunks, long start, long end) throws IOException {
        int channels = fmt.getChar(2);
        int frameBytes = fmt.getChar(12);
        int needed = channels * stated.bytes();
        Optional<SampleFormat> slot = SampleFormat.of(frameBytes / channels, false)
                .filter(wide -> !stated.isFloat() && frameBytes > needed && frameBytes % channels == 0);
        Optional<SampleCodec> spread = slot.isEmpty()
                ? Optional.empty()
                : new WideSlots(slot.get(), fmt.getChar(14), fmt.order()).coding(chunks, start, end);
        boolean packed = frameBytes == needed
                || frameBytes == 0
                || fmt.getInt(8) == fmt.getInt(4) * needed
                || ((end - start) % needed == 0 && (end - start) % frameBytes != 0);
        return spread.isEmpty() && packed
                ? Optional.of(new SampleCodec(stated, fmt.order() == ByteOrder.BIG_ENDIAN, stated == SampleFormat.INT8))
                : spread;
    }

    private static String compression(int tag) {
        return switch (tag) {
            case 0x02, 0x11 -> "ADPCM";
            case 0x06 -> "A-law";
            case 0x07 -> "mu-law";
            case 0x31 -> "GSM";
            case 0x50, 0x55 -> "MPEG";
            default -> "format " + tag;
        };
    }

    static Envelope write(SoundFormat format, long frames) {
        long size = frames * format.frameBytes();
        ChunkWriter chunks = new ChunkWriter(ByteOrder.LITTLE_ENDIAN).id("WAVE");
        chunks.chunk("fmt ", fmt(format, chunks.body()));
        if (format.samples().isFloat() || format.speakers().isPresent()) {
            chunks.chunk("fact", chunks.body().putInt((int) frames));
        }
        ChunkWriter info = new ChunkWriter(ByteOrder.LITTLE_ENDIAN).id(Tag.INFO);
        for (Tag tag : format.metadata().tags()) {
            if (tag.id().equals(Tag.INFO)) {
                info.raw(tag.bytes());
            } else {
                chunks.chunk(tag.id(), tag.bytes());
            }
        }
        info.chunk(SoftwareTag.WAV_ENTRY, new byte[SoftwareTag.LENGTH]);
        ChunkWriter padded = new ChunkWriter(ByteOrder.LITTLE_ENDIAN).raw(new byte[(int) (size & 1)]);
        byte[] after = padded.chunk("LIST", info.bytes()).bytes();
        byte[] inside = chunks.id("data").size(size).bytes();
        return Envelope.around(new ChunkWriter(ByteOrder.LITTLE_ENDIAN).id("RIFF"), inside, size, after);
    }

    private static ByteBuffer fmt(SoundFormat format, ByteBuffer body) {
        int tag = format.samples().isFloat() ? FLOAT : PCM;
        long rate = Math.round(format.rate());
        body.putShort((short) (format.speakers().isPresent() ? EXTENSIBLE : tag))
                .putShort((short) format.channels())
                .putInt((int) rate)
                .putInt((int) (rate * format.frameBytes()))
                .putShort((short) format.frameBytes())
                .putShort((short) format.samples().bits());
        if (format.speakers().isEmpty()) {
            return tag == FLOAT ? body.putShort((short) 0) : body;
        }
        SoundFormat.Speakers speakers = format.speakers().get();
        return body.putShort((short) 22)
                .putShort((short) format.samples().bits())
                .putInt(speakers.mask())
                .putShort((short) tag)
                .put(HexFormat.of().parseHex(speakers.ambisonic() ? AMBISONIC_GUID : USUAL_GUID));
    }
}

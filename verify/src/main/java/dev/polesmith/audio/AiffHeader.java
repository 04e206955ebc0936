package dev.polesmith.audio;

import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The chunks of an AIFF or AIFC file. */
final class AiffHeader {
    private static final int AIFC_VERSION = 0xA280_5140;
    private static final int EXPONENT_BIAS = 16_383;

    /** An offset and a block size stand before the samples in their chunk. */
    private static final int PREAMBLE = 8;

    private AiffHeader() {}

    static Header read(Path path, FileChannel file, Container container) throws IOException {
        ChunkReader chunks = new ChunkReader(path, file, ByteOrder.BIG_ENDIAN, "SSND", PREAMBLE);
        ByteBuffer comm = chunks.body("COMM", 18);
        String compression = container == Container.AIFC && comm.limit() >= 22 ? ChunkReader.text(comm, 18, 4) : "NONE";
        SampleCodec coding = coding(path, compression, (comm.getChar(6) + 7) / 8);
        int channels = comm.getShort(0);
        // The rate is an 80-bit float: a sign and an exponent, then 64 bits of which a double holds 53.
        double rate = Math.scalb((double) (comm.getLong(10) >>> 11), comm.getChar(8) - EXPONENT_BIAS - 52);
        Header.check(path, channels, rate);
        SoundFormat format = new SoundFormat(
                container, coding.format(), rate, channels, Optional.empty(), MetadataReader.read(chunks, container));
        ChunkReader.Chunk sound = chunks.required("SSND");
        ByteBuffer preamble = chunks.read(sound.start(), PREAMBLE);
        if (preamble.limit() < PREAMBLE) {
            throw AudioFault.damaged(path, "its `SSND` chunk is too short");
        }
        long start = sound.start() + PREAMBLE + Integer.toUnsignedLong(preamble.getInt(0));
        long counted = Integer.toUnsignedLong(comm.getInt(2));
        long room = Math.max(0, sound.end() - start) / format.frameBytes();
        long frames = counted == 0 ? room : Math.min(counted, room);
        return new Header(format, coding, start, chunks.isOpenEnded() ? OptionalLong.empty() : OptionalLong.of(frames));
    }

    private static SampleCodec coding(Path path, String compression, int bytes) {
        return switch (compression.toLowerCase(Locale.ROOT)) {
            case "none", "twos" -> new SampleCodec(Header.samples(path, bytes, false), true, false);
            case "sowt" -> new SampleCodec(Header.samples(path, bytes, false), false, false);
            case "raw " -> new SampleCodec(SampleFormat.INT8, true, true);
            case "in24" -> new SampleCodec(SampleFormat.INT24, true, false);
            case "in32" -> new SampleCodec(SampleFormat.INT32, true, false);
            case "42ni", "42n1" -> new SampleCodec(SampleFormat.INT24, false, false);
            case "23ni" -> new SampleCodec(SampleFormat.INT32, false, false);
            case "fl32" -> new SampleCodec(SampleFormat.FLOAT32, true, false);
            case "fl64" -> new SampleCodec(SampleFormat.FLOAT64, true, false);
            default ->
                throw AudioFault.foreign(
                        path, "the sound is compressed (" + Words.quoted(compression.replaceAll("[^ -~]", "?")) + ")");
        };
    }

    static Envelope write(SoundFormat format, long frames) {
        long size = frames * format.frameBytes();
        boolean aifc = format.container() == Container.AIFC || format.samples().isFloat();
        ChunkWriter chunks = new ChunkWriter(ByteOrder.BIG_ENDIAN).id(aifc ? "AIFC" : "AIFF");
        int exponent = Math.getExponent(format.rate());
        ByteBuffer comm = chunks.body()
                .putShort((short) format.channels())
                .putInt((int) frames)
                .putShort((short) format.samples().bits())
                .putShort((short) (exponent + EXPONENT_BIAS))
                .putLong((long) Math.scalb(format.rate(), 52 - exponent) << 11);
        if (aifc) {
            chunks.chunk("FVER", chunks.body().putInt(AIFC_VERSION));
            putCompression(comm, format.samples());
        }
        byte[] inside = chunks.chunk("COMM", comm)
                .id("SSND")
                .size(PREAMBLE + size)
                .raw(new byte[PREAMBLE])
                .bytes();
        // Metadata comes last, because an odd chunk before the samples defeats some readers.
        ChunkWriter trailer = new ChunkWriter(ByteOrder.BIG_ENDIAN).raw(new byte[(int) (size & 1)]);
        format.metadata().tags().forEach(tag -> trailer.chunk(tag.id(), tag.bytes()));
        ChunkWriter signed = new ChunkWriter(ByteOrder.BIG_ENDIAN).id(SoftwareTag.AIFF_SIGNATURE);
        byte[] software = signed.raw(new byte[SoftwareTag.LENGTH]).bytes();
        ChunkWriter form = new ChunkWriter(ByteOrder.BIG_ENDIAN).id("FORM");
        return Envelope.around(
                form, inside, size, trailer.chunk("APPL", software).bytes());
    }

    /** An id, and then a name after its length, padded to an even size. */
    private static void putCompression(ByteBuffer comm, SampleFormat samples) {
        String id = samples.isFloat() ? "fl" + samples.bits() : "NONE";
        String name = samples.isFloat() ? samples.bits() + "-bit floating point" : "not compressed";
        comm.put(id.getBytes(StandardCharsets.US_ASCII))
                .put((byte) name.length())
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .put(new byte[(name.length() + 1) % 2]);
    }
}

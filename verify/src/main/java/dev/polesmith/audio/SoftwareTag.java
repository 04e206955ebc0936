package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * The text that ends each file that is written. Editors copy such a tag into what they save, so it holds a checksum of
 * all the bytes before it.
 */
final class SoftwareTag {
    /** Its id in the INFO list. */
    static final String WAV_ENTRY = "ISFT";

    /** What stands before it in an APPL chunk. */
    static final String AIFF_SIGNATURE = "Plsm";

    private static final String START = "Polesmith (checksum ";

    /** Even, so that no padding follows. */
    static final int LENGTH = text(checksum()).length;

    private SoftwareTag() {}

    static Checksum checksum() {
        return new CRC32C();
    }

    static byte[] text(Checksum before) {
        return (START + HexFormat.of().toHexDigits((int) before.getValue()) + ")\0")
                .getBytes(StandardCharsets.US_ASCII);
    }

    static Destination.Author author(Path path) {
        try (FileChannel file = FileChannel.open(path)) {
            long end = Math.max(0, file.size() - LENGTH);
            ByteBuffer tag = ChunkReader.fill(file, end, ByteBuffer.allocate(LENGTH));
            if (!ChunkReader.text(tag, 0, tag.limit()).startsWith(START)) {
                return Destination.Author.UNKNOWN;
            }
            Checksum before = checksum();
            ByteBuffer block = ByteBuffer.allocate(1 << 16);
            for (long at = 0; at < end; at += block.capacity()) {
                before.update(ChunkReader.fill(
                        file, at, block.clear().limit((int) Math.min(block.capacity(), end - at))));
            }
            return tag.equals(ByteBuffer.wrap(text(before)))
                    ? Destination.Author.POLESMITH
                    : Destination.Author.POLESMITH_AND_AN_EDITOR;
        } catch (IOException unreadable) {
            return Destination.Author.UNKNOWN;
        }
    }
}

package dev.polesmith.audio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Lays out the chunks of a RIFF or IFF file in memory. */
final class ChunkWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ByteOrder order;

    ChunkWriter(ByteOrder order) {
        this.order = order;
    }

    /** Room for the body of a small chunk. */
    ByteBuffer body() {
        return ByteBuffer.allocate(64).order(order);
    }

    ChunkWriter id(String id) {
        return raw(id.getBytes(StandardCharsets.ISO_8859_1));
    }

    ChunkWriter size(long size) {
        return raw(ByteBuffer.allocate(4).order(order).putInt((int) size).array());
    }

    ChunkWriter raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    /** A whole chunk, from what has been put in the body, padded to an even length. */
    ChunkWriter chunk(String id, ByteBuffer body) {
        byte[] content = new byte[body.position()];
        body.get(0, content);
        return chunk(id, content);
    }

    ChunkWriter chunk(String id, byte[] content) {
        return id(id).size(content.length).raw(content).raw(new byte[content.length & 1]);
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }
}

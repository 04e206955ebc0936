package dev.polesmith.audio;

import java.nio.ByteBuffer;
import java.util.Set;

/** A chunk that is copied without being understood: tags, a time stamp, markers or loops. */
public final class Metadata {
    private static final Set<String> OF_CHANNELS = Set.of("iXML", "axml", "chna", "CHAN");
    private static final Set<String> OF_THE_TAKE = Set.of(
            "bext", "LIST", "cue ", "smpl", "inst", "acid", "cart", "id3 ", "ID3 ", "NAME", "AUTH", "(c) ", "ANNO",
            "COMT", "MARK", "INST", "basc");

    private final String id;
    private final byte[] body;

    Metadata(String id, ByteBuffer body) {
        this.id = id;
        this.body = new byte[body.remaining()];
        body.get(this.body);
    }

    /** Other chunks may describe the samples, as peak tables and overviews do, and filtering would make them false. */
    static boolean survivesFiltering(String id) {
        return OF_THE_TAKE.contains(id) || OF_CHANNELS.contains(id);
    }

    boolean describesChannels() {
        return OF_CHANNELS.contains(id);
    }

    void writeTo(ChunkWriter writer) {
        writer.chunk(id, ByteBuffer.allocate(body.length).put(body));
    }
}

package dev.polesmith.audio;

import java.nio.ByteBuffer;

/** The bytes of a file before and after its samples. {@code after} ends with room for the {@link SoftwareTag}. */
record Envelope(ByteBuffer before, ByteBuffer after) {
    static Envelope of(SoundFormat format, long frames) {
        return format.container() == Container.WAV ? WavHeader.write(format, frames) : AiffHeader.write(format, frames);
    }

    /** Completes the outermost chunk, which has its id so far, around so many bytes of samples. */
    static Envelope around(ChunkWriter outer, byte[] head, long size, byte[] after) {
        outer.size(head.length + size + after.length).raw(head);
        return new Envelope(ByteBuffer.wrap(outer.bytes()), ByteBuffer.wrap(after));
    }
}

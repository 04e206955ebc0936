package dev.polesmith.audio;

import java.nio.ByteBuffer;

/** The bytes of a file before and after its samples. {@code after} ends with room for the {@link SoftwareTag}. */
record Envelope(ByteBuffer before, ByteBuffer after) {
    static Envelope of(SoundFormat format, long frames) {
        return format.container() == Container.WAV ? WavHeader.write(format, frames) : AiffHeader.write(format, frames);
    }
}

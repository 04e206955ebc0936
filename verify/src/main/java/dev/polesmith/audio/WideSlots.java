package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Finds out how integers are stored in a WAV file whose slots are whole bytes wider than its bits. The header does not
 * say: they may fill the top of the slot, or its bottom as from ALSA's arecord, or be Cool Edit's scaled floats.
 */
final class WideSlots {
    private static final int BLOCK = 3 << 16;

    private final SampleFormat slot;
    private final int bits;
    private final boolean bigEndian;
    private boolean top = true;
    private boolean bottom = true;
    private boolean floats;
    private boolean wholeFloats = true;
    private float leastFloat;

    WideSlots(SampleFormat slot, int bits, ByteOrder order) {
        this.slot = slot;
        this.bits = bits;
        this.bigEndian = order == ByteOrder.BIG_ENDIAN;
        this.floats = slot == SampleFormat.INT32 && bits == 24;
    }

    /** The coding that every sample between two places in the file fits, if there is one. */
    Optional<SampleCodec> coding(ChunkReader file, long start, long end) throws IOException {
        for (long at = start; at < end && (top || bottom || floats); at += BLOCK) {
            ByteBuffer block = file.read(at, (int) Math.min(BLOCK, end - at));
            while (block.remaining() >= slot.bytes()) {
                int word = 0;
                for (int b = 0; b < slot.bytes(); b++) {
                    word |= (block.get() & 0xFF) << (8 * (bigEndian ? slot.bytes() - 1 - b : b));
                }
                weigh(word);
            }
        }
        // Floats that were made from 16 bits have an empty low byte too.
        if (floats && (top ? wholeFloats && leastFloat <= -512 : leastFloat <= -1)) {
            return Optional.of(new SampleCodec(SampleFormat.FLOAT32, bigEndian, false, bits));
        }
        return top || bottom
                ? Optional.of(new SampleCodec(slot, bigEndian, bits <= 8, top ? slot.bits() : bits))
                : Optional.empty();
    }

    private void weigh(int word) {
        int spare = (1 << (slot.bits() - bits)) - 1;
        int above = word >>> bits;
        top &= (word & spare) == 0;
        bottom &= above == 0 || (above == spare && ((word >>> (bits - 1)) & 1) == 1);
        float value = Float.intBitsToFloat(word);
        floats &= Math.abs(value) <= 0x1p27f;
        wholeFloats &= value == Math.rint(value);
        leastFloat = Math.min(leastFloat, value);
    }
}

package dev.polesmith.render;

import dev.polesmith.audio.SoundReader;

/** A sound file's samples, with zeros for those that are infinite or NaN. */
final class SoundSignal implements Signal {
    private final SoundReader reader;
    private long broken;

    SoundSignal(SoundReader reader) {
        this.reader = reader;
    }

    @Override
    public int channels() {
        return reader.format().channels();
    }

    @Override
    public long frames() {
        return reader.frames();
    }

    @Override
    public int read(long position, double[][] block) {
        if (position == 0) {
            reader.rewind();
            broken = 0;
        }
        int count = reader.read(block);
        for (int c = 0; c < block.length && reader.format().samples().isFloat(); c++) {
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(block[c][i])) {
                    block[c][i] = 0;
                    broken++;
                }
            }
        }
        return count;
    }

    /** How many samples of the latest pass were infinite or NaN. */
    long broken() {
        return broken;
    }
}

package dev.polesmith.render;

import dev.polesmith.audio.SoundReader;
import dev.polesmith.engine.EngineFault;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** One pass of a sound, and then of silence, through the filters and a gain, a block at a time. */
final class FilterPass {
    /** Starts passes over one sound, each with new filters. */
    @FunctionalInterface
    interface Source {
        FilterPass start(Progress.Task task, double gain) throws EngineFault;
    }

    private final SoundReader reader;
    private final FilterBank bank;
    private final double gain;
    private final LongConsumer progress;
    private long position;
    private long broken;

    /** {@code progress} is told the number of frames done. */
    FilterPass(SoundReader reader, FilterBank bank, double gain, LongConsumer progress) {
        this.reader = reader;
        this.bank = bank;
        this.gain = gain;
        this.progress = progress;
        reader.rewind();
    }

    /** Fills the block and returns its number of frames, which stop at {@code end}. That may not lie within the input. */
    int advance(long end) {
        int count = reader.read(bank.inputs());
        if (count == 0) {
            count = (int) Math.min(bank.inputs()[0].length, end - position);
            for (double[] samples : bank.inputs()) {
                Arrays.fill(samples, 0);
            }
        } else if (reader.format().samples().isFloat()) {
            broken += nonFinite(count);
        }
        bank.process(position, count);
        if (gain != 1) {
            for (double[] samples : bank.outputs()) {
                for (int i = 0; i < count; i++) {
                    samples[i] *= gain;
                }
            }
        }
        position += count;
        progress.accept(position);
        return count;
    }

    /** The latest results: by output, then by channel. */
    double[][] block() {
        return bank.outputs();
    }

    /** The number of frames done. */
    long position() {
        return position;
    }

    /** How many samples of the input were infinite or NaN. */
    long broken() {
        return broken;
    }

    private int nonFinite(int count) {
        int found = 0;
        for (double[] samples : bank.inputs()) {
            for (int i = 0; i < count; i++) {
                found += Double.isFinite(samples[i]) ? 0 : 1;
            }
        }
        return found;
    }
}

package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.SoundReader;
import dev.polesmith.audio.SoundWriter;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** Moves blocks through the filters, the gain and the meter into a file. */
final class Pump {
    private final FilterBank bank;
    private final double gain;
    private final Meter meter;
    private final SoundWriter writer;
    private final LongConsumer progress;
    private long position;

    /** {@code progress} is told the number of frames written. */
    Pump(FilterBank bank, double gain, Meter meter, SoundWriter writer, LongConsumer progress) {
        this.bank = bank;
        this.gain = gain;
        this.meter = meter;
        this.writer = writer;
        this.progress = progress;
    }

    /** Filters all of a sound, and returns how many of its samples were infinite or NaN. */
    long filter(SoundReader reader) throws AudioFault {
        long broken = 0;
        for (int count = reader.read(bank.inputs()); count > 0; count = reader.read(bank.inputs())) {
            broken += reader.format().samples().isFloat() ? nonFinite(count) : 0;
            pass(count);
        }
        for (double[] samples : bank.inputs()) {
            Arrays.fill(samples, 0);
        }
        return broken;
    }

    /** Runs on with no input. */
    void ring(long frames) throws AudioFault {
        long end = position + frames;
        while (position < end) {
            passUpTo(end);
        }
    }

    /**
     * Runs on with no input until {@code patience} frames in a row are quiet, and then drops the quiet ones.
     *
     * @return false if the sound had not faded after {@code most} frames, where it is then cut
     */
    boolean ringOut(long patience, long most) throws AudioFault {
        long limit = position + most;
        long end = position;
        while (position - end < patience && end <= limit) {
            long start = position;
            // A block ends at the limit, so that a steady tone is hardly metered past it.
            int audible = audible(passUpTo(position < limit ? limit : position + FilterBank.CONTROL_BLOCK));
            end = audible > 0 ? start + audible : end;
        }
        writer.shorten(Math.min(end, limit));
        return end <= limit;
    }

    private int passUpTo(long end) throws AudioFault {
        int count = (int) Math.min(bank.inputs()[0].length, end - position);
        pass(count);
        return count;
    }

    private void pass(int count) throws AudioFault {
        bank.process(position, count);
        if (gain != 1) {
            for (double[] samples : bank.outputs()) {
                for (int i = 0; i < count; i++) {
                    samples[i] *= gain;
                }
            }
        }
        meter.measure(bank.outputs(), position, count);
        writer.write(bank.outputs(), count);
        position += count;
        progress.accept(position);
    }

    /** The length of the last block without its quiet end. */
    private int audible(int count) {
        double floor = meter.floor();
        int length = 0;
        for (double[] samples : bank.outputs()) {
            for (int i = length; i < count; i++) {
                length = Math.abs(samples[i]) > floor ? i + 1 : length;
            }
        }
        return length;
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

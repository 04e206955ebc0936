package dev.polesmith.render;

import dev.polesmith.engine.EngineFault;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;

/** One pass of a signal, and then of silence, through the filters and a gain, a block at a time. */
final class FilterPass {
    /** Starts passes over one signal, each with new filters. */
    @FunctionalInterface
    interface Source extends AutoCloseable {
        FilterPass start(Progress.Task task, double gain) throws EngineFault;

        /** Frees what the passes share. */
        @Override
        default void close() {}
    }

    private static final int BUFFERED_SAMPLES = 1 << 16;

    private final Signal signal;
    private final Optional<FilterBank> bank;
    private final double[][] inputs;
    private final double gain;
    private final LongConsumer progress;
    private long position;

    /** A signal that is filtered already has no bank. {@code progress} is told the number of frames done. */
    FilterPass(Signal signal, Optional<FilterBank> bank, double gain, LongConsumer progress) {
        this.signal = signal;
        this.bank = bank;
        this.inputs = bank.map(FilterBank::inputs).orElseGet(() -> block(signal.channels()));
        this.gain = gain;
        this.progress = progress;
    }

    /** Buffers for so many channels. */
    static double[][] block(int channels) {
        return new double[channels][Math.max(FilterBank.CONTROL_BLOCK, BUFFERED_SAMPLES / channels)];
    }

    /** Fills the block and returns its number of frames, which stop at {@code end}. That may not lie within the input. */
    int advance(long end) {
        int count = position < signal.frames() ? signal.read(position, inputs) : silence(end);
        bank.ifPresent(filters -> filters.process(position, count));
        if (gain != 1) {
            for (double[] samples : block()) {
                for (int i = 0; i < count; i++) {
                    samples[i] *= gain;
                }
            }
        }
        position += count;
        progress.accept(position);
        return count;
    }

    private int silence(long end) {
        for (double[] samples : inputs) {
            Arrays.fill(samples, 0);
        }
        return (int) Math.min(inputs[0].length, end - position);
    }

    /** The latest results: by output, then by channel. */
    double[][] block() {
        return bank.map(FilterBank::outputs).orElse(inputs);
    }

    /** The number of frames done. */
    long position() {
        return position;
    }
}

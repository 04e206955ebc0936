package dev.polesmith.api;

import dev.polesmith.engine.RunningFilter;
import java.util.Arrays;

/**
 * A running filter: an instance of the generated class. Any thread may set a control; process from one thread at a time.
 * A sample that is NaN or infinite counts as zero, and the input and the output may be the same arrays.
 */
public final class AudioFilter {
    private final FilterDesign design;
    private final RunningFilter filter;
    private final double[][] monoIn = new double[1][];
    private final double[][] monoOut = new double[1][];
    private final float[][] floatsIn = new float[1][];
    private final float[][] floatsOut = new float[1][];
    private final double[] settled;

    AudioFilter(FilterDesign design, RunningFilter filter) {
        this.design = design;
        this.filter = filter;
        this.settled = new double[filter.inputCount()];
    }

    /**
     * Counts the arrays that go in.
     *
     * @return the spec's inputs times its channels
     */
    public int inputCount() {
        return filter.inputCount();
    }

    /**
     * Counts the arrays that come out.
     *
     * @return the spec's outputs times its channels
     */
    public int outputCount() {
        return filter.resultCount();
    }

    /**
     * Sets a control, from the next {@code process} on.
     *
     * @param control its name in the spec
     * @param value which is clamped to the control's range; NaN stands for its default
     * @throws IllegalArgumentException if there is no such control
     */
    public void set(String control, double value) {
        filter.set(design.control(control), value);
    }

    /** Clears the filter's memory, and keeps the controls. */
    public void reset() {
        filter.reset();
    }

    /**
     * Starts the filter as if an input had lasted for ever, on every channel.
     *
     * @param value that input
     * @throws UnsupportedOperationException if the filter saturates, or adds a constant
     */
    public void reset(double value) {
        Arrays.fill(settled, value);
        filter.reset(settled);
    }

    /**
     * Starts each channel as if its own input had lasted for ever.
     *
     * @param values by input, then by channel
     * @throws IllegalArgumentException if their number is wrong
     * @throws UnsupportedOperationException if the filter saturates, or adds a constant
     */
    public void reset(double[] values) {
        filter.reset(values);
    }

    /**
     * Gives the first output's gain for small signals, with the controls as they were last set. Any thread may call it.
     *
     * @param hz the frequency
     * @return the gain as a factor
     */
    public double magnitudeAt(double hz) {
        return magnitudeAt(0, hz);
    }

    /**
     * Gives any output's gain in that way.
     *
     * @param output its index among the responses of {@link FilterDesign}
     * @param hz the frequency
     * @return the gain as a factor
     * @throws IndexOutOfBoundsException if there is no such output
     */
    public double magnitudeAt(int output, double hz) {
        return filter.magnitudeAt(output, hz);
    }

    /**
     * Filters one sample. Arrays are faster.
     *
     * @param in the input
     * @return the output
     * @throws IllegalArgumentException if the filter has several channels, inputs or outputs
     */
    public double process(double in) {
        return filter.process(in);
    }

    /**
     * Filters one channel into one output.
     *
     * @param in the input
     * @param out the output
     * @param offset of the first sample in both
     * @param length in samples
     * @throws IllegalArgumentException if the filter has several channels, inputs or outputs
     */
    public void process(double[] in, double[] out, int offset, int length) {
        monoIn[0] = in;
        monoOut[0] = out;
        filter.process(monoIn, monoOut, offset, length);
    }

    /**
     * Filters any number of channels.
     *
     * @param in the arrays by input, then by channel
     * @param out the results by output, then by channel
     * @param offset of the first frame in all of them
     * @param length in frames
     * @throws IllegalArgumentException if the number of arrays is wrong
     */
    public void process(double[][] in, double[][] out, int offset, int length) {
        filter.process(in, out, offset, length);
    }

    /**
     * Filters with a value of each audio-rate control for each frame.
     *
     * @param in the arrays by input, then by channel
     * @param controls an array for each audio-rate control, in the spec's order
     * @param out the results by output, then by channel
     * @param offset of the first frame in all of them
     * @param length in frames
     * @throws IllegalArgumentException if the number of arrays is wrong
     */
    public void process(double[][] in, double[][] controls, double[][] out, int offset, int length) {
        filter.process(in, controls, out, offset, length);
    }

    /**
     * Filters one channel of floats into one output.
     *
     * @param in the input
     * @param out the output
     * @param offset of the first sample in both
     * @param length in samples
     * @throws IllegalArgumentException if the filter has several channels, inputs or outputs
     */
    public void process(float[] in, float[] out, int offset, int length) {
        floatsIn[0] = in;
        floatsOut[0] = out;
        filter.process(floatsIn, floatsOut, offset, length);
    }

    /**
     * Filters any number of channels of floats.
     *
     * @param in the arrays by input, then by channel
     * @param out the results by output, then by channel
     * @param offset of the first frame in all of them
     * @param length in frames
     * @throws IllegalArgumentException if the number of arrays is wrong
     */
    public void process(float[][] in, float[][] out, int offset, int length) {
        filter.process(in, out, offset, length);
    }

    /**
     * Filters floats with a value of each audio-rate control for each frame.
     *
     * @param in the arrays by input, then by channel
     * @param controls an array for each audio-rate control, in the spec's order
     * @param out the results by output, then by channel
     * @param offset of the first frame in all of them
     * @param length in frames
     * @throws IllegalArgumentException if the number of arrays is wrong
     */
    public void process(float[][] in, float[][] controls, float[][] out, int offset, int length) {
        filter.process(in, controls, out, offset, length);
    }

    /**
     * Filters frames that have their channels side by side.
     *
     * @param in {@link #inputCount()} samples for each frame
     * @param out {@link #outputCount()} samples for each frame: by output, then by channel
     * @param offset of the first frame in both, in frames
     * @param frames how many to filter
     * @throws IllegalArgumentException if the two counts differ and the arrays are the same
     */
    public void processInterleaved(float[] in, float[] out, int offset, int frames) {
        filter.processInterleaved(in, out, offset, frames);
    }

    /**
     * Filters frames that have their channels side by side. Results are rounded, and held at full scale.
     *
     * @param in {@link #inputCount()} samples for each frame
     * @param out {@link #outputCount()} samples for each frame: by output, then by channel
     * @param offset of the first frame in both, in frames
     * @param frames how many to filter
     * @throws IllegalArgumentException if the two counts differ and the arrays are the same
     */
    public void processInterleaved(short[] in, short[] out, int offset, int frames) {
        filter.processInterleaved(in, out, offset, frames);
    }
}

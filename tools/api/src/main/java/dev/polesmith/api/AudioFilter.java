package dev.polesmith.api;

import dev.polesmith.engine.RunningFilter;

/**
 * A running filter: an instance of the generated class. Any thread may set a control; process from one thread at a time.
 * A sample that is NaN or infinite counts as zero, and the input and the output may be the same arrays.
 */
public final class AudioFilter {
    private final FilterDesign design;
    private final RunningFilter filter;
    private final double[][] monoIn = new double[1][];
    private final double[][] monoOut = new double[1][];

    AudioFilter(FilterDesign design, RunningFilter filter) {
        this.design = design;
        this.filter = filter;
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
}

package dev.polesmith.render;

import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.RunningFilter;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** As many copies of a filter as a sound has channels for, with their controls and a block of buffers. */
final class FilterBank {
    /** The frames for which a swept control-rate control holds still. */
    static final int CONTROL_BLOCK = 32;

    private static final int LONGEST_BLOCK = 8192;
    private static final int BUFFERED_SAMPLES = 1 << 17;

    private final List<Copy> copies = new ArrayList<>();
    private final List<Sweep> stepped = new ArrayList<>();
    private final Map<Sweep, double[]> flowing = new LinkedHashMap<>();
    private final double[][] signals;
    private final double[][] inputs;
    private final double[][] outputs;
    private final long frames;
    private final boolean settles;

    /** A filter with its share of the buffers. */
    private static final class Copy {
        final RunningFilter filter;
        final double[][] in;
        final double[][] out;

        /** Inputs that the sound does not fill are silent, and results that nobody wants go to {@code waste}. */
        Copy(RunningFilter filter, double[] silence, double[] waste) {
            this.filter = filter;
            this.in = new double[filter.inputCount()][];
            this.out = new double[filter.resultCount()][];
            Arrays.fill(in, silence);
            Arrays.fill(out, waste);
        }
    }

    /** Sweeps are spread over {@code frames}. */
    FilterBank(Spec spec, JavaFilter compiled, RenderOptions options, double rate, int channels, long frames)
            throws EngineFault {
        this.frames = frames;
        this.settles = options.course() == Course.SETTLED;
        List<Integer> wanted = options.outputs();
        int steps = BUFFERED_SAMPLES / (channels * wanted.size()) / CONTROL_BLOCK;
        int block = Math.min(LONGEST_BLOCK, Math.max(1, steps) * CONTROL_BLOCK);
        inputs = new double[channels][block];
        int lanes = channels / spec.inputsPerChannel();
        outputs = new double[lanes * wanted.size()][block];
        double[] silence = new double[block];
        double[] waste = new double[block];
        for (int c = 0; c < lanes; c++) {
            int lane = c % spec.channels();
            if (lane == 0) {
                copies.add(new Copy(compiled.start(rate), silence, waste));
            }
            Copy copy = copies.get(copies.size() - 1);
            for (int i = 0; i < spec.inputsPerChannel(); i++) {
                copy.in[i * spec.channels() + lane] = inputs[i * lanes + c];
            }
            for (int i = 0; i < wanted.size(); i++) {
                copy.out[wanted.get(i) * spec.channels() + lane] = outputs[i * lanes + c];
            }
        }
        signals = connect(spec, options.sweeps(), block);
    }

    /** Sets each control going, and returns the arrays of those at audio rate. */
    private double[][] connect(Spec spec, List<Sweep> sweeps, int block) {
        List<double[]> arrays = new ArrayList<>();
        for (Control control : spec.controls()) {
            Sweep sweep = sweeps.stream()
                    .filter(given -> given.control().equals(control))
                    .reduce(new Sweep(control, List.of(control.initial())), (earlier, later) -> later);
            set(sweep, 0);
            if (control.audioRate()) {
                double[] values = new double[block];
                Arrays.fill(values, sweep.at(0, frames));
                arrays.add(values);
                if (sweep.moves()) {
                    flowing.put(sweep, values);
                }
            } else if (sweep.moves()) {
                stepped.add(sweep);
            }
        }
        return arrays.toArray(double[][]::new);
    }

    /** A block for each channel of the sound, for the caller to fill. */
    double[][] inputs() {
        return inputs;
    }

    /** The last block's results: by output, then by channel. */
    double[][] outputs() {
        return outputs;
    }

    /** Filters the first {@code count} frames of the inputs, which stand at {@code position} in the sound. */
    void process(long position, int count) {
        if (settles && position == 0) {
            copies.forEach(copy -> copy.filter.reset(firstFrame(copy.in)));
        }
        flowing.forEach((sweep, values) -> {
            for (int i = 0; i < count; i++) {
                values[i] = sweep.at(position + i, frames);
            }
        });
        int stride = stepped.isEmpty() ? count : CONTROL_BLOCK;
        for (int offset = 0; offset < count; offset += stride) {
            for (Sweep sweep : stepped) {
                set(sweep, position + offset);
            }
            for (Copy copy : copies) {
                copy.filter.process(copy.in, signals, copy.out, offset, Math.min(stride, count - offset));
            }
        }
    }

    static double[] firstFrame(double[][] block) {
        return Arrays.stream(block).mapToDouble(samples -> samples[0]).toArray();
    }

    private void set(Sweep sweep, long frame) {
        double value = sweep.at(frame, frames);
        for (Copy copy : copies) {
            copy.filter.set(sweep.control(), value);
        }
    }
}

package dev.polesmith.bench;

import dev.polesmith.design.Design;
import dev.polesmith.engine.Host;
import dev.polesmith.text.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The blocks that a Java contestant is given, round and round. The check and the timing take the same ones. */
final class Feed {
    private static final int NOISE_BLOCKS = Signals.PERIOD / BlockFilter.LENGTH;

    /** Time for the slowest pole of an order-64 low-pass at 1 kHz to fall through all the subnormal numbers. */
    private static final int TAIL_BLOCKS = 512;

    /** By block, then by channel or control. Arrays are shared, so that the whole feed stays in the cache. */
    private final double[][][] inputs;

    private final double[][][] controls;
    private final double[][] outputs;
    private int next;

    private Feed(Design design, int length, IntBinaryOperator noiseBlockOfChannel) {
        List<double[]> noise = blocks(Signals.noise());
        List<List<double[]>> sweeps = Lists.map(Signals.sweeps(design.spec()), Feed::blocks);
        double[] silence = new double[BlockFilter.LENGTH];
        inputs = new double[length][design.spec().channels()][];
        controls = new double[length][sweeps.size()][];
        outputs = new double[Host.results(design)][BlockFilter.LENGTH];
        for (int block = 0; block < length; block++) {
            for (int channel = 0; channel < inputs[block].length; channel++) {
                int chosen = noiseBlockOfChannel.applyAsInt(block, channel);
                inputs[block][channel] = chosen < 0 ? silence : noise.get(chosen % NOISE_BLOCKS);
            }
            for (int control = 0; control < sweeps.size(); control++) {
                controls[block][control] = sweeps.get(control).get(block % NOISE_BLOCKS);
            }
        }
    }

    /** Noise, which each channel enters at a place of its own, or else one block of it and a long silence. */
    static Feed of(Design design, boolean tail) {
        return tail
                ? new Feed(design, TAIL_BLOCKS, (block, channel) -> block == 0 ? channel : -1)
                : new Feed(design, NOISE_BLOCKS, (block, channel) -> block + channel * 7);
    }

    /** Filters the next block. The result lasts until the next call. */
    double[][] step(BlockFilter filter) {
        filter.process(inputs[next], controls[next], outputs);
        next = next + 1 == inputs.length ? 0 : next + 1;
        return outputs;
    }

    /** One period of a channel's input. */
    double[] input(int channel) {
        Stream<double[]> blocks = Stream.of(inputs).limit(NOISE_BLOCKS).map(block -> block[channel]);
        return blocks.flatMapToDouble(DoubleStream::of).toArray();
    }

    /** One period of each of a filter's results. */
    double[][] play(BlockFilter filter) {
        double[][] whole = new double[outputs.length][Signals.PERIOD];
        for (int start = 0; start < Signals.PERIOD; start += BlockFilter.LENGTH) {
            double[][] block = step(filter);
            for (int result = 0; result < whole.length; result++) {
                System.arraycopy(block[result], 0, whole[result], start, BlockFilter.LENGTH);
            }
        }
        return whole;
    }

    private static List<double[]> blocks(double[] signal) {
        return Lists.generate(
                NOISE_BLOCKS, i -> Arrays.copyOfRange(signal, i * BlockFilter.LENGTH, (i + 1) * BlockFilter.LENGTH));
    }
}

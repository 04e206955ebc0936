package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Spec;
import dev.polesmith.table.Table;
import dev.polesmith.table.TableFile;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Filters columns of a CSV file with a design's generated Java. Each column is a channel. */
public record TableRenderer(Design design, JavaFilter compiled, RenderOptions options, double rate) {
    /** Below this rate, delays that were designed to follow the host's may be shorter than a sample. */
    private static final double LOWEST_AUDIO_RATE = 8000;

    /** Writes all of {@code out}, or throws and leaves it as it was. */
    public void render(Path in, Table table, Path out, Progress progress, Messages messages) throws EngineFault {
        double[][] columns = table.takeColumns();
        check(in, columns.length);
        Renderer.protect(in, "the input", out);
        TableFile file = TableFile.claim(out, options.force());
        Filtering job = new Filtering(design, compiled, options, in, rate);
        job.noteStagesPastTheTop(messages);

        int[] exponents = Stream.of(columns).mapToInt(this::exponent).toArray();
        for (int c = 0; c < columns.length; c++) {
            scale(columns[c], -exponents[c]);
        }
        int frames = columns[0].length;
        try (FilterPass.Source passes = job.passes(new Signal.Columns(List.of(columns)), progress)) {
            FilterPass pass = passes.start(
                    Progress.Task.RENDERING, Math.pow(10, options.level().gainDb() / 20));
            while (pass.position() < frames) {
                int start = (int) pass.position();
                int count = pass.advance(frames);
                for (int c = 0; c < columns.length; c++) {
                    System.arraycopy(pass.block()[c], 0, columns[c], start, count);
                }
            }
        }
        for (int c = 0; c < columns.length; c++) {
            scale(columns[c], exponents[c]);
            if (!DoubleStream.of(columns[c]).allMatch(Double::isFinite)) {
                throw new AudioFault(in, "the results are too large to be written as numbers", "lower the gain");
            }
        }
        file.write(table, columns);
    }

    /**
     * Generated code takes a very faint signal for silence, and a measurement may be of any size. So a linear filter
     * gets it at about full scale, by a power of two, which changes no digit.
     */
    private int exponent(double[] column) {
        double peak = DoubleStream.of(column).map(Math::abs).max().orElse(0);
        boolean linear = !design.saturates()
                && !design.isBiased()
                && design.spec().followers().isEmpty();
        return linear && peak > 0 ? Math.getExponent(peak) : 0;
    }

    private static void scale(double[] column, int exponent) {
        Arrays.setAll(column, i -> Math.scalb(column[i], exponent));
    }

    private void check(Path in, int columns) {
        Spec spec = design.spec();
        if (spec.inputsPerChannel() > 1) {
            throw new Refusal(
                    spec.fileName(),
                    "each column is filtered by itself, and the filter mixes several inputs",
                    "use a diagram with one `in`, or a sound file with a channel for each input");
        }
        if (options.outputs().size() > 1) {
            throw new Refusal(
                    spec.fileName(),
                    "a column takes one output, and there are several",
                    "choose one, as with `--output " + spec.outputs().get(0).name() + "`");
        }
        if (design.differsByChannel() && columns != spec.inputCount()) {
            throw new AudioFault(
                    in,
                    spec.fileName() + " has stages for each of " + spec.inputCount() + " channels, but is given "
                            + Words.count(columns, "column"),
                    "name " + spec.inputCount() + " with `--column`, in the order of the channels");
        }
        if (spec.sampleRate().isEmpty()
                && rate < LOWEST_AUDIO_RATE
                && (design.delays().findAny().isPresent()
                        || design.diagrams()
                                .anyMatch(stage -> stage.filter().diagram().has(Block.Kind.DELAY)))) {
            throw new Refusal(
                    spec.fileName(),
                    "a delay follows the rate only from 8 kHz up",
                    "add `sample-rate: " + Numbers.exact(rate) + " Hz` to the spec");
        }
    }
}

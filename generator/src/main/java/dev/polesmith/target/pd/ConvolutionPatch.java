package dev.polesmith.target.pd;

import dev.polesmith.kernel.Convolution;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws a convolution. A long one is overlap-save with no latency: a short FFT runs on every block of 64 for the first
 * taps, and a long FFT runs on every eighth block for the rest, which are old enough to wait for it.
 */
record ConvolutionPatch(Canvas parent, Convolution convolution, int channel) {
    private static final int LONGEST_FORMULA = 16;
    static final int BLOCK = 64;
    private static final int LONG_HOP = 512;

    /** Whether it needs its parent's blocks to have at least {@link #BLOCK} samples. */
    static boolean usesFft(Convolution convolution) {
        return convolution.taps().size() > LONGEST_FORMULA;
    }

    /** Returns the box that gives the output. */
    Box draw(Canvas.Port input) {
        Box box = usesFft(convolution)
                ? parent.subpatch(partitions())
                : ClearPatch.passOn(parent, parent.object("fexpr~ " + formula()));
        parent.connect(input, box, 0);
        return box;
    }

    /** An FFT's latency depends on its parent's block size, so they get a parent of their own. */
    private Canvas partitions() {
        int count = convolution.taps().size();
        int split = LONG_HOP - BLOCK;
        Canvas canvas = new Canvas("convolve");
        Box inlet = canvas.object("inlet~");
        List<Canvas.Port> stamped = List.of(new Canvas.Port(inlet, 0), new Canvas.Port(ClearPatch.stamp(canvas), 0));
        Box result = canvas.subpatch(partition(0, Math.min(split, count), BLOCK), stamped, 1);
        if (count > split) {
            Box tail = canvas.subpatch(partition(split, count, LONG_HOP), stamped, 2);
            result = canvas.combine("+~", result, ClearPatch.recent(canvas, tail, new Canvas.Port(tail, 1)));
        }
        canvas.object("outlet~", result);
        Layout.arrange(canvas, Canvas.MARGIN + 2 * Canvas.TEXT_LINE);
        canvas.object("block~ " + BLOCK).at(Canvas.MARGIN, Canvas.MARGIN);
        return canvas;
    }

    private String formula() {
        return IntStream.range(0, convolution.taps().size())
                .filter(n -> convolution.taps().get(n) != 0)
                .mapToObj(n -> PdPrinter.literal(convolution.taps().get(n)) + " * $x1[" + -n + "]")
                .collect(Collectors.joining(" + "));
    }

    /** The taps stand one block late in their table, which turns the newest samples to the start of the result. */
    private Canvas partition(int from, int to, int hop) {
        int size = 2 * Integer.highestOneBit(to + BLOCK - 1);
        String taps = "$0-taps" + convolution.tag() + "-" + from;
        String window = "$0-window" + convolution.tag() + "-" + from;
        Canvas canvas = new Canvas("taps-" + from + "-to-" + (to - 1));
        Box heard = ClearPatch.recent(canvas, canvas.inlet("signal").box(), canvas.inlet("stamp"));
        Box signal = canvas.object("rfft~", heard).ports(1, 2);
        Box response =
                canvas.object("rfft~", canvas.object("tabreceive~ " + taps)).ports(1, 2);
        Box inverse = canvas.object("rifft~").ports(2, 1);
        for (int part = 0; part < 2; part++) {
            Box sum = canvas.object(part == 0 ? "-~" : "+~").ports(2, 1).captioned(part == 0 ? "real" : "imaginary");
            for (int term = 0; term < 2; term++) {
                Box product = canvas.object("*~").ports(2, 1);
                canvas.connect(signal, term, product, 0);
                canvas.connect(response, (term + part) % 2, product, 1);
                canvas.connect(product, 0, sum, term);
            }
            canvas.connect(sum, 0, inverse, part);
        }
        Box kept = canvas.object("*~", inverse).ports(2, 1);
        canvas.connect(canvas.object("tabreceive~ " + window), 0, kept, 1);
        canvas.object("outlet~", canvas.object("/~ " + size, kept).ports(2, 1));
        if (hop > BLOCK) {
            // The result waits in the outlet for several blocks.
            Box stamps = canvas.combine("*~", ClearPatch.stamp(canvas), canvas.object("tabreceive~ " + window));
            canvas.outlet(new Canvas.Port(stamps, 0), "stamp");
        }
        Layout.arrange(canvas, Canvas.MARGIN + 4 * Canvas.TEXT_LINE);
        int y = canvas.write(List.of("Convolves by FFT and keeps the " + hop + " samples that are new"), Canvas.MARGIN);
        canvas.object("block~ " + size + " " + size / hop).at(Canvas.MARGIN, y);
        // Only the first channel holds the tables.
        if (channel == 1) {
            int bottom = canvas.bottom() + Canvas.TEXT_LINE;
            canvas.object("array define -k " + taps + " " + (to + BLOCK))
                    .holding(from + BLOCK, convolution.taps().subList(from, to))
                    .captioned("after " + (from + BLOCK) + " zeros")
                    .at(Canvas.MARGIN, bottom);
            canvas.object("array define -k " + window + " " + hop)
                    .holding(0, Collections.nCopies(hop, 1.0))
                    .at(Canvas.MARGIN, bottom + 2 * Canvas.TEXT_LINE);
        }
        return canvas;
    }
}

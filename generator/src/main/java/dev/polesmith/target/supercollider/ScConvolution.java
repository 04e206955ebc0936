package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A convolution's taps as a literal array, for the template's function {@code convolve}. */
final class ScConvolution {
    private ScConvolution() {}

    static List<String> lines(Convolution convolution, ScPrinter printer) {
        List<String> lines = new ArrayList<>();
        lines.add(printer.print(convolution.output()) + " = convolve.(" + printer.print(convolution.input()) + ", #[");
        Numbers.rows(convolution.taps(), Numbers::single, ", ", ",").forEach(row -> lines.add("\t" + row));
        lines.add("]);");
        return lines;
    }
}

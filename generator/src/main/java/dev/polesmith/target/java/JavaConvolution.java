package dev.polesmith.target.java;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** A convolution in Java: the inputs are kept twice over, so that the newest always lie in one piece. */
public final class JavaConvolution {
    /** A method that holds the taps. Each has its own, since a method's size is limited. */
    public record Table(String method, List<String> rows) {}

    private JavaConvolution() {}

    static Table table(Convolution convolution) {
        return new Table("taps" + convolution.tag(), Numbers.rows(convolution.taps(), Numbers::real, ", ", ","));
    }

    static List<String> fields(Convolution convolution) {
        String tag = convolution.tag();
        return List.of(
                "private static final double[] TAPS_%1$s = taps%1$s();".formatted(tag),
                "private final double[] history_%1$s = new double[2 * TAPS_%1$s.length];".formatted(tag),
                "private int newest_%s;".formatted(tag));
    }

    static List<String> step(Convolution convolution, JavaPrinter printer) {
        return Stream.of(
                        "newest_%1$s = (newest_%1$s == 0 ? TAPS_%1$s.length : newest_%1$s) - 1;",
                        "history_%1$s[newest_%1$s] = history_%1$s[newest_%1$s + TAPS_%1$s.length] = %2$s;",
                        "double %3$s = convolve(TAPS_%1$s, history_%1$s, newest_%1$s);")
                .map(line -> line.formatted(
                        convolution.tag(), printer.print(convolution.input()), printer.print(convolution.output())))
                .toList();
    }

    static String settle(Convolution convolution, JavaPrinter printer) {
        return "java.util.Arrays.fill(history_" + convolution.tag() + ", " + printer.print(convolution.input()) + ");";
    }
}

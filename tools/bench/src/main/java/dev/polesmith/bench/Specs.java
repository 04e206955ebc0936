package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The specs of the comparisons. They leave the rate open, as a user does by default. */
final class Specs {
    static final int CUTOFF = 1000;
    static final int FEEDBACK = 3;
    private static final String NOTCH = "{type: butterworth, mode: bandstop, order: 2, ";

    private Specs() {}

    static Path butterworth(EngineSandbox scratch, int order, int channels) throws IOException {
        return write(scratch, "Fixed" + order + "x" + channels, "channels: " + channels, lowPass(order, "" + CUTOFF));
    }

    static Path swept(EngineSandbox scratch, int order) throws IOException {
        return write(scratch, "Swept" + order, control(CUTOFF, "audio"), lowPass(order, "freq"));
    }

    static Path tunable(EngineSandbox scratch, int order, boolean smooth) throws IOException {
        String control = control(CUTOFF, smooth ? "control, smooth: 20 ms" : "control");
        return write(scratch, (smooth ? "Smooth" : "Tunable") + order, control, lowPass(order, "freq"));
    }

    static Path ladder(EngineSandbox scratch) throws IOException {
        String stage = "{type: ladder, cutoff: " + CUTOFF + ", feedback: " + FEEDBACK + ", saturation: tanh}";
        return write(scratch, "TanhLadder", "", stage);
    }

    /** A resonant low-pass, as the user's own diagram or as the stage type. */
    static Path svf(EngineSandbox scratch, String rate, boolean drawn) throws IOException {
        String keys = drawn
                ? "diagram, signals: {high: in - band / 3 - low, band: integrate(high), low: integrate(band)}, out: low"
                : "svf, mode: lowpass, q: 3";
        return write(
                scratch,
                (drawn ? "Drawn" : "Svf") + Words.capitalised(rate),
                control(CUTOFF, rate),
                "{cutoff: freq, type: " + keys + "}");
    }

    static Path resonant(EngineSandbox scratch) throws IOException {
        String controls =
                "controls: {freq: {default: " + CUTOFF + ", min: 20, max: 20 kHz}, q: {default: 2, min: 0.5, max: 20}}";
        return write(scratch, "Resonant", controls, "{type: svf, mode: lowpass, cutoff: freq, q: q}");
    }

    static Path tunableLadder(EngineSandbox scratch) throws IOException {
        String stage = "{type: ladder, cutoff: freq, feedback: " + FEEDBACK + ", saturation: tanh}";
        return write(scratch, "TunableLadder", control(CUTOFF, "control"), stage);
    }

    /** The harmonics of a pitch, as the rows of an {@code each} or as so many branches. */
    static Path resonators(EngineSandbox scratch, int count, boolean each) throws IOException {
        String branch = "[{type: svf, mode: bandpass, cutoff: pitch * %1$s, q: 50}, {type: gain, factor: 1 / %1$s}]";
        String keys = each
                ? "each: {n: {from: 1, to: %1$s, count: %1$s}}, branches: [%2$s]"
                        .formatted(count, branch.formatted("n"))
                : "branches: "
                        + IntStream.rangeClosed(1, count)
                                .mapToObj(branch::formatted)
                                .toList();
        return write(
                scratch,
                each ? "Rows" : "Branches",
                "controls: {pitch: {default: 110, min: 50, max: 400}}",
                "{type: parallel, " + keys + "}");
    }

    /** A stereo ten-band equaliser with a control for each slider. */
    static Path equaliser(EngineSandbox scratch) throws IOException {
        String sliders = list(10, i -> "band" + i + ": {default: " + (7 * i % 19 - 9) + ", min: -12, max: 12}");
        return write(
                scratch,
                "TenBands",
                "channels: 2\ncontrols: {" + sliders + "}",
                "{type: graphic-eq, gains: [" + list(10, i -> "band" + i) + "]}");
    }

    /** Every ten specs of a batch have the orders 2 to 6, fixed and tunable, and no two have the same cutoff. */
    static Path ofBatch(EngineSandbox scratch, int index) throws IOException {
        int order = 2 + index % 5;
        int cutoff = CUTOFF + index;
        return index % 2 == 0
                ? write(scratch, "Batch" + index, "", lowPass(order, "" + cutoff))
                : write(scratch, "Batch" + index, control(cutoff, "control"), lowPass(order, "freq"));
    }

    /** Notches of two sections each, the first of which have a control each. */
    static Path notches(EngineSandbox scratch, int count, int controls) throws IOException {
        return write(
                scratch,
                "Notches" + count + "x" + controls,
                controls(controls),
                list(count, i -> NOTCH + "bandwidth: 60, center: " + (i < controls ? "c" + i : hertz(i)) + "}"));
    }

    /** The most stages, controls and LFOs that a spec may have, which makes the most settings to judge. */
    static Path largest(EngineSandbox scratch) throws IOException {
        String lfos = list(
                100, i -> "w" + i + ": {frequency: 2, min: " + (hertz(i) + 70) + ", max: " + (hertz(i) + 90) + "}");
        return write(
                scratch,
                "Largest",
                controls(100) + "\nlfos: {" + lfos + "}",
                list(128, i -> NOTCH + "low: c" + i % 100 + ", high: w" + i % 100 + "}"));
    }

    private static String controls(int count) {
        return "controls: {"
                + list(
                        count,
                        i -> "c" + i + ": {default: " + hertz(i) + ", min: " + (hertz(i) - 20) + ", max: "
                                + (hertz(i) + 20) + "}")
                + "}";
    }

    private static int hertz(int index) {
        return CUTOFF + 130 * index;
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private static String control(int initial, String rate) {
        return "controls: {freq: {default: " + initial + ", min: 20, max: 20 kHz, rate: " + rate + "}}";
    }

    private static String lowPass(int order, String cutoff) {
        return "{type: butterworth, mode: lowpass, order: " + order + ", cutoff: " + cutoff + "}";
    }

    private static Path write(EngineSandbox scratch, String name, String heading, String stage) throws IOException {
        return scratch.write(
                "specs/" + name + ".yaml", "name: " + name + "\n" + heading + "\nchain: [" + stage + "]\n");
    }
}

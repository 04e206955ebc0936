package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws the subpatch that sends 1, or else prints an error and sends 0 where the filter would sound wrong. */
final class HostCheckPatch {
    private static final String PROBE = "$0-block-probe";

    private final Canvas canvas = new Canvas("check");
    private final Box console;

    private HostCheckPatch(String name) {
        this.console = canvas.object("print " + name + "~");
    }

    /** Empty for a filter that suits every rate and block size. */
    static Optional<Canvas> of(Design design, Program program) {
        HostCheckPatch patch = new HostCheckPatch(design.name());
        List<Box> tests = new ArrayList<>();
        design.spec().sampleRate().ifPresent(rate -> tests.add(patch.rate(rate)));
        if (program.convolutions().stream().anyMatch(ConvolutionPatch::usesFft)) {
            tests.add(patch.blockSize());
        }
        return tests.isEmpty() ? Optional.empty() : Optional.of(patch.all(tests));
    }

    private Canvas all(List<Box> tests) {
        Box verdict = tests.get(0);
        if (tests.size() > 1) {
            Box order = canvas.object("t b f", tests.get(1)).ports(1, 2);
            verdict = canvas.object("&&", verdict, order).ports(2, 1);
            canvas.connect(order, 1, verdict, 1);
        }
        canvas.object("outlet", verdict);
        return PlayerPatch.finished(canvas, "Sends 0 where the filter would sound wrong, and says why");
    }

    /** Pd restarts its DSP whenever a rate or a block size changes. */
    private Box rate(double rate) {
        Box found = canvas.object(
                "change", canvas.object("samplerate~", canvas.object("loadbang"), canvas.object("r pd-dsp-started")));
        String due = Numbers.exact(rate) + " Hz";
        return test(
                found,
                "$f1 == " + PdPrinter.literal(rate),
                "made for " + due + " but it runs at $1 Hz here and so is silent. Run it at " + due
                        + " or change sample-rate in the spec and generate again.");
    }

    /** A block of ones fills only as much of the table as it is long. The size counts as right until it is known. */
    private Box blockSize() {
        String full = Integer.toString(ConvolutionPatch.BLOCK);
        canvas.object("table " + PROBE + " " + full);
        canvas.object("tabsend~ " + PROBE, canvas.object("sig~ 1"));
        canvas.object("s " + PROBE, canvas.message("const 0", canvas.object("r pd-dsp-started")));
        Box size = canvas.object("array sum " + PROBE, canvas.object("bang~")).ports(3, 1);
        // A restart may clear the table between a block and its bang.
        Box known = canvas.object("moses 1", size).ports(2, 2);
        Box found = canvas.object("change", canvas.message(full, canvas.object("loadbang")));
        canvas.connect(known, 1, found, 0);
        return test(
                found,
                "$f1 == " + full,
                "its convolution needs blocks of " + full + " or more but gets $1 and so it is silent."
                        + " Move it out of the subpatch with the small block~.");
    }

    /** Returns the box that says whether a number passes. */
    private Box test(Box found, String condition, String complaint) {
        Box verdicts = canvas.object("expr " + condition + "; if(" + condition + ", 0, $f1)", found)
                .ports(1, 2);
        Box wrong = canvas.object("moses 1").ports(2, 2);
        canvas.connect(verdicts, 1, wrong, 0);
        Box message = canvas.message("error: " + complaint);
        canvas.connect(wrong, 1, message, 0);
        canvas.connect(message, 0, console, 0);
        return verdicts;
    }
}

package dev.polesmith.target.pd;

import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;

/** Draws the subpatch that takes the message {@code clear}, and the parts with which each kind of memory obeys it. */
final class ClearPatch {
    /** Hyphens keep these apart from the names of controls. */
    private static final String CLEAR = "$0-clear-state";

    private static final String COUNT = "$0-clear-count";
    private static final String RAMP_TIME = "$0-ramp-time";

    /** In ms. At any rate that is under 64 samples, which line~ takes as one block. */
    private static final String ONE_BLOCK = "0.3";

    private static final int ROW = 32;

    private ClearPatch() {}

    static Canvas of(String name, Program program) {
        Canvas canvas = new Canvas("clear");
        Box route = canvas.object("route clear", canvas.object("inlet")).ports(2, 2);
        Box unknown = canvas.message("error: the only message that it takes is clear");
        canvas.connect(route, 1, unknown, 0);
        canvas.object("print " + name + "~", unknown);
        canvas.object("s " + CLEAR, canvas.message("clear", route));
        if (program.convolutions().stream().anyMatch(ConvolutionPatch::usesFft)) {
            Box last = canvas.object("v clear_count_$0", receiver(canvas, "t b"));
            Box order = canvas.object("t f f", canvas.object("+ 1", last).ports(2, 1))
                    .ports(1, 2);
            canvas.object("s " + COUNT, order);
            canvas.connect(order, 1, canvas.object("v clear_count_$0"), 0);
        }
        if (program.statements().stream().anyMatch(Statement::isRamp)) {
            canvas.subpatch(rampTime()).ports(0, 0);
        }
        return PlayerPatch.finished(canvas, "Passes the message clear on to all that has a memory");
    }

    private static Box receiver(Canvas canvas, String object) {
        return canvas.object(object, canvas.object("r " + CLEAR));
    }

    /** The subpatch runs for one block after the start and after each clearing. */
    private static Canvas rampTime() {
        Canvas canvas = new Canvas("ramp-time");
        Box order = receiver(canvas, "t b b").ports(1, 2);
        canvas.object("s " + TuningPatch.TUNE, order);
        Box atOnce = canvas.message("0", canvas.object("loadbang"));
        canvas.connect(order, 1, atOnce, 0);
        Box time = canvas.object("t f f", atOnce, canvas.message(ONE_BLOCK, canvas.object("bang~")))
                .ports(1, 2);
        canvas.object("switch~", canvas.object("== 0", time).ports(2, 1)).ports(1, 0);
        canvas.connect(time, 1, canvas.object("s " + RAMP_TIME), 0);
        return PlayerPatch.finished(canvas, "Gains take a block to reach a new value, but not before the first block");
    }

    /** A line to each number that a box sends. */
    static Box ramp(Canvas canvas, Box goal) {
        Box pair = canvas.combine("pack f f", goal, canvas.object("r " + RAMP_TIME));
        return canvas.object("line~", pair).ports(2, 1);
    }

    /** For one of Pd's objects that knows the message itself. Returns that object. */
    static Box passOn(Canvas canvas, Box object) {
        canvas.connect(canvas.object("r " + CLEAR), 0, object, 0);
        return object;
    }

    /** Draws the table of a state at a place, under the boxes that zero it. Returns the width that they take. */
    static int table(Canvas canvas, String name, int x, int y) {
        Box cause = canvas.object("r " + CLEAR).at(x, y);
        Box zero = canvas.message("0", cause).at(x, y + ROW);
        Box store = canvas.object("tabwrite " + name, zero).ports(2, 0).at(x, y + 2 * ROW);
        canvas.object("table " + name + " 1").at(x, y + 3 * ROW);
        return Math.max(cause.width(), store.width());
    }

    /** A signal that counts the clearings, with which sound can be stamped as it goes into a buffer. */
    static Box stamp(Canvas canvas) {
        return canvas.object("sig~", canvas.object("r " + COUNT));
    }

    /** The sound from a buffer that Pd cannot clear, less the samples whose stamp is older than the last clearing. */
    static Box recent(Canvas canvas, Box sound, Canvas.Port stamps) {
        Box age = canvas.object("-~ 0").ports(2, 1);
        canvas.connect(stamps, age, 0);
        canvas.connect(canvas.object("r " + COUNT), 0, age, 1);
        Box kept =
                canvas.object("max~ 0", canvas.object("+~ 1", age).ports(2, 1)).ports(2, 1);
        return canvas.combine("*~", sound, kept.captioned("0 before a clear"));
    }
}

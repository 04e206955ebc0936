package dev.polesmith.cli;

import dev.polesmith.render.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** A line on a terminal that is redrawn as a render goes on, and wiped at its end. Elsewhere it prints nothing. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int BAR = 25;

    private final PrintWriter err;
    private final boolean visible;
    private String shown = "";

    ProgressLine(Console console) {
        this.err = console.err();
        this.visible = console.terminal().getAsBoolean();
    }

    @Override
    public void reached(Task task, double done, double length) {
        if (!visible) {
            return;
        }
        int percent = done >= length ? 100 : (int) (100 * done / length);
        int filled = percent * BAR / 100;
        String line = task.name().toLowerCase(Locale.ROOT) + " [" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] "
                + percent + "%" + (done > length ? ", tail " + (long) (done - length) + " s" : "");
        if (!line.equals(shown.stripTrailing())) {
            shown = line + " ".repeat(Math.max(0, shown.length() - line.length()));
            err.print("\r" + shown);
            err.flush();
        }
    }

    @Override
    public void close() {
        if (!shown.isEmpty()) {
            err.print("\r" + " ".repeat(shown.length()) + "\r");
            err.flush();
        }
    }
}

package dev.polesmith.cli;

import dev.polesmith.engine.Engines;
import dev.polesmith.source.Messages;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * A command's surroundings: results go to {@code out} and messages to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal, where progress is shown
 */
public record Console(PrintWriter out, PrintWriter err, Engines engines, BooleanSupplier terminal) {
    /** Shows progress if this process's standard error is a terminal. */
    public Console(PrintWriter out, PrintWriter err, Engines engines) {
        this(out, err, engines, Terminal::isStandardError);
    }

    /** Prints warnings, or ends the command if there is an error among the messages. */
    void report(List<Messages> files) {
        String text = files.stream().map(Messages::text).collect(Collectors.joining());
        if (files.stream().anyMatch(Messages::hasErrors)) {
            throw new Refusal(text);
        }
        err.print(text);
        err.flush();
    }

    void report(Messages messages) {
        report(List.of(messages));
    }

    void println(String line) {
        out.print(line + "\n");
        out.flush();
    }
}

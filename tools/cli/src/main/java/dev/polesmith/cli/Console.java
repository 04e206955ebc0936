package dev.polesmith.cli;

import dev.polesmith.engine.Engines;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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
        this(out, err, engines, Console::isWatched);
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

    /** Whether a person is watching standard error, which Java does not say. */
    private static boolean isWatched() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.matches("/dev/(pts/\\d+|tty.*|console)");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** Whether standard input and output are a terminal. From Java 22 there may be a console without one. */
    @SuppressWarnings("SystemConsoleNull") // Both cases are handled.
    private static boolean hasConsole() {
        Object console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}

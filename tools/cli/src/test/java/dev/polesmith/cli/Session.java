package dev.polesmith.cli;

import dev.polesmith.engine.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands in this JVM, with no audio engine to be found, and keeps what the last one printed. */
final class Session {
    private final Path folder;
    String out = "";
    String err = "";

    Session(Path folder) {
        this.folder = folder;
    }

    String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    int run(String... arguments) {
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter();
        Engines none = new Engines(Map.of(), folder, Duration.ofSeconds(60));
        int code = Main.run(new Console(new PrintWriter(results), new PrintWriter(messages), none), arguments);
        out = results.toString();
        err = messages.toString();
        return code;
    }

    double[][] numbers(int skipped, String separator) {
        return out.lines()
                .skip(skipped)
                .map(line -> Stream.of(line.split(separator))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}

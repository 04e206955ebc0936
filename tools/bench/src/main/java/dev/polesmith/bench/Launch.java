package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has run to its end, with its wall time. */
record Launch(int exitCode, String log, long nanoseconds) {
    private static final long PATIENCE_MINUTES = 10;

    static Launch run(EngineSandbox scratch, List<String> command, Map<String, String> environment) throws IOException {
        Path log = scratch.file("launch.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            throw new Unavailable("`" + command.get(0) + "` was not found, or cannot be run");
        }
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new Failure(command.get(0) + " did not finish in " + PATIENCE_MINUTES + " minutes");
            }
            long elapsed = System.nanoTime() - start;
            return new Launch(
                    process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8), elapsed);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new Failure(command.get(0) + " was interrupted", interrupt);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    Launch succeeded(String what) {
        if (exitCode != 0) {
            throw new Failure(what + " exited with " + exitCode + ":\n" + log);
        }
        return this;
    }
}

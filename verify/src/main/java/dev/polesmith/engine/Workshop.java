package dev.polesmith.engine;

import dev.polesmith.text.Words;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder in which engines run. Closing it, or ending the JVM, stops its engine and deletes it. */
public final class Workshop implements AutoCloseable {
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
    private static final long POLL_MS = 200;

    private final Engines engines;
    private final Path folder;
    private final Thread cleaner = new Thread(this::clean);
    private volatile @Nullable Process running;

    public Workshop(Engines engines) throws IOException {
        this.engines = engines;
        this.folder = Files.createTempDirectory("polesmith");
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    Engines engines() {
        return engines;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.writeString(file(name), text);
    }

    /** The time allowed for filtering this many samples, summed over all sections. */
    Duration timeFor(long work) {
        return engines.patience().plus(engines.patience().multipliedBy(work / 10_000_000));
    }

    /**
     * Runs an engine to its end. Several of them exit with 0 or hang after an error, so any line of the log that
     * matches {@code complaint} ends the run as a failure.
     */
    public void run(Engine engine, List<String> arguments, Pattern complaint, long work)
            throws IOException, EngineFault {
        List<String> command =
                new ArrayList<>(List.of(engines.find(engine).orElseThrow().toString()));
        command.addAll(arguments);
        Path log = file("engine.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        isolate(builder.environment());
        Process process = builder.start();
        running = process;
        try {
            process.getOutputStream().close();
            long deadline = System.nanoTime() + timeFor(work).toNanos();
            while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                checkLog(engine, log, complaint);
                if (System.nanoTime() > deadline) {
                    throw new EngineFault(engine.command() + " did not finish in "
                            + timeFor(work).toSeconds() + " s");
                }
            }
            checkLog(engine, log, complaint);
            if (process.exitValue() != 0) {
                List<String> lines = lines(log);
                throw new EngineFault(engine.command() + " exited with " + process.exitValue()
                        + (lines.isEmpty() ? "" : ": " + lines.get(lines.size() - 1)));
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new EngineFault(engine.command() + " was interrupted");
        } finally {
            stop();
        }
    }

    /** Keeps the user's start-up files and installed copies of the filter out of the run, and needs no display. */
    private void isolate(Map<String, String> environment) {
        environment.keySet().removeAll(Set.of("XDG_CONFIG_HOME", "XDG_DATA_HOME", "SFDIR", "CSOUND6RC", "CSOUNDRC"));
        environment.put("HOME", folder.toString());
        if (System.getProperty("os.name", "").startsWith("Linux")) {
            environment.put("XDG_RUNTIME_DIR", folder.toString());
            environment.put("QT_QPA_PLATFORM", "offscreen");
            if ("root".equals(System.getProperty("user.name"))) {
                // sclang's help browser does not start as root without this.
                environment.put("QTWEBENGINE_DISABLE_SANDBOX", "1");
            }
        }
    }

    private static void checkLog(Engine engine, Path log, Pattern complaint) throws IOException, EngineFault {
        List<String> lines = lines(log);
        for (int i = 0; i < lines.size(); i++) {
            if (complaint.matcher(lines.get(i)).find()) {
                String context = String.join(" ", lines.subList(i, Math.min(i + 3, lines.size())));
                throw new EngineFault(
                        engine.command() + " complained: " + context.substring(0, Math.min(300, context.length())));
            }
        }
    }

    private static List<String> lines(Path log) throws IOException {
        try (InputStream stream = Files.newInputStream(log)) {
            String text = new String(stream.readNBytes(1 << 20), StandardCharsets.UTF_8);
            return COLOUR.matcher(text)
                    .replaceAll("")
                    .lines()
                    .map(Words::oneLine)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    private void stop() {
        Process process = running;
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private void clean() {
        stop();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException alreadyGone) {
            // What cannot be deleted stays in the system's temporary folder, which is no reason to fail a check.
        }
    }

    @Override
    public void close() {
        clean();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and cleaning twice is harmless.
        }
    }
}

package dev.polesmith.engine;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.SoundReader;
import dev.polesmith.audio.SoundWriter;
import dev.polesmith.source.Messages;
import dev.polesmith.text.Lists;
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
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder in which engines run. Closing it, or ending the JVM, stops its engine and deletes it. From then on
 * it writes nothing and starts nothing.
 */
public final class EngineSandbox implements AutoCloseable {
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
    private static final long POLL_MS = 200;
    private static final int MAX_SWEEPS = 20;

    private final Engines engines;
    private final Path folder;
    private final Thread cleaner = new Thread(this::clean);
    private @Nullable ProcessTree running;
    private boolean closed;
    private Predicate<String> expected = line -> false;

    public EngineSandbox(Engines engines) throws IOException {
        this.engines = engines;
        // The hook comes first and waits for the lock, so that the folder is never without one.
        synchronized (this) {
            closed = true;
            try {
                Runtime.getRuntime().addShutdownHook(cleaner);
            } catch (IllegalStateException shuttingDown) {
                throw new IOException("it was interrupted", shuttingDown);
            }
            try {
                this.folder = Files.createTempDirectory(temporaryFolder(engines), "polesmith");
            } catch (IOException fault) {
                close();
                throw unwritable(engines, fault);
            }
            closed = false;
        }
    }

    /** On Linux, Java passes over TMPDIR. */
    private static Path temporaryFolder(Engines engines) {
        String usual = System.getProperty("java.io.tmpdir");
        File chosen = new File(engines.environment().getOrDefault("TMPDIR", ""));
        return Path.of(usual.equals("/tmp") && chosen.isDirectory() ? chosen.getPath() : usual)
                .toAbsolutePath();
    }

    private static IOException unwritable(Engines engines, IOException fault) {
        return new IOException(
                "the temporary folder " + temporaryFolder(engines)
                        + " cannot be written; check its permissions and free space, or set TMPDIR to another",
                fault);
    }

    Engines engines() {
        return engines;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public synchronized Path write(String name, String text) throws IOException {
        makeFolder(name.substring(0, name.lastIndexOf('/') + 1));
        try {
            return Files.writeString(file(name), text);
        } catch (IOException fault) {
            throw unwritable(engines, fault);
        }
    }

    /** Writes a WAV file of floats for an engine to read. */
    public void writeSound(String name, int rate, int length, List<IntToDoubleFunction> channels) throws IOException {
        double[][] samples = channels.stream()
                .map(channel -> IntStream.range(0, length).mapToDouble(channel).toArray())
                .toArray(double[][]::new);
        SoundWriter.writeFloats(file(name), rate, samples);
    }

    /** Reads an engine's output, and deletes it so that no later run can pass on it. */
    public List<double[]> takeSound(String name) throws IOException {
        if (!Files.exists(file(name))) {
            throw new EngineFault("the engine wrote no output");
        }
        try (SoundReader reader = SoundReader.open(file(name), new Messages())) {
            double[][] samples = new double[reader.format().channels()][(int) reader.frames()];
            reader.read(samples);
            return List.of(samples);
        } catch (AudioFault fault) {
            throw new EngineFault("the engine's output is no WAV file that can be read");
        } finally {
            Files.deleteIfExists(file(name));
        }
    }

    /** Unlike {@code Files.createDirectories}, this cannot bring a deleted sandbox back. */
    synchronized Path makeFolder(String name) throws IOException {
        requireOpen();
        try {
            return Files.createDirectories(file(name));
        } catch (IOException fault) {
            throw unwritable(engines, fault);
        }
    }

    private synchronized void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("it was interrupted");
        }
    }

    /** The time allowed for filtering this many samples, summed over all sections. */
    Duration timeFor(long work) {
        return engines.patience().plus(engines.patience().multipliedBy(work / 10_000_000));
    }

    /**
     * Runs an engine to its end. Several of them exit with 0 or hang after an error, so any line of the log that
     * matches {@code complaint} ends the run as a failure.
     */
    public void run(Engine engine, List<String> arguments, Pattern complaint, long work) throws IOException {
        run(engine.command(), engines.find(engine).orElseThrow(), arguments, complaint, work);
    }

    /** The same for any program, which messages call by the name. */
    public void run(String name, Path program, List<String> arguments, Pattern complaint, long work)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(arguments);
        Path log = file("engine.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        isolate(builder.environment());
        ProcessTree tree = start(builder);
        try {
            await(name, tree, log, complaint, timeFor(work));
        } catch (EngineFault fault) {
            checkFolder();
            throw fault;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new EngineFault(name + " was interrupted");
        } finally {
            tree.kill();
        }
        checkFolder();
    }

    /** From now on, the lines that this accepts are no complaint. */
    public void expect(Predicate<String> lines) {
        expected = lines;
    }

    /** What the last engine printed. */
    public List<String> log() throws IOException {
        return lines(file("engine.log"));
    }

    private synchronized ProcessTree start(ProcessBuilder builder) throws IOException {
        checkFolder();
        running = new ProcessTree(builder.start());
        return running;
    }

    /** An engine that was stopped, or had no room for its output, is not to blame for what it did. */
    private void checkFolder() throws IOException {
        requireOpen();
        if (folder.toFile().getUsableSpace() == 0) {
            write("room", "Some file systems report no space and still have it.");
        }
    }

    private void await(String name, ProcessTree tree, Path log, Pattern complaint, Duration time)
            throws IOException, InterruptedException {
        Process process = tree.root();
        process.getOutputStream().close();
        long deadline = System.nanoTime() + time.toNanos();
        while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
            tree.look();
            checkLog(name, log, complaint);
            if (System.nanoTime() > deadline) {
                throw new EngineFault(name + " did not finish in " + time.toSeconds() + " s");
            }
        }
        checkLog(name, log, complaint);
        if (process.exitValue() != 0) {
            List<String> lines = lines(log);
            throw new EngineFault(name + " exited with " + process.exitValue()
                    + (lines.isEmpty() ? "" : ": " + lines.get(lines.size() - 1)));
        }
    }

    /** Keeps the user's start-up files and installed copies of the filter out of the run, and needs no display. */
    private void isolate(Map<String, String> environment) {
        environment.keySet().removeAll(Set.of("XDG_CONFIG_HOME", "XDG_DATA_HOME", "SFDIR", "CSOUND6RC", "CSOUNDRC"));
        environment.keySet().removeAll(Set.of("CS_USER_PLUGINDIR", "CS_UDO_DIR"));
        // A compiler that is killed leaves its own temporary files, which then go with the folder.
        Stream.of("HOME", "TMPDIR", "TMP", "TEMP").forEach(name -> environment.put(name, folder.toString()));
        if (System.getProperty("os.name", "").startsWith("Linux")) {
            environment.put("XDG_RUNTIME_DIR", folder.toString());
            environment.put("QT_QPA_PLATFORM", "offscreen");
            if ("root".equals(System.getProperty("user.name"))) {
                // sclang's help browser does not start as root without this.
                environment.put("QTWEBENGINE_DISABLE_SANDBOX", "1");
            }
        }
    }

    private void checkLog(String name, Path log, Pattern complaint) throws IOException {
        List<String> lines = lines(log);
        for (int i = 0; i < lines.size(); i++) {
            if (complaint.matcher(lines.get(i)).find() && !expected.test(lines.get(i))) {
                String context = String.join(" ", lines.subList(i, Math.min(i + 3, lines.size())));
                throw new EngineFault(name + " complained: " + context.substring(0, Math.min(300, context.length())));
            }
        }
    }

    private static List<String> lines(Path log) throws IOException {
        try (InputStream stream = Files.newInputStream(log)) {
            String text = new String(stream.readNBytes(1 << 20), StandardCharsets.UTF_8);
            List<String> lines = COLOUR.matcher(text).replaceAll("").lines().toList();
            return Lists.filter(Lists.map(lines, Words::oneLine), line -> !line.isEmpty());
        }
    }

    private synchronized void clean() {
        if (closed) {
            return;
        }
        closed = true;
        if (running != null) {
            running.kill();
        }
        // Another thread may go on making files until the folder itself is gone.
        for (int sweep = 0; sweep < MAX_SWEEPS && Files.exists(folder); sweep++) {
            sweep();
        }
    }

    private void sweep() {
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

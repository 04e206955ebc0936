package dev.polesmith.bench;

import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The entry point. Tables go to standard output, and progress to standard error. */
public final class Bench {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Bench() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(System.getProperty("polesmith.root", ".")).toAbsolutePath();
        List<Path> samples = Voices.samples(root);
        List<String> words = List.of(arguments);
        if (words.contains("--help") || words.contains("-h")) {
            System.out.print(Selection.usage(samples));
            return;
        }
        Optional<String> unknown = Selection.unknown(words, samples);
        if (unknown.isPresent()) {
            System.err.print("bench: error: unknown word `" + unknown.get() + "`\n" + Selection.usage(samples));
            System.exit(BAD_USAGE);
        }
        try (EngineSandbox scratch = new EngineSandbox(Engines.ofThisMachine())) {
            run(root, Selection.of(words, samples), scratch);
        } catch (Failure | EngineFault fault) {
            System.err.println("bench: error: " + fault.getMessage());
            System.exit(FAILED);
        }
    }

    private static void run(Path root, Selection selection, EngineSandbox scratch) throws IOException {
        long start = System.nanoTime();
        Effort effort = selection.effort();
        JavaTimer javaTimer = new JavaTimer(effort);
        HostTimer hosts = new HostTimer(scratch, effort);
        JavaRows java = new JavaRows(scratch, javaTimer);

        GenerateRows generate = new GenerateRows(root, scratch, effort);
        List<Row> rows = new ArrayList<>();
        for (Group group : selection.groups()) {
            rows.addAll(
                    switch (group) {
                        case FIXED -> java.fixed();
                        case SWEPT -> java.swept();
                        case SMOOTH -> java.smooth();
                        case CHANNELS -> java.channels();
                        case LADDER -> java.ladder();
                        case DIAGRAM -> java.diagram();
                        case ORDER -> java.highOrder();
                        case TAIL -> java.tails();
                        case ROWS -> java.resonators();
                        case EQUALISER -> java.equaliser();
                        case CSOUND -> hosts.fixed(TargetId.CSOUND, "Csound", 1.1);
                        case PD -> hosts.fixed(TargetId.PD, "Pd", 1.3);
                        case SUPERCOLLIDER -> hosts.fixed(TargetId.SUPERCOLLIDER, "Stock SuperCollider", 2);
                        case PLUGIN -> hosts.fixed(TargetId.SUPERCOLLIDER_PLUGIN, "SuperCollider plugin", 0.6);
                        case MOVING_CSOUND -> hosts.moving(TargetId.CSOUND, "Csound", 1.5, 2, 3);
                        case MOVING_PD -> hosts.moving(TargetId.PD, "Pd", 5, 12, 5);
                        case MOVING_SUPERCOLLIDER ->
                            hosts.moving(TargetId.SUPERCOLLIDER, "Stock SuperCollider", 8, 6, 150);
                        case C -> new CRows(scratch, effort).rows();
                        case CSOUND_PLUGIN -> hosts.moving(TargetId.CSOUND_PLUGIN, "Csound plugin", 1.2, 1.2, 0.4);
                        case SUPERCOLLIDER_PLUGIN ->
                            hosts.moving(TargetId.SUPERCOLLIDER_PLUGIN, "SuperCollider plugin", 1.2, 1.2, 5);
                        case PD_EXTERNAL -> hosts.moving(TargetId.PD_EXTERNAL, "Pd external", 1.2, 1.2, 0.4);
                        case STARTUP -> generate.startUp();
                        case BATCH -> generate.batch();
                        case SIZE -> generate.size();
                    });
        }
        System.out.print(Tables.comparisons(rows));
        List<Voices.Costs> voices = new ArrayList<>();
        for (Path sample : selection.samples()) {
            voices.add(new Voices(scratch, javaTimer, hosts).measure(sample));
        }
        System.out.print(Tables.voices(voices));
        System.out.println(Machine.describe(scratch) + (effort.equals(Effort.QUICK) ? " A quick run of " : " A run of ")
                + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s.");
    }
}

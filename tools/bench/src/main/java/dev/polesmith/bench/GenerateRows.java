package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times the launcher as a whole process. Short runs take turns and are repeated; a batch runs once. */
record GenerateRows(Path root, EngineSandbox scratch, Effort effort) {
    private static final int FEW = 100;
    private static final int MANY = 1000;
    private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m");

    /** One spec in this many is generated again and compared. It shares no factor with the batch's cycle of ten. */
    private static final int CHECK_EVERY = 33;

    List<Row> startUp() throws IOException {
        List<Path> spec = List.of(root.resolve("samples/thesis-highpass.yaml"));
        List<String> bareJava =
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
        warmUp(spec.get(0));
        List<Figure> ours = new ArrayList<>();
        List<Figure> bare = new ArrayList<>();
        for (int round = 0; round < effort.launches(); round++) {
            ours.add(generate(spec, Map.of()));
            bare.add(new Figure.Elapsed((double)
                    launch(bareJava, Map.of()).succeeded("java -version").nanoseconds()));
        }
        String work = "`generate`, one spec to four targets, whole process";
        return List.of(new Row(work, "`java -version`", least(ours), least(bare), new Goal.Cost(10)));
    }

    List<Row> batch() throws IOException {
        List<Path> specs = new ArrayList<>();
        for (int i = 0; i < MANY; i++) {
            specs.add(Specs.ofBatch(scratch, i));
        }
        warmUp(specs.get(0));
        System.err.println("bench: generating " + FEW + " and " + MANY + " specs");
        Figure few = generate(specs.subList(0, FEW), SMALL_HEAP);
        Figure many = generate(specs, SMALL_HEAP);
        String work = String.format(Locale.ROOT, "`generate`, %,d specs in one call, 256 MB heap", MANY);
        return List.of(new Row(work, FEW + " specs", many, few, new Goal.Cost((double) MANY / FEW)));
    }

    List<Row> size() throws IOException {
        Path smallest = Specs.butterworth(scratch, 1, 1);
        warmUp(smallest);
        System.err.println("bench: generating large specs");
        return List.of(
                new Row(
                        "`generate`, 240 fixed sections, CPU time",
                        "24 sections",
                        cpuTime(Specs.notches(scratch, 120, 0)),
                        cpuTime(Specs.notches(scratch, 12, 0)),
                        new Goal.Cost(15)),
                new Row(
                        "`generate`, 200 sections with 100 controls, CPU time",
                        "20 sections with 10",
                        cpuTime(Specs.notches(scratch, 100, 100)),
                        cpuTime(Specs.notches(scratch, 10, 10)),
                        new Goal.Cost(15)),
                new Row(
                        "`generate`, 256 sections with 100 controls and 100 LFOs, CPU time",
                        "one section",
                        cpuTime(Specs.largest(scratch)),
                        cpuTime(smallest),
                        new Goal.Cost(20)));
    }

    /** The least of a few runs, none of which may skip a target. */
    private Figure cpuTime(Path spec) throws IOException {
        Path folder = Files.createTempDirectory(scratch.file(""), "out");
        List<String> command = command(List.of(spec), folder);
        command.set(0, CpuClock.timed(scratch, root.resolve("polesmith")).toString());
        List<Figure> runs = new ArrayList<>();
        for (int round = 0; round < Math.max(1, effort.launches() / 5); round++) {
            launch(command, Map.of()).succeeded("polesmith generate");
            runs.add(new Figure.Elapsed(1e9 * CpuClock.take(scratch)));
        }
        try (Stream<Path> targets = Files.list(folder)) {
            if (targets.filter(Files::isDirectory).count() < 4) {
                throw new Failure("`generate` skipped a target for " + spec.getFileName());
            }
        }
        return least(runs);
    }

    /** Lets the launcher build and fill the caches, and verifies what it writes in the engines that are installed. */
    private void warmUp(Path spec) throws IOException {
        Path folder = Files.createTempDirectory(scratch.file(""), "out");
        launch(command(List.of(spec), folder), Map.of()).succeeded("polesmith generate");
        List<TargetId> targets = Lists.filter(
                TargetId.defaults(),
                target -> Engines.ofThisMachine().missing(target).isEmpty());
        Polesmith.verify(spec, targets, folder);
    }

    private Figure generate(List<Path> specs, Map<String, String> environment) throws IOException {
        Path folder = Files.createTempDirectory(scratch.file(""), "out");
        Launch launch = launch(command(specs, folder), environment);
        if (launch.exitCode() != 0 && launch.log().contains("OutOfMemoryError")) {
            return new Figure.OutOfHeap();
        }
        launch.succeeded("polesmith generate");
        List<String> check = new ArrayList<>(List.of("generate", "--check", "-o", folder.toString()));
        for (int i = specs.size() - 1; i >= 0; i -= CHECK_EVERY) {
            check.add(specs.get(i).toString());
        }
        Polesmith.run(check);
        try (Stream<Path> classes = Files.list(folder.resolve(TargetId.JAVA.word()))) {
            long count =
                    classes.filter(file -> file.toString().endsWith(".java")).count();
            if (count != specs.size()) {
                throw new Failure("`generate` wrote " + count + " classes for " + specs.size() + " specs");
            }
        }
        return new Figure.Elapsed((double) launch.nanoseconds());
    }

    private List<String> command(List<Path> specs, Path folder) {
        List<String> command = new ArrayList<>(List.of(root.resolve("polesmith").toString(), "generate"));
        specs.forEach(spec -> command.add(spec.toString()));
        command.addAll(List.of("-o", folder.toString()));
        return command;
    }

    private Launch launch(List<String> command, Map<String, String> environment) throws IOException {
        try {
            return Launch.run(scratch, command, environment);
        } catch (Unavailable absent) {
            throw new Failure("a process did not start", absent);
        }
    }

    /** A run that ran out of heap counts before any that did not. */
    private static Figure least(List<Figure> runs) {
        return Collections.min(
                runs, Comparator.comparingDouble(run -> run.time().orElse(0)));
    }
}

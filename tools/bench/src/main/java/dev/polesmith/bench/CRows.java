package dev.polesmith.bench;

import dev.polesmith.design.Design;
import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The C header beside Faust's C, on the filters of the Java rows. Both are compiled with {@code -O2}, and time themselves. */
record CRows(EngineSandbox scratch, Effort effort) {
    /** Both round their output to a float. */
    private static final double LIMIT = 1e-7;

    /** The model of the program around a contestant. The name is empty for Faust's. */
    public record Driver(String name, boolean swept, int rate, int period, int milliseconds) {}

    List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int order : List.of(2, 8, 16)) {
            rows.add(row("C, fixed, order " + order, Specs.butterworth(scratch, order, 1), Faust.lowPass(order)));
        }
        rows.add(row("C, order 4, cutoff swept every sample", Specs.swept(scratch, 4), Faust.sweptLowPass(4)));
        return rows;
    }

    private Row row(String work, Path spec, String process) throws IOException {
        List<Figure> figures;
        try {
            figures = race(spec, process);
        } catch (Unavailable absent) {
            figures = List.of(absent.figure(), absent.figure());
        }
        return new Row(work, "Faust's C", figures.get(0), figures.get(1), new Goal.Speed(1));
    }

    /** The two take turns, and each gets its least time. */
    private List<Figure> race(Path spec, String process) throws IOException {
        Design design = Polesmith.design(spec);
        Path folder = Polesmith.generate(spec, TargetId.C, List.of(), scratch.file("c/" + design.name()));
        Faust.translate(scratch, process, folder, "c");
        List<double[]> signals = Lists.concat(List.of(Signals.noise()), Signals.sweeps(design.spec()));
        ByteBuffer given = ByteBuffer.allocate(signals.size() * Signals.PERIOD * Float.BYTES)
                .order(ByteOrder.nativeOrder());
        signals.forEach(signal -> DoubleStream.of(signal).forEach(sample -> given.putFloat((float) sample)));
        Files.write(folder.resolve("in.raw"), given.array());
        List<Path> programs =
                List.of(compile(folder, design.name(), signals.size() > 1), compile(folder, "", signals.size() > 1));
        double[] expected = Check.reference(design, 0, signals.get(0), Signals.PERIOD);
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] errors = new double[2];
        for (int turn = 0; turn < 2 * effort.renders(); turn++) {
            int side = turn % 2;
            List<String> command = Lists.map(
                    List.of(programs.get(side), folder.resolve("in.raw"), folder.resolve("out.raw")), Path::toString);
            least[side] = Math.min(
                    least[side],
                    Double.parseDouble(Launch.run(scratch, command, Map.of())
                            .succeeded(command.get(0))
                            .log()));
            FloatBuffer heard = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.raw")))
                    .order(ByteOrder.nativeOrder())
                    .asFloatBuffer();
            errors[side] = Check.error(
                    command.get(0),
                    IntStream.range(0, heard.limit()).mapToDouble(heard::get).toArray(),
                    expected,
                    LIMIT);
        }
        return Lists.generate(2, side -> new Figure.PerSample(least[side], OptionalDouble.of(errors[side])));
    }

    private Path compile(Path folder, String name, boolean swept) throws IOException {
        Path compiler =
                Engines.ofThisMachine().find(Engine.CC).orElseThrow(() -> new Unavailable("`cc` was not found"));
        Path program = folder.resolve(name.isEmpty() ? "peer" : "ours");
        Driver model = new Driver(name, swept, Signals.RATE, Signals.PERIOD, effort.iterationMillis());
        Path source = Files.writeString(Path.of(program + ".c"), Templates.fill("bench/c", model));
        Launch.run(
                        scratch,
                        List.of(compiler.toString(), "-O2", source.toString(), "-o", program.toString(), "-lm"),
                        Map.of())
                .succeeded("cc");
        return program;
    }
}

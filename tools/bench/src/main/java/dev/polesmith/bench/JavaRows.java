package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The comparisons in Java. */
final class JavaRows {
    private static final String FAUST = "Faust's Java";
    private static final int CHANNELS = 8;
    private static final int RESONATORS = 32;

    private interface Maker {
        JavaEntry make() throws IOException;
    }

    private final EngineSandbox scratch;
    private final JavaTimer timer;
    private final Map<Integer, Figure> plainByOrder = new HashMap<>();

    JavaRows(EngineSandbox scratch, JavaTimer timer) {
        this.scratch = scratch;
        this.timer = timer;
    }

    List<Row> fixed() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int order : List.of(2, 8, 16)) {
            Path spec = Specs.butterworth(scratch, order, 1);
            String work = "Java, fixed, order " + order;
            Figure ours = plain(order);
            Map.Entry<String, Figure> faster = fasterForm(form -> () -> JavaEntry.iirj(scratch, spec, order, form));
            Figure iirj = faster.getValue();
            String iirjName = "iirj, direct form " + faster.getKey();
            Figure faust = onNoise(() -> JavaEntry.faust(scratch, spec, Faust.lowPass(order)));
            rows.add(new Row(work, iirjName, ours, iirj, new Goal.Speed(order == 2 ? 2 : 3)));
            rows.add(new Row(work, FAUST, ours, faust, new Goal.Speed(2)));
            if (order > 2) {
                Figure fused = ours(spec, "--fma");
                rows.add(new Row(work + ", `--fma`", iirjName, fused, iirj, new Goal.Speed(4)));
                rows.add(new Row(work + ", `--fma`", FAUST, fused, faust, new Goal.Speed(2.5)));
            }
        }
        return rows;
    }

    List<Row> swept() throws IOException {
        Path spec = Specs.swept(scratch, 4);
        Figure ours = ours(spec);
        Figure faust = onNoise(() -> JavaEntry.faust(scratch, spec, Faust.sweptLowPass(4)));
        return List.of(new Row(
                "Java, order 4, cutoff swept every sample", "Faust's `fi.svf`", ours, faust, new Goal.Speed(3)));
    }

    List<Row> smooth() throws IOException {
        Figure smoothed = ours(Specs.tunable(scratch, 4, true));
        Figure plain = ours(Specs.tunable(scratch, 4, false));
        return List.of(new Row(
                "Java, order 4, `smooth` at rest", "the same without `smooth`", smoothed, plain, new Goal.Cost(1.1)));
    }

    List<Row> channels() throws IOException {
        Path spec = Specs.butterworth(scratch, 8, CHANNELS);
        Figure mono = onNoise(() -> JavaEntry.monoInstances(scratch, Specs.butterworth(scratch, 8, 1), spec));
        String work = "Java, order 8 on " + CHANNELS + " channels";
        String peer = CHANNELS + " mono instances of ours";
        return List.of(
                new Row(work, peer, ours(spec), mono, new Goal.Speed(2)),
                new Row(work + ", `--vector`", peer, ours(spec, "--vector"), mono, new Goal.Speed(2)));
    }

    List<Row> ladder() throws IOException {
        Path spec = Specs.ladder(scratch);
        Figure ours = ours(spec);
        Figure newton = onNoise(() -> JavaEntry.newton(scratch, spec));
        String peer = "`Math.tanh` and Newton to convergence";
        return List.of(new Row("Java, tanh ladder, exact solver", peer, ours, newton, new Goal.Speed(2)));
    }

    List<Row> diagram() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String rate : List.of("audio", "control")) {
            rows.add(new Row(
                    "Java, SVF as a diagram, cutoff at " + rate + " rate",
                    "our `svf`",
                    ours(Specs.svf(scratch, rate, true)),
                    ours(Specs.svf(scratch, rate, false)),
                    new Goal.Cost(1.1)));
        }
        return rows;
    }

    List<Row> highOrder() throws IOException {
        return List.of(new Row("Java, order 64", "our order 8", plain(64), plain(8), new Goal.Cost(9)));
    }

    List<Row> tails() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int order : List.of(8, 64)) {
            Figure tail = measure(() -> JavaEntry.ours(scratch, Specs.butterworth(scratch, order, 1), List.of()), true);
            String work = "Java, order " + order + ", silent tail";
            rows.add(new Row(work, "the same on noise", tail, plain(order), new Goal.Cost(1)));
        }
        return rows;
    }

    List<Row> resonators() throws IOException {
        return List.of(new Row(
                "Java, " + RESONATORS + " resonators, `each`",
                "the same written out",
                ours(Specs.resonators(scratch, RESONATORS, true)),
                ours(Specs.resonators(scratch, RESONATORS, false)),
                new Goal.Cost(1.1)));
    }

    /** iirj has no equaliser, so it runs our sections, and is spared retuning. */
    List<Row> equaliser() throws IOException {
        Path spec = Specs.equaliser(scratch);
        Figure ours = onNoise(() -> JavaEntry.retuned(scratch, spec, List.of()));
        Figure fastest = onNoise(() -> JavaEntry.retuned(scratch, spec, List.of("--vector", "--fma")));
        Map.Entry<String, Figure> faster = fasterForm(form -> () -> JavaEntry.iirjSections(scratch, spec, form));
        String work = "Java, stereo ten-band `graphic-eq`, sliders moving";
        String peer = "iirj at rest, direct form " + faster.getKey();
        Figure iirj = faster.getValue();
        return List.of(
                new Row(work, peer, ours, iirj, new Goal.Speed(3)),
                new Row(work + ", `--vector --fma`", peer, fastest, iirj, new Goal.Speed(3)));
    }

    /** The name and the figure of the faster of iirj's two direct forms. */
    private Map.Entry<String, Figure> fasterForm(Function<String, Maker> inForm) throws IOException {
        Figure one = onNoise(inForm.apply("I"));
        Figure two = onNoise(inForm.apply("II"));
        return one.time().orElseThrow() < two.time().orElseThrow() ? Map.entry("I", one) : Map.entry("II", two);
    }

    /** Our fixed mono filter, which is timed once however many rows show it. */
    private Figure plain(int order) throws IOException {
        Figure figure = plainByOrder.get(order);
        if (figure == null) {
            figure = ours(Specs.butterworth(scratch, order, 1));
            plainByOrder.put(order, figure);
        }
        return figure;
    }

    private Figure ours(Path spec, String... flags) throws IOException {
        return onNoise(() -> JavaEntry.ours(scratch, spec, List.of(flags)));
    }

    private Figure onNoise(Maker maker) throws IOException {
        return measure(maker, false);
    }

    private Figure measure(Maker maker, boolean tail) throws IOException {
        try {
            return timer.perSample(maker.make(), tail);
        } catch (Unavailable absent) {
            return absent.figure();
        }
    }
}

package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The comparisons in the audio hosts. */
record HostRows(EngineSandbox scratch, HostTimer timer) {
    /** {@code most} is the goal: our cost over the peer's. */
    List<Row> row(TargetId target, String host, String peer, double most) throws IOException {
        List<Figure> figures;
        try {
            figures = compare(target);
            System.err.println(
                    "bench: " + host + ": " + Tables.time(figures.get(0)) + " beside " + Tables.time(figures.get(1)));
        } catch (Unavailable absent) {
            figures = List.of(absent.figure(), absent.figure());
        }
        return List.of(new Row(host + ", fixed, order 8", peer, figures.get(0), figures.get(1), new Goal.Cost(most)));
    }

    private List<Figure> compare(TargetId target) throws IOException, Unavailable {
        Optional<String> missing = Engines.ofThisMachine().missing(target);
        if (missing.isPresent()) {
            throw new Unavailable(missing.get());
        }
        Path spec = Specs.butterworth(scratch, 8, 1);
        Path files = Polesmith.generate(spec, target, List.of(), scratch.file("hosts"));
        return timer.compare(target, Polesmith.design(spec), files);
    }
}

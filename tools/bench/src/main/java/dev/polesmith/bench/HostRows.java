package dev.polesmith.bench;

import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The comparisons in the audio hosts. */
record HostRows(EngineSandbox scratch, HostTimer timer) {
    List<Row> csound() throws IOException, EngineFault {
        return row(TargetId.CSOUND, "Csound", "`clfilt`", 1.1);
    }

    List<Row> pd() throws IOException, EngineFault {
        return row(TargetId.PD, "Pd", "four `biquad~`", 1.3);
    }

    List<Row> superCollider() throws IOException, EngineFault {
        return row(TargetId.SUPERCOLLIDER, "Stock SuperCollider", "four `SOS`", 2);
    }

    List<Row> plugin() throws IOException, EngineFault {
        return row(TargetId.SUPERCOLLIDER_PLUGIN, "SuperCollider plugin", "four `SOS`", 0.6);
    }

    private List<Row> row(TargetId target, String host, String peer, double most) throws IOException, EngineFault {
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

    private List<Figure> compare(TargetId target) throws IOException, EngineFault, Unavailable {
        Optional<String> missing = Engines.ofThisMachine().missing(target);
        if (missing.isPresent()) {
            throw new Unavailable(missing.get());
        }
        Path spec = Specs.butterworth(scratch, 8, 1);
        Path files = Polesmith.generate(spec, target, List.of(), scratch.file("hosts"));
        return timer.compare(target, Polesmith.design(spec), files);
    }
}

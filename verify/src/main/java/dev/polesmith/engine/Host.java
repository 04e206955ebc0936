package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Runs one design's generated files, through the calls that users make. */
public interface Host {
    /** The files are in the workshop's folder {@code filter}. */
    static Host open(TargetId target, Design design, Workshop workshop) throws IOException, EngineFault {
        return switch (target) {
            case JAVA -> new JavaHost(design, workshop);
            case CSOUND -> new CsoundHost(design, workshop);
            case SUPERCOLLIDER -> new ScHost(design, workshop);
            case PD -> new PdHost(design, workshop);
        };
    }

    /** Each take's output. The takes share a rate and a length, and run side by side. */
    List<double[]> run(List<Take> takes) throws IOException, EngineFault;

    /** The output of the copy of the filter that the demo file holds, if it holds one. */
    default Optional<double[]> runDemoCopy(Take take) throws IOException, EngineFault {
        return Optional.empty();
    }

    /** What the demo plays, if the target has one. */
    default Optional<double[]> playDemo() throws IOException, EngineFault {
        return Optional.empty();
    }

    /** The samples that a batch filters, summed over all sections. */
    static long work(Design design, List<Take> takes) {
        return (long) takes.size()
                * takes.get(0).length()
                * design.sections(design.spec().nominal()).size();
    }
}

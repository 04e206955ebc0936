package dev.polesmith.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: a fork loads a single contestant, and an operation is one block. */
@State(Scope.Thread)
public class FilterBenchmark {
    /** The folder of the contestant's classes. */
    @Param("")
    public String classes = "";

    /** The spec, which gives the channels and the controls to feed. */
    @Param("")
    public String spec = "";

    @Param("false")
    public boolean tail;

    private BlockFilter filter;
    private Feed feed;

    @Setup
    public void load() throws IOException, ReflectiveOperationException {
        filter = BlockFilter.load(Path.of(classes));
        feed = Feed.of(Polesmith.design(Path.of(spec)), tail);
    }

    @Benchmark
    public double[][] block() {
        return feed.step(filter);
    }
}

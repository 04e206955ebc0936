package dev.polesmith.bench;

import dev.polesmith.design.Design;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks a Java contestant against the reference engine, and then times it in JMH forks of its own. */
record JavaTimer(Effort effort) {
    /** Vector code is a thousand times slower until C2 has compiled it, so it is slow to get there. */
    private static final int VECTOR_WARM_UP_FACTOR = 5;

    /** The time for one sample of one channel, on noise or in a silent tail. */
    Figure perSample(JavaEntry entry, boolean tail) throws IOException {
        Design design = Polesmith.design(entry.spec());
        double error = check(entry, design, tail);
        double frame = time(entry, tail, effort);
        Figure figure = new Figure.PerSample(frame / design.spec().channels(), OptionalDouble.of(error));
        System.err.println("bench: " + entry.name() + (tail ? ", tail: " : ": ") + Tables.time(figure));
        return figure;
    }

    /** The time for a frame of all channels. */
    Figure perVoice(JavaEntry entry) throws IOException {
        check(entry, Polesmith.design(entry.spec()), false);
        return new Figure.PerSample(time(entry, false, effort.lighter()), OptionalDouble.empty());
    }

    /** The worst error among the channels of the first output. */
    private static double check(JavaEntry entry, Design design, boolean tail) throws IOException {
        Feed feed = Feed.of(design, tail);
        double[][] results;
        try {
            results = feed.play(BlockFilter.load(entry.classes()));
        } catch (ReflectiveOperationException fault) {
            throw new Failure(entry.name() + " cannot be loaded", fault);
        }
        double worst = 0;
        for (int channel = 0; channel < design.spec().channels(); channel++) {
            double[] expected = Check.reference(design, channel, feed.input(channel), Signals.PERIOD);
            worst = Math.max(worst, Check.error(entry.name(), results[channel], expected, entry.limit()));
        }
        return worst;
    }

    /** The least of the iterations, since other work on the machine only ever adds time. In nanoseconds a frame. */
    private static double time(JavaEntry entry, boolean tail, Effort effort) {
        TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis());
        Options options = new OptionsBuilder()
                .include(FilterBenchmark.class.getName())
                .param("classes", entry.classes().toString())
                .param("spec", entry.spec().toString())
                .param("tail", String.valueOf(tail))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .operationsPerInvocation(BlockFilter.LENGTH)
                .forks(effort.forks())
                .jvmArgs(entry.javaFlags().toArray(String[]::new))
                .warmupIterations(effort.warmUps() * (entry.usesVectors() ? VECTOR_WARM_UP_FACTOR : 1))
                .warmupTime(iteration)
                .measurementIterations(effort.iterations())
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            RunResult run = new Runner(options).runSingle();
            return run.getPrimaryResult().getStatistics().getMin();
        } catch (RunnerException fault) {
            throw new Failure("JMH could not time " + entry.name(), fault);
        }
    }
}

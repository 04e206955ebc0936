package dev.polesmith.verify;

import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.HostKind;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.engine.UnusualCall;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** The trials that need no reference: other ways of calling a filter in its host, and a host at the wrong rate. */
final class HostTrials {
    private static final int LENGTH = 32 * TestSignals.BLOCK;

    /** Both calls do the same arithmetic, so they differ only in when they clear what has faded. */
    private static final double TOLERANCE = 1e-9;

    /** Above all that a filter makes of a variant's faded noise. */
    private static final double NEARLY_SUBNORMAL = 1e-290;

    private HostTrials() {}

    /** Returns if all is well. The take's controls rest. */
    static void check(Design design, TargetId target, Host host, EngineSandbox sandbox, TestSignals steady)
            throws IOException {
        for (UnusualCall variant :
                host.runVariants(new TestSignals(steady.rate(), LENGTH, steady.inputs(), steady.controls()))) {
            for (int i = 0; i < variant.outputs().size(); i++) {
                if (!variant.due().isEmpty()) {
                    double[] due = variant.due().get(i);
                    compare(variant.name(), variant.outputs().get(i), due);
                } else if (!holdsItsInput(design)) {
                    checkFaded(variant.name(), variant.outputs().get(i));
                }
            }
        }
        if (design.spec().sampleRate().isPresent() && !HostKind.of(target).has(HostKind.Trait.NO_RATE_OF_ITS_OWN)) {
            int other = steady.rate() == 44_100 ? 48_000 : 44_100;
            checkRefusal(design, host, sandbox, new TestSignals(other, LENGTH, steady.inputs(), steady.controls()));
        }
    }

    /** Whether convolutions or delays still pass the faded noise itself on when the take ends. */
    private static boolean holdsItsInput(Design design) {
        List<Part> leaves = design.leaves(design.spec().nominal());
        int taps = Lists.only(Fir.class, leaves).stream()
                .mapToInt(fir -> fir.taps().size())
                .sum();
        int delays = Lists.only(DelayPart.class, leaves).stream()
                .mapToInt(DelayPart::longest)
                .sum();
        double drawn = design.drawings().stream()
                        .mapToDouble(DiagramDesign::delayedSeconds)
                        .sum()
                * design.spec().nominal().rate();
        return taps + delays + drawn > LENGTH / 2;
    }

    /** Fails if an output ends in the subnormal numbers of 64-bit or of 32-bit floats. */
    static void checkTail(String name, double[] output) throws EngineFault {
        checkFaded(name, Arrays.copyOfRange(output, 3 * output.length / 4, output.length));
    }

    private static void checkFaded(String name, double[] samples) throws EngineFault {
        double peak = DoubleStream.of(samples).map(Math::abs).max().orElse(0);
        boolean single = DoubleStream.of(samples).allMatch(sample -> sample == (float) sample);
        if (peak > 0 && peak < (single ? Float.MIN_NORMAL : NEARLY_SUBNORMAL)) {
            throw new EngineFault(name + ": the output fades into subnormal numbers, which are slow");
        }
    }

    private static void compare(String name, double[] output, double[] due) throws EngineFault {
        double error = Trial.relativeError(output, due, 0);
        if (!(error <= TOLERANCE)) {
            throw new EngineFault(name + ": the output differs from that of the usual call"
                    + (Double.isFinite(error) ? " by " + Numbers.decibels(error) : ""));
        }
    }

    private static void checkRefusal(Design design, Host host, EngineSandbox sandbox, TestSignals take)
            throws IOException {
        String made = Long.toString((long) design.spec().sampleRate().orElseThrow());
        Predicate<String> isError = line ->
                line.contains("error: ") && line.contains(made) && line.contains(Integer.toString(take.wholeRate()));
        sandbox.expect(isError);
        List<double[]> outputs = host.run(List.of(take));
        if (sandbox.log().stream().noneMatch(isError)) {
            throw new EngineFault("a host at another rate: no error names both rates");
        }
        if (outputs.stream().flatMapToDouble(DoubleStream::of).anyMatch(sample -> sample != 0)) {
            throw new EngineFault("a host at another rate: the output is not silent");
        }
    }
}

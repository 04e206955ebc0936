package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Performance;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Runs one design's generated files, through the calls that users make. */
public interface Host {
    /** The files are in the sandbox's folder {@code filter}. */
    static Host open(TargetId target, Design design, EngineSandbox sandbox) throws IOException {
        return HostKind.of(target).opener().open(design, sandbox);
    }

    /** Every take's results in turn, by output and then by channel. The takes share a rate and a length, and run side by side. */
    List<double[]> run(List<TestSignals> takes) throws IOException;

    /** The output of the copy of the filter that the demo file holds, if it holds one. */
    default Optional<List<double[]>> runDemoCopy(TestSignals take) throws IOException {
        return Optional.empty();
    }

    /** A take whose controls rest, in each further way in which users of this host call a filter. */
    default List<UnusualCall> runVariants(TestSignals take) throws IOException {
        return List.of();
    }

    /** The left and right of what the instrument's notes play in this time, or nothing if the target has no instrument. */
    default List<double[]> playDemo(double seconds) throws IOException {
        return List.of();
    }

    /** The samples that a batch filters, summed over all sections. */
    static long work(Design design, List<TestSignals> takes) {
        return (long) takes.size()
                * takes.get(0).length()
                * design.spec().channels()
                * design.leaves(design.spec().nominal()).stream()
                        .mapToInt(part -> part instanceof Fir fir
                                ? 1 + fir.taps().size() / 100
                                : part instanceof VirtualAnalogPart ? 100 : 1)
                        .sum();
    }

    /** The same for the voices of an instrument that sound within this time. */
    static long work(Design design, double seconds) {
        TestSignals voice =
                new TestSignals(0, (int) (seconds * design.spec().nominal().rate()), List.of(), List.of());
        List<Instrument.Note> heard = Lists.filter(new Performance(design).notes(), note -> note.start() < seconds);
        return work(design, Collections.nCopies(heard.size(), voice));
    }

    /** For each input and then each control, the text that passes it at its rate, from its index. */
    static List<String> arguments(Spec spec, IntFunction<String> audio, IntFunction<String> control) {
        int inputs = spec.inputCount();
        IntPredicate isSignal =
                i -> i < inputs || spec.controls().get(i - inputs).audioRate();
        return Lists.generate(inputs + spec.controls().size(), i -> (isSignal.test(i) ? audio : control).apply(i));
    }

    /** How many signals one copy of the filter gives. */
    static int results(Design design) {
        return design.spec().channels() * design.spec().outputCount();
    }
}

package dev.polesmith.render;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A filter and its options, applied to the file {@code in} at its rate. It is the same for sounds and tables. */
record Filtering(Design design, JavaFilter compiled, RenderOptions options, Path in, double rate) {
    /** The caller closes the result. */
    FilterPass.Source passes(Signal input, Progress progress) throws EngineFault {
        double seconds = (double) input.frames() / rate;
        Function<Progress.Task, LongConsumer> told =
                task -> done -> progress.reached(task, (double) done / rate, seconds);
        if (options.course() != Course.ZERO_PHASE) {
            return (task, gain) -> new FilterPass(
                    input,
                    Optional.of(
                            new FilterBank(design.spec(), compiled, options, rate, input.channels(), input.frames())),
                    gain,
                    told.apply(task));
        }
        Scratch scratch = new Scratch();
        try {
            Signal filtered = new ZeroPhase(
                    this, input, scratch, share -> progress.reached(Progress.Task.FILTERING, share * seconds, seconds));
            return new FilterPass.Source() {
                @Override
                public FilterPass start(Progress.Task task, double gain) {
                    return new FilterPass(filtered, Optional.empty(), gain, told.apply(task));
                }

                @Override
                public void close() {
                    scratch.close();
                }
            };
        } catch (EngineFault | RuntimeException fault) {
            scratch.close();
            throw fault;
        }
    }

    void noteStagesPastTheTop(Messages messages) {
        design.noteStagesPastTheTop(turningPoints(), messages);
    }

    /** The settings at which the sweeps turn, each with the others at their start. */
    private List<Setting> turningPoints() {
        Setting start = new Setting(
                rate,
                options.sweeps().stream()
                        .collect(Collectors.toMap(
                                Sweep::control, sweep -> sweep.points().get(0), (first, last) -> last)));
        return Stream.concat(
                        Stream.of(start),
                        options.sweeps().stream()
                                .flatMap(sweep ->
                                        sweep.points().stream().map(point -> start.with(sweep.control(), point))))
                .toList();
    }
}

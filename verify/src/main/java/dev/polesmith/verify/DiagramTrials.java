package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Port;
import dev.polesmith.kernel.SolverTrial;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Setting;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the user's own diagrams ask of a design's trials. */
final class DiagramTrials {
    private static final int PROBED = 4096;
    private static final int MOST_STRETCHES = 64;

    private DiagramTrials() {}

    /** Whether a shaper or a product of the user's lies in a loop, its own or a delay's. */
    static boolean mayBeChaotic(Design design) {
        return design.drawings().stream()
                .anyMatch(stage -> stage.saturates()
                        && (design.delays().findAny().isPresent()
                                || !stage.topology().nonlinearLoops().isEmpty()));
    }

    /** Of an impulse, a product may leave nothing at all. */
    static boolean multiplies(Design design) {
        return design.drawings().stream()
                .anyMatch(stage -> stage.filter().diagram().has(Block.Kind.PRODUCT));
    }

    /**
     * The highest gain on a noise of peak 0.5 at which accuracy is promised, if a diagram of the user's limits it. The stages
     * before such a diagram may raise the level.
     */
    static OptionalDouble loudest(Design design, Setting setting, IntToDoubleFunction noise) {
        if (design.drawings().stream().noneMatch(DiagramDesign::saturates)) {
            return OptionalDouble.empty();
        }
        double gain = 2 * SolverTrial.LOUDEST;
        while (gain > 1 && drive(design, setting, noise, gain) > SolverTrial.LOUDEST) {
            gain /= 2;
        }
        return OptionalDouble.of(gain);
    }

    private static double drive(Design design, Setting setting, IntToDoubleFunction noise, double gain) {
        double drive = 0;
        for (Port port : design.ports()) {
            ReferenceEngine engine = ReferenceEngine.heldAt(design, setting.rate(), port);
            IntStream.range(0, PROBED).forEach(n -> engine.next(gain * noise.applyAsDouble(n), setting::of));
            drive = Math.max(drive, engine.loudestDrive());
        }
        return drive;
    }

    /** What an impulse adds to a port's output, sample after sample. Each further input gets its own a little later. */
    static IntToDoubleFunction impulseResponse(Design design, Setting setting, Port port) {
        ReferenceEngine struck = ReferenceEngine.heldAt(design, setting.rate(), port);
        ReferenceEngine silent = ReferenceEngine.heldAt(design, setting.rate(), port);
        boolean biased = design.isBiased();
        double[] inputs = new double[design.spec().inputsPerChannel()];
        return n -> {
            Arrays.setAll(inputs, input -> n == input ? 1 : 0);
            return struck.next(inputs, setting::of) - (biased ? silent.next(0, setting::of) : 0);
        };
    }

    /** The peak at which an oscillation settles after an impulse, in any port. It may start only once other stages have rung out. */
    static double oscillationPeak(Design design, Setting setting) {
        double most = 0;
        for (Port port : design.ports()) {
            IntToDoubleFunction response = impulseResponse(design, setting, port);
            double before = 0;
            double peak = 0;
            for (int stretch = 0;
                    stretch < MOST_STRETCHES && (stretch < 3 || Math.abs(peak - before) > 0.01 * before);
                    stretch++) {
                before = peak;
                peak = IntStream.range(stretch * PROBED, (stretch + 1) * PROBED)
                        .mapToDouble(response)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
            }
            most = Math.max(most, peak);
        }
        return most;
    }

    /** Whether the first output is silent when all inputs get the same sound, as they do in most demos. */
    static boolean cancels(Design design) {
        Setting setting = design.spec().nominal();
        return !design.spec().inputs().isEmpty()
                && DoubleStream.of(ReferenceEngine.run(
                                design,
                                setting,
                                new Random(1).doubles(PROBED, -0.5, 0.5).toArray()))
                        .allMatch(sample -> Math.abs(sample) < 1e-12);
    }
}

package dev.polesmith.bench;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the contestants are fed. Each signal is one period of a loop, in values that a 32-bit float holds. */
final class Signals {
    static final int RATE = 48_000;

    /** Long enough that a processor does not learn the branches that the noise takes. */
    static final int PERIOD = 1 << 15;

    private Signals() {}

    /** White noise of peak 1. It starts from zero, because SuperCollider's filters run their first sample twice. */
    static double[] noise() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, PERIOD)
                .mapToDouble(n -> n == 0 ? 0 : (float) random.nextDouble(-1, 1))
                .toArray();
    }

    /** For each audio-rate control, a sine over the middle 90% of its range, in octaves if it is a frequency. */
    static List<double[]> sweeps(Spec spec) {
        return Lists.map(Lists.filter(spec.controls(), Control::audioRate), Signals::sweep);
    }

    private static double[] sweep(Control control) {
        return IntStream.range(0, PERIOD)
                .mapToDouble(n -> 0.5 + 0.45 * Math.sin(2 * Math.PI * n / PERIOD))
                .map(place -> (float)
                        (control.isLogarithmic()
                                ? control.min() * Math.pow(control.max() / control.min(), place)
                                : control.min() + (control.max() - control.min()) * place))
                .toArray();
    }
}

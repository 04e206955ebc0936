package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.TargetId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One short take and the start of the demo in a real engine, for specs on which all the trials would take too long. */
final class ShortRun {
    private static final int LENGTH = 768;
    private static final double DEMO_SECONDS = 0.03;

    private ShortRun() {}

    /** Holds the fixture's first target to its accuracy, and returns the error. */
    static double check(Fixture fixture) throws Exception {
        Design design = fixture.design();
        TargetId target = fixture.output().target();
        TestSignals take = take(design, hasLongTaps(design) ? 8 * LENGTH : LENGTH);
        Trial trial = new Trial("noise", take, Optional.empty(), Trial.Check.EVERY_SAMPLE, 0, List.of())
                .following(design, channel -> Map.of());
        try (EngineSandbox sandbox = fixture.sandbox()) {
            Host host = Host.open(target, design, sandbox);
            double error = trial.error(host.run(List.of(take)).iterator());
            assertThat(error).isLessThan(Targets.usualAccuracy(target, design));
            for (double[] side : host.playDemo(DEMO_SECONDS)) {
                Trial.checkedPeak("the demo", side);
            }
            return error;
        }
    }

    private static boolean hasLongTaps(Design design) {
        return design.leaves(design.spec().nominal()).stream()
                .anyMatch(part -> part instanceof Fir fir && fir.taps().size() > LENGTH / 2);
    }

    private static TestSignals take(Design design, int length) {
        int channels = design.spec().inputCount();
        double[] noise = Fixture.noise(length + channels);
        return new TestSignals(
                (int) design.spec().nominal().rate(),
                length,
                IntStream.range(0, channels)
                        .<IntToDoubleFunction>mapToObj(channel -> n -> noise[n + channel])
                        .toList(),
                design.spec().controls().stream().map(ShortRun::path).toList());
    }

    /** Away from the default, so that a control which does not arrive is noticed. At audio rate it also swings. */
    private static IntToDoubleFunction path(Control control) {
        double range = control.max() - control.min();
        return n -> (float) (control.min() + range * (0.3 + (control.audioRate() ? 0.2 * Math.sin(n / 50.0) : 0)));
    }
}

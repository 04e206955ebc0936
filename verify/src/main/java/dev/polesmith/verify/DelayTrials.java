package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Value;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What delays ask of a design's trials. */
final class DelayTrials {
    /** A glide is over after so many time constants. */
    private static final double GLIDE = 40;

    private DelayTrials() {}

    /** A length in which every delay is heard. */
    static int leastLength(Design design, Setting setting) {
        return 2 * Integer.highestOneBit((int) (1.5 * design.heldBack(setting)));
    }

    /** The samples to allow for a smoothed control to reach a delay's length, which 32 bits follow only roughly. */
    static int glide(Design design, double rate) {
        boolean smoothed =
                design.delays().anyMatch(delay -> delay.build().count().glides())
                        || design.drawings().stream()
                                .flatMap(DiagramDesign::delayTimes)
                                .anyMatch(time -> !time.term().movers().isEmpty())
                        || design.delayLengths()
                                .flatMap(length -> length.term().movers().stream())
                                .anyMatch(control -> !control.audioRate() && control.smoothSeconds() > 0);
        return glide(smoothed ? design.spec().controls() : List.of(), rate);
    }

    /** The samples that the slowest of some controls takes to arrive. */
    static int glide(List<Control> controls, double rate) {
        double seconds =
                controls.stream().mapToDouble(Control::smoothSeconds).max().orElse(0);
        return TestSignals.BLOCK * (int) Math.min(1 << 20, Math.ceil(GLIDE * seconds * rate / TestSignals.BLOCK));
    }

    /**
     * Trials give every control values that 32 bits hold. A long delay shows the last bit of its control, so where that
     * control would fall back on a default or an end that 32 bits do not hold, it is given the nearest that they do.
     */
    static IntToDoubleFunction inFloats(Design design, Control control, IntToDoubleFunction path) {
        List<Value> lengths = design.delayLengths()
                .filter(length -> length.term().movers().contains(control))
                .toList();
        if (lengths.isEmpty()) {
            return path;
        }
        // A root in an expression would magnify the step in from an end.
        boolean direct = lengths.stream().anyMatch(Value.Controlled.class::isInstance);
        return n -> {
            double given = path.applyAsDouble(n);
            double used = control.clamp(given);
            float near = (float) used;
            if (near == used || !(direct || Double.isNaN(given))) {
                return given;
            }
            if (near > control.max()) {
                return Math.nextDown(near);
            }
            return near < control.min() ? Math.nextUp(near) : near;
        };
    }
}

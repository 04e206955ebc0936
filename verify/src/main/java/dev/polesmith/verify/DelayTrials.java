package dev.polesmith.verify;

import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Value;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What delays ask of a design's trials. */
final class DelayTrials {
    /** A glide is over after so many time constants. */
    private static final double GLIDE = 40;

    private DelayTrials() {}

    /** A length in which every delay is heard. */
    static int leastLength(Design design, Setting setting) {
        return 2 * Integer.highestOneBit((int) (1.5 * design.heldBack(setting)));
    }

    /** The lengths of all delays, those in diagrams too. */
    private static Stream<Value> lengths(Design design) {
        return Stream.concat(design.delays().map(delay -> delay.filter().length()), delaysOf(design.diagrams()));
    }

    private static Stream<Value> delaysOf(Stream<DiagramDesign> diagrams) {
        return diagrams.flatMap(stage -> stage.filter().diagram().blocks().stream())
                .filter(block -> block.kind() == Block.Kind.DELAY)
                .map(Block::tuning);
    }

    /** The samples to allow for a smoothed control to reach a delay's length, which 32 bits follow only roughly. */
    static int glide(Design design, double rate) {
        boolean smoothed = design.delays().anyMatch(delay -> delay.build().count() == DelayPart.Count.SMOOTHED)
                || delaysOf(design.drawings().stream())
                        .anyMatch(time -> !time.term().movers().isEmpty())
                || lengths(design)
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
        if (lengths(design).noneMatch(length -> showsLastBit(length, control, design))) {
            return path;
        }
        return n -> {
            double given = path.applyAsDouble(n);
            double used = control.clamp(given);
            float near = (float) used;
            if (near == used) {
                return given;
            }
            if (near > control.max()) {
                return Math.nextDown(near);
            }
            return near < control.min() ? Math.nextUp(near) : near;
        };
    }

    /** A length that is rounded anyway hides that bit, and a root in it would magnify the step in from an end. */
    private static boolean showsLastBit(Value length, Control control, Design design) {
        return length.term().movers().contains(control)
                && (length instanceof Value.Controlled
                        || DelayPart.Count.of(length, design.spec()) != DelayPart.Count.ROUNDED);
    }
}

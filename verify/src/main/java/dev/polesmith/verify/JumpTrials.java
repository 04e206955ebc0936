package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which controls' jumps generated code may follow in a way of its own, until the filter has rung out. */
final class JumpTrials {
    /** A warped frequency of about a fifth of the rate. */
    private static final double HIGH = 0.7;

    private JumpTrials() {}

    /** Whether a control moves a section that it, alone or with the others of an expression, takes near half the rate. */
    static boolean nearsTheTop(Design design, Setting base, Control control) {
        List<Setting> tops = new ArrayList<>(Settings.extremes(design.spec(), base, List.of(control)));
        design.spec().expressions().stream()
                .filter(expression -> expression.term().movers().contains(control))
                .forEach(expression ->
                        tops.addAll(expression.extremes(base, design.spec().movers())));
        return tops.stream()
                .distinct()
                .anyMatch(top -> DoubleStream.of(control.min(), control.initial(), control.max())
                        .anyMatch(other -> {
                            List<Section> there = Part.landmarks(design.leaves(top));
                            List<Section> moved = Part.landmarks(design.leaves(top.with(control, other)));
                            return IntStream.range(0, there.size())
                                    .anyMatch(i -> !there.get(i).equals(moved.get(i))
                                            && there.get(i).g() > HIGH);
                        }));
    }

    /** Whether a control moves any pole. */
    static boolean movesASection(Design design, Setting base, Control control) {
        return varies(design, base, control, design::leaves, JumpTrials::poles);
    }

    /** Whether a control moves something that a filter follows, in which a ramp rings on. */
    static boolean feedsAFilter(Design design, Setting base, Control control) {
        List<Part> resting = design.leaves(base);
        int last = IntStream.range(0, resting.size())
                .filter(i -> !(resting.get(i) instanceof Fir fir && fir.taps().size() == 1))
                .max()
                .orElse(0);
        return Settings.extremes(design.spec(), base, List.of(control)).stream()
                .anyMatch(setting -> !design.leaves(setting).subList(0, last).equals(resting.subList(0, last)));
    }

    /** Whether a control changes the Q of a section, as a cutoff does where the width is in hertz or in octaves. */
    static boolean movesDamping(Design design, Setting base, Control control) {
        return varies(design, base, control, design::leaves, JumpTrials::damping);
    }

    /** Whether a control moves a stage whose width a signal moves too. That is followed exactly, and has no guard. */
    static boolean movesAnUnguardedStage(Design design, Setting base, Control control) {
        return design.stages().stream().anyMatch(stage -> {
            Function<Setting, List<Part>> leaves = setting ->
                    stage.design().parts(setting).stream().flatMap(Part::leaves).toList();
            return varies(design, base, control, leaves, JumpTrials::poles)
                    && design.spec().movers().stream()
                            .anyMatch(signal ->
                                    signal.audioRate() && varies(design, base, signal, leaves, JumpTrials::damping));
        });
    }

    private static boolean varies(
            Design design,
            Setting base,
            Control control,
            Function<Setting, List<Part>> leaves,
            Function<Section, Object> figure) {
        return Stream.concat(Stream.of(base), Settings.extremes(design.spec(), base, List.of(control)).stream())
                        .map(setting -> Lists.map(Part.landmarks(leaves.apply(setting)), figure))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Double> poles(Section section) {
        return List.of(section.g(), section.damping());
    }

    private static float damping(Section section) {
        return (float) section.damping();
    }
}

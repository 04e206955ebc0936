package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Jumps of the control-rate controls that would let out what a filter has stored.
 *
 * @param stops the settings in turn, each for an equal share of the trial
 * @param gain how many times the input's peak is due; or 0 for what the reference gives at rest
 */
record Burst(String name, List<Setting> stops, double gain) {
    private static final int MOST_STOPS = 16;

    /** Where a gain is sought, as ratios to a pole's frequency. */
    private static final double[] AROUND = {1e-4, 0.5, 0.7, 0.85, 1, 1.2, 1.4, 2, 1e4};

    /** The highest frequency that a control moves falls from its top, where the filter's states are large, to an eighth of the rate.  */
    static Optional<Burst> fall(Design design, Setting base, Control moved) {
        if (JumpTrials.movesAnUnguardedStage(design, base, moved)) {
            return Optional.empty();
        }
        List<Setting> reach = Settings.extremes(design.spec(), base, List.of(moved));
        Function<Value, Setting> highest =
                frequency -> Collections.max(reach, Comparator.comparingDouble(frequency::at));
        return Settings.frequencies(design.spec()).stream()
                .filter(frequency -> frequency.term().movers().contains(moved))
                .max(Comparator.comparingDouble(frequency -> frequency.at(highest.apply(frequency))))
                .map(frequency -> {
                    Setting top = highest.apply(frequency);
                    Setting bottom = Collections.min(reach, Comparator.comparingDouble(frequency::at));
                    Setting low =
                            frequency.at(top) > base.rate() / 8 ? frequency.toward(top, bottom, base.rate() / 8) : top;
                    return new Burst(moved.name() + " jumping down", List.of(top, low), 0);
                });
    }

    /**
     * The controls that change a Q or a width leap between the settings with the least and the most damping. Only sections in
     * series or in parallel are held to this, and none that a signal moves.
     */
    static Optional<Burst> leaps(Design design, Setting base, List<Control> reshaping) {
        boolean swept = design.spec().movers().stream()
                .anyMatch(control -> control.audioRate() && JumpTrials.movesASection(design, base, control));
        if (reshaping.isEmpty()
                || swept
                || design.leaves(base).stream().anyMatch(VirtualAnalogPart.class::isInstance)) {
            return Optional.empty();
        }
        List<Setting> settings = Settings.grid(design.spec(), base, reshaping).stream()
                .distinct()
                .sorted(Comparator.comparingDouble(setting -> design.sections(setting).stream()
                        .mapToDouble(section -> Math.log(Math.max(section.damping(), 1e-9)))
                        .sum()))
                .toList();
        List<Setting> stops = Lists.generate(MOST_STOPS, i -> {
            int rank = i / 2 % settings.size();
            return settings.get(i % 2 == 0 ? rank : settings.size() - 1 - rank);
        });
        double gain = Lists.map(design.stages(), Design.Listed::design).stream()
                .mapToDouble(stage -> stops.stream()
                        .distinct()
                        .mapToDouble(stop -> peakGain(stage.parts(stop)))
                        .reduce(1, Math::max))
                .reduce(1, (product, each) -> product * each);
        return Optional.of(new Burst("the widths leaping", stops, gain));
    }

    private static double peakGain(List<Part> parts) {
        List<Part> leaves = parts.stream().flatMap(Part::leaves).toList();
        DoubleStream poles = Part.landmarks(leaves).stream().mapToDouble(Section::g);
        DoubleStream even = IntStream.range(1, 64).mapToDouble(i -> Math.tan(Math.PI * i / 128));
        return DoubleStream.concat(poles.flatMap(g -> DoubleStream.of(AROUND).map(ratio -> ratio * g)), even)
                .map(w -> parts.stream()
                        .mapToDouble(part -> part.response(w).norm())
                        .reduce(1, (a, b) -> a * b))
                .max()
                .orElseThrow();
    }

    /** A control's values through a trial of this length. */
    IntToDoubleFunction path(Control control, int length) {
        return n -> (float) stops.get(Math.min(n / (length / stops.size()), stops.size() - 1))
                .of(control);
    }
}

package dev.polesmith.kernel;

import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where its controls can take a stage. All rows of an {@code each} count together, since they must have the same guards. */
final class StageRange {
    private final Spec spec;
    private final List<StageDesign> rows;
    private final Map<Set<Control>, List<List<List<Section>>>> sections = new HashMap<>();
    private @Nullable Double highest;
    private @Nullable Boolean sharp;

    StageRange(Spec spec, List<StageDesign> rows) {
        this.spec = spec;
        this.rows = rows;
    }

    /** The highest warped frequency of any pole. At a low enough rate, any frequency is near the top. */
    double highest() {
        if (spec.sampleRate().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        if (highest == null) {
            highest = extremes()
                    .flatMap(setting -> rows.stream().flatMap(row -> Part.landmarks(row.parts(setting)).stream()))
                    .mapToDouble(section -> section.g() * Math.max(section.damping(), 1))
                    .max()
                    .orElse(0);
        }
        return highest;
    }

    /** Whether a section rings with a Q that the stage's gain does not show. Near half the rate that outlasts any smoothing. */
    boolean ringsUnheard() {
        if (sharp == null) {
            sharp = extremes().anyMatch(setting -> rows.stream().anyMatch(row -> ringsUnheard(row.sections(setting))));
        }
        return sharp;
    }

    private static boolean ringsUnheard(List<Section> stage) {
        return stage.stream().anyMatch(section -> {
            double gain = stage.stream()
                    .mapToDouble(each -> each.response(section.g()).norm())
                    .reduce(1, (a, b) -> a * b);
            return section.q() > 2 * Math.max(gain, 1);
        });
    }

    private Stream<Setting> extremes() {
        double rate = spec.nominal().rate();
        return Stream.concat(Settings.ends(spec, rate).stream(), Settings.corners(spec, rate).stream());
    }

    /** The range of the section with this index, as these controls move. */
    SectionRange ofSection(int index, Set<Control> moving) {
        List<List<List<Section>>> all = sections.computeIfAbsent(
                moving,
                key -> Lists.flatMap(
                        settings(moving), reach -> Lists.map(rows, row -> Lists.map(reach, row::sections))));
        return new SectionRange(Lists.map(all, reach -> Lists.map(reach, stage -> stage.get(index))));
    }

    /** The same for state-variable filters inside a diagram, which the function makes of their damping. */
    SectionRange ofDiagram(Set<Control> moving, DoubleFunction<Section> shape) {
        List<Term> dampings = Lists.flatMap(
                rows, row -> DiagramGuard.damping((DiagramDesign) row).stream().toList());
        return new SectionRange(Lists.flatMap(
                settings(moving),
                reach ->
                        Lists.map(dampings, damping -> Lists.map(reach, setting -> shape.apply(damping.at(setting))))));
    }

    /** For the usual rate, and for the lowest. */
    private List<List<Setting>> settings(Set<Control> moving) {
        List<Control> ordered = Lists.filter(spec.movers(), moving::contains);
        return Stream.of(spec.nominal().rate(), Settings.rates(spec).get(0))
                .distinct()
                .map(rate -> Settings.grid(spec, Setting.defaults(rate), ordered))
                .toList();
    }
}

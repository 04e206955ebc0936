package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Unity;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * A classical response.
 *
 * @param prototype ordered sections with the edge at 1: a low-pass, or a high-pass for the inverted modes
 */
public record ClassicalDesign(Stage.Classical stage, List<Section> prototype) implements StageDesign {
    static ClassicalDesign of(Stage.Classical stage) {
        Prototype family = Prototype.of(stage.family(), stage.order());
        double edge = family.edge(stage.edge());
        List<Section> sections = new ArrayList<>(Ordering.quietest(family.sections()));
        if (stage.unity() == Unity.PEAK) {
            sections.set(0, sections.get(0).amplified(family.dcGain()));
        }
        sections.replaceAll(section -> section.shifted(1 / edge));
        if (stage.mode().isInverted()) {
            sections.replaceAll(Section::inverted);
        }
        return new ClassicalDesign(stage, List.copyOf(sections));
    }

    @Override
    public List<Section> sections(Setting setting) {
        double rate = setting.rate();
        if (stage.tuning() instanceof Tuning.Cutoff cutoff) {
            double g = Warp.g(cutoff.frequency().at(setting), rate);
            return prototype.stream().map(section -> section.shifted(g)).toList();
        }
        if (stage.tuning() instanceof Tuning.Centred centred) {
            double g = Warp.g(centred.centre().at(setting), rate);
            return band(g, Warp.damping(centred.width(), g, setting));
        }
        Tuning.Edges edges = (Tuning.Edges) stage.tuning();
        double first = edges.low().at(setting);
        double second = edges.high().at(setting);
        double upper = Math.min(Math.max(first, second), Tuning.CEILING * rate);
        double lower = Math.min(Math.min(first, second), upper / edges.leastRatio());
        double centre = Math.sqrt(Warp.g(lower, rate) * Warp.g(upper, rate));
        return band(centre, (Warp.g(upper, rate) - Warp.g(lower, rate)) / centre);
    }

    private List<Section> band(double centre, double width) {
        return prototype.stream()
                .flatMap(section -> BandTransform.apply(section, width).stream())
                .map(section -> section.shifted(centre))
                .toList();
    }

    public int poles() {
        return stage.order() * (stage.mode().isBand() ? 2 : 1);
    }

    @Override
    public String describe() {
        Stage.Family family = stage.family();
        List<String> parts = new ArrayList<>();
        parts.add(Words.capitalised(family.type().title()) + " " + stage.mode().title());
        parts.add("order " + stage.order() + " (" + Words.count(poles(), "pole") + ")");
        parts.add(stage.tuning().describe() + " (" + edge() + ")");
        if (family.type() == StageType.CHEBYSHEV || family.type() == StageType.ELLIPTIC) {
            parts.add("ripple " + Unit.LOSS.show(family.ripple()));
        }
        if (family.type() == StageType.INVERSE_CHEBYSHEV || family.type() == StageType.ELLIPTIC) {
            parts.add("attenuation " + Unit.LOSS.show(family.attenuation()));
        }
        return String.join(", ", parts);
    }

    private String edge() {
        return switch (stage.edge()) {
            case PASSBAND -> Unit.LOSS.show(stage.family().ripple()) + " down";
            case STOPBAND -> "start of the stop band";
            case HALF_POWER -> "half power";
            case DELAY -> "normalised for delay";
            case PHASE -> "normalised for phase";
        };
    }
}

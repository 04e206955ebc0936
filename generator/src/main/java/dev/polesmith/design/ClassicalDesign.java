package dev.polesmith.design;

import dev.polesmith.spec.ClassicalStage;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Mode;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Unity;
import dev.polesmith.spec.Warp;
import dev.polesmith.spec.Width;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A classical response.
 *
 * @param prototype ordered sections with the edge at 1: a low-pass, or a high-pass for the inverted modes
 */
public record ClassicalDesign(Stage stage, Filter.Classical filter, List<Section> prototype) implements StageDesign {
    static ClassicalDesign of(Stage stage, Filter.Classical filter) {
        Prototype family = Prototype.of(filter.family(), filter.order());
        double edge = family.edge(filter.edge());
        List<Section> sections = new ArrayList<>(SectionOrder.quietest(family.sections()));
        if (filter.unity() == Unity.PEAK) {
            sections.set(0, sections.get(0).amplified(family.dcGain()));
        }
        if (filter.family().type() == ClassicalStage.Kind.LINKWITZ_RILEY
                && filter.mode() == Mode.HIGHPASS
                && filter.order() % 4 == 2) {
            // Inverted, it sums with the low-pass to an all-pass.
            sections.set(0, sections.get(0).amplified(-1));
        }
        sections.replaceAll(section -> section.shifted(1 / edge));
        if (filter.mode().isInverted()) {
            sections.replaceAll(Section::inverted);
        }
        return new ClassicalDesign(stage, filter, List.copyOf(sections));
    }

    @Override
    public List<Part> parts(Setting setting) {
        return List.copyOf(sections(setting));
    }

    /** The analog filter itself, with frequencies in radians a sample. */
    List<Part> unwarped(Setting setting) {
        double radians = 2 * Math.PI / setting.rate();
        List<Double> marks = filter.tuning().frequencies(setting);
        double first = radians * marks.get(0);
        if (marks.size() == 2) {
            return List.copyOf(between(first, radians * marks.get(1)));
        }
        if (filter.tuning() instanceof Tuning.Centred centred) {
            double width = centred.width().value().at(setting);
            return List.copyOf(band(
                    first,
                    switch (centred.width().unit()) {
                        case HERTZ -> radians * width / first;
                        case MILLISECONDS -> 2000 * Width.DECAYED / (width * setting.rate() * first);
                        default -> 1 / width;
                    }));
        }
        return List.copyOf(shifted(first));
    }

    @Override
    public List<Section> sections(Setting setting) {
        double rate = setting.rate();
        List<Double> marks = filter.tuning().frequencies(setting);
        if (marks.size() == 2) {
            double upper = Math.min(Collections.max(marks), Tuning.CEILING * rate);
            double lower =
                    Math.min(Collections.min(marks), upper / filter.tuning().leastRatio());
            return between(Warp.g(lower, rate), Warp.g(upper, rate));
        }
        double g = Warp.g(marks.get(0), rate);
        return filter.tuning() instanceof Tuning.Centred centred
                ? band(g, Warp.damping(centred.width(), g, setting))
                : shifted(g);
    }

    @Override
    public boolean edgesMeet(Setting setting) {
        return filter.tuning().edgesMeet(setting);
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return StageDesign.clamped(Collections.max(filter.tuning().frequencies(setting)), setting);
    }

    private List<Section> shifted(double cutoff) {
        return prototype.stream().map(section -> section.shifted(cutoff)).toList();
    }

    private List<Section> between(double lower, double upper) {
        double centre = Math.sqrt(lower * upper);
        return band(centre, (upper - lower) / centre);
    }

    private List<Section> band(double centre, double width) {
        List<Section> aroundOne = Lists.flatMap(prototype, section -> BandTransform.apply(section, width));
        return Lists.map(aroundOne, section -> section.shifted(centre));
    }

    public int poles() {
        return filter.order() * (filter.mode().isBand() ? 2 : 1);
    }

    @Override
    public String describe() {
        Filter.Family family = filter.family();
        List<String> parts = new ArrayList<>();
        parts.add(Words.capitalised(family.type().title()) + " " + filter.mode().title());
        parts.add("order " + filter.order() + " (" + Words.count(poles(), "pole") + ")");
        parts.add(filter.tuning().describe() + " (" + edge() + ")");
        if (family.type() == ClassicalStage.Kind.CHEBYSHEV || family.type() == ClassicalStage.Kind.ELLIPTIC) {
            parts.add("ripple " + Unit.LOSS.show(family.ripple()));
        }
        if (family.type() == ClassicalStage.Kind.INVERSE_CHEBYSHEV || family.type() == ClassicalStage.Kind.ELLIPTIC) {
            parts.add("attenuation " + Unit.LOSS.show(family.attenuation()));
        }
        return String.join(", ", parts);
    }

    private String edge() {
        return switch (filter.edge()) {
            case PASSBAND -> Unit.LOSS.show(filter.family().ripple()) + " down";
            case STOPBAND -> "start of the stop band";
            case HALF_POWER -> "half power";
            case CROSSOVER -> "6 dB down";
            case DELAY -> "normalised for delay";
            case PHASE -> "normalised for phase";
        };
    }
}

package dev.polesmith.design;

import static dev.polesmith.design.Coefficient.ONE;
import static dev.polesmith.design.Coefficient.ZERO;

import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Shape;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Width;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/**
 * Stages as formulas of their analog shapes. A bilinear or a matched method makes digital sections of them. Any other leaves
 * them analog, with frequencies in hertz, to be sampled or fitted.
 */
record AnalogFormulas(Spec spec, Stage stage, Discretisation method) {
    /** From dB to the natural logarithm of an amplitude. */
    static final double NEPERS = StrictMath.log(10) / 20;

    FormulaDesign simple(Filter.Simple filter) {
        String description = new SimpleDesign(stage, filter).describe();
        if (filter instanceof Filter.Peak peak) {
            Coefficient gain = amplitude(peak.decibels());
            Coefficient damping = width(peak.width(), peak.centre()).over(narrowing(gain, peak.corner()));
            return at(description, Coefficient.of(peak.centre()), List.of(SectionFormula.peak(gain, damping)));
        }
        if (filter instanceof Filter.Shelf shelf) {
            return at(description, Coefficient.of(shelf.cutoff()), List.of(shelf(shelf)));
        }
        if (filter instanceof Filter.OnePole onePole) {
            Coefficient first = Coefficient.of(onePole.tuning().get(0));
            Coefficient cutoff = onePole.tuning().size() == 1
                    ? first
                    : first.times(Coefficient.of(onePole.tuning().get(1)))
                            .times(2 * Math.PI)
                            .inverse()
                            .named("cutoff");
            boolean high = onePole.shape() == Shape.HIGHPASS;
            return at(description, cutoff, List.of(SectionFormula.onePole(ONE, high ? ZERO : ONE, high ? ONE : ZERO)));
        }
        Filter.StateVariable svf = (Filter.StateVariable) filter;
        Coefficient damping = width(svf.width(), svf.cutoff()).named("analogDamping");
        List<Coefficient> mix = Lists.map(svf.mix(), Coefficient::of);
        Coefficient band = svf.shape().equals(Optional.of(Shape.RESONATOR)) ? damping.inverse() : mix.get(1);
        return at(
                description,
                Coefficient.of(svf.cutoff()),
                List.of(SectionFormula.twoPole(ONE, damping, mix.get(0), band, mix.get(2))));
    }

    private SectionFormula shelf(Filter.Shelf shelf) {
        Coefficient gain = amplitude(shelf.decibels());
        if (shelf.order() == 2) {
            return SectionFormula.shelf(shelf.low(), gain, width(shelf.width(), shelf.cutoff()));
        }
        Coefficient shift = narrowing(gain, shelf.corner());
        return shelf.low()
                ? SectionFormula.onePole(shift.inverse(), gain, ONE)
                : SectionFormula.onePole(shift, ONE, gain);
    }

    private static Coefficient amplitude(Value decibels) {
        return Coefficient.of(decibels).times(NEPERS).exp().named("amplitude");
    }

    private static Coefficient narrowing(Coefficient gain, boolean corner) {
        return corner ? gain.min(ONE) : gain.sqrt();
    }

    /** 1 / Q. */
    private Coefficient width(Width width, Value centre) {
        if (method == Discretisation.BILINEAR) {
            return Coefficient.of(new Term.Damping(width, centre));
        }
        Coefficient value = Coefficient.of(width.value());
        return switch (width.unit()) {
            case HERTZ -> value.over(Coefficient.of(centre));
            case OCTAVES -> {
                Coefficient ratio = edgeRatio(width);
                yield ratio.minus(ratio.inverse());
            }
            case MILLISECONDS ->
                Coefficient.of(1000 * Width.DECAYED / Math.PI).over(value.times(Coefficient.of(centre)));
            default -> value.inverse();
        };
    }

    private static Coefficient edgeRatio(Width width) {
        return Coefficient.of(width.value()).times(StrictMath.log(2) / 2).exp().named("edgeRatio");
    }

    /** A prototype around s = 1, moved to a cutoff or turned into a band. */
    FormulaDesign transformed(String description, List<? extends Part> prototype, Tuning tuning) {
        List<Section> sections = Lists.only(Section.class, prototype);
        FormulaDesign design;
        if (tuning instanceof Tuning.Cutoff cutoff) {
            design = at(description, Coefficient.of(cutoff.frequency()), Lists.map(sections, SectionFormula::of));
        } else if (tuning instanceof Tuning.Centred centred && centred.width().unit() != Unit.OCTAVES) {
            Coefficient width = width(centred.width(), centred.centre()).named("relativeWidth");
            design = at(description, Coefficient.of(centred.centre()), band(sections, width));
        } else {
            design = between(description, sections, tuning);
        }
        return new FormulaDesign(
                stage,
                description,
                design.shared(),
                design.formulas(),
                FormulaDesign.gainOf(prototype),
                Optional.of(tuning),
                Optional.empty());
    }

    private List<SectionFormula> band(List<Section> prototype, Coefficient width) {
        boolean moves = Settings.ends(spec, spec.nominal().rate()).stream()
                        .mapToDouble(end -> Coefficient.at(end).applyAsDouble(width))
                        .distinct()
                        .count()
                > 1;
        return Lists.flatMap(prototype, section -> BandFormulas.apply(section, width, moves));
    }

    private FormulaDesign between(String description, List<Section> prototype, Tuning tuning) {
        List<Coefficient> edges = edges(tuning);
        Coefficient top = Coefficient.rate(spec).times(Tuning.CEILING);
        Coefficient to = (method == Discretisation.BILINEAR ? edges.get(1).min(top) : edges.get(1)).named("upperEdge");
        Coefficient from =
                edges.get(0).min(to.over(Coefficient.of(tuning.leastRatio()))).named("lowerEdge");
        MatchedAxis axis = MatchedAxis.around(to, Coefficient.rate(spec));
        Coefficient upper = place(to, axis, "placedUpper");
        Coefficient lower = place(from, axis, "placedLower");
        Coefficient centre = lower.times(upper).sqrt().named("placedCentre");
        // The matched axis is level at half the rate, where edges would meet.
        Coefficient width = upper.minus(lower)
                .over(centre)
                .max(Coefficient.of((tuning.leastRatio() - 1) / 4))
                .named("relativeWidth");
        return placed(description, axis, List.of(centre, width), band(prototype, width));
    }

    private static List<Coefficient> edges(Tuning tuning) {
        if (tuning instanceof Tuning.Centred centred) {
            Coefficient middle = Coefficient.of(centred.centre());
            Coefficient ratio = edgeRatio(centred.width());
            return List.of(middle.over(ratio), middle.times(ratio));
        }
        Tuning.Edges edges = (Tuning.Edges) tuning;
        Coefficient first = Coefficient.of(edges.low());
        Coefficient second = Coefficient.of(edges.high());
        return List.of(first.min(second), first.max(second));
    }

    private FormulaDesign at(String description, Coefficient hertz, List<SectionFormula> aroundOne) {
        Coefficient rate = Coefficient.rate(spec);
        if (method == Discretisation.MATCHED
                && aroundOne.size() == 1
                && aroundOne.get(0).poles() == 1) {
            // One pole has no peak to keep in tune, and is truest where the axis is not pinned to its cutoff.
            return placed(
                    description,
                    MatchedAxis.even(rate),
                    List.of(hertz.over(rate).times(Math.PI).named("tuning")),
                    aroundOne);
        }
        MatchedAxis axis = MatchedAxis.around(hertz, rate);
        return placed(description, axis, List.of(place(hertz, axis, "tuning")), aroundOne);
    }

    private Coefficient place(Coefficient hertz, MatchedAxis axis, String name) {
        return switch (method) {
            case MATCHED -> axis.place(hertz, name);
            case BILINEAR ->
                hertz.over(axis.rate())
                        .min(Coefficient.of(Tuning.CEILING))
                        .times(Math.PI)
                        .tan()
                        .named(name);
            default -> hertz;
        };
    }

    /** The first of the shared coefficients is where the sections go. */
    private FormulaDesign placed(
            String description, MatchedAxis axis, List<Coefficient> shared, List<SectionFormula> aroundOne) {
        List<SectionFormula> sections = Lists.map(aroundOne, section -> section.shifted(shared.get(0)));
        return new FormulaDesign(
                stage,
                description,
                sections.size() > 1 ? shared : List.of(),
                method == Discretisation.MATCHED
                        ? Lists.map(sections, section -> axis.match(section, this::sign))
                        : sections,
                1,
                Optional.empty(),
                Optional.empty());
    }

    /** The sign that a weight has wherever it is not zero. */
    private int sign(Coefficient weight) {
        return weight.is(0)
                ? 0
                : Settings.ends(spec, spec.nominal().rate()).stream()
                        .mapToInt(end -> (int) Math.signum(Coefficient.at(end).applyAsDouble(weight)))
                        .filter(sign -> sign != 0)
                        .findFirst()
                        .orElse(0);
    }
}
